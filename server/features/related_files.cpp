#include "server/features/related_files.hpp"

#include <algorithm>
#include <set>

namespace gls::editing {
namespace {

/// A file, and all that it draws on.
std::set<std::string> grammarOf(const DocumentView& file) {
    std::set<std::string> uris{file.uri()};
    for (const Dependency& dependency : file.document().dependencies()) {
        uris.insert(dependency.uri);
    }
    return uris;
}

bool mentions(const SyntaxTree& syntax, const navigation::SymbolKeys& symbol) {
    return !navigation::occurrencesOf(syntax, symbol).empty();
}

/// Such a file can join two that have the symbol without having it itself.
bool importsRules(const SyntaxTree& syntax) {
    return std::ranges::any_of(syntax.items(), [](const PlacedItem& item) {
        return std::ranges::count(item->declarations, Declaration::Kind::Import, &Declaration::kind) > 0;
    });
}

/// Those files of the grammar that have the symbol. Two grammars share it if they have one such file in common.
std::set<std::string> holdersIn(const DocumentView& file, const navigation::SymbolKeys& symbol) {
    std::set<std::string> uris;
    if (mentions(file.document().syntax(), symbol)) {
        uris.insert(file.uri());
    }
    for (const Dependency& dependency : file.document().dependencies()) {
        if (mentions(*dependency.syntax, symbol)) {
            uris.insert(dependency.uri);
        }
    }
    return uris;
}

} // namespace

std::vector<DocumentView> filesSharing(const Request& request, const navigation::SymbolKeys& symbol) {
    std::vector<DocumentView> files{request};
    if (request.document().notation().traits().generator != Generator::Antlr) {
        return files;
    }
    std::set<std::string> nearby = grammarOf(request);
    for (const std::string& uri : request.siblingsOf(request.uri())) {
        nearby.insert(uri);
    }
    for (const DocumentView& open : request.openDocuments()) {
        if (!open.document().dependencies().empty()) {
            nearby.insert(open.uri());
        }
    }
    nearby.erase(request.uri());

    std::map<std::string, DocumentView> views;
    std::vector<std::set<std::string>> grammars;
    for (const std::string& uri : nearby) {
        // To analyse a file costs more than to look through it.
        const std::shared_ptr<const SyntaxTree> syntax = request.syntax(uri);
        const bool matters = syntax && (mentions(*syntax, symbol) || importsRules(*syntax));
        if (const std::optional<DocumentView> view = matters ? request.view(uri) : std::nullopt) {
            views.emplace(uri, *view);
            grammars.push_back(holdersIn(*view, symbol));
        }
    }
    std::set<std::string> sharing = holdersIn(request, symbol);
    const auto joins = [&](const std::set<std::string>& holders) {
        const bool meets = std::ranges::any_of(holders, [&](const std::string& uri) { return sharing.contains(uri); });
        if (meets) {
            sharing.insert(holders.begin(), holders.end());
        }
        return meets;
    };
    while (std::erase_if(grammars, joins) > 0) {
    }
    sharing.erase(request.uri());
    for (const std::string& uri : sharing) {
        const auto known = views.find(uri);
        if (const auto view = known != views.end() ? std::optional(known->second) : request.view(uri)) {
            files.push_back(*view);
        }
    }
    return files;
}

} // namespace gls::editing

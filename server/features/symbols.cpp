#include "analysis/findings/wording.hpp"
#include "analysis/navigation/structure.hpp"
#include "server/features/features.hpp"
#include "server/features/json_text.hpp"
#include "server/features/symbol_kind.hpp"
#include "server/platform/uri.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cctype>
#include <iterator>
#include <set>

namespace gls::editing {
namespace {

using navigation::OutlineEntry;

constexpr std::size_t mostWorkspaceSymbols = 1000;

void openSymbol(JsonText& out, const OutlineEntry& entry) {
    out.open('{').key("name").value(entry.name->spelling);
    out.key("kind").value(symbolKind(entry.kind == OutlineEntry::Kind::Nonterminal));
}

std::string detailOf(const OutlineEntry& entry) {
    if (entry.kind == OutlineEntry::Kind::Nonterminal) {
        return counted(entry.alternatives, "alternative");
    }
    return std::string(entry.kind == OutlineEntry::Kind::Fragment ? "fragment" : entry.alias);
}

Json documentSymbols(Request& request, const lsp::NoParams& /*params*/) {
    const bool modern = request.client().supports("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");
    JsonText out;
    out.open('[');
    for (const OutlineEntry& entry : navigation::outlineOf(request.document().syntax())) {
        openSymbol(out, entry);
        if (modern) {
            out.key("detail").value(detailOf(entry)).key("range").value(request.rangeOf(entry.span));
            out.key("selectionRange").value(request.rangeOf(entry.nameSpan));
        } else {
            out.key("location").location(request.uri(), request.rangeOf(entry.span));
        }
        out.close('}');
    }
    return out.close(']').result();
}

/// Lower is better: the name itself, its start, a part of it, its letters in order. Case is ignored.
std::optional<int> matchOf(std::string_view name, std::string_view query) {
    const auto lower = [](unsigned char byte) { return std::tolower(byte); };
    const auto part = std::ranges::search(name, query, {}, lower, lower);
    if (!part.empty()) {
        return part.begin() != name.begin() ? 2 : static_cast<int>(name.size() != query.size());
    }
    std::size_t matched = 0;
    for (const char byte : name) {
        matched += matched < query.size() && lower(byte) == lower(query[matched]) ? 1 : 0;
    }
    return matched == query.size() ? std::optional(3) : std::nullopt;
}

Json workspaceSymbols(WorkspaceRequest& request, const Json& params) {
    struct Match {
        int rank = 0;
        std::size_t file = 0;
        OutlineEntry entry;
    };
    const std::string query = params.at("query").get<std::string>();
    std::vector<std::string> uris;
    std::ranges::transform(request.openDocuments(), std::back_inserter(uris), &DocumentView::uri);
    std::ranges::copy(request.workspaceFiles(), std::back_inserter(uris));

    std::vector<std::shared_ptr<const SyntaxTree>> files;
    std::set<std::string> seen;
    std::vector<Match> matches;
    for (const std::string& uri : uris) {
        files.push_back(seen.insert(platform::normalUri(uri)).second ? request.syntax(uri) : nullptr);
        for (const OutlineEntry& entry :
             files.back() ? navigation::outlineOf(*files.back()) : std::vector<OutlineEntry>{}) {
            if (const std::optional<int> rank = matchOf(entry.name->spelling, query)) {
                matches.push_back({*rank, files.size() - 1, entry});
            }
        }
    }
    std::ranges::stable_sort(matches, {}, &Match::rank);
    matches.resize(std::min(matches.size(), mostWorkspaceSymbols));
    JsonText out;
    out.open('[');
    for (const Match& match : matches) {
        const lsp::Range range = rangeIn(files[match.file]->source(), match.entry.nameSpan, request.client().unit());
        openSymbol(out, match.entry);
        out.key("location").location(uris[match.file], range).close('}');
    }
    return out.close(']').result();
}

} // namespace

void addSymbols(Features& features) {
    features.advertise("documentSymbolProvider", true);
    features.advertise("workspaceSymbolProvider", true);
    features.on("textDocument/documentSymbol", documentSymbols);
    features.on("workspace/symbol", workspaceSymbols);
}

} // namespace gls::editing

#include "analysis/notations/antlr/header.hpp"

#include "analysis/notations/antlr/checks.hpp"

#include <algorithm>

namespace gls::antlr {
namespace {

bool hasBeenFound(const Grammar& grammar, const Declaration& reference) {
    const std::string_view combined =
        reference.kind == Declaration::Kind::Vocabulary ? combinedGrammarOf(reference.value) : "";
    const auto isNamed = [&](std::string_view name) {
        return !name.empty() && (name == reference.value || name == combined);
    };
    return isNamed(headerOf(grammar.file(0)).name) ||
           std::any_of(grammar.dependencies().begin(), grammar.dependencies().end(), [&](const Dependency& dependency) {
               const std::string_view file = std::string_view(dependency.uri).substr(dependency.uri.rfind('/') + 1);
               return dependency.use != Dependency::Use::Builtins &&
                      (isNamed(file.substr(0, file.rfind('.'))) || isNamed(headerOf(*dependency.syntax).name));
           });
}

bool allFound(const Grammar& grammar, Declaration::Kind kind) {
    for (FileIndex file = 0; file <= grammar.dependencies().size(); ++file) {
        for (const Header::Reference& reference : headerOf(grammar.file(file)).references) {
            if (reference.declaration->kind == kind && !hasBeenFound(grammar, *reference.declaration)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

Header headerOf(const SyntaxTree& syntax) {
    Header header;
    for (const PlacedItem& item : syntax.items()) {
        if (item->rule) {
            break;
        }
        for (const Declaration& declaration : item->declarations) {
            if (declaration.kind == Declaration::Kind::Import || declaration.kind == Declaration::Kind::Vocabulary) {
                header.references.push_back({&declaration, item.absolute(declaration.valueSpan)});
            } else if (declaration.name == "grammar") {
                header.name = declaration.value;
            } else if (declaration.name == "grammar-kind") {
                header.kind = declaration.value;
            }
        }
    }
    return header;
}

std::string_view combinedGrammarOf(std::string_view vocabulary) {
    constexpr std::string_view suffix = "Lexer";
    return vocabulary.substr(0, vocabulary.ends_with(suffix) ? vocabulary.size() - suffix.size() : 0);
}

bool seesAllRules(const Grammar& grammar) {
    return allFound(grammar, Declaration::Kind::Import);
}

bool seesAllTokens(const Grammar& grammar) {
    // A parser grammar with no lexer in sight is most likely imported from another folder.
    bool hasLexer = false;
    for (FileIndex file = 0; file <= grammar.dependencies().size(); ++file) {
        const std::string_view kind = headerOf(grammar.file(file)).kind;
        hasLexer = hasLexer || kind == "lexer" || kind == "combined";
    }
    return hasLexer && seesAllRules(grammar) && allFound(grammar, Declaration::Kind::Vocabulary);
}

void checkImports(const Grammar& grammar, std::vector<Finding>& findings) {
    for (const Header::Reference& reference : headerOf(grammar.file(0)).references) {
        if (!hasBeenFound(grammar, *reference.declaration)) {
            const bool isImport = reference.declaration->kind == Declaration::Kind::Import;
            findings.push_back({"missing-import", Severity::Information, reference.span,
                                reference.declaration->value + ".g4 is not in this file's folder, so undefined " +
                                    (isImport ? "names" : "tokens") + " are not reported"});
        }
    }
}

} // namespace gls::antlr

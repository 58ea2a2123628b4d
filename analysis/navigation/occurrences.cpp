#include "analysis/navigation/occurrences.hpp"

#include "analysis/navigation/values.hpp"
#include "analysis/text/strings.hpp"

#include <algorithm>

namespace gls::navigation {
namespace {

constexpr std::string_view settingsMarker = "grammar-ls:";

std::vector<std::string_view> piecesOf(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> pieces;
    for (std::size_t begin = 0; begin < text.size();) {
        // A name in angle brackets may hold separators.
        const std::size_t close = text[begin] == '<' ? text.find_first_of(">\r\n", begin) : std::string_view::npos;
        const std::size_t end =
            std::min(text.find_first_of(separators, close == std::string_view::npos ? begin : close), text.size());
        if (end > begin) {
            pieces.push_back(text.substr(begin, end - begin));
        }
        begin = end + 1;
    }
    return pieces;
}

/// Lines without the stars or semicolons that decorate their start.
std::vector<std::string_view> linesOf(const Item& item, const Comment& comment) {
    std::vector<std::string_view> lines = piecesOf(item.slice(comment.content), "\r\n");
    for (std::string_view& line : lines) {
        line = withoutTrailing(withoutLeading(line, " \t*;/#"));
    }
    return lines;
}

bool isExample(std::string_view line) {
    return (line.starts_with("accept") || line.starts_with("reject")) && line.size() > 6 &&
           (line[6] == ' ' || line[6] == ':') && line.find(':') != std::string_view::npos;
}

/// The symbols that a line of a comment names: `grammar-ls: start=S,T` or `accept S: …`.
std::vector<std::string_view> namesInComment(std::string_view line) {
    std::vector<std::string_view> names;
    if (const std::size_t marker = line.find(settingsMarker); marker != std::string_view::npos) {
        for (const std::string_view setting : {" start=", " external="}) {
            if (const std::size_t at = line.find(setting, marker); at != std::string_view::npos) {
                const std::string_view rest = line.substr(at + setting.size());
                for (const std::string_view name : piecesOf(rest, ", \t")) {
                    if (name.data() != rest.data() && *(name.data() - 1) != ',') {
                        break;
                    }
                    names.push_back(name);
                }
            }
        }
    } else if (isExample(line)) {
        names.push_back(trimmed(line.substr(6, line.find(':') - 6)));
    }
    return names;
}

void addCommentOccurrences(const PlacedItem& item, const Notation& notation, const std::string& key,
                           std::vector<Occurrence>& found) {
    for (const Comment& comment : item->comments) {
        const std::string_view content = item->slice(comment.content);
        if (content.find(':') == std::string_view::npos) {
            continue;
        }
        for (const std::string_view line : linesOf(*item.item, comment)) {
            for (const std::string_view name : namesInComment(line)) {
                if (!name.empty() && (name == key || notation.makeName(name).key == key)) {
                    const Offset begin = item.offset + static_cast<Offset>(name.data() - item->text.data());
                    found.push_back(
                        {{begin, begin + static_cast<Offset>(name.size())}, Occurrence::Role::Comment, false, &item});
                }
            }
        }
    }
}

void addValueOccurrences(const PlacedItem& item, const NotationTraits& traits, const std::string& key,
                         std::vector<Occurrence>& found) {
    for (const BoundValue& bound : valuesIn(*item.item, traits)) {
        if (!bound.byLabel && bound.meaning != BoundValue::Meaning::Unknown && bound.value.name == key) {
            found.push_back({item.absolute(bound.value.target), Occurrence::Role::Value, false, &item});
        }
    }
}

Occurrence::Role roleOf(Mention mention) {
    if (mention == Mention::Definition) {
        return Occurrence::Role::Definition;
    }
    const bool declares = mention == Mention::Declaration || mention == Mention::Alias;
    return declares ? Occurrence::Role::Declaration : Occurrence::Role::Use;
}

std::size_t lineEndsIn(std::string_view text) {
    return static_cast<std::size_t>(std::max(std::ranges::count(text, '\n'), std::ranges::count(text, '\r')));
}

/// The comments that lead up to `begin` with no blank line between.
std::vector<const Comment*> commentsAbove(const Item& item, Offset begin) {
    std::vector<const Comment*> comments;
    for (auto comment = item.comments.rbegin(); comment != item.comments.rend(); ++comment) {
        if (comment->span.end <= begin) {
            if (lineEndsIn(item.slice({comment->span.end, begin})) > 1) {
                break;
            }
            comments.push_back(&*comment);
            begin = comment->span.begin;
        }
    }
    std::ranges::reverse(comments);
    return comments;
}

std::vector<const Comment*> commentBeside(const Item& item, Offset end) {
    const auto comment = std::ranges::find_if(item.comments, [&](const Comment& it) { return it.span.begin >= end; });
    if (comment == item.comments.end() || lineEndsIn(item.slice({end, comment->span.begin})) > 0) {
        return {};
    }
    return {&*comment};
}

} // namespace

SymbolKeys keysOf(const Grammar& grammar, const SymbolRef& mention) {
    const std::optional<SymbolId> id = grammar.resolve(mention);
    if (!id) {
        return {mention.key};
    }
    const Symbol& symbol = grammar.symbol(*id);
    if (symbol.declared.alias.empty()) {
        return {mention.key};
    }
    for (FileIndex file = 0; file <= grammar.dependencies().size(); ++file) {
        for (const PlacedItem& item : grammar.file(file).items()) {
            for (const Declaration& declaration : item->declarations) {
                for (const DeclaredSymbol& declared : declaration.symbols) {
                    if (declared.alias && (declared.symbol.key == mention.key || declared.alias->key == mention.key)) {
                        return {declared.symbol.key, declared.alias->key};
                    }
                }
            }
        }
    }
    return {mention.key};
}

std::vector<Occurrence> occurrencesOf(const SyntaxTree& syntax, const SymbolKeys& symbol) {
    std::vector<Occurrence> found;
    const NotationTraits& traits = syntax.notation().traits();
    const std::string scoped = "$" + symbol.key + "::";
    const PlacedItem* current = nullptr;
    const std::function<void(const SymbolRef&, Mention)> visit = [&](const SymbolRef& mention, Mention role) {
        // In a lexical rule a literal is just characters, whatever token has it for an alias.
        const auto isCharacters = [&] {
            return role == Mention::Use && (*current)->rule->role != Rule::Role::Syntactic;
        };
        if (mention.key == symbol.key || (mention.key == symbol.alias && !isCharacters())) {
            found.push_back({current->absolute(mention.span), roleOf(role), mention.key != symbol.key, current});
        }
    };
    for (const PlacedItem& item : syntax.items()) {
        const std::size_t before = found.size();
        current = &item;
        forEachSymbol(*item.item, visit);
        if (found.size() > before ||
            (traits.generator == Generator::Antlr && item->text.find(scoped) != std::string::npos)) {
            addValueOccurrences(item, traits, symbol.key, found);
        }
        addCommentOccurrences(item, syntax.notation(), symbol.key, found);
    }
    // A lexical rule that declares an alias mentions its name twice.
    std::ranges::sort(found, {}, [](const Occurrence& it) { return std::pair(it.span, it.role); });
    found.erase(std::ranges::unique(found, {}, &Occurrence::span).begin(), found.end());
    return found;
}

std::vector<Location> definitionsOf(const Grammar& grammar, SymbolId symbol) {
    std::vector<Location> found;
    for (const ItemRef rule : grammar.symbol(symbol).rules) {
        const PlacedItem& item = grammar.item(rule);
        found.push_back({rule.file, item.absolute(item->rule->name.span)});
    }
    std::ranges::sort(found);
    if (const auto declaration = found.empty() ? grammar.definition(symbol) : std::nullopt) {
        found.push_back(*declaration);
    }
    return found;
}

bool isBuiltin(const Grammar& grammar, FileIndex file) {
    return file > 0 && grammar.dependencies()[file - 1].use == Dependency::Use::Builtins;
}

std::vector<std::string> documentationOf(const Grammar& grammar, SymbolId symbol) {
    const std::optional<Location> where = grammar.definition(symbol);
    if (!where) {
        return {};
    }
    const PlacedItem& item = *grammar.file(where->file).itemAt(where->span.begin);
    std::vector<std::string> lines;
    for (const Comment* comment : item->rule ? commentsAbove(*item.item, item->rule->span.begin)
                                             : commentBeside(*item.item, where->span.end - item.offset)) {
        for (const std::string_view line : linesOf(*item.item, *comment)) {
            const bool decoration = hasOnly(line, "*-=#/_~+ \t");
            if (!decoration && line.find(settingsMarker) == std::string_view::npos && !isExample(line)) {
                lines.emplace_back(line);
            }
        }
    }
    return lines;
}

} // namespace gls::navigation

#include "analysis/parsing/shortest.hpp"

#include "analysis/parsing/cheapest.hpp"
#include "analysis/parsing/limits.hpp"
#include "analysis/parsing/spelling.hpp"
#include "analysis/text/unicode.hpp"

#include <algorithm>

namespace gls {
namespace {

/// A letter or a digit if the class has one, else a character that can be seen.
char32_t sampleCharacter(const CharSet& characters) {
    using Range = CharSet::Range;
    for (const Range wanted :
         {Range{'a', 'z'}, Range{'0', '9'}, Range{'A', 'Z'}, Range{'!', '~'}, Range{0xA1, 0xD7FF}}) {
        for (const Range range : characters.ranges()) {
            if (range.first <= wanted.last && wanted.first <= range.last) {
                return std::max(range.first, wanted.first);
            }
        }
    }
    return characters.contains(' ') ? U' ' : characters.ranges().front().first;
}

} // namespace

std::optional<ShortestSentence> shortestSentence(const Sets& sets, SymbolId symbol) {
    const Grammar& grammar = sets.grammar();
    CheapestDerivations derivations;
    findCheapest(grammar, symbol, derivations);
    if (grammar.isNonterminal(symbol) && !derivations.contains(symbol)) {
        return std::nullopt;
    }
    ShortestSentence sentence;
    std::vector<SymbolId> pending{symbol};
    while (!pending.empty() && !sentence.cut) {
        const SymbolId next = pending.back();
        pending.pop_back();
        if (const auto found = derivations.find(next); found != derivations.end()) {
            if (!found->second.empty) {
                pending.insert(pending.end(), found->second.children.rbegin(), found->second.children.rend());
            }
        } else if (next != endOfInput) {
            sentence.cut = sentence.symbols.size() == limits::sentenceSymbols;
            if (!sentence.cut) {
                sentence.symbols.push_back(next);
            }
        }
    }
    return sentence;
}

std::string sentenceText(const Grammar& grammar, const ShortestSentence& sentence) {
    std::string text;
    bool afterWord = false;
    for (const SymbolId id : sentence.symbols) {
        const Symbol& symbol = grammar.symbol(id);
        const std::optional<std::string> fixed =
            symbol.characters.empty() ? fixedText(symbol) : toUtf8(sampleCharacter(symbol.characters));
        const bool word = !readsCharacters(grammar) || !fixed;
        text.append(!text.empty() && (word || afterWord) ? " " : "").append(visible(fixed.value_or(symbol.name)));
        afterWord = word;
    }
    return sentence.symbols.empty() ? "ε" : sentence.cut ? text + " …" : text;
}

} // namespace gls

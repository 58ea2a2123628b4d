#include "analysis/prefix/reasons.hpp"

#include "analysis/findings/wording.hpp"

namespace gls {

std::string describeChain(const Grammar& grammar, const std::vector<Position>& chain) {
    constexpr std::size_t shownAtStart = 3;
    std::string text;
    for (std::size_t index = 0; index < chain.size(); ++index) {
        if (index == shownAtStart && chain.size() > shownAtStart + 2) {
            text += ", then " + counted(chain.size() - shownAtStart - 1, "more step");
            index = chain.size() - 1;
        }
        text.append(index == 0 ? "" : ", then ").append(describe(grammar, chain[index].production));
    }
    return text;
}

void noteDerivation(const Sets& sets, SymbolId from, SymbolId to, std::string claim, Finding& finding) {
    const std::vector<Position> chain = leftDerivation(sets, from, to);
    if (!chain.empty()) {
        claim.append(" through ").append(describeChain(sets.grammar(), chain));
        finding.notes.push_back({locate(sets.grammar(), chain.front()), std::move(claim)});
    }
}

void noteFollow(const Sets& sets, SymbolId nonterminal, SymbolId terminal, Finding& finding) {
    const Grammar& grammar = sets.grammar();
    const std::vector<Position> chain = followReason(sets, nonterminal, terminal);
    const std::string& name = grammar.name(nonterminal);
    std::string message = joined({grammar.name(terminal), " is in F(", name, "): "});
    if (chain.empty()) {
        if (terminal == endOfInput && sets.isStart(nonterminal)) {
            finding.notes.push_back({grammar.definition(nonterminal).value(), message + name + " is a start symbol"});
        }
        return;
    }

    const Production& last = grammar.production(chain.back().production);
    const SymbolId outer = last.right.symbolsAt(chain.back().step)[0];
    if (terminal == endOfInput && !sets.directFollow(outer).contains(endOfInput)) {
        message += joined({name, " can end the start symbol ", grammar.name(last.left)});
    } else {
        message += chain.size() == 1 ? "it can follow " + name
                                     : joined({name, " can end ", grammar.name(outer), ", which it can follow"});
        message.append(" in ").append(describe(grammar, chain.back().production));
    }
    finding.notes.push_back({locate(grammar, chain.back()), std::move(message)});
}

SymbolId firstByName(const Grammar& grammar, const SymbolSet& symbols) {
    std::optional<SymbolId> first;
    symbols.forEach([&](SymbolId symbol) {
        if (!first || grammar.namePrecedes(symbol, *first)) {
            first = symbol;
        }
    });
    return first.value();
}

} // namespace gls

// Removes left recursion, whether direct, indirect or hidden behind nullable symbols.
//
// Remove left recursion from E (bnf):
//     ‸E -> E + T | T
//     T -> id
// becomes
//     E -> T E'
//     E' -> + T E' | ε
//     T -> id
//
// Remove left recursion from sum (ebnf):
//     ‸sum ::= sum "+" "1" | "1"
// becomes
//     sum ::= "1" ( "+" "1" )*

#include "analysis/rewrite/draft/left_cycle.hpp"
#include "analysis/rewrite/draft/semantics.hpp"

namespace gls::rewriting {

void proposeLeftRecursionRemoval(const Site& site, Proposals& proposals) {
    for (const SymbolId symbol : leftRecursiveAt(site)) {
        const auto propose = [&](Tail tail, std::string_view manner) {
            const auto write = [symbol, tail](Draft& draft) {
                const std::vector<SymbolId> cycle = leftCycleOf(draft, symbol);
                for (const SymbolId member : cycle) {
                    requireNoValue(draft.document(), member);
                }
                breakLeftCycle(draft, cycle, tail);
            };
            proposals.push_back({"Remove left recursion from " + site.grammar.name(symbol) + std::string(manner), write,
                                 "changes parse trees"});
        };
        if (hasLoops(site.document)) {
            propose(Tail::Loop, "");
        } else {
            propose(Tail::WithEmpty, "");
            propose(Tail::WithoutEmpty, ", without ε");
        }
    }
}

} // namespace gls::rewriting

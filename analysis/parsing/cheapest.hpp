#pragma once

#include "analysis/sets/sets.hpp"

#include <unordered_map>

namespace gls {

/// A derivation of a nonterminal with the fewest terminals, and among those the fewest nodes.
struct CheapestDerivation {
    ProductionId production{};
    std::vector<SymbolId> children;
    /// No terminal but `$end` is below it.
    bool empty = false;
};

using CheapestDerivations = std::unordered_map<SymbolId, CheapestDerivation>;

/// Adds that of `nonterminal`, if it has one, and those of all nonterminals within it. This is Knuth's "A
/// generalization of Dijkstra's algorithm" (1977), driven from the top so that it stops as soon as it can.
void findCheapest(const Grammar& grammar, SymbolId nonterminal, CheapestDerivations& derivations);

} // namespace gls

#pragma once

#include "analysis/findings/finding.hpp"
#include "analysis/sets/derivation.hpp"

namespace gls {

/// The productions of a chain, with the middle of a long one left out.
[[nodiscard]] std::string describeChain(const Grammar& grammar, const std::vector<Position>& chain);

/// Adds a note of `claim` and the productions by which `from` begins with `to`.
void noteDerivation(const Sets& sets, SymbolId from, SymbolId to, std::string claim, Finding& finding);

/// Adds a note of why `terminal` is in F(`nonterminal`).
void noteFollow(const Sets& sets, SymbolId nonterminal, SymbolId terminal, Finding& finding);

/// The first by name of a set that is not empty.
[[nodiscard]] SymbolId firstByName(const Grammar& grammar, const SymbolSet& symbols);

} // namespace gls

#pragma once

#include "analysis/sets/sets.hpp"

// Short reasons for what the sets say. Ties are broken by name and place, never by edit history.
// A search gives up, and finds nothing, after `limits::reasonSearch` symbols.

namespace gls {

/// A position of a production.
struct Position {
    ProductionId production{};
    std::uint32_t step = 0;

    friend auto operator<=>(const Position&, const Position&) = default;
};

[[nodiscard]] Location locate(const Grammar& grammar, Position position);

/// A shortest chain of productions for `from` ⇒+ `to` …, each with the position that begins it. Empty if none.
[[nodiscard]] std::vector<Position> leftDerivation(const Sets& sets, SymbolId from, SymbolId to);

/// A shortest chain of productions for `symbol` ⇒+ `symbol`. Empty if none.
[[nodiscard]] std::vector<Position> cycleThrough(const Sets& sets, SymbolId symbol);

/// Why `terminal` is in F(`symbol`): the occurrences through which `symbol` ends ever larger phrases.
/// `terminal` follows the last; for `$end`, the last one's left part, or `symbol` if there is none, is a start.
[[nodiscard]] std::vector<Position> followReason(const Sets& sets, SymbolId symbol, SymbolId terminal);

} // namespace gls

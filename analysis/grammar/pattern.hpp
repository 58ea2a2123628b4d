#pragma once

#include "analysis/grammar/ids.hpp"
#include "analysis/text/span.hpp"

namespace gls {

/// A right part with its notation gone: aliases resolved, counted repeats written out, characters
/// split into disjoint classes and exceptions approximated.
struct Pattern {
    enum class Kind : std::uint8_t {
        Position, ///< one of `symbols`: a single symbol, or several terminals
        Sequence,
        Choice,
        Optional,
        Star,
        Plus,
        Action, ///< matches nothing, but a generator may make a rule of it
    };

    Kind kind = Kind::Sequence;
    /// Relative to the rule's item.
    Span span = {};
    std::vector<SymbolId> symbols = {};
    std::vector<Pattern> children = {};
};

} // namespace gls

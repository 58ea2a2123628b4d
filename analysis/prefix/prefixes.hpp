#pragma once

#include "analysis/prefix/states.hpp"

namespace gls {

using Prefix = std::vector<SymbolId>;

struct NamedState {
    StateId state{};
    /// Its shortest prefix, and among those the first in alphabetical order.
    Prefix prefix;
};

[[nodiscard]] Prefix prefixOf(const PrefixStates& states, StateId state);

/// Every state, shorter prefixes first and then in alphabetical order.
[[nodiscard]] std::vector<NamedState> namedStates(const PrefixStates& states);

/// The first state, in that order, that holds a position of `production` and is `wanted`.
[[nodiscard]] std::optional<NamedState> findStateOf(const PrefixStates& states, ProductionId production,
                                                    const std::function<bool(StateId)>& wanted);

} // namespace gls

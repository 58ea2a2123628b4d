#pragma once

#include <cstddef>
#include <stdexcept>

namespace gls {

namespace limits {

inline constexpr std::size_t lrStates = 1'000'000;
/// Items, transitions, cells or words of lookahead sets, summed over one LL or LR table.
inline constexpr std::size_t tableEntries = 20'000'000;

/// Steps of the search for a sentence with two trees: for one finding, and for all those of one check.
inline constexpr std::size_t ambiguityStepsEach = 20'000;
inline constexpr std::size_t ambiguitySteps = 400'000;

} // namespace limits

/// A grammar is too large for an LL or LR table. `what` names the limit, in words for the user.
struct TableLimitExceeded : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Throws TableLimitExceeded if `count` is above `limits::tableEntries`.
void checkTableEntries(std::size_t count);

} // namespace gls

#include "analysis/sets/positions.hpp"

namespace gls {

std::vector<std::uint32_t> solePositions(const Sets& sets, const RightPart& right) {
    std::vector<std::uint32_t> steps;
    sets.forEachNext(right, 0U, [&](std::uint32_t step) {
        if (sets.grammar().isNonterminal(right.symbolsAt(step)[0]) &&
            sets.forEachNext(right, step + 1, [](std::uint32_t) {})) {
            steps.push_back(step);
        }
    });
    return steps;
}

} // namespace gls

#pragma once

#include "analysis/sets/sets.hpp"

namespace gls {

/// The steps of the nonterminals that can be all of a phrase, because everything else can be skipped.
[[nodiscard]] std::vector<std::uint32_t> solePositions(const Sets& sets, const RightPart& right);

/// Calls `visit(step)` for each position that can come straight after an occurrence of `nonterminal`.
/// Tells whether such an occurrence can be last.
template <class Visit>
bool forEachFollower(const Sets& sets, const RightPart& right, SymbolId nonterminal, const Visit& visit) {
    std::vector<std::uint32_t> after;
    bool canEnd = false;
    for (std::uint32_t step = 0; step < right.size(); ++step) {
        if (right[step].kind != RightPart::Step::Kind::Read || right.symbolsAt(step)[0] != nonterminal) {
            continue;
        }
        // Most right parts are short, and for them a list of steps would cost more than it saves.
        if (right.isPlain() && right.size() <= 32) {
            canEnd = sets.forEachNext(right, step + 1, visit) || canEnd;
        } else {
            after.push_back(step + 1);
        }
    }
    return after.empty() ? canEnd : sets.forEachNext(right, std::span<const std::uint32_t>(after), visit);
}

} // namespace gls

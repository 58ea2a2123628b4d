#pragma once

#include "analysis/sets/sets.hpp"

namespace gls {

struct ShortestSentence {
    /// At most `limits::sentenceSymbols` terminals; none for ε.
    std::vector<SymbolId> symbols;
    /// The sentence goes on after them.
    bool cut = false;
};

/// A shortest sentence that `symbol` derives, or nothing if it derives none. Ties go to the smaller tree.
[[nodiscard]] std::optional<ShortestSentence> shortestSentence(const Sets& sets, SymbolId symbol);

/// The sentence as one would type it for `parse`: `ε` if it is empty, and ending in `…` if it was cut.
[[nodiscard]] std::string sentenceText(const Grammar& grammar, const ShortestSentence& sentence);

} // namespace gls

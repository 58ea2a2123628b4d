#pragma once

#include "analysis/classes/grammar_class.hpp"

namespace gls {

/// `prefix` and `lookback`.
[[nodiscard]] std::vector<GrammarClass> prefixClasses();

} // namespace gls

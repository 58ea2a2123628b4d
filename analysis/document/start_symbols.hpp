#pragma once

#include "analysis/document/settings.hpp"
#include "analysis/grammar/grammar.hpp"

namespace gls {

/// Those that the settings name, else those declared, else what the notation's policy gives.
/// A name with no rule is passed over, so that a typo does not wipe out the analysis.
[[nodiscard]] std::vector<SymbolId> startSymbols(const Grammar& grammar, const Settings& settings);

} // namespace gls

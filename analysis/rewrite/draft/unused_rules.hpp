#pragma once

#include "analysis/rewrite/draft/draft.hpp"

namespace gls::rewriting {

/// The keys of the rules that were in use, or are new, and that nothing needs once the draft is applied.
[[nodiscard]] std::vector<std::string> rulesLeftUnused(const Draft& draft);

} // namespace gls::rewriting

#pragma once

#include "analysis/parsing/tree_builder.hpp"
#include "analysis/sets/sets.hpp"

namespace gls {

/// Yang's parser skips nullable symbols. This puts an empty phrase in the place of each.
[[nodiscard]] ParseTree withEmptyPhrases(const Sets& sets, ParseTree tree, TreeLimit limit);

} // namespace gls

#pragma once

#include "analysis/grammar/ids.hpp"
#include "analysis/support/sparse_set.hpp"

namespace gls {

using SymbolSet = SparseSet<SymbolId>;

} // namespace gls

#pragma once

#include "analysis/document/document.hpp"
#include "analysis/grammar/symbol_set.hpp"
#include "server/features/markup.hpp"

// What hover and completion say of a symbol.

namespace gls::editing {

enum class ShownSets : std::uint8_t { None, FirstAndFollow, All };

/// Editors show only a dozen lines at once, so the sets come right after the rules, and the comment last.
void introduce(Markup& out, const Document& document, SymbolId symbol, ShownSets sets);

/// Tells whether all the members fitted.
bool listMembers(Markup& out, const Grammar& grammar, const SymbolSet& symbols, std::size_t most);

} // namespace gls::editing

#pragma once

#include "analysis/document/document.hpp"
#include "analysis/grammar/symbol_set.hpp"
#include "server/features/markup.hpp"

// What hover and completion say of a symbol.

namespace gls::editing {

/// Its rules, its comment and what it is.
void introduce(Markup& out, const Document& document, SymbolId symbol);

/// I, and for a nonterminal F.
void showSets(Markup& out, const Document& document, SymbolId symbol);

/// C, and where to find what did not fit.
void showContexts(Markup& out, const Document& document, SymbolId nonterminal);

/// Tells whether all the members fitted.
bool listMembers(Markup& out, const Grammar& grammar, const SymbolSet& symbols, std::size_t most);

} // namespace gls::editing

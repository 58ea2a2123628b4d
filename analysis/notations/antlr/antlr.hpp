#pragma once

#include "analysis/notations/notation.hpp"

namespace gls {

/// ANTLR 4: combined, parser and lexer grammars.
[[nodiscard]] const Notation& antlrNotation();

} // namespace gls

#pragma once

#include "analysis/classes/grammar_class.hpp"

namespace gls {

[[nodiscard]] GrammarClass ll1Class();

/// The cells of the LL(1) table that hold several productions. Nothing past a limit.
[[nodiscard]] std::optional<std::size_t> countLlConflicts(const Document& document, Cancellation cancellation = {});

} // namespace gls

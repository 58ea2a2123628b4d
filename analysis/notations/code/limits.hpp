#pragma once

#include <cstddef>

namespace gls::limits {

/// Embedded code that runs past this many lines that look like the start of a rule is taken to be unclosed.
inline constexpr std::size_t ruleHeadsInCode = 64;
/// Later syntax errors in one rule or declaration most likely follow from these.
inline constexpr std::size_t syntaxErrorsPerItem = 3;

} // namespace gls::limits

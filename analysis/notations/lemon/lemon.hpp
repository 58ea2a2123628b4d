#pragma once

#include "analysis/notations/notation.hpp"

namespace gls {

[[nodiscard]] const Notation& lemonNotation();

} // namespace gls

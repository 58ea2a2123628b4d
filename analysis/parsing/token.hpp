#pragma once

#include "analysis/grammar/ids.hpp"
#include "analysis/text/span.hpp"

#include <limits>

namespace gls {

/// Stands for input that is no terminal of the grammar. No set holds it.
inline constexpr SymbolId unknownText{std::numeric_limits<std::uint32_t>::max()};

struct InputToken {
    SymbolId symbol{};
    Span span;

    friend bool operator==(const InputToken&, const InputToken&) = default;
};

} // namespace gls

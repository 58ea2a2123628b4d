#pragma once

#include <cstdint>
#include <string>

namespace gls::test {

/// A small plain grammar in BNF, without ε and without useless rules. Its right parts are often equal or overlap,
/// which is what tells the precedence classes apart.
[[nodiscard]] std::string crowdedGrammar(std::uint32_t seed);

} // namespace gls::test

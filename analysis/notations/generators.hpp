#pragma once

#include "analysis/notations/registry.hpp"

// The notations of parser generators: Bison, Lemon and ANTLR.

namespace gls {

[[nodiscard]] const std::vector<const Notation*>& generatorNotations();

[[nodiscard]] bool hasGeneratorExtension(std::string_view fileName);

/// Nothing if the file is not for a generator. It goes by the setting, then the extension, then the content,
/// so it should not be asked about a file that has another notation's extension.
[[nodiscard]] std::optional<Detection> detectGenerator(std::string_view fileName, std::string_view sample,
                                                       std::string_view setting);

} // namespace gls

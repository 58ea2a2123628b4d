#pragma once

#include "analysis/document/document.hpp"

namespace gls {

/// Sets `name=value` in the file's `grammar-ls:` comment, or in a new one at the top. An empty value removes the
/// setting. Nothing if the comments say so already.
[[nodiscard]] std::optional<TextEdit> settingEdit(const Document& document, std::string_view name,
                                                  std::string_view value);

} // namespace gls

#pragma once

#include "analysis/navigation/occurrences.hpp"
#include "server/core/request.hpp"

namespace gls::editing {

/// The files in which a symbol of the request's document is that same symbol: the document first, then by URI.
[[nodiscard]] std::vector<DocumentView> filesSharing(const Request& request, const navigation::SymbolKeys& symbol);

} // namespace gls::editing

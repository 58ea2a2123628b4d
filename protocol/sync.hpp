#pragma once

#include "protocol/types.hpp"

// The notifications that keep a document's text in step. Decoding moves the texts out of the params.

namespace gls::lsp {

struct DidOpen {
    std::string uri;
    std::string languageId;
    int version = 0;
    std::string text;
};

struct ContentChange {
    /// Nothing for the whole text.
    std::optional<Range> range;
    std::string text;
};

struct DidChange {
    std::string uri;
    std::optional<int> version;
    std::vector<ContentChange> changes;
};

[[nodiscard]] DidOpen takeDidOpen(Json& params);
[[nodiscard]] DidChange takeDidChange(Json& params);

} // namespace gls::lsp

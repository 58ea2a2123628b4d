#pragma once

#include "tests/server/support/test_client.hpp"

#include <algorithm>

namespace gls::test {

inline bool mentions(const std::string& text, std::string_view part) {
    return text.find(part) != std::string::npos;
}

/// The `range` of each, sorted.
inline Json rangesIn(const Json& results) {
    std::vector<lsp::Range> ranges;
    for (const Json& result : results) {
        ranges.push_back(result.at("range").get<lsp::Range>());
    }
    std::ranges::sort(ranges);
    return ranges;
}

/// The text at a path in each.
inline std::vector<std::string> columnOf(const Json& results, std::string_view path) {
    std::vector<std::string> column;
    for (const Json& result : results) {
        column.push_back(valueAt(result, path).get<std::string>());
    }
    return column;
}

using Strings = std::vector<std::string>;

inline const ClientOptions& bareEditor() {
    static const ClientOptions options{Json::object()};
    return options;
}

} // namespace gls::test

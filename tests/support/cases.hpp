#pragma once

#include <nlohmann/json_fwd.hpp>

#include <string>
#include <vector>

namespace gls::test {

[[nodiscard]] std::string readFile(const std::string& path);

/// One object for each line of the file.
[[nodiscard]] std::vector<nlohmann::json> readJsonLines(const std::string& path);

/// The grammars in tests/data/cases, each with its `text`, `notation` and right answers.
[[nodiscard]] std::vector<nlohmann::json> allCases();

} // namespace gls::test

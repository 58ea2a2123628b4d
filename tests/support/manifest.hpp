#pragma once

#include <map>
#include <string>
#include <vector>

namespace gls::test {

/// The rows of manifest.tsv in the folder that GRAMMAR_CORPUS names, by column; none if it is not set.
/// The extra column `local` is where the file lies.
[[nodiscard]] std::vector<std::map<std::string, std::string>> manifestRows();

} // namespace gls::test

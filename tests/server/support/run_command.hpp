#pragma once

#include "tests/support/temporary_folder.hpp"

#include <string>
#include <vector>

namespace gls::test {

struct CommandResult {
    int status = 0;
    std::string out;
    std::string err;
};

/// Runs `grammar-ls ARGUMENTS…` in this process.
[[nodiscard]] CommandResult runCommand(const std::vector<std::string>& arguments, const std::string& input = {});

} // namespace gls::test

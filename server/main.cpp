#include "server/cli/command_line.hpp"
#include "server/platform/system.hpp"

#include <cstdlib>
#include <iostream>

int main(int count, char** arguments) {
    std::ios::sync_with_stdio(false);
    gls::platform::prepareProcess();
    return gls::cli::runCommandLine(gls::platform::argumentsOf(count, arguments), {std::cin, std::cout, std::cerr},
                                    [](int status) { std::exit(status); });
}

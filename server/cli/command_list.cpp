#include "server/cli/command.hpp"

namespace gls::cli {

std::vector<Command> allCommands() {
    return {};
}

} // namespace gls::cli

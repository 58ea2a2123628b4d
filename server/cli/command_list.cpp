#include "server/cli/command.hpp"

namespace gls::cli {

// Each is in the file of its name.
Command checkCommand();
Command setsCommand();
Command classifyCommand();

std::vector<Command> allCommands() {
    return {
        checkCommand(),
        setsCommand(),
        classifyCommand(),
    };
}

} // namespace gls::cli

#include "server/cli/command.hpp"

namespace gls::cli {

// Each is in the file of its name.
Command checkCommand();
Command setsCommand();
Command classifyCommand();
Command tableCommand();
Command parseCommand();
Command formatCommand();
Command convertCommand();

std::vector<Command> allCommands() {
    return {
        checkCommand(), setsCommand(),   classifyCommand(), tableCommand(),
        parseCommand(), formatCommand(), convertCommand(),
    };
}

} // namespace gls::cli

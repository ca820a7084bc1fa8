#include "commands/command.hpp"

namespace medcal {

std::vector<Command> choosing_commands() { return {}; }

}  // namespace medcal

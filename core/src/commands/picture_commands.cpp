#include "commands/command.hpp"

namespace medcal {

std::vector<Command> picture_commands() { return {}; }

}  // namespace medcal

#include "commands/command.hpp"
#include "commands/sample_commands.hpp"

namespace medcal {

std::vector<Command> picture_commands() { return sample_commands(); }

}  // namespace medcal

#pragma once

#include "commands/command.hpp"

namespace medcal {

/// The rows for files of samples.
std::vector<Command> sample_commands();

}  // namespace medcal

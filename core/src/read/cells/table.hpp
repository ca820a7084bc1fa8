#pragma once

#include "medcal/read/file.hpp"

namespace medcal {

/// Reads a truth table. `titles`, unless empty, replace its header.
Cell read_table(std::string_view text, const std::vector<std::string>& titles);

void outline_table(std::string_view text, FileOutline& outline);

}  // namespace medcal

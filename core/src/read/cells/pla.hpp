#pragma once

#include "medcal/read/file.hpp"

namespace medcal {

/// Reads Espresso's PLA format. `titles`, unless empty, name its inputs and then its outputs.
Cell read_pla(std::string_view text, const std::vector<std::string>& titles);

void outline_pla(std::string_view text, FileOutline& outline);

}  // namespace medcal

#pragma once

#include <string_view>

#include "medcal/cell.hpp"

namespace medcal {

/// Reads equations for the sum and the carry-out, in any order, which may use each other.
Cell read_equations(std::string_view text);

/// Whether some line defines a sum or a carry.
bool looks_like_equations(std::string_view text);

}  // namespace medcal

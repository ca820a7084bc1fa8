#pragma once

#include <string>
#include <string_view>

#include "medcal/cost/cost.hpp"
#include "medcal/design.hpp"

/// What an adder costs. Both functions come from one circuit of standard gates.
namespace medcal {

/// Throws Error on a bad design, an unknown gate or a negative figure.
Cost cost(const Design& design, const OwnGates& gates = {});

/// Those gates as a Verilog-2001 module that needs no other file, with the design's figures in a
/// comment. Throws Error too if `name` cannot be a module's.
std::string to_verilog(const Design& design, std::string_view name = "adder",
                       const OwnGates& gates = {});

}  // namespace medcal

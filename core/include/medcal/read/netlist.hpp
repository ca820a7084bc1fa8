#pragma once

#include <string>

#include "medcal/model/netlist.hpp"

namespace medcal {

/// Reads BLIF or ASCII AIGER and finds the adder's ports. Throws Error, with the line.
Netlist read_netlist(NetlistFormat format, std::string source, const Ports& ports = {});

}  // namespace medcal

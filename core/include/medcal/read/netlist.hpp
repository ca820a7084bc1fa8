#pragma once

#include <string>

#include "medcal/model/netlist.hpp"

namespace medcal {

/// Reads BLIF or AIGER as a design does: ports that are left empty are found by width and name,
/// and a guess that looks wrong goes into `doubts`. `open_file` refuses such a guess instead.
/// Throws Error, with the line.
Netlist read_netlist(NetlistFormat format, std::string source, const Ports& ports = {});

/// The same, with control inputs held at fixed values.
Netlist read_netlist(NetlistFormat format, std::string source, const Ports& ports,
                     const HeldPins& hold);

}  // namespace medcal

#pragma once

#include "medcal/read/file.hpp"
#include "read/netlists/network.hpp"

namespace medcal {

struct BoundAdder {
  Circuit circuit;
  Ports ports;
};

/// Makes an adder of a network. Ports that `given` leaves empty are found by width and name.
/// Throws Error where that is ambiguous.
BoundAdder bind_ports(const Network& network, const Ports& given);

void outline_ports(const Network& network, FileOutline& outline);

}  // namespace medcal

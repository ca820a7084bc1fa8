#pragma once

#include "medcal/read/file.hpp"
#include "read/netlists/network.hpp"

namespace medcal {

struct BoundAdder {
  Circuit circuit;
  /// Empty for a carry that it does not have.
  Ports ports;
  /// For a stored reading: its guesses that a fresh one would refuse.
  std::vector<std::string> doubts = {};
  /// For a fresh reading: the role of every port.
  std::vector<std::string> notes = {};
};

/// Makes an adder of a network. Ports that `given` leaves empty are found by width, name and
/// behaviour. Throws Error where that is ambiguous.
BoundAdder bind_ports(const Network& network, const Ports& given, const HeldPins& hold,
                      Reading reading);

void outline_ports(const Network& network, FileOutline& outline);

}  // namespace medcal

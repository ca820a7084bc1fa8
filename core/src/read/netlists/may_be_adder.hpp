#pragma once

#include "read/netlists/network.hpp"

namespace medcal {

/// False only for what no choice of ports would make an adder, such as a gate or a multiplexer.
bool may_be_adder(const Network& network);

}  // namespace medcal

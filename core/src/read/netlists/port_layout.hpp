#pragma once

#include <optional>

#include "medcal/model/netlist.hpp"
#include "read/netlists/network.hpp"

namespace medcal {

/// For a netlist whose inputs are merely numbered, as in AIGER without symbols: the usual layout
/// of operands and carry-in in which it adds best, if it adds in any. It is only ever suggested.
std::optional<Ports> likely_inputs(const Network& network);

}  // namespace medcal

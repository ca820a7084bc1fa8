#pragma once

#include "medcal/model/adder.hpp"
#include "model/logic/circuit.hpp"

namespace medcal {

/// Adds a cell's gates at this bit: sets its result bits, and returns its carry-out.
Signal add_stage(Circuit& circuit, const Cell& cell, int position, Signal carry);

/// The chain's gates at width n, for unsigned operands.
Circuit chain_circuit(const Chain& chain, int n);

}  // namespace medcal

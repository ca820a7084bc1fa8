#pragma once

#include <optional>

#include "cost/cell_circuits.hpp"
#include "cost/mapped_circuit.hpp"
#include "medcal/model/adder.hpp"
#include "model/logic/circuit.hpp"

/// Turns an adder into the library's gates. `carry_in` is the carry into bit 0, if it is constant.
namespace medcal {

/// Each one-bit stage is its cheapest circuit. Wider stages are mapped as circuits are.
MappedCircuit map_chain(const Chain& chain, int n, std::optional<bool> carry_in, bool has_carry_out,
                        CellCircuits& cells);

/// A good circuit, which need not be the cheapest.
MappedCircuit map_circuit(const Circuit& circuit, std::optional<bool> carry_in,
                          CellCircuits& cells);

/// Makes the circuit cheaper, by replacing pieces that have three inputs and one or two outputs
/// with the table's circuits for them, again and again. Full adders are put in first.
MappedCircuit rewritten(MappedCircuit circuit, CellCircuits& cells);

}  // namespace medcal

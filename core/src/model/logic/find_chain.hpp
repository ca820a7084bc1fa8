#pragma once

#include <optional>

#include "medcal/model/adder.hpp"
#include "model/logic/circuit.hpp"

namespace medcal {

/// The chain with the least k, and then the least m, that computes this unsigned circuit's
/// function for every input, the carry-in included. The circuit must have a carry-out.
/// Throws Error if its decision diagram passes a limit.
std::optional<Chain> find_chain(const Circuit& circuit);

}  // namespace medcal

#pragma once

#include <cstdint>
#include <vector>

#include "medcal/model/adder.hpp"
#include "model/logic/circuit.hpp"

/// Guesses which named adders a circuit may be, by watching it add.
namespace medcal {

/// A word for each wire, with one input in each of its bits.
using Lanes = std::vector<std::uint64_t>;

/// The outputs for 64 inputs, with the carry-in at 0. `operands` holds a_0, b_0, a_1 and so on.
Lanes outputs_for(const Circuit& circuit, const Lanes& operands);

/// The same 64 inputs for each seed. The upper half have long runs that propagate a carry.
Lanes random_operands(int n, std::uint64_t seed);

/// The exact adder first. Most of the others will turn out to differ from the circuit.
std::vector<Adder> candidates_for(const Circuit& circuit);

}  // namespace medcal

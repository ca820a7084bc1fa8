#pragma once

#include <vector>

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// For each j from 0 to the result's bits, the weight of the inputs with |error| ≥ 2^j.
std::vector<Integer> weights_from_powers(Automaton& automaton);

}  // namespace medcal

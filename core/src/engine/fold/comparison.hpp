#pragma once

#include <array>
#include <vector>

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// Compares direction·error with a threshold (not negative) by subtracting as on paper, from the
/// lowest digit up, through the first `layers` layers. For each state it gives the weight of the
/// inputs that have had to borrow 0, 1 or 2 from the next digit. A borrow of 0 means that the
/// error so far is at least the threshold so far.
std::vector<std::array<Integer, 3>> weights_by_borrow(Automaton& automaton, int layers,
                                                      int direction, const Integer& threshold);

/// The weight of the inputs with direction·error ≥ threshold, which is not negative.
Integer weight_at_least(Automaton& automaton, int direction, const Integer& threshold);

}  // namespace medcal

#pragma once

#include <array>
#include <vector>

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// Subtracts `threshold` (not negative) from direction·error, digit by digit, through the first
/// `layers` layers. Gives each state's weight by what is then owed to the next digit: 0, 1 or 2.
/// Nothing is owed exactly where the error so far is at least the threshold's digits so far.
std::vector<std::array<Integer, 3>> weights_by_borrow(Automaton& automaton, int layers,
                                                      int direction, const Integer& threshold);

/// The weight of the inputs with direction·error ≥ threshold, which is not negative.
Integer weight_at_least(Automaton& automaton, int direction, const Integer& threshold);

}  // namespace medcal

#pragma once

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// An error, and the bits of an input that gives it, up to the automaton's operand bits.
struct Extreme {
  Integer error;
  Integer a;
  Integer b;
  bool carry_in = false;
};

/// The greatest error that can occur for `direction` +1, and the least for −1.
Extreme extreme_error(Automaton& automaton, int direction);

}  // namespace medcal

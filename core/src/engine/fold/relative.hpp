#pragma once

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// Over the inputs whose sum is not 0: Σ chance·|error| / |exact sum|, and Σ chance. MRED is
/// their ratio.
struct RelativeSums {
  double relative_errors = 0;
  double nonzero_sums = 0;
};

/// The automaton must cover the whole sum, of at most 257 bits.
RelativeSums relative_sums(Automaton& automaton);

}  // namespace medcal

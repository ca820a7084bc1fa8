#pragma once

#include <optional>

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// The mean of |error| / |exact sum| over the inputs whose sum is not 0; none if it always is.
/// The automaton must cover the whole sum, of at most 257 bits.
std::optional<double> mean_relative_error(Automaton& automaton);

}  // namespace medcal

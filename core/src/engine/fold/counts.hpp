#pragma once

#include <map>
#include <optional>

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// A weight for each error, or for each bin of errors.
using Counts = std::map<Integer, Integer>;

/// The weight of every error that can occur; none if there are more than `cap` of them.
std::optional<Counts> count_errors(Automaton& automaton, std::size_t cap);

/// The weight of each value of floor(error / 2^shift). The shift must leave few of them.
Counts count_bins(Automaton& automaton, int shift);

}  // namespace medcal

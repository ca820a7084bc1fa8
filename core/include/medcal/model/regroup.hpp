#pragma once

#include <optional>

#include "medcal/model/adder.hpp"

namespace medcal {

/// The same adder as a chain of k-bit stages, or none if no such chain is found.
/// Raising k to a multiple of itself always works. Throws Error unless k divides m.
std::optional<Chain> regroup(const Chain& chain, int k);

}  // namespace medcal

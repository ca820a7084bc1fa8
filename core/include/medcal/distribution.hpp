#pragma once

#include <optional>
#include <vector>

#include "medcal/design.hpp"
#include "medcal/engine/distribution.hpp"

namespace medcal {

/// Every error that can occur, in rising order; none if there are more than 65,536.
std::optional<std::vector<Mass>> probability_mass(const Design& design);

/// The narrowest bins of which at most 129 are needed. Exact at any width.
Histogram histogram(const Design& design);

/// The size of the error by powers of two: a band for each, or for several where there would be
/// more than 64. Exact at any width.
Magnitudes magnitudes(const Design& design);

/// The exact chance that |error| exceeds `threshold`.
Fraction tail(const Design& design, const Fraction& threshold);

}  // namespace medcal

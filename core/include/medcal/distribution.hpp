#pragma once

#include <optional>
#include <vector>

#include "medcal/design.hpp"

namespace medcal {

/// The chance of an error from `from` to `to`, both included.
struct Bin {
  Integer from;
  Integer to;
  Fraction probability;
};

/// Adjoining bins of 2^width_log2 errors each, which cover every error that can occur.
struct Histogram {
  int width_log2 = 0;
  std::vector<Bin> bins;
};

struct Mass {
  Integer error;
  Fraction probability;
};

/// Every error that can occur, in rising order; none if there are more than 65,536.
std::optional<std::vector<Mass>> probability_mass(const Design& design);

/// The narrowest bins of which at most 129 are needed. Exact at any width.
Histogram histogram(const Design& design);

/// The exact chance that |error| exceeds `threshold`.
Fraction tail(const Design& design, const Fraction& threshold);

}  // namespace medcal

#pragma once

#include <vector>

#include "medcal/number.hpp"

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

/// The chance that 2^from_log2 ≤ |error| < 2^to_log2.
struct Band {
  int from_log2;
  int to_log2;
  Fraction probability;
};

/// The chance of no error, and adjoining bands that cover every other error that can occur.
struct Magnitudes {
  Fraction zero;
  std::vector<Band> bands;
};

struct Mass {
  Integer error;
  Fraction probability;
};

}  // namespace medcal

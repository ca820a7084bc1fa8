#pragma once

#include <cstdlib>

#include "model/evaluate/bit_fields.hpp"

namespace medcal {

/// Weighted sums over inputs: of 1, of error ≠ 0, and of the error, its magnitude and its square.
template <class Sum>
struct Totals {
  Sum weight = 0;
  Sum wrong = 0;
  Sum errors = 0;
  Sum magnitudes = 0;
  Sum squares = 0;

  void add(const Sum& w, Word error) {
    weight += w;
    wrong += w * static_cast<int>(error != 0);
    errors += w * error;
    magnitudes += w * std::abs(error);
    squares += w * (error * error);
  }
};

}  // namespace medcal

#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "cost/gate_type.hpp"

/// The mathematics of the search, which builds chains from the top bit down.
///
/// A suffix is a chain's cells from some bit j up. The bits below reach it in three ways only: the
/// exact carry, the approximate carry, and their own error x, which lies between −1 and 1 in units
/// of 2^j. For each pair of carries, the mean error of the whole adder is a curve in x: two
/// straight pieces that meet at 0 for MED, and a parabola with the leading term x² for MSE. Its
/// values at −1, 0 and 1 fix either one.
namespace medcal {

/// The curves for one approximate carry. Entry 3·e + x + 1 is that for the exact carry e, at x.
using Curves = std::array<double, 6>;

/// All that matters of a suffix's error, by approximate carry.
using SuffixError = std::array<Curves, 2>;

/// A cell's rows for one carry-in: two bits for each row a·2 + b, which hold cout·2 + sum.
using Half = std::uint8_t;

/// A cell, by carry-in.
using Halves = std::array<Half, 2>;

Halves halves_of(CellTruths cell);
CellTruths truths_of(Halves cell);

/// The chance of each row a·2 + b at one bit.
using RowChances = std::array<double, 4>;

/// What each row, with each output, adds to the curves of a cell that is put under a suffix.
class RowTerms {
 public:
  RowTerms(const SuffixError& above, const RowChances& chances, bool squared);

  [[nodiscard]] Curves operator()(Half half) const {
    Curves curves;
    for (int i = 0; i < 6; ++i) {
      // Rows 1 and 2 are added first, so that swapping a and b cannot change the rounding.
      curves[i] = (terms_[1][half >> 2 & 3][i] + terms_[2][half >> 4 & 3][i]) +
                  (terms_[0][half & 3][i] + terms_[3][half >> 6][i]);
    }
    return curves;
  }
  [[nodiscard]] SuffixError operator()(Halves cell) const {
    return {(*this)(cell[0]), (*this)(cell[1])};
  }

 private:
  std::array<std::array<Curves, 4>, 4> terms_;
};

/// What holds for every lower part, whatever its cells.
///
/// Let S be the exact sum's low j bits, over 2^j. The approximate ones lie between 0 and 1 too, so
/// x lies between S − 1 and S. The most that a lower part could make of a pair of straight pieces
/// is then convex in S, and so stays under its chord from S = 0 to S = 1. Entry 2·e + s is the
/// weight of the chord's end S = s, with the exact carry e.
using Reach = std::array<double, 4>;

/// The reach of the bits below each of the bits 0 to m.
std::vector<Reach> reaches(const std::vector<RowChances>& chances, std::array<double, 2> carry_in);

/// Straight pieces that are nowhere above these curves. For MED they are the curves themselves.
Curves straight_floor(const Curves& curves, bool squared);

/// The least that each end of the chord can add to the error, with this approximate carry.
inline std::array<double, 4> floors_of(const Curves& straight, const Reach& reach) {
  return {
      reach[0] * std::min(straight[0], straight[1]), reach[1] * std::min(straight[2], straight[1]),
      reach[2] * std::min(straight[3], straight[4]), reach[3] * std::min(straight[5], straight[4])};
}

/// No lower part gives a suffix less error than this, given the floors for its two carries.
inline double error_floor(const std::array<double, 4>& x, const std::array<double, 4>& y) {
  return (std::min(x[0], y[0]) + std::min(x[1], y[1])) +
         (std::min(x[2], y[2]) + std::min(x[3], y[3]));
}

}  // namespace medcal

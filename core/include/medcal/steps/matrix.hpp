#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "medcal/number.hpp"

namespace medcal {

/// Matrices are named by a pair of carries, {exact, approximate}: 0 to 3 for 00, 01, 10 and 11.
inline constexpr int carry_pairs = 4;

/// Counts operand pairs by the difference of their sum bits. The row is the size of the
/// difference; column 0 holds positive differences and zero, and column 1 negative ones.
class Matrix {
 public:
  explicit Matrix(int rows = 1) : rows_(rows), counts_(2 * static_cast<std::size_t>(rows) - 1) {}

  [[nodiscard]] int rows() const { return rows_; }
  [[nodiscard]] std::uint64_t at(int row, int column) const {
    return column == 0 ? (*this)[row] : row == 0 ? 0 : (*this)[-row];
  }
  /// The count at a signed difference.
  const std::uint64_t& operator[](int difference) const { return counts_[rows_ - 1 + difference]; }
  std::uint64_t& operator[](int difference) { return counts_[rows_ - 1 + difference]; }

 private:
  int rows_;
  std::vector<std::uint64_t> counts_;
};

struct MedCalResult {
  std::array<Matrix, carry_pairs> matrices;
  /// ED_tot of each matrix.
  std::array<std::uint64_t, carry_pairs> totals{};
  Fraction med;
};

}  // namespace medcal

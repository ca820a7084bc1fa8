#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace medcal {

/// The truth table of one k-bit sub-adder. Entry cin·4^k + a·2^k + b holds cout·2^k + sum.
/// With only 4^k entries it is a half adder, which ignores its carry-in.
class Cell {
 public:
  /// Throws Error unless `outputs` is a whole table for this k.
  Cell(int k, std::vector<std::uint16_t> outputs);

  [[nodiscard]] int k() const { return k_; }
  [[nodiscard]] bool is_half_adder() const { return carry_stride_ == 0; }
  [[nodiscard]] const std::vector<std::uint16_t>& outputs() const { return outputs_; }

  /// The index into `outputs()` for these inputs.
  [[nodiscard]] unsigned row(unsigned carry_in, unsigned a, unsigned b) const {
    return carry_in * carry_stride_ + (a << k_) + b;
  }
  /// cout·2^k + sum.
  [[nodiscard]] unsigned operator()(unsigned carry_in, unsigned a, unsigned b) const {
    return outputs_[row(carry_in, a, b)];
  }

  bool operator==(const Cell&) const = default;

 private:
  int k_;
  unsigned carry_stride_ = 0;
  std::vector<std::uint16_t> outputs_;
};

/// The exact k-bit full adder.
Cell exact_cell(int k = 1);

/// True for the exact full adder of the cell's width.
bool is_exact(const Cell& cell);

/// A published one-bit cell. `sum` and `carry` run over the rows A B Cin = 000 … 111.
struct NamedCell {
  std::string_view name;
  std::string_view sum;
  std::string_view carry;
  std::string_view definition;
  std::string_view credit;
};

std::span<const NamedCell> named_cells();

/// The cell of that name, in any letter case. Throws Error, with the nearest name, if none.
Cell named_cell(std::string_view name);

/// The first listed name of a cell with this table; "exact" at any width.
std::optional<std::string_view> name_of(const Cell& cell);

}  // namespace medcal

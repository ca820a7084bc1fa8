#pragma once

#include <optional>
#include <vector>

#include "model/logic/logic.hpp"

namespace medcal {

/// A combinational n-bit adder. Its inputs are the carry-in, a_0, b_0, a_1, b_1, and so on.
class Circuit : public Logic {
 public:
  explicit Circuit(int n) : Logic(1 + 2 * n), n_(n) {}

  [[nodiscard]] int n() const { return n_; }
  static Signal carry_in() { return input(0); }
  static Signal a(int bit) { return input(1 + 2 * bit); }
  static Signal b(int bit) { return input(2 + 2 * bit); }

  /// The result from bit 0: n + 1 bits, or n for an adder without a carry-out.
  std::vector<Signal> outputs;
  /// The carry into each bit from 0 to n, where the adder has such a wire. May be empty.
  std::vector<std::optional<Signal>> carries;
  bool has_carry_in = false;

 private:
  int n_;
};

}  // namespace medcal

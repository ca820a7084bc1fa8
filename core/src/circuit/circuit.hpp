#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace medcal {

/// A wire of a circuit: a node, perhaps inverted.
struct Signal {
  std::uint32_t literal = 0;

  [[nodiscard]] std::uint32_t node() const { return literal >> 1; }
  [[nodiscard]] bool inverted() const { return (literal & 1) != 0; }
  Signal operator!() const { return {literal ^ 1}; }
  bool operator==(const Signal&) const = default;
};

inline constexpr Signal low{0};
inline constexpr Signal high{1};

struct Gate {
  enum class Kind : std::uint8_t { conjunction, parity };
  Kind kind;
  Signal left;
  Signal right;
};

/// A combinational n-bit adder, as AND and XOR gates with inverted wires.
/// Its nodes are the constant 0, the carry-in, a_0, b_0, a_1, b_1, … and then the gates.
class Circuit {
 public:
  explicit Circuit(int n) : n_(n) {}

  [[nodiscard]] int n() const { return n_; }
  static Signal carry_in() { return {2}; }
  static Signal a(int bit) { return {static_cast<std::uint32_t>(4 + 4 * bit)}; }
  static Signal b(int bit) { return {static_cast<std::uint32_t>(6 + 4 * bit)}; }

  /// Each gate reads only nodes before its own, which is `first_gate()` plus its index.
  [[nodiscard]] const std::vector<Gate>& gates() const { return gates_; }
  [[nodiscard]] std::uint32_t first_gate() const { return 2 + 2 * n_; }
  [[nodiscard]] std::uint32_t nodes() const { return first_gate() + gates_.size(); }

  Signal make_and(Signal x, Signal y);
  Signal make_xor(Signal x, Signal y);
  Signal make_or(Signal x, Signal y) { return !make_and(!x, !y); }
  Signal make_majority(Signal x, Signal y, Signal z);

  /// The result from bit 0: n + 1 bits, or n for an adder without a carry-out.
  std::vector<Signal> outputs;
  /// The carry into each bit from 0 to n, where the adder has such a wire. May be empty.
  std::vector<std::optional<Signal>> carries;
  bool has_carry_in = false;

 private:
  Signal add_gate(Gate::Kind kind, Signal x, Signal y);

  int n_;
  std::vector<Gate> gates_;
};

/// Runs 64 inputs at once, one in each bit of a word. `values` has a word for each node: the
/// caller sets the carry-in and the operands, and this sets the gates.
void evaluate_gates(const Circuit& circuit, std::vector<std::uint64_t>& values);

/// A signal's word, after `evaluate_gates`.
inline std::uint64_t value_of(Signal signal, const std::vector<std::uint64_t>& values) {
  return values[signal.node()] ^ (std::uint64_t{0} - (signal.literal & 1));
}

}  // namespace medcal

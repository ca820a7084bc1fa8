#include "model/logic/rough_error.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "base/random.hpp"

namespace medcal {
namespace {

constexpr int rough_lanes = 64;
constexpr int enumerated_bits = 6;
/// The bits below these change the estimate by less than a thousandth.
constexpr int counted_bits = 12;

int signed_value(int bits, int width) { return bits - (bits >> (width - 1) << width); }

/// Adds the errors of the 64 inputs that `wires` holds, each with this weight.
void add_lane_errors(const Circuit& circuit, const std::vector<std::uint64_t>& wires, double weight,
                     RoughError& total) {
  const int width = std::min(circuit.n(), counted_bits);
  const int first = circuit.n() - width;
  const int result_width = static_cast<int>(circuit.outputs.size()) - first;
  const double unit = weight / (1 << width);
  for (int lane = 0; lane < rough_lanes; ++lane) {
    const auto bit = [&](Signal wire) {
      return static_cast<int>(value_of(wire, wires) >> lane & 1);
    };
    int a = 0;
    int b = 0;
    int result = 0;
    for (int i = 0; i < result_width; ++i) result |= bit(circuit.outputs[first + i]) << i;
    for (int i = 0; i < width; ++i) {
      a |= bit(Circuit::a(first + i)) << i;
      b |= bit(Circuit::b(first + i)) << i;
    }
    const int mask = (1 << result_width) - 1;
    const int signed_sum = (signed_value(a, width) + signed_value(b, width)) & mask;
    total.as_unsigned += unit * std::abs(((a + b) & mask) - result);
    total.as_signed += unit * std::abs(signed_value(signed_sum, result_width) -
                                       signed_value(result, result_width));
    total.wrapped += unit * std::abs(signed_value((a + b - result) & ((1 << width) - 1), width));
  }
}

/// Round r gives b's `fixed_bits` top bits the value r, and lane l gives a's the value l.
RoughError sampled_error(const Circuit& circuit, int fixed_bits) {
  Random random(1);
  RoughError total;
  std::vector<std::uint64_t> wires(circuit.nodes());
  const int rounds = 1 << fixed_bits;
  for (int round = 0; round < rounds; ++round) {
    for (int bit = 0; bit < circuit.n(); ++bit) {
      const int place = bit - (circuit.n() - fixed_bits);
      std::uint64_t& a = wires[Circuit::a(bit).node()];
      std::uint64_t& b = wires[Circuit::b(bit).node()];
      if (place < 0) {
        a = random();
        b = random();
        continue;
      }
      a = 0;
      for (unsigned lane = 0; lane < rough_lanes; ++lane)
        a |= std::uint64_t{lane >> place & 1} << lane;
      b = (round >> place & 1) != 0 ? ~std::uint64_t{0} : 0;
    }
    evaluate_gates(circuit, wires);
    add_lane_errors(circuit, wires, 1.0 / (rounds * rough_lanes), total);
  }
  return total;
}

}  // namespace

RoughError rough_error(const Circuit& circuit) {
  return sampled_error(circuit, std::min(circuit.n(), enumerated_bits));
}

RoughError glance_at_error(const Circuit& circuit) { return sampled_error(circuit, 0); }

double constant_error(const Circuit& circuit) {
  // A sum that wraps round is uniform. A whole sum is triangular about 2^n − 1.
  if (static_cast<int>(circuit.outputs.size()) == circuit.n()) return 0.25;
  return (1 - std::ldexp(1.0, -2 * circuit.n())) / 3;
}

}  // namespace medcal

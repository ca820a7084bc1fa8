#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "cost/small_circuit.hpp"

namespace medcal {

/// A wire. The nets are 0, 1, the carry-in, a_0, b_0, a_1, b_1 and so on, and then the gates.
using Net = std::uint32_t;

/// A gate with fewer than three pins repeats its last one.
struct MappedGate {
  GateType type = GateType::wire;
  std::array<Net, 3> pins{};
};

/// An n-bit adder in the library's gates.
struct MappedCircuit {
  static constexpr Net carry_in = 2;
  static Net a(int bit) { return 3 + 2 * bit; }
  static Net b(int bit) { return 4 + 2 * bit; }

  explicit MappedCircuit(int n) : n(n), gates(a(n)) {}

  [[nodiscard]] Net first_gate() const { return a(n); }

  Net add(const MappedGate& gate) {
    gates.push_back(gate);
    return gates.size() - 1;
  }

  /// Adds a copy of the gates of `part`, given a net for each of its constants and inputs.
  /// Returns the nets of its outputs.
  std::vector<Net> add(const MappedCircuit& part, std::vector<Net> nets);

  /// The same with no wires and no unused gates, and with each gate after those that it reads.
  [[nodiscard]] MappedCircuit swept() const;

  [[nodiscard]] Ticks area(const GatePrices& prices) const;

  int n;
  /// By net; the constants and inputs have unused entries. A full adder takes two in a row, its
  /// sum and then its carry, with the same pins.
  std::vector<MappedGate> gates;
  /// The result from bit 0.
  std::vector<Net> outputs;
  /// Whether the last output is a carry-out that still has to become the sign of the sum.
  bool needs_sign = false;
};

/// The other output of a full adder.
inline Net partner_of(Net net, GateType type) { return type == GateType::fa ? net + 1 : net - 1; }

inline bool is_adder_output(GateType type) {
  return type == GateType::fa || type == GateType::fa_carry;
}

}  // namespace medcal

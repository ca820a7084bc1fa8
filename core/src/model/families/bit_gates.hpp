#pragma once

#include <vector>

#include "model/logic/circuit.hpp"

namespace medcal {

/// An adder's circuit under way, with each bit's OR (o), AND (g, for "generates a carry") and XOR
/// (p, for "propagates one") of the operands.
struct BitGates {
  explicit BitGates(int n) : circuit(n) {
    for (int j = 0; j < n; ++j) {
      o.push_back(either(Circuit::a(j), Circuit::b(j)));
      g.push_back(both(Circuit::a(j), Circuit::b(j)));
      p.push_back(circuit.make_xor(Circuit::a(j), Circuit::b(j)));
    }
    circuit.outputs.resize(n + 1);
    circuit.carries.resize(n + 1);
  }

  Signal both(Signal x, Signal y) { return circuit.make_and(x, y); }
  Signal either(Signal x, Signal y) { return circuit.make_or(x, y); }
  Signal& sum(int j) { return circuit.outputs[j]; }

  Signal carry_out(int j, Signal carry) { return either(g[j], both(o[j], carry)); }

  /// Sets result bit j as a full adder does, and returns the carry out of it.
  Signal add_bit(int j, Signal carry) {
    circuit.carries[j] = carry;
    sum(j) = circuit.make_xor(p[j], carry);
    return carry_out(j, carry);
  }

  Circuit circuit;
  std::vector<Signal> o;
  std::vector<Signal> g;
  std::vector<Signal> p;
};

}  // namespace medcal

#include "circuit/circuit.hpp"

namespace medcal {

Signal Circuit::add_gate(Gate::Kind kind, Signal x, Signal y) {
  gates_.push_back({kind, x, y});
  return {(nodes() - 1) * 2};
}

Signal Circuit::make_and(Signal x, Signal y) {
  if (x == low || y == low || x == !y) return low;
  if (x == high || x == y) return y;
  if (y == high) return x;
  return add_gate(Gate::Kind::conjunction, x, y);
}

Signal Circuit::make_xor(Signal x, Signal y) {
  if (x.node() == 0 || y.node() == 0 || x.node() == y.node()) return {x.literal ^ y.literal};
  return add_gate(Gate::Kind::parity, x, y);
}

Signal Circuit::make_majority(Signal x, Signal y, Signal z) {
  const Signal both = make_and(x, y);
  return make_or(both, make_and(make_or(x, y), z));
}

void evaluate_gates(const Circuit& circuit, std::vector<std::uint64_t>& values) {
  values[0] = 0;
  std::uint32_t node = circuit.first_gate();
  for (const Gate& gate : circuit.gates()) {
    const std::uint64_t left = value_of(gate.left, values);
    const std::uint64_t right = value_of(gate.right, values);
    values[node++] = gate.kind == Gate::Kind::conjunction ? left & right : left ^ right;
  }
}

}  // namespace medcal

#include "model/chain_circuit.hpp"

namespace medcal {
namespace {

/// One output bit of a table, as a tree of choices. `selects` are the bits of a row's index.
Signal table_bit(Circuit& circuit, const Cell& cell, int bit, std::span<const Signal> selects) {
  std::vector<Signal> level;
  level.reserve(cell.outputs().size());
  for (const unsigned output : cell.outputs())
    level.push_back((output >> bit & 1) != 0 ? high : low);
  for (std::size_t depth = 0; level.size() > 1; ++depth) {
    for (std::size_t i = 0; 2 * i < level.size(); ++i)
      level[i] = circuit.make_choice(selects[depth], level[2 * i + 1], level[2 * i]);
    level.resize(level.size() / 2);
  }
  return level[0];
}

}  // namespace

Signal add_stage(Circuit& circuit, const Cell& cell, int position, Signal carry) {
  std::vector<Signal> selects;
  for (const auto operand : {Circuit::b, Circuit::a}) {
    for (int bit = 0; bit < cell.k(); ++bit) selects.push_back(operand(position + bit));
  }
  selects.push_back(carry);
  for (int bit = 0; bit < cell.k(); ++bit)
    circuit.outputs[position + bit] = table_bit(circuit, cell, bit, selects);
  return table_bit(circuit, cell, cell.k(), selects);
}

Circuit chain_circuit(const Chain& chain, int n) {
  const Cell exact = exact_cell();
  Circuit circuit(n);
  circuit.has_carry_in = true;
  circuit.outputs.resize(n + 1);
  Signal carry = Circuit::carry_in();
  for (int position = 0; position < n;) {
    const Cell& cell = position < chain.m ? chain.cell(position / chain.k) : exact;
    carry = add_stage(circuit, cell, position, carry);
    position += cell.k();
  }
  circuit.outputs[n] = carry;
  return circuit;
}

}  // namespace medcal

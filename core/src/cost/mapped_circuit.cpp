#include "cost/mapped_circuit.hpp"

#include <numeric>

namespace medcal {

std::vector<Net> MappedCircuit::add(const MappedCircuit& part, std::vector<Net> nets) {
  for (Net net = part.first_gate(); net < part.gates.size(); ++net) {
    MappedGate gate = part.gates[net];
    for (Net& pin : gate.pins) pin = nets[pin];
    nets.push_back(add(gate));
  }
  std::vector<Net> copies = part.outputs;
  for (Net& output : copies) output = nets[output];
  return copies;
}

MappedCircuit MappedCircuit::swept() const {
  constexpr Net not_yet = ~Net{0};
  MappedCircuit result(n);
  result.needs_sign = needs_sign;
  std::vector<Net> copies(gates.size(), not_yet);
  std::iota(copies.begin(), copies.begin() + first_gate(), 0);
  // A carry chain can be too long for the call stack.
  std::vector<Net> waiting(outputs.rbegin(), outputs.rend());
  while (!waiting.empty()) {
    const Net net = waiting.back();
    const std::size_t before = waiting.size();
    MappedGate gate = gates[net];
    for (Net& pin : gate.pins) {
      if (copies[pin] == not_yet) waiting.push_back(pin);
      pin = copies[pin];
    }
    if (waiting.size() > before) continue;
    waiting.pop_back();
    if (copies[net] != not_yet) continue;
    if (!is_adder_output(gate.type)) {
      copies[net] = gate.type == GateType::wire ? gate.pins[0] : result.add(gate);
      continue;
    }
    const Net sum = result.add({GateType::fa, gate.pins});
    result.add({GateType::fa_carry, gate.pins});
    copies[net] = gate.type == GateType::fa ? sum : sum + 1;
    const Net partner = partner_of(net, gate.type);
    if (is_adder_output(gates[partner].type)) copies[partner] = partner_of(copies[net], gate.type);
  }
  for (const Net output : outputs) result.outputs.push_back(copies[output]);
  return result;
}

Ticks MappedCircuit::area(const GatePrices& prices) const {
  Ticks total = 0;
  for (const MappedGate& gate : gates) total += prices.area(gate.type);
  return total;
}

}  // namespace medcal

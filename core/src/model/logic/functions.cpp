#include "model/logic/functions.hpp"

namespace medcal {

using Ref = Diagram::Ref;

std::vector<Ref> functions_of(Diagram& diagram, const Logic& logic, std::span<const Ref> inputs,
                              std::span<const Signal> signals) {
  std::vector<Ref> functions;
  functions.reserve(logic.nodes());
  functions.push_back(Diagram::zero);
  functions.insert(functions.end(), inputs.begin(), inputs.end());
  const auto function = [&](Signal signal) {
    return signal.inverted() ? Diagram::negation(functions[signal.node()])
                             : functions[signal.node()];
  };
  for (const Gate& gate : logic.gates()) {
    const Ref left = function(gate.left);
    const Ref right = function(gate.right);
    functions.push_back(gate.kind == Gate::Kind::conjunction ? diagram.conjunction(left, right)
                                                             : diagram.parity(left, right));
  }
  std::vector<Ref> outputs;
  outputs.reserve(signals.size());
  for (const Signal output : signals) outputs.push_back(function(output));
  return outputs;
}

std::vector<Ref> output_functions(Diagram& diagram, const Circuit& circuit,
                                  std::optional<bool> carry_in) {
  const Levels levels{circuit.n()};
  std::vector<Ref> inputs;
  inputs.reserve(circuit.first_gate());
  inputs.push_back(carry_in ? (*carry_in ? Diagram::one : Diagram::zero)
                            : diagram.variable(levels.carry_in()));
  for (int bit = 0; bit < circuit.n(); ++bit) {
    inputs.push_back(diagram.variable(levels.a(bit)));
    inputs.push_back(diagram.variable(levels.b(bit)));
  }
  return functions_of(diagram, circuit, inputs, circuit.outputs);
}

}  // namespace medcal

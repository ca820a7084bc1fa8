#include "open/design_cost.hpp"

#include "open/identify.hpp"

namespace medcal {

MappedCircuit design_gates(const Model& model, const GateLibrary& library) {
  if (model.kind() != AdderKind::netlist) return gates_of(model, library);
  const Identity identity = identify(model);
  const bool has_no_carry = model.inputs().carry_in == Fraction();
  return gates_of(model, library, has_no_carry ? identity.designs : identity.for_any_carry);
}

Cost design_cost(const Model& model, const GateLibrary& library) {
  return cost_of(design_gates(model, library), model, library);
}

}  // namespace medcal

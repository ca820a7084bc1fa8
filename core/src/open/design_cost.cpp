#include "open/design_cost.hpp"

#include "open/identify.hpp"

namespace medcal {

MappedCircuit design_gates(const Model& model, const GateLibrary& library) {
  // A name is proved only for a carry-in of 0. With any other, the netlist's own chain still
  // counts.
  if (model.kind() != AdderKind::netlist || model.inputs().carry_in != Fraction())
    return gates_of(model, library);
  return gates_of(model, library, identify(model).designs);
}

Cost design_cost(const Model& model, const GateLibrary& library) {
  return cost_of(design_gates(model, library), model, library);
}

}  // namespace medcal

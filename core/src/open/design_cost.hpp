#pragma once

#include "cost/cost.hpp"

namespace medcal {

/// A design's gates. A netlist gets those of a named adder that it equals, if they are cheaper.
MappedCircuit design_gates(const Model& model, const GateLibrary& library);

Cost design_cost(const Model& model, const GateLibrary& library);

}  // namespace medcal

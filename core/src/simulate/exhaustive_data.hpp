#pragma once

#include "simulate/simulate.hpp"

/// Exhaustive simulation where an operand has values, or both come in pairs. It tries only the
/// inputs that can occur.
namespace medcal {

std::uint64_t data_inputs(const Model& model);
Simulation simulate_data(const Model& model, MetricSet metrics, const Progress& progress);

}  // namespace medcal

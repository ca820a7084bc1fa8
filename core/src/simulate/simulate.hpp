#pragma once

#include <cstdint>

#include "medcal/simulate/simulation.hpp"
#include "model/model.hpp"

/// Runs the adder on inputs. The public header simulate.hpp describes each function.
namespace medcal {

std::uint64_t exhaustive_inputs(const Model& model);
Simulation simulate_exhaustively(const Model& model, MetricSet metrics, const Progress& progress);
Simulation simulate_monte_carlo(const Model& model, std::uint64_t samples, std::uint64_t seed,
                                MetricSet metrics, const Progress& progress);
Addition add(const Model& model, const Operands& operands);

}  // namespace medcal

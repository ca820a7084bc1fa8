#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "medcal/metrics.hpp"
#include "medcal/simulate/simulation.hpp"

/// The paper's two baselines. They run the adder on inputs, and use none of the engine's
/// automata or sums. They do share the model with it: a family's gates, and a file's reading.
namespace medcal {

/// The number of inputs. Throws Error if that is past the limit for exhaustive simulation.
std::uint64_t exhaustive_inputs(const Design& design);

/// Tries every input, each with its exact weight.
Simulation simulate_exhaustively(const Design& design, MetricSet metrics = MetricSet::all(),
                                 const Progress& progress = {});

/// Draws inputs with replacement. A seed gives the same draws on every platform.
Simulation simulate_monte_carlo(const Design& design, std::uint64_t samples, std::uint64_t seed = 1,
                                MetricSet metrics = MetricSet::all(),
                                const Progress& progress = {});

/// One addition, bit by bit. Throws Error if an operand does not fit.
Addition add(const Design& design, const Operands& operands);

}  // namespace medcal

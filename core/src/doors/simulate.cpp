#include "medcal/simulate.hpp"

#include "simulate/simulate.hpp"

namespace medcal {

std::uint64_t exhaustive_inputs(const Design& design) { return exhaustive_inputs(Model(design)); }

Simulation simulate_exhaustively(const Design& design, MetricSet metrics,
                                 const Progress& progress) {
  return simulate_exhaustively(Model(design), metrics, progress);
}

Simulation simulate_monte_carlo(const Design& design, std::uint64_t samples, std::uint64_t seed,
                                MetricSet metrics, const Progress& progress) {
  return simulate_monte_carlo(Model(design), samples, seed, metrics, progress);
}

Addition add(const Design& design, const Operands& operands) {
  return add(Model(design), operands);
}

}  // namespace medcal

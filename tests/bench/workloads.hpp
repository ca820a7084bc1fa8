#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "medcal/design.hpp"
#include "monte_carlo_baselines.hpp"

namespace medcal::bench {

/// Chains of one-bit stages in which every output bit of every table is a coin toss.
std::vector<Design> random_chains(int n, int m, int count);

/// Designs that are worked through in turn, so that no branch predictor learns one by heart.
struct Workload {
  /// "group/case".
  std::string name;
  std::vector<Design> designs;
  std::function<Fraction(const Design&)> med;
};

using Baseline = decltype(&plain_monte_carlo);

/// A baseline's estimate of a chain's MED.
Fraction estimate(Baseline baseline, const Design& design, int samples, std::uint64_t seed);

/// The headline's designs, with a baseline that takes 2^16 samples.
Workload headline_workload(const std::string& name, Baseline baseline);

/// The same natively and in WebAssembly. `suite` is "headline", against Monte Carlo, or "exact",
/// against BuDDy. `netlist_folder` may be empty.
std::vector<Workload> workloads(const std::string& suite, const std::string& netlist_folder);

}  // namespace medcal::bench

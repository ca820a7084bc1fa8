#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "medcal/design.hpp"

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

/// The same natively and in WebAssembly. `netlist_folder` may be empty.
std::vector<Workload> workloads(const std::string& netlist_folder);

}  // namespace medcal::bench

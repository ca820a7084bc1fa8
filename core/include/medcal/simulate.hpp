#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "medcal/metrics.hpp"

/// The paper's two baselines. They run the adder on inputs, and share no code with the engine.
namespace medcal {

struct Simulation {
  Result result;
  bool exhaustive = false;
  std::uint64_t done = 0;
  std::uint64_t total = 0;
  bool cancelled = false;
};

/// Gets the results so far, often at first and then at even steps. Returns false to stop.
using Progress = std::function<bool(const Simulation&)>;

/// The number of inputs. Throws Error if that is past the limit for exhaustive simulation.
std::uint64_t exhaustive_inputs(const Design& design);

/// Tries every input, each with its exact weight.
Simulation simulate_exhaustively(const Design& design, MetricSet metrics = MetricSet::all(),
                                 const Progress& progress = {});

/// Draws inputs with replacement. A seed gives the same draws on every platform.
Simulation simulate_monte_carlo(const Design& design, std::uint64_t samples, std::uint64_t seed = 1,
                                MetricSet metrics = MetricSet::all(),
                                const Progress& progress = {});

/// One adder's part of an addition.
struct Sum {
  /// In the design's encoding.
  Integer value;
  /// From bit 0.
  std::vector<int> bits;
  /// The carry into each bit from 0 to n, where the adder has such a wire.
  std::vector<std::optional<int>> carries;
};

struct Addition {
  Operands operands;
  std::vector<int> a_bits;
  std::vector<int> b_bits;
  Sum exact;
  Sum approximate;
  Integer error;
};

/// One addition, bit by bit. Throws Error if an operand does not fit.
Addition add(const Design& design, const Operands& operands);

}  // namespace medcal

#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "medcal/model/result.hpp"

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

}  // namespace medcal

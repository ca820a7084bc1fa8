#pragma once

#include <cstdint>

#include "medcal/steps/trace.hpp"

namespace medcal {

/// An HMAT at the end of a stage, and its three sums. Divided by the operand pairs so far, they are
/// the linear method's chance, error and distance.
struct CollapsedMatrix {
  MatrixView matrix;
  /// The sums over its cells of count, of count·e and of count·|e|.
  std::int64_t count;
  std::int64_t error;
  std::int64_t distance;
  std::int64_t operand_pairs;
};

CollapsedMatrix collapse(Trace& trace, int stage, int pair);

/// How many counts the four HMATs of a stage have room for.
std::int64_t hmat_cells(int stage, int k);

}  // namespace medcal

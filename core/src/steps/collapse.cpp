#include "steps/collapse.hpp"

namespace medcal {

CollapsedMatrix collapse(Trace& trace, int stage, int pair) {
  const int k = trace.chain().k;
  const int bits = (stage + 1) * k;
  const MatrixView matrix = trace.hmat(trace.iteration(iteration_count(bits, k)), pair);
  const auto distance = [&](std::int64_t offset) {
    return static_cast<std::int64_t>(matrix.total_distance(offset));
  };
  // Every |e| is below the number of rows r. So Σ count·|e + r| = r·Σ count + Σ count·e, and
  // Σ count·|e − r| = r·Σ count − Σ count·e, which gives both sums without reading every row.
  const std::int64_t rows = matrix.rows();
  const std::int64_t above = distance(rows);
  const std::int64_t below = distance(-rows);
  return {matrix, (above + below) / (2 * rows), (above - below) / 2, distance(0),
          std::int64_t{1} << 2 * bits};
}

std::int64_t hmat_cells(int stage, int k) {
  return carry_pairs * ((std::int64_t{2} << (stage + 1) * k) - 1);
}

}  // namespace medcal

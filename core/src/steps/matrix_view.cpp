#include <algorithm>

#include "medcal/trace.hpp"
#include "medcal/work_limit.hpp"

namespace medcal {

void MatrixView::add_range(int first, int last, std::uint64_t* counts) const {
  for (const Move& move : moves_) {
    const std::vector<int>& filled = move.source->filled;
    const int low = std::max(first, filled.front() + move.diff);
    const int count = std::min(last, filled.back() + move.diff) - low + 1;
    if (count <= 0) continue;
    WorkLimit::spend(count);
    const std::uint64_t* from = &move.source->matrix[low - move.diff];
    std::uint64_t* to = counts + (low - first);
    const std::uint64_t times = move.times;
    for (int i = 0; i < count; ++i) to[i] += times * from[i];
  }
}

std::vector<MatrixRow> MatrixView::window(int first, int count) const {
  if (first < 0 || first >= rows_ || count <= 0) return {};
  count = std::min(count, rows_ - first);
  const int last = first + count - 1;
  std::vector<std::uint64_t> positive(count);
  std::vector<std::uint64_t> negative(count);
  add_range(first, last, positive.data());
  add_range(-last, -std::max(first, 1), negative.data());
  std::vector<MatrixRow> result(count);
  for (int i = 0; i < count; ++i) result[i] = {positive[i], negative[count - 1 - i]};
  return result;
}

std::optional<int> MatrixView::next_filled_row(int first) const {
  if (first >= rows_) return std::nullopt;
  int row = rows_;
  for (const Move& move : moves_) {
    const std::vector<int>& filled = move.source->filled;
    const auto above = std::lower_bound(filled.begin(), filled.end(), first - move.diff);
    if (above != filled.end()) row = std::min(row, *above + move.diff);
    const auto below = std::upper_bound(filled.begin(), filled.end(), -first - move.diff);
    if (below != filled.begin()) row = std::min(row, -(below[-1] + move.diff));
  }
  return row < rows_ ? std::optional(row) : std::nullopt;
}

std::size_t MatrixView::source_cells() const {
  std::size_t cells = 0;
  for (const Move& move : moves_) cells += move.source->filled.size();
  return cells;
}

}  // namespace medcal

#include <algorithm>
#include <functional>

#include "base/stable_sort.hpp"
#include "medcal/steps/trace.hpp"
#include "medcal/work_limit.hpp"

namespace medcal {

MatrixView::MatrixView(int rows, std::vector<Move> moves) : rows_(rows) {
  sort_stably(moves, [](const Move& x, const Move& y) {
    return x.source != y.source ? std::less<>()(x.source, y.source) : x.diff > y.diff;
  });
  for (const Move& move : moves) {
    if (!moves_.empty() && moves_.back().source == move.source && moves_.back().diff == move.diff) {
      moves_.back().times += move.times;
    } else {
      moves_.push_back(move);
    }
  }
}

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

// A move turns the count at the difference d into the error d + shift, so it contributes
// Σ ±count·d + shift·Σ ±count, with a minus where that error is negative. A source's moves come by
// falling shift, so more and more of its counts take the minus, and one pass over them serves all.
std::uint64_t MatrixView::total_distance(std::int64_t offset) const {
  std::uint64_t total = 0;
  for (auto move = moves_.begin(); move != moves_.end();) {
    const Source& source = *move->source;
    std::int64_t counts = 0;
    std::int64_t differences = 0;
    const auto add = [&](int difference, std::int64_t factor) {
      const std::int64_t count = factor * static_cast<std::int64_t>(source.matrix[difference]);
      counts += count;
      differences += count * difference;
    };
    for (const int difference : source.filled) add(difference, 1);
    for (auto next = source.filled.begin(); move != moves_.end() && move->source == &source;
         ++move) {
      const std::int64_t shift = offset + move->diff;
      for (; next != source.filled.end() && *next + shift < 0; ++next) add(*next, -2);
      total += move->times * static_cast<std::uint64_t>(differences + counts * shift);
    }
  }
  return total;
}

}  // namespace medcal

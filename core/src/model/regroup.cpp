#include "medcal/model/regroup.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "model/validate.hpp"

namespace medcal {
namespace {

using Table = std::vector<std::uint16_t>;

/// The cell that `count` stages from `first` make together.
Cell merged(const Chain& chain, int first, int count) {
  const int k = chain.k * count;
  const unsigned mask = (1U << chain.k) - 1;
  Table outputs(std::size_t{chain.cell(first).is_half_adder() ? 1U : 2U} << 2 * k);
  for (unsigned row = 0; row < outputs.size(); ++row) {
    unsigned carry = row >> 2 * k;
    unsigned sum = 0;
    for (int i = 0, bit = 0; i < count; ++i, bit += chain.k) {
      const unsigned output =
          chain.cell(first + i)(carry, row >> (k + bit) & mask, row >> bit & mask);
      sum |= (output & mask) << bit;
      carry = output >> chain.k;
    }
    outputs[row] = carry << k | sum;
  }
  return {k, std::move(outputs)};
}

/// Cuts a cell into its `low` lowest bits and the rest. That works when the low sum ignores the
/// upper operands and the upper part has at most two behaviours, which one carry can tell apart.
std::optional<std::pair<Cell, Cell>> cut(const Cell& cell, int low) {
  const int high = cell.k() - low;
  const unsigned mask = (1U << low) - 1;
  Table lower(cell.outputs().size() >> 2 * high);
  std::vector<Table> behaviours;
  std::size_t agreements = 0;
  for (unsigned row = 0; row < lower.size(); ++row) {
    const unsigned carry = row >> 2 * low;
    const unsigned a = row >> low & mask;
    const unsigned b = row & mask;
    const unsigned sum = cell(carry, a, b) & mask;
    Table upper(std::size_t{1} << 2 * high);
    for (unsigned i = 0; i < upper.size(); ++i) {
      const unsigned output =
          cell(carry, (i >> high) << low | a, (i & ((1U << high) - 1)) << low | b);
      if ((output & mask) != sum) return std::nullopt;
      upper[i] = output >> low;
    }
    const unsigned which =
        std::find(behaviours.begin(), behaviours.end(), upper) - behaviours.begin();
    if (which == 2) return std::nullopt;
    if (which == behaviours.size()) behaviours.push_back(std::move(upper));
    lower[row] = which << low | sum;
    agreements += which == (a + b + carry) >> low ? 1 : 0;
  }
  // Either behaviour may be called "carry 1": take the naming nearer to the exact adder's.
  if (behaviours.size() == 2 && 2 * agreements < lower.size()) {
    std::swap(behaviours[0], behaviours[1]);
    for (std::uint16_t& output : lower) output ^= 1U << low;
  }
  if (behaviours.size() == 2)
    behaviours[0].insert(behaviours[0].end(), behaviours[1].begin(), behaviours[1].end());
  return std::pair{Cell(low, std::move(lower)), Cell(high, std::move(behaviours[0]))};
}

/// Appends the cell as pieces of k bits, or says that it cannot be cut so.
bool append_pieces(Cell cell, int k, std::vector<Cell>& pieces) {
  while (cell.k() > k) {
    auto halves = cut(cell, k);
    if (!halves) return false;
    pieces.push_back(std::move(halves->first));
    cell = std::move(halves->second);
  }
  pieces.push_back(std::move(cell));
  return true;
}

std::optional<Chain> split(const Chain& chain, int k) {
  Chain result{chain.m, k, {}};
  for (const Cell& cell : chain.cells) {
    if (!append_pieces(cell, k, result.cells)) return std::nullopt;
  }
  const int period = chain.k / k;
  while (period > 1 && static_cast<int>(result.cells.size()) < result.stages()) {
    result.cells.push_back(result.cells[result.cells.size() - period]);
  }
  while (result.cells.size() > 1 && result.cells.back() == result.cells.end()[-2])
    result.cells.pop_back();
  return result;
}

}  // namespace

std::optional<Chain> regroup(const Chain& chain, int k) {
  validate_chain(chain);
  validate_sizes(chain.m, k);
  const auto fine = split(chain, std::gcd(chain.k, k));
  if (!fine) return std::nullopt;
  Chain result{chain.m, k, {}};
  const int count = k / fine->k;
  for (int first = 0; first < fine->stages(); first += count) {
    result.cells.push_back(merged(*fine, first, count));
    if (first + 1 >= static_cast<int>(fine->cells.size())) break;
  }
  return result;
}

}  // namespace medcal

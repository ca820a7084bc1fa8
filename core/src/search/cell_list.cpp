#include "search/cell_list.hpp"

#include "cost/amounts.hpp"
#include "cost/stages.hpp"

namespace medcal {
namespace {

constexpr int most_clutter = 16;

/// 0 for a constant, and more for each input that the function reads. The carry-in counts double.
int clutter_of(Truth truth) {
  int clutter = 0;
  for (int input = 0; input < 3; ++input) {
    const unsigned where_high = free_truths[SmallCircuit::first_input + input];
    if ((truth & where_high) >> (1 << input) != (truth & ~where_high)) clutter += input < 2 ? 1 : 2;
  }
  return clutter;
}

}  // namespace

std::vector<CellChoice> built_in_choices(CellCircuits& cells) {
  const Ticks adder_area = cells.area(full_adder);
  std::array<int, 256> clutter{};
  for (int truth = 0; truth < 256; ++truth) clutter[truth] = clutter_of(truth);
  std::array<std::vector<CellChoice>, most_clutter> by_clutter;
  // Downwards, so that of two mirror images the one that carries a comes first, as AMA5 does.
  for (int index = 0xFFFF; index >= 0; --index) {
    const CellTruths cell{static_cast<Truth>(index), static_cast<Truth>(index >> 8)};
    if (!cells.costs_less(cell, adder_area)) continue;
    by_clutter[clutter[cell.sum] + 2 * clutter[cell.carry]].push_back(
        {halves_of(cell), cells.area(cell)});
  }
  std::vector<CellChoice> choices{{halves_of(full_adder), adder_area}};
  for (const auto& some : by_clutter) choices.insert(choices.end(), some.begin(), some.end());
  return choices;
}

CellList::CellList(std::span<const CellCost> cells) : cells_(cells) {
  if (cells.empty()) throw Error(code::bad_value, "the list needs at least one cell", "cells");
  std::vector<Fraction> costs;
  for (const auto& [cell, cost] : cells) {
    const std::string path = "cells[" + std::to_string(costs.size()) + "]";
    if (cell.k() != 1) {
      throw Error(code::bad_value,
                  "has " + std::to_string(cell.k()) + " bits, but the search takes one-bit cells",
                  path + ".cell");
    }
    check_amount(cost, path + ".cost");
    costs.push_back(cost);
  }
  for (const Ticks area : to_ticks(costs))
    choices_.push_back({halves_of(truths_of(cells[choices_.size()].cell)), area});
}

std::optional<std::size_t> CellList::find(const Cell& cell) const {
  if (cell.k() != 1) return std::nullopt;
  const Halves wanted = halves_of(truths_of(cell));
  std::optional<std::size_t> found;
  for (std::size_t i = 0; i < choices_.size(); ++i) {
    if (choices_[i].cell == wanted && (!found || is_below(cells_[i].cost, cells_[*found].cost)))
      found = i;
  }
  return found;
}

std::optional<Fraction> CellList::cost(const Chain& chain, int n) const {
  const Cell exact = exact_cell();
  const auto stage = [&](int bit) -> const Cell& {
    return bit < chain.m ? chain.cell(bit) : exact;
  };
  Fraction total;
  for (int bit = 0, end = 0; bit < n; bit = end) {
    while (end < n && stage(end) == stage(bit)) ++end;
    const auto place = find(stage(bit));
    if (!place) return std::nullopt;
    total = plus_times(total, end - bit, cells_[*place].cost);
  }
  return total;
}

}  // namespace medcal

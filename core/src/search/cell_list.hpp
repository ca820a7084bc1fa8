#pragma once

#include <optional>
#include <span>
#include <vector>

#include "cost/cell_circuits.hpp"
#include "medcal/search/search.hpp"
#include "search/problem.hpp"

/// The cells that a search chooses from.
namespace medcal {

/// The full adder and every cell that is cheaper, the plainest first.
std::vector<CellChoice> built_in_choices(CellCircuits& cells);

/// A user's own cells and costs.
class CellList {
 public:
  /// Throws Error on an empty list, a cell of several bits or a bad cost.
  explicit CellList(std::span<const CellCost> cells);

  [[nodiscard]] const std::vector<CellChoice>& choices() const { return choices_; }

  /// The place of the cheapest entry with this cell's table, if there is one.
  [[nodiscard]] std::optional<std::size_t> find(const Cell& cell) const;

  /// The sum over all n stages, if the list has the cell of each.
  [[nodiscard]] std::optional<Fraction> cost(const Chain& chain, int n) const;

 private:
  std::span<const CellCost> cells_;
  std::vector<CellChoice> choices_;
};

}  // namespace medcal

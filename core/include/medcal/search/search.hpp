#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "medcal/cost/cost.hpp"
#include "medcal/model/design.hpp"
#include "medcal/model/result.hpp"

namespace medcal {

/// A one-bit cell with what it costs, in any unit.
struct CellCost {
  Cell cell;
  Fraction cost;
};

/// The most error and the most area that a design may have.
struct Budget {
  std::optional<Fraction> max_error = std::nullopt;
  std::optional<Fraction> max_area = std::nullopt;
};

struct SearchOptions {
  /// The operands' width, from 1 to 64.
  int n = 0;
  /// How many low bits may be approximate: by default all, or all but the sign.
  std::optional<int> m = std::nullopt;
  /// MED or MSE.
  Metric metric = Metric::med;
  Budget budget = {};
  Encoding encoding = Encoding::unsigned_binary;
  Inputs inputs = {};
  /// In place of the full adder and every cell that is cheaper.
  std::optional<std::vector<CellCost>> cells = std::nullopt;
  OwnGates gates = {};
  /// A search that would need more gives the best front so far.
  std::size_t memory_bytes = std::size_t{192} << 20;
};

struct FrontPoint {
  /// In µm²; with a list of cells, the sum of their costs.
  Fraction area;
  /// In ps. A list of cells gives none.
  std::optional<Fraction> delay;
  Fraction error;
  Design design;
};

struct Search {
  Metric metric = Metric::med;
  /// True only if it is proved that no chain of the cells beats a point, and that none is missing.
  bool optimal = false;
  std::vector<std::string> notes;
  /// The points that meet the budget, by rising area and falling error.
  std::vector<FrontPoint> front;
  /// Whether the budget has left some points out.
  bool is_cut = false;
};

/// Gets how many rounds are done of how many, and now and then the best front so far, which is
/// otherwise null. Returns false to stop.
using SearchProgress = std::function<bool(int done, int total, const Search* so_far)>;

}  // namespace medcal

#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "search/curves.hpp"

namespace medcal {

struct CellChoice {
  Halves cell;
  Ticks area;
};

/// The search in plain numbers: choose a cell for each of the low m bits.
struct SearchProblem {
  /// MSE, or else MED.
  bool squared = false;
  /// Whether the last carry-out counts as −2^m.
  bool carry_is_sign = false;
  /// From bit 0. There are m of them, and at least one.
  std::vector<RowChances> chances;
  /// The chances that the carry into bit 0 is 0 and 1.
  std::array<double, 2> carry_in{1, 0};
  /// Of two chains that tie, the search leans to the one whose cells come earlier here.
  std::vector<CellChoice> choices;
  /// The area of the exact bits above m, under a carry that is always 0, always 1, or either.
  std::array<Ticks, 3> upper_area{};
  std::size_t memory_bytes = 0;
};

/// A whole chain, from bit 0. Its error is rounded.
struct FoundChain {
  Ticks area;
  double error;
  std::vector<Halves> cells;
};

enum class SearchEnd { proved, stopped, out_of_memory };

struct FoundFront {
  /// By rising area and falling error.
  std::vector<FoundChain> chains;
  SearchEnd end = SearchEnd::stopped;
};

/// Gets the number of rounds that are done, of 2·m, and the best chains so far. It is called for
/// each round, and some fifty times a second. Returns false to stop.
using SearchWatcher = std::function<bool(int rounds, const FoundFront& so_far)>;

FoundFront find_front(const SearchProblem& problem, const SearchWatcher& watcher);

}  // namespace medcal

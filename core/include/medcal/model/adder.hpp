#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "medcal/cell.hpp"
#include "medcal/model/netlist.hpp"

namespace medcal {

/// m approximate bits as m/k sub-adders in a row. The bits above add exactly.
struct Chain {
  int m = 0;
  int k = 1;
  /// Least significant first; the last repeats up to m/k stages.
  std::vector<Cell> cells;

  [[nodiscard]] int stages() const { return m / k; }
  [[nodiscard]] const Cell& cell(int stage) const {
    return cells[std::min(static_cast<std::size_t>(stage), cells.size() - 1)];
  }
};

/// A published adder, by a name from `families()`. It reads only the keys that its entry lists.
struct Family {
  std::string name;
  int m = 0;
  int fill = 0;
  int r = 0;
  int p = 0;
  int q = 0;
  /// Every other key, by name: a list, or one number, which is 0 or 1 for a flag.
  /// `Family{.name = "CSA", .r = 4, .more = {{"reduce", {1}}}}` is a carry-skip adder.
  std::map<std::string, std::vector<int>, std::less<>> more = {};
};

/// A lower-part family approximates its m low bits; a block family cuts its carry chain.
enum class FamilyKind { lower_part, block };

struct FamilyInfo {
  std::string_view name;
  FamilyKind kind;
  /// One letter for each key that is a member of `Family`: m, f (fill), r, p, q.
  std::string_view keys;
  int least_m;
  /// Whether it is also a chain of one-bit cells, and so has steps.
  bool is_chain;
  std::string_view definition;
  std::string_view credit;
};

std::span<const FamilyInfo> families();

/// The family of that name, in any letter case. Throws Error, with the nearest name, if none.
const FamilyInfo& family_info(std::string_view name);

/// The same adder as a chain of one-bit cells, for the families that are one.
std::optional<Chain> as_chain(const Family& family);

using Adder = std::variant<Chain, Family, Netlist>;

}  // namespace medcal

#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "medcal/cell.hpp"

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
};

/// A lower-part family approximates its m low bits; a block family cuts its carry chain.
enum class FamilyKind { lower_part, block };

struct FamilyInfo {
  std::string_view name;
  FamilyKind kind;
  /// One letter for each key: m, f (fill), r, p, q.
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

/// A netlist's ports by name. Those left empty are found by their width and name.
struct Ports {
  std::string a;
  std::string b;
  std::string carry_in;
  std::string sum;
  std::string carry_out;
};

enum class NetlistFormat { blif, aiger };

class Circuit;

/// Any combinational adder. Make one with `read_netlist`.
struct Netlist {
  NetlistFormat format = NetlistFormat::blif;
  std::string source;
  /// The ports as they were asked for, and as they were found.
  Ports ports;
  Ports found_ports;
  std::shared_ptr<const Circuit> circuit;
};

/// Reads BLIF or ASCII AIGER and finds the adder's ports. Throws Error, with the line.
Netlist read_netlist(NetlistFormat format, std::string source, const Ports& ports = {});

using Adder = std::variant<Chain, Family, Netlist>;

}  // namespace medcal

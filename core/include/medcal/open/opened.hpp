#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/model/design.hpp"
#include "medcal/read/file.hpp"

namespace medcal {

/// Reads a truth table, a PLA or equations. `columns` names each column ("A", "Cin", "-" to skip
/// one) in place of the text's own header. Throws Error.
Cell read_cell_text(std::string_view text, const std::vector<std::string>& columns = {});

struct OpenOptions {
  /// The approximate bits of a chain made from a single cell; by default the cell's width.
  /// Given for a netlist of up to 8 bits, it makes that netlist a cell.
  std::optional<int> m = std::nullopt;
  std::optional<int> n = std::nullopt;
  std::optional<Encoding> encoding = std::nullopt;
  std::vector<std::string> columns = {};
  Ports ports = {};
  HeldPins hold = {};
  /// The chance of a carry into bit 0.
  std::optional<Fraction> carry_in = std::nullopt;
  /// Whether the netlist comes from Verilog whose operands are declared `signed`.
  bool declared_signed = false;
};

struct Opened {
  Design design;
  FileKind kind = FileKind::design;
  /// Whether the file held one cell, and not a whole adder.
  bool is_cell = false;
  /// How a netlist's ports were taken.
  std::optional<Ports> ports = std::nullopt;
  /// A named adder that is proven to be the same function.
  std::optional<Design> same_as = std::nullopt;
  /// What the adder is, and then how the file was read.
  std::vector<std::string> notes = {};
  /// Every named adder that is the same function, with `same_as` first.
  std::vector<Design> equivalents = {};
  /// On options that were given, but do not apply to a file of this kind.
  std::vector<std::string> warnings = {};
};

/// The design in a file of any kind but Verilog, for which see verilog.hpp. Throws Error.
Opened open_file(std::string_view bytes, const OpenOptions& options = {});

FileOutline outline_file(std::string_view bytes);

}  // namespace medcal

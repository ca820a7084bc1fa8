#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/design.hpp"

/// Reads the files that people have. What is ambiguous is refused, never guessed.
namespace medcal {

/// A file's bytes as UTF-8 with "\n" line ends. It takes UTF-8, UTF-16 and UTF-32, with or
/// without a byte-order mark, and reads anything else as Windows-1252. Throws Error.
std::string decode_text(std::string_view bytes);

/// The same, and sets `used_code_page` if it read any byte as Windows-1252.
std::string decode_text(std::string_view bytes, bool& used_code_page);

enum class FileKind { design, table, pla, equations, blif, aiger, verilog };

std::string_view to_string(FileKind kind);

/// Tells a decoded text's kind by its content. Throws Error for VHDL and SPICE.
FileKind file_kind(std::string_view text);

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
  std::vector<std::string> notes = {};
};

/// The design in a file of any kind but Verilog, for which see verilog.hpp. Throws Error.
Opened open_file(std::string_view bytes, const OpenOptions& options = {});

struct Port {
  std::string name;
  int width;
};

/// What a person needs to see in order to choose a file's columns or ports.
struct FileOutline {
  FileKind kind = FileKind::design;
  /// For a table or a PLA: its header, if it has one, and its first rows.
  std::vector<std::string> header = {};
  std::vector<std::vector<std::string>> rows = {};
  /// For a netlist.
  std::vector<Port> inputs = {};
  std::vector<Port> outputs = {};
};

FileOutline outline_file(std::string_view bytes);

}  // namespace medcal

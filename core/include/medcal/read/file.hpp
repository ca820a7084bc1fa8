#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "medcal/cell.hpp"
#include "medcal/error.hpp"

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

/// The same. The file's name goes into the command that the refusal of VHDL suggests.
FileKind file_kind(std::string_view text, std::string_view file_name);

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

}  // namespace medcal

#include "open/open_cell.hpp"

#include "read/cells/equations.hpp"
#include "read/cells/pla.hpp"
#include "read/cells/table.hpp"

namespace medcal {
namespace {

Cell read_cell_of_kind(std::string_view text, FileKind kind,
                       const std::vector<std::string>& columns) {
  if (kind == FileKind::pla) return read_pla(text, columns);
  if (kind == FileKind::equations) return read_equations(text);
  if (kind == FileKind::table) return read_table(text, columns);
  throw Error(code::bad_table, "this text is " + std::string(to_string(kind)) +
                                   ", not a truth table, a PLA or equations");
}

}  // namespace

Cell read_cell_text(std::string_view text, const std::vector<std::string>& columns) {
  const std::string decoded = decode_text(text);
  return read_cell_of_kind(decoded, file_kind(decoded), columns);
}

void take_cell(Cell cell, Opened& opened) {
  if (const auto name = name_of(cell)) {
    opened.notes.push_back(*name == "exact" ? "This is the exact adder."
                                            : "This is the cell " + std::string(*name) + ".");
  }
  const int k = cell.k();
  opened.design = {Chain{k, k, {std::move(cell)}}};
  opened.is_cell = true;
}

void take_cell_text(std::string_view text, const OpenOptions& options, Opened& opened) {
  take_cell(read_cell_of_kind(text, opened.kind, options.columns), opened);
}

}  // namespace medcal

#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace medcal {

/// Names are looked for only this far down, so that a long text with none is refused quickly.
inline constexpr std::size_t most_title_rows = 200;

struct GridRow {
  int line;
  std::vector<std::string> cells;
};

/// A table's text cut into cells, whatever separates them.
struct Grid {
  /// The rows before the first row of values: titles and headings.
  std::vector<GridRow> head;
  std::vector<GridRow> body;
  /// With only spaces between cells, an empty cell cannot be seen, and a name may be two cells.
  bool spaced = false;
};

/// Reads CSV, TSV, Markdown, LaTeX `tabular` and columns of words.
Grid read_grid(std::string_view text);

/// Whether the text starts with enough rows of values to be a truth table.
bool looks_like_grid(std::string_view text);

}  // namespace medcal

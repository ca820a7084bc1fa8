#include "read/cells/table.hpp"

#include <algorithm>
#include <set>

#include "read/cells/cube.hpp"
#include "read/cells/layout.hpp"
#include "read/cells/plain_text.hpp"

namespace medcal {
namespace {

using std::to_string;
using Rows = std::vector<GridRow>;

bool is_binary(std::string_view digits) {
  return digits.find_first_not_of("01") == std::string_view::npos;
}

bool holds_values(const GridRow& row) {
  return std::count_if(row.cells.begin(), row.cells.end(),
                       [](const std::string& cell) { return cell_digits(cell).has_value(); }) >= 2;
}

/// Cuts a streamed paste into rows, and bits that are run together ("001 10") into cells.
void reshape_spaced(Rows& rows, std::size_t columns) {
  if (rows.size() == 1 && rows[0].cells.size() >= 4 * columns) {
    const std::vector<std::string> values = std::move(rows[0].cells);
    rows.clear();
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (i % columns == 0) rows.push_back({0, {}});
      rows.back().cells.push_back(values[i]);
    }
  }
  for (GridRow& row : rows) {
    std::string bits;
    for (const std::string& cell : row.cells) bits += cell;
    if (row.cells.size() >= columns || bits.size() != columns ||
        bits.find_first_not_of("01-") != std::string::npos)
      continue;
    row.cells.clear();
    for (const char bit : bits) row.cells.emplace_back(1, bit);
  }
}

/// R and pandas print a row number for which the header has no cell.
bool has_unnamed_index(const Rows& rows, std::size_t columns) {
  std::set<std::string> numbers;
  for (const GridRow& row : rows) {
    if (!holds_values(row)) continue;
    if (row.cells.size() != columns + 1 || row.cells.back().empty() ||
        !numbers.insert(row.cells[0]).second)
      return false;
  }
  return numbers.size() > 2;
}

class TableReader {
 public:
  TableReader(std::vector<Column> columns, Rows rows, bool spaced)
      : columns_(std::move(columns)), layout_(find_layout(columns_)), rows_(std::move(rows)) {
    // Rules, repeated headings and totals hold no input. A lost row is found missing later.
    std::erase_if(rows_, [this](const GridRow& row) { return !holds_inputs(row); });
    for (const GridRow& row : rows_) check_length(row, spaced);
    find_width();
  }

  Cell read() {
    const bool has_carry_in = layout_.carry_in.has_value();
    std::vector<std::uint16_t> outputs(std::size_t{has_carry_in ? 2U : 1U} << 2 * k_);
    std::vector<const GridRow*> sources(outputs.size());
    CubeWalker walker;
    for (const GridRow& row : rows_) {
      const Cube a = field(row, layout_.a, k_, true);
      const Cube b = field(row, layout_.b, k_, true);
      const Cube carry = has_carry_in ? field(row, {*layout_.carry_in}, 1, true) : Cube{};
      unsigned output = field(row, layout_.sum, layout_.carry_out ? k_ : k_ + 1, false).fixed;
      if (layout_.carry_out) output |= field(row, {*layout_.carry_out}, 1, false).fixed << k_;
      const Cube inputs{(carry.fixed << k_ | a.fixed) << k_ | b.fixed,
                        (carry.free << k_ | a.free) << k_ | b.free};
      walker.for_each_row(inputs, row.line, [&](unsigned index) {
        if (sources[index] != nullptr && outputs[index] != output) {
          const int earlier = sources[index]->line;
          refuse(row, "conflicting rows: " + row_name(index, k_, has_carry_in) +
                          " has other outputs " +
                          (earlier > 0 ? "on line " + to_string(earlier) : "in an earlier row"));
        }
        sources[index] = &row;
        outputs[index] = output;
      });
    }
    if (const auto missing = std::count(sources.begin(), sources.end(), nullptr); missing > 0) {
      const auto first = std::find(sources.begin(), sources.end(), nullptr) - sources.begin();
      throw Error(code::bad_table,
                  "the row for " + row_name(first, k_, has_carry_in) + " is missing" +
                      (missing > 1 ? ", and so are " + with_commas(missing - 1) + " more" : ""));
    }
    Cell cell(k_, std::move(outputs));
    check_passed_over(columns_, layout_, cell,
                      [this](std::size_t column) { return holds_outputs(column); });
    return cell;
  }

 private:
  [[noreturn]] static void refuse(const GridRow& row, const std::string& cause) {
    throw Error(code::bad_table, cause, "", row.line);
  }

  [[nodiscard]] bool holds_inputs(const GridRow& row) const {
    const auto is_value = [&](std::size_t column) {
      return column < row.cells.size() && cell_digits(row.cells[column]);
    };
    const auto is_open = [&](std::size_t column) {
      return column < row.cells.size() && is_dont_care(row.cells[column]);
    };
    if (!holds_values(row)) return false;
    return is_value(layout_.a[0]) || is_value(layout_.b[0]) ||
           (is_open(layout_.a[0]) && is_open(layout_.b[0]));
  }

  /// A short row is not padded, since the header may be hundreds of empty columns wide.
  static std::string_view text_at(const GridRow& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : "";
  }

  [[nodiscard]] bool holds_outputs(std::size_t column) const {
    bool any_set = false;
    for (const GridRow& row : rows_) {
      const auto digits = cell_digits(text_at(row, column));
      if (!digits || !(is_binary(*digits) ||
                       (decimal_ && digits->size() <= 3 && std::stoi(*digits) >> k_ == 0)))
        return false;
      any_set |= digits->find_first_not_of('0') != std::string::npos;
    }
    return any_set;
  }

  void check_length(const GridRow& row, bool spaced) const {
    const auto beyond = row.cells.begin() +
                        static_cast<std::ptrdiff_t>(std::min(row.cells.size(), columns_.size()));
    const bool extra = std::any_of(beyond, row.cells.end(), [](const std::string& cell) {
      return cell_digits(cell).has_value();
    });
    if (extra || (spaced && row.cells.size() < columns_.size())) {
      refuse(row, "this row has " + to_string(row.cells.size()) + " cells, but there are " +
                      to_string(columns_.size()) + " columns");
    }
  }

  [[nodiscard]] std::set<std::string> distinct_values(std::size_t column) const {
    std::set<std::string> values;
    for (const GridRow& row : rows_) {
      if (const auto digits = cell_digits(text_at(row, column))) values.insert(*digits);
    }
    return values;
  }

  /// The width of an operand. A word's is told by its values, since leading zeros may be lost.
  std::size_t operand_width(const std::vector<std::size_t>& columns) {
    if (columns.size() > 1) return columns.size();
    const std::set<std::string> values = distinct_values(columns[0]);
    if (values.empty()) return 1;
    const std::size_t length = values.begin()->size();
    const bool binary = std::all_of(values.begin(), values.end(), is_binary);
    if (binary && std::all_of(values.begin(), values.end(),
                              [&](const std::string& v) { return v.size() == length; }))
      return length;
    // Rounded, so that one stray value is reported as such and does not change the width.
    std::size_t k = 1;
    while (values.size() * 13 >= std::size_t{20} << k) ++k;
    if (k > 1 && values.contains("2") && values.contains("3")) decimal_ = true;
    return k;
  }

  void find_width() {
    if (rows_.empty()) throw Error(code::bad_table, "the table has a header but no rows of bits");
    const std::size_t k = std::max(operand_width(layout_.a), operand_width(layout_.b));
    check_cell_width(k);
    k_ = static_cast<int>(k);
    for (const auto* word : {&layout_.a, &layout_.b, &layout_.sum}) {
      if (word->size() == 1 ? k == 1 || !columns_[word->front()].name.index : word->size() == k)
        continue;
      ask_for_columns("the operands have " + to_string(k) + (k == 1 ? " bit" : " bits") + ", but " +
                      in_quotes(columns_[word->front()].title) + " is one of " +
                      to_string(word->size()) + " bit columns");
    }
    if (layout_.carry_out) return;
    // Only a sum that is wider than the operands can hold the carry-out.
    const std::set<std::string> sums = distinct_values(layout_.sum[0]);
    const auto is_wider = [&](const std::string& v) {
      return decimal_ ? v == to_string(1 << k_) : is_binary(v) && v.size() == k + 1;
    };
    if (layout_.sum.size() > 1 || std::none_of(sums.begin(), sums.end(), is_wider))
      refuse_missing_carry_out();
  }

  [[nodiscard]] Cube cell(const GridRow& row, std::size_t column, int bits, bool is_input) const {
    const std::string_view text = text_at(row, column);
    const std::string& title = columns_[column].title;
    const auto digits = cell_digits(text);
    if (!digits && is_input && is_dont_care(text)) return {0, (1U << bits) - 1};
    if (trimmed(text).empty()) refuse(row, "the cell for " + in_quotes(title) + " is empty");
    const bool decimal = decimal_ && bits > 1;
    if (digits && digits->size() <= 9 && (decimal || is_binary(*digits))) {
      const unsigned long value = std::stoul(*digits, nullptr, decimal ? 10 : 2);
      if (value >> bits == 0) return {static_cast<unsigned>(value), 0};
    }
    refuse(row, in_quotes(text) + " under " + in_quotes(title) + " is not " +
                    (bits == 1 ? "a bit (0 or 1)"
                               : (decimal ? "a number of " : "a binary word of ") +
                                     to_string(bits) + " bits"));
  }

  [[nodiscard]] Cube field(const GridRow& row, const std::vector<std::size_t>& columns, int bits,
                           bool is_input) const {
    if (columns.size() == 1) return cell(row, columns[0], bits, is_input);
    Cube word;
    for (std::size_t bit = 0; bit < columns.size(); ++bit) {
      const Cube one = cell(row, columns[bit], 1, is_input);
      word.fixed |= one.fixed << bit;
      word.free |= one.free << bit;
    }
    return word;
  }

  std::vector<Column> columns_;
  Layout layout_;
  Rows rows_;
  int k_ = 1;
  bool decimal_ = false;
};

/// The header, with the body brought into line with it.
std::vector<Column> aligned_columns(Grid& grid, const std::vector<std::string>& titles) {
  std::vector<Column> columns = titles.empty() ? find_header(grid) : named_columns(titles);
  if (columns.empty()) return columns;
  if (grid.spaced) reshape_spaced(grid.body, columns.size());
  if (has_unnamed_index(grid.body, columns.size())) columns.insert(columns.begin(), Column{});
  return columns;
}

}  // namespace

Cell read_table(std::string_view text, const std::vector<std::string>& titles) {
  Grid grid = read_grid(text);
  std::vector<Column> columns = aligned_columns(grid, titles);
  if (grid.body.empty() && columns.empty()) {
    throw Error(code::bad_file,
                "this is not a design, a truth table, equations, BLIF, AIGER or Verilog: it has no "
                "rows of bits");
  }
  if (columns.empty())
    ask_for_columns(
        "the table has no header that medcal knows, so it cannot tell which column is which");
  return TableReader(std::move(columns), std::move(grid.body), grid.spaced).read();
}

void outline_table(std::string_view text, FileOutline& outline) {
  constexpr std::size_t shown_rows = 8;
  Grid grid = read_grid(text);
  for (const Column& column : aligned_columns(grid, {})) outline.header.push_back(column.title);
  for (const GridRow& row : grid.body) {
    if (outline.rows.size() == shown_rows) break;
    if (!holds_values(row)) continue;
    std::vector<std::string>& cells = outline.rows.emplace_back();
    for (std::size_t i = 0; i < std::min<std::size_t>(row.cells.size(), 64); ++i)
      cells.push_back(plain_text(row.cells[i]));
  }
}

}  // namespace medcal

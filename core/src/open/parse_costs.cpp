#include "open/parse_costs.hpp"

#include <algorithm>

#include "base/text/lines.hpp"
#include "base/text/words.hpp"
#include "cost/amounts.hpp"
#include "medcal/read/file.hpp"
#include "open/parse_design.hpp"

namespace medcal {
namespace {

/// Calls `read` on the text of an option, and puts the option's name before the place of a refusal.
template <class Read>
auto read_text_of(const json::Value& option, Read read) {
  try {
    return read(decode_text(option.string()));
  } catch (const Error& error) {
    const bool needs_dot = !error.path().empty() && error.path()[0] != '[';
    throw error.at(option.path() + (needs_dot ? "." : "") + error.path());
  }
}

OwnGates gates_in(const json::Value& object) {
  OwnGates gates;
  for (const json::Value& gate : object.members()) {
    gate.expect_keys({"area", "delay"});
    GateFigures figures;
    if (const auto area = gate.find("area")) figures.area = read_amount(*area);
    if (const auto delay = gate.find("delay")) figures.delay = read_amount(*delay);
    if (!gates.emplace(gate.key(), std::move(figures)).second)
      gate.refuse(code::bad_value, "this gate is given twice");
  }
  return gates;
}

ListedCells cells_in(const json::Value& list) {
  ListedCells cells;
  for (const json::Value& entry : list.elements()) {
    entry.expect_keys({"cell", "cost"});
    const json::Value cell = entry.required("cell");
    cells.costs.push_back({read_cell(cell, std::nullopt), read_amount(entry.required("cost"))});
    cells.names.emplace_back(cell.kind() == json::Kind::string ? cell.string() : "");
  }
  return cells;
}

/// The fields of a line, without their quotes, and without empty ones at its end.
std::vector<std::string> csv_fields(std::string_view line) {
  std::string_view separators = " ";
  for (const std::string_view likelier : {",", ";", "\t"}) {
    if (line.find(likelier) != std::string_view::npos) separators = likelier;
  }
  std::vector<std::string> fields(1);
  bool is_quoted = false;
  for (const char character : line) {
    if (character == '"') {
      is_quoted = !is_quoted;
    } else if (is_quoted || character != separators[0]) {
      fields.back() += character;
    } else if (character != ' ' || !fields.back().empty()) {
      fields.emplace_back();
    }
  }
  for (std::string& field : fields) field = std::string(trimmed(field));
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
  return fields;
}

bool starts_as_number(std::string_view field) {
  return !field.empty() && (is_digit(field[0]) || field.find_first_of("+-.") == 0);
}

bool is_cell_name(std::string_view name) {
  const auto cells = named_cells();
  return std::any_of(cells.begin(), cells.end(),
                     [&](const NamedCell& cell) { return equal_ignoring_case(cell.name, name); });
}

/// A comma is a decimal point, as in much of Europe, unless it could also mark thousands.
Fraction csv_cost(std::string field) {
  const std::size_t comma = field.find(',');
  if (comma != std::string::npos && field.size() - comma == 4 && field[0] != '0') {
    throw Error(code::bad_value,
                "the comma in " + in_quotes(field) +
                    " could mark decimals or thousands; write a point, or nothing");
  }
  if (comma != std::string::npos && field.find('.') == std::string::npos) field[comma] = '.';
  Fraction cost = parse_fraction(field);
  check_amount(cost, {});
  return cost;
}

void add_csv_row(std::vector<std::string> fields, bool is_first, ListedCells& cells) {
  if (fields.size() != 2) {
    throw Error(code::bad_table, "each line needs a cell's name and its cost, but this one has " +
                                     std::to_string(fields.size()) +
                                     (fields.size() == 1 ? " field" : " fields"));
  }
  if (starts_as_number(fields[0])) std::swap(fields[0], fields[1]);
  const bool is_header = is_first && !starts_as_number(fields[1]) &&
                         std::none_of(fields.begin(), fields.end(), is_cell_name);
  if (is_header) return;
  cells.costs.push_back({named_cell(fields[0]), csv_cost(fields[1])});
  cells.names.push_back(fields[0]);
}

ListedCells cells_in_csv(std::string_view text) {
  ListedCells cells;
  bool is_first = true;
  for (LineReader lines(text); lines.next();) {
    const std::string_view line = trimmed(lines.line());
    const std::vector<std::string> fields = csv_fields(line);
    if (fields.empty() || line[0] == '#' || line.starts_with("sep=")) continue;
    try {
      add_csv_row(fields, std::exchange(is_first, false), cells);
    } catch (const Error& error) {
      throw Error(error.code(), error.cause(), {}, lines.number());
    }
  }
  return cells;
}

}  // namespace

Fraction read_amount(const json::Value& value) {
  return value.placing_errors([&] { return parse_fraction(value.spelling()); });
}

OwnGates read_gates_text(std::string_view text) { return gates_in(design_document(text).root()); }

OwnGates read_gates(const json::Value& gates) {
  return gates.kind() == json::Kind::string ? read_text_of(gates, read_gates_text)
                                            : gates_in(gates);
}

ListedCells read_cell_costs_text(std::string_view text) {
  const bool is_json = trimmed(text).find_first_of("[{") == 0;
  return is_json ? cells_in(design_document(text).root()) : cells_in_csv(text);
}

ListedCells read_cell_costs(const json::Value& cells) {
  return cells.kind() == json::Kind::string ? read_text_of(cells, read_cell_costs_text)
                                            : cells_in(cells);
}

}  // namespace medcal

#include "read/cells/pla.hpp"

#include <algorithm>

#include "base/text/lines.hpp"
#include "read/cells/cube.hpp"
#include "read/cells/layout.hpp"

namespace medcal {
namespace {

using std::to_string;

struct Term {
  int line;
  /// One character for each input, and then for each output.
  std::string values;
};

struct Pla {
  std::size_t inputs = 0;
  std::size_t outputs = 0;
  std::vector<std::string> input_names;
  std::vector<std::string> output_names;
  /// With "r", a 0 states that the output is off, and does not merely leave it out.
  std::string type = "fd";
  std::optional<std::size_t> declared_terms;
  std::vector<Term> terms;

  [[nodiscard]] std::vector<std::string> names() const {
    if (input_names.size() != inputs || output_names.size() != outputs) return {};
    std::vector<std::string> all = input_names;
    all.insert(all.end(), output_names.begin(), output_names.end());
    return all;
  }
};

[[noreturn]] void refuse_pla(int line, const std::string& cause) {
  throw Error(code::bad_table, cause, "", line);
}

std::size_t count_after(const std::vector<std::string_view>& words, int line) {
  if (words.size() != 2 || words[1].size() > 7 || !all_digits(words[1])) {
    refuse_pla(line, std::string(words[0]) + " needs one whole number");
  }
  return std::stoul(std::string(words[1]));
}

void read_keyword(const std::vector<std::string_view>& words, int line, Pla& pla) {
  const std::string keyword = lower_case(words[0]);
  if (keyword == ".i" || keyword == ".o") {
    if (!pla.terms.empty()) refuse_pla(line, keyword + " must come before the rows");
    (keyword == ".i" ? pla.inputs : pla.outputs) = count_after(words, line);
  } else if (keyword == ".p") {
    pla.declared_terms = count_after(words, line);
  } else if (keyword == ".ilb" || keyword == ".ob") {
    (keyword == ".ilb" ? pla.input_names : pla.output_names).assign(words.begin() + 1, words.end());
  } else if (keyword == ".type" && words.size() == 2 &&
             (words[1] == "f" || words[1] == "fd" || words[1] == "fr" || words[1] == "fdr")) {
    pla.type = words[1];
  } else if (keyword != ".model") {
    refuse_pla(line,
               in_quotes(words[0]) +
                   " is not read here; a cell's PLA has .i, .o, .ilb, .ob, .p, .e and .type f, "
                   "fd, fr or fdr");
  }
}

Pla parse_pla(std::string_view text) {
  Pla pla;
  for (LineReader lines(text); lines.next();) {
    const std::vector<std::string_view> words =
        words_of(lines.line().substr(0, lines.line().find('#')));
    if (words.empty()) continue;
    if (words[0] == ".e" || words[0] == ".end") break;
    if (words[0].starts_with('.')) {
      read_keyword(words, lines.number(), pla);
      continue;
    }
    if (pla.inputs == 0 || pla.outputs == 0)
      refuse_pla(lines.number(), ".i and .o must come before the rows");
    std::string values;
    for (const std::string_view word : words) values += word;
    std::erase(values, '|');
    if (values.size() != pla.inputs + pla.outputs ||
        values.find_first_not_of("01-~") != std::string::npos || values.find('~') < pla.inputs) {
      refuse_pla(lines.number(), in_quotes(trimmed(lines.line())) + " is not a row of " +
                                     to_string(pla.inputs) + " inputs and " +
                                     to_string(pla.outputs) + " outputs, each 0, 1 or -");
    }
    pla.terms.push_back({lines.number(), std::move(values)});
  }
  if (pla.declared_terms && *pla.declared_terms != pla.terms.size()) {
    refuse_pla(0, ".p declares " + to_string(*pla.declared_terms) + " rows, but there are " +
                      to_string(pla.terms.size()));
  }
  return pla;
}

/// What the terms say of each row's outputs, as a bit for each output.
struct Cover {
  std::uint16_t on = 0;
  std::uint16_t off = 0;
  std::uint16_t open = 0;
};

unsigned bits_equal_to(const Term& term, const std::vector<std::size_t>& columns, char value) {
  unsigned bits = 0;
  for (std::size_t bit = 0; bit < columns.size(); ++bit)
    bits |= (term.values[columns[bit]] == value ? 1U : 0U) << bit;
  return bits;
}

}  // namespace

Cell read_pla(std::string_view text, const std::vector<std::string>& titles) {
  const Pla pla = parse_pla(text);
  const std::vector<std::string> names = titles.empty() ? pla.names() : titles;
  if (names.empty() || names.size() != pla.inputs + pla.outputs) {
    ask_for_columns("the PLA needs a name for each of its " + to_string(pla.inputs) +
                    " inputs (.ilb) and " + to_string(pla.outputs) + " outputs (.ob)");
  }
  std::vector<Column> columns = named_columns(names);
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (columns[i].name.role == Role::carry)
      columns[i].name.role = i < pla.inputs ? Role::carry_in : Role::carry_out;
  }
  const Layout layout = find_layout(columns);
  if (!layout.carry_out) refuse_missing_carry_out();
  check_cell_width(layout.a.size());
  const int k = static_cast<int>(layout.a.size());

  // The columns in the order of the bits of a row's index, and of an output.
  std::vector<std::size_t> inputs = layout.b;
  inputs.insert(inputs.end(), layout.a.begin(), layout.a.end());
  if (layout.carry_in) inputs.push_back(*layout.carry_in);
  std::vector<std::size_t> outputs = layout.sum;
  outputs.push_back(*layout.carry_out);
  if (layout.b.size() != layout.a.size() || layout.sum.size() != layout.a.size() ||
      inputs.size() != pla.inputs ||
      *std::max_element(inputs.begin(), inputs.end()) >= pla.inputs) {
    ask_for_columns(
        "the PLA's inputs must be A, B and perhaps Cin, and A, B and the sum must be equally wide");
  }

  const bool states_off = pla.type.ends_with('r');
  const bool states_open = pla.type.find('d') != std::string::npos;
  const bool has_carry_in = layout.carry_in.has_value();
  std::vector<Cover> covers(std::size_t{1} << inputs.size());
  CubeWalker walker;
  for (const Term& term : pla.terms) {
    const unsigned on = bits_equal_to(term, outputs, '1');
    const unsigned off = states_off ? bits_equal_to(term, outputs, '0') : 0;
    const unsigned open = states_open ? bits_equal_to(term, outputs, '-') : 0;
    walker.for_each_row({bits_equal_to(term, inputs, '1'), bits_equal_to(term, inputs, '-')},
                        term.line, [&](unsigned row) {
                          Cover& cover = covers[row];
                          cover.on |= on;
                          cover.off |= off;
                          cover.open |= open;
                          if ((cover.on & cover.off) != 0)
                            refuse_pla(term.line,
                                       "conflicting rows: an output is both 0 and 1 for " +
                                           row_name(row, k, has_carry_in));
                        });
  }
  std::vector<std::uint16_t> table(covers.size());
  for (unsigned row = 0; row < table.size(); ++row) {
    const Cover& cover = covers[row];
    if ((cover.open & ~cover.on) != 0 || (states_off && (cover.on | cover.off) != (2 << k) - 1)) {
      refuse_pla(0, "an output is left open for " + row_name(row, k, has_carry_in) +
                        "; an adder needs a 0 or a 1 there");
    }
    table[row] = cover.on;
  }
  Cell cell(k, std::move(table));
  check_passed_over(columns, layout, cell, [](std::size_t) { return true; });
  return cell;
}

void outline_pla(std::string_view text, FileOutline& outline) {
  const Pla pla = parse_pla(text);
  outline.header = pla.names();
  for (std::size_t i = 0; i < std::min<std::size_t>(pla.terms.size(), 8); ++i) {
    std::vector<std::string>& cells = outline.rows.emplace_back();
    for (const char value : pla.terms[i].values.substr(0, 64)) cells.emplace_back(1, value);
  }
}

}  // namespace medcal

#include "read/cells/layout.hpp"

#include <algorithm>

#include "base/text/words.hpp"
#include "medcal/error.hpp"

namespace medcal {
namespace {

using Indices = std::vector<std::size_t>;

class LayoutFinder {
 public:
  explicit LayoutFinder(std::vector<Column> columns) : columns_(std::move(columns)) {
    place_bare_carries();
  }

  [[nodiscard]] Indices word(Role role, const std::string& what) const {
    Indices chosen = preferred(role);
    if (chosen.empty()) ask_for_columns("no column is named for " + what);
    std::stable_sort(chosen.begin(), chosen.end(),
                     [this](auto x, auto y) { return index(x) < index(y); });
    for (std::size_t i = 1; i < chosen.size(); ++i) {
      if (!index(chosen[i - 1]) || index(chosen[i]) != *index(chosen[i - 1]) + 1)
        refuse_rivals(chosen, what);
    }
    return chosen;
  }

  [[nodiscard]] std::optional<std::size_t> bit(Role role, const std::string& what) const {
    const Indices chosen = preferred(role);
    if (chosen.size() > 1) refuse_rivals(chosen, what);
    return chosen.empty() ? std::nullopt : std::optional(chosen[0]);
  }

 private:
  [[nodiscard]] std::optional<int> index(std::size_t column) const {
    return columns_[column].name.index;
  }

  [[nodiscard]] Indices with_role(Role role) const {
    Indices found;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      if (columns_[i].name.role == role) found.push_back(i);
    }
    return found;
  }

  /// "C" is the carry-in beside a carry-out, and the carry-out otherwise. Of "C0" and "C1", or of
  /// two unnumbered names, the first is the carry-in.
  void place_bare_carries() {
    Indices bare = with_role(Role::carry);
    const auto is_output = [this](std::size_t i) {
      return columns_[i].name.variant != Variant::plain;
    };
    const auto outputs = std::stable_partition(bare.begin(), bare.end(),
                                               [&](std::size_t i) { return !is_output(i); });
    const bool has_carry_out = outputs != bare.end() || !with_role(Role::carry_out).empty();
    const auto rank = [this](std::size_t i) { return std::pair(index(i), i); };
    std::sort(bare.begin(), outputs, [&](auto x, auto y) { return rank(x) < rank(y); });
    const auto plain = outputs - bare.begin();
    const bool first_is_input =
        with_role(Role::carry_in).empty() && plain > 0 &&
        (has_carry_out || (plain > 1 && columns_[bare[0]].title != columns_[bare[1]].title));
    for (const std::size_t i : bare) columns_[i].name.role = Role::carry_out;
    if (first_is_input) columns_[bare[0]].name.role = Role::carry_in;
  }

  /// The approximate columns if any are marked so; the exact ones only if there are no others.
  [[nodiscard]] Indices preferred(Role role) const {
    const Indices all = with_role(role);
    const auto those = [&](auto wanted) {
      Indices found;
      std::copy_if(all.begin(), all.end(), std::back_inserter(found),
                   [&](auto i) { return wanted(columns_[i].name.variant); });
      return found;
    };
    if (Indices marked = those([](Variant v) { return v == Variant::approximate; });
        !marked.empty())
      return marked;
    for (const std::size_t i : those([](Variant v) { return v == Variant::inverted; })) {
      ask_for_columns("the column " + in_quotes(columns_[i].title) +
                      " may be a complement or an approximate output");
    }
    const Indices rest = those([](Variant v) { return v != Variant::exact; });
    return rest.empty() ? all : rest;
  }

  [[noreturn]] void refuse_rivals(const Indices& rivals, const std::string& what) const {
    std::vector<std::string> titles;
    for (const std::size_t i : rivals) {
      if (titles.size() < 8) titles.push_back(in_quotes(columns_[i].title));
    }
    ask_for_columns("it is not clear how the columns " + joined(titles, ", ") + " make up " + what);
  }

  std::vector<Column> columns_;
};

}  // namespace

void ask_for_columns(const std::string& cause) {
  throw Error(code::needs_columns, cause)
      .with_remedy(remedy::choose_columns,
                   "name the columns in a header row, such as A,B,Cin,Sum,Cout, or with --columns");
}

void refuse_missing_carry_out() { ask_for_columns("the table has no carry-out column (Cout)"); }

void check_passed_over(const std::vector<Column>& columns, const Layout& layout, const Cell& cell,
                       const std::function<bool(std::size_t)>& holds_outputs) {
  const std::vector<std::uint16_t>& outputs = cell.outputs();
  const bool adds_exactly =
      std::equal(outputs.begin(), outputs.end(), exact_cell(cell.k()).outputs().begin());
  const bool mixed = layout.carry_out &&
                     columns[*layout.carry_out].name.variant != columns[layout.sum[0]].name.variant;
  if (!adds_exactly && !mixed) return;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (columns[i].name.role != Role::none || columns[i].title == "-" || !holds_outputs(i))
      continue;
    ask_for_columns("the column " + in_quotes(columns[i].title) + " may be an approximate output");
  }
}

Layout find_layout(const std::vector<Column>& columns) {
  const LayoutFinder finder(columns);
  Layout layout{finder.word(Role::a, "the operand A"), finder.word(Role::b, "the operand B"),
                finder.word(Role::sum, "the sum"), finder.bit(Role::carry_in, "the carry-in"),
                finder.bit(Role::carry_out, "the carry-out")};
  // Bit columns with one sum bit more than the operands have: the top one is the carry-out.
  if (!layout.carry_out && layout.sum.size() > 1 && layout.sum.size() == layout.a.size() + 1) {
    layout.carry_out = layout.sum.back();
    layout.sum.pop_back();
  }
  const auto is_exact = [&](std::size_t column) {
    return columns[column].name.variant == Variant::exact;
  };
  if (layout.carry_out && is_exact(*layout.carry_out) != is_exact(layout.sum[0])) {
    const std::size_t lone = is_exact(layout.sum[0]) ? layout.sum[0] : *layout.carry_out;
    ask_for_columns("the column " + in_quotes(columns[lone].title) +
                    " has no approximate column beside it");
  }
  return layout;
}

}  // namespace medcal

#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "medcal/cell.hpp"
#include "read/cells/header.hpp"

namespace medcal {

/// Which columns hold each signal. A list has one column for a whole word, or one for each bit,
/// from the least significant.
struct Layout {
  std::vector<std::size_t> a;
  std::vector<std::size_t> b;
  std::vector<std::size_t> sum;
  std::optional<std::size_t> carry_in;
  std::optional<std::size_t> carry_out;
};

/// Finds the approximate adder's columns. Throws Error where they are missing or ambiguous.
/// The carry-out may be absent, since the sum can hold it.
Layout find_layout(const std::vector<Column>& columns);

/// Asks for the columns if one with an unknown name may be the approximate output: when the
/// columns that were taken are the exact adder, or only one of them is marked approximate.
/// `holds_outputs` says whether a column's values could be an output's.
void check_passed_over(const std::vector<Column>& columns, const Layout& layout, const Cell& cell,
                       const std::function<bool(std::size_t)>& holds_outputs);

/// Throws the Error that asks which column is which.
[[noreturn]] void ask_for_columns(const std::string& cause);

[[noreturn]] void refuse_missing_carry_out();

}  // namespace medcal

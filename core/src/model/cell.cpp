#include "medcal/cell.hpp"

#include <array>
#include <string>
#include <utility>

#include "base/text/words.hpp"
#include "medcal/error.hpp"
#include "medcal/limits.hpp"

namespace medcal {
namespace {

constexpr std::string_view gupta = "Gupta et al., 2013";
constexpr std::string_view yang = "Yang et al., 2013";
constexpr std::string_view almurib = "Almurib et al., 2016";

constexpr std::array<NamedCell, 12> cells{{
    {"exact", "01101001", "00010111", "The exact full adder.", ""},
    {"AMA1", "01000001", "00110111", "Sum = (A XNOR B)·Cin; Cout = B + A·Cin.", gupta},
    {"AMA2", "11101000", "00010111", "Sum = NOT Cout; Cout is exact.", gupta},
    {"AMA3", "11001000", "00110111", "Sum = NOT Cout; Cout = B + A·Cin.", gupta},
    {"AMA4", "01010001", "00001111", "Sum = (NOT A + B)·Cin; Cout = A.", gupta},
    {"AMA5", "00110011", "00001111", "Sum = B; Cout = A.", gupta},
    {"AXA1", "01010101", "00101011", "Sum = Cin; Cout = majority of A, B and NOT Cin.", yang},
    {"AXA2", "11000011", "00010111", "Sum = A XNOR B; Cout is exact.", yang},
    {"AXA3", "01000001", "00010111", "Sum = (A XNOR B)·Cin; Cout is exact.", yang},
    {"InXA1", "01101001", "01010101", "Sum is exact; Cout = Cin.", almurib},
    {"InXA2", "01111101", "00010111", "Sum = (A XOR B) + Cin; Cout is exact.", almurib},
    {"InXA3", "11101000", "00010111", "Sum = NOT Cout; Cout is exact. Equal to AMA2.", almurib},
}};

void check_width(int k) {
  if (k >= 1 && k <= limits::cell_bits) return;
  throw Error(
      k < 1 ? code::bad_value : code::limit,
      "a cell has 1 to " + std::to_string(limits::cell_bits) + " bits, not " + std::to_string(k));
}

unsigned exact_output(int k, unsigned row) {
  const unsigned mask = (1U << k) - 1;
  return (row >> 2 * k) + (row >> k & mask) + (row & mask);
}

Cell table_of(const NamedCell& named) {
  std::vector<std::uint16_t> outputs(8);
  for (unsigned row = 0; row < 8; ++row) {
    const unsigned listed = (row & 3) << 1 | row >> 2;
    outputs[row] = 2 * (named.carry[listed] - '0') + (named.sum[listed] - '0');
  }
  return {1, std::move(outputs)};
}

}  // namespace

Cell::Cell(int k, std::vector<std::uint16_t> outputs) : k_(k), outputs_(std::move(outputs)) {
  check_width(k);
  const std::size_t half = std::size_t{1} << 2 * k;
  if (outputs_.size() != half && outputs_.size() != 2 * half) {
    throw Error(code::bad_table, "the table has " + std::to_string(outputs_.size()) +
                                     " entries, but k = " + std::to_string(k) + " needs " +
                                     std::to_string(2 * half) + " (or " + std::to_string(half) +
                                     " for a half adder)");
  }
  if (outputs_.size() > half) carry_stride_ = half;
  const unsigned largest = (2U << k) - 1;
  for (std::size_t row = 0; row < outputs_.size(); ++row) {
    if (outputs_[row] <= largest) continue;
    throw Error(code::bad_table, "entry " + std::to_string(row) + " is " +
                                     std::to_string(outputs_[row]) +
                                     ", but outputs run from 0 to " + std::to_string(largest));
  }
}

Cell exact_cell(int k) {
  check_width(k);
  std::vector<std::uint16_t> outputs(std::size_t{2} << 2 * k);
  for (unsigned row = 0; row < outputs.size(); ++row) outputs[row] = exact_output(k, row);
  return {k, std::move(outputs)};
}

bool is_exact(const Cell& cell) {
  if (cell.is_half_adder()) return false;
  for (unsigned row = 0; row < cell.outputs().size(); ++row) {
    if (cell.outputs()[row] != exact_output(cell.k(), row)) return false;
  }
  return true;
}

std::span<const NamedCell> named_cells() { return cells; }

Cell named_cell(std::string_view name) {
  std::vector<std::string_view> names;
  for (const NamedCell& named : cells) {
    if (equal_ignoring_case(named.name, name)) return table_of(named);
    names.push_back(named.name);
  }
  throw Error(code::unknown_name,
              "unknown cell " + in_quotes(name) + "; " + suggestion(name, names));
}

std::optional<std::string_view> name_of(const Cell& cell) {
  if (is_exact(cell)) return cells.front().name;
  for (const NamedCell& named : cells) {
    if (table_of(named) == cell) return named.name;
  }
  return std::nullopt;
}

}  // namespace medcal

#include "cost/stages.hpp"

#include <algorithm>

#include "medcal/work_limit.hpp"
#include "model/chances.hpp"

namespace medcal {
namespace {

bool ignores_carry_in(const Cell& cell) {
  const std::vector<std::uint16_t>& outputs = cell.outputs();
  const auto middle = outputs.begin() + static_cast<std::ptrdiff_t>(outputs.size() / 2);
  return cell.is_half_adder() || std::equal(outputs.begin(), middle, middle);
}

Cell without_carry_out(const Cell& cell) {
  std::vector<std::uint16_t> outputs = cell.outputs();
  for (std::uint16_t& output : outputs) output &= (1U << cell.k()) - 1;
  return {cell.k(), std::move(outputs)};
}

}  // namespace

CellTruths truths_of(const Cell& cell) {
  CellTruths truths;
  for (unsigned row = 0; row < 8; ++row) {
    const unsigned output = cell(row / 4, row / 2 % 2, row % 2);
    truths.sum |= (output & 1) << row;
    truths.carry |= (output >> 1) << row;
  }
  return truths;
}

Cell cell_of(CellTruths truths) {
  std::vector<std::uint16_t> outputs(8);
  for (int row = 0; row < 8; ++row)
    outputs[row] = (truths.carry >> row & 1) << 1 | (truths.sum >> row & 1);
  const Cell cell(1, std::move(outputs));
  return ignores_carry_in(cell) ? with_carry_in(cell, false) : cell;
}

std::optional<bool> constant_carry_in(const Inputs& inputs) {
  if (!is_certain(inputs.carry_in)) return std::nullopt;
  return inputs.carry_in != Fraction();
}

std::optional<bool> constant_carry_out(const Cell& cell) {
  const int first = cell.outputs()[0] >> cell.k();
  for (const int output : cell.outputs()) {
    if (output >> cell.k() != first) return std::nullopt;
  }
  return first == 1;
}

Cell with_carry_in(const Cell& cell, bool carry) {
  const auto first = cell.outputs().begin() + cell.row(carry ? 1 : 0, 0, 0);
  return {cell.k(), {first, first + (1 << 2 * cell.k())}};
}

std::vector<Cell> built_stages(const Chain& chain, int n, std::optional<bool> carry_in,
                               bool has_carry_out) {
  const Cell exact = exact_cell();
  std::vector<Cell> stages;
  for (int bit = 0; bit < n; bit += stages.back().k()) {
    const Cell& cell = bit < chain.m ? chain.cell(bit / chain.k) : exact;
    WorkLimit::spend(static_cast<std::int64_t>(cell.outputs().size()));
    stages.push_back(carry_in ? with_carry_in(cell, *carry_in) : cell);
    carry_in = constant_carry_out(stages.back());
  }
  bool is_read = has_carry_out;
  for (std::size_t i = stages.size(); i-- > 0;) {
    Cell& stage = stages[i];
    if (!is_read) stage = without_carry_out(stage);
    is_read = !ignores_carry_in(stage);
    if (!is_read) stage = with_carry_in(stage, false);
  }
  return stages;
}

}  // namespace medcal

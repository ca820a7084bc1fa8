#pragma once

#include <optional>
#include <vector>

#include "cost/gate_type.hpp"
#include "medcal/model/design.hpp"

/// A chain as it is built: without the logic for carries that are constant, or that nothing reads.
namespace medcal {

/// Only for a cell of one bit.
CellTruths truths_of(const Cell& cell);
/// As a half adder if it ignores its carry-in.
Cell cell_of(CellTruths truths);

/// The carry into bit 0, if its chance is 0 or 1.
std::optional<bool> constant_carry_in(const Inputs& inputs);

/// The carry-out, if it has only one value.
std::optional<bool> constant_carry_out(const Cell& cell);

/// The cell with this carry-in put in as a constant.
Cell with_carry_in(const Cell& cell, bool carry);

/// Every stage up to bit n, the exact ones included, after two passes. From bit 0 up, a carry that
/// can have only one value is put in as a constant. Then, from the top down, a carry-out that the
/// next stage does not read becomes 0. A stage that ignores its carry-in is a half adder.
std::vector<Cell> built_stages(const Chain& chain, int n, std::optional<bool> carry_in,
                               bool has_carry_out = true);

}  // namespace medcal

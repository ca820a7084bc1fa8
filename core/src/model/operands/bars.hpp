#pragma once

#include <vector>

#include "model/model.hpp"

namespace medcal {

/// An operand's values for a chart: adjoining bars of 2^width_log2 values, from `first` on.
struct OperandBars {
  int width_log2 = 0;
  Integer first;
  std::vector<Fraction> chances;
};

/// The narrowest bars of which at most 64 cover every value that can occur.
OperandBars operand_bars(const Model& model, Side side);

}  // namespace medcal

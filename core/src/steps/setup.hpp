#pragma once

#include "medcal/design.hpp"

namespace medcal {

/// What MED_Cal needs of a design.
struct StepSetup {
  Chain chain;
  int mu;
  /// 00, or 11 with a carry-in.
  int start_pair;
};

/// Throws the Error of `why_no_steps`.
StepSetup step_setup(const Design& design);

}  // namespace medcal

#pragma once

#include "medcal/model/result.hpp"

namespace medcal {

struct SweepPoint {
  /// The value of the key that the sweep runs over, which is m unless another was asked for.
  int m;
  Measure measure;
};

}  // namespace medcal

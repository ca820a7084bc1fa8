#pragma once

#include <optional>
#include <string>

#include "medcal/design.hpp"

namespace medcal {

struct Twin {
  Design design;
  /// Such as "This is LOAWA with m = 8."
  std::string sentence;
};

/// A named adder that computes the same function as a netlist. A few inputs suggest candidates,
/// and the decision diagram proves one.
std::optional<Twin> identify(const Design& design);

}  // namespace medcal

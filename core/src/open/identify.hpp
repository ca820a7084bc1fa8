#pragma once

#include <string>
#include <vector>

#include "model/model.hpp"

namespace medcal {

struct Identity {
  /// Every named adder that computes the netlist's function, with the best known name first.
  std::vector<Design> designs;
  /// Those of them that are the same function whatever the carry-in is.
  std::vector<Design> for_any_carry;
  /// Such as "This is LOAWA with m = 8." Empty if there is none.
  std::string sentence;
};

/// Names a netlist. A few inputs suggest candidates, and the decision diagram proves each.
Identity identify(const Model& netlist);

}  // namespace medcal

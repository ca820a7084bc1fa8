#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/adder.hpp"
#include "medcal/error.hpp"
#include "medcal/model/design.hpp"
#include "medcal/number.hpp"

namespace medcal {

/// Reads and checks a design document. Throws Error.
Design parse_design(std::string_view json);

/// The design document, which `parse_design` reads back.
std::string to_json(const Design& design);

/// Throws Error, naming the place, unless the design is whole and within the limits.
/// Every function that takes a design calls it.
void validate(const Design& design);

/// The operands' width, n.
int width(const Design& design);

/// A few words that tell what the adder is, such as "LOA, 4 of 8 bits".
std::string summary(const Design& design);

/// The design's name, or else its summary.
std::string title(const Design& design);

}  // namespace medcal

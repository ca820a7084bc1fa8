#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace medcal {

/// An operand as it is typed on a command line, as the JSON for a design's `inputs`: chances with
/// commas between, uniform:LO:HI or normal:MEAN:SD. Anything else is a file's name, and gives
/// nothing. Throws Error on a kind with bad numbers.
std::optional<std::string> operand_of_spec(std::string_view spec);

}  // namespace medcal

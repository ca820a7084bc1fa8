#pragma once

#include <optional>
#include <string>

#include "medcal/steps/trace.hpp"

namespace medcal {

/// "00" to "11".
std::string pair_name(int pair);

/// A stage's digit in binary, as in its truth table.
std::string binary(int digit, int k);

/// With its sign, unless it is 0: "+2", "−1".
std::string with_sign(std::int64_t number);

/// What an iteration does and why, in one sentence.
std::string sentence(const Trace& trace, const Iteration& iteration);

/// On the paper's own example: how its Table II differs at this iteration.
std::optional<std::string> misprint_note(const Trace& trace, int iteration);

}  // namespace medcal

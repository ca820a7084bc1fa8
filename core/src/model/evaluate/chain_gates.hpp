#pragma once

#include <cstdint>
#include <optional>

#include "model/logic/circuit.hpp"
#include "model/model.hpp"

namespace medcal {

/// A chain as few gates, for unsigned operands of `width` bits, which is at least m. Nothing if,
/// over this many inputs, looking its tables up would be quicker than making and running gates.
std::optional<Circuit> chain_gates(const Chain& chain, int width, std::uint64_t inputs);

}  // namespace medcal

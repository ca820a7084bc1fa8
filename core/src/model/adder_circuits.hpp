#pragma once

#include <memory>

#include "medcal/design.hpp"
#include "model/logic/circuit.hpp"

namespace medcal {

/// The family's gates at width n, for unsigned operands.
Circuit family_circuit(const Family& family, int n);

/// For a block family: the lowest operand bit that result bit `bit` sees.
int block_start(const Family& family, int bit);

/// The chain's gates at width n, for unsigned operands.
Circuit chain_circuit(const Chain& chain, int n);

/// The design's gates, whose outputs are the result in the design's encoding.
std::shared_ptr<const Circuit> design_circuit(const Design& design);

}  // namespace medcal

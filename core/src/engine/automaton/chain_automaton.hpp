#pragma once

#include "engine/automaton/automaton.hpp"

namespace medcal {

/// Four states at any width: 2·(exact carry) + (approximate carry).
std::unique_ptr<Automaton> chain_automaton(const Design& design, Extent extent);

}  // namespace medcal

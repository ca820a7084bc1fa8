#pragma once

#include <functional>
#include <memory>

#include "engine/errors.hpp"

namespace medcal {

/// The range of an operand that has just one run of values.
std::optional<Range> range_of(const Model& model, Side side);

/// For operands that have values, or come in pairs. It picks the quickest exact method, and throws
/// Error at once if there is none. `base` gives the automaton, in which such operands are uniform.
std::shared_ptr<Errors> data_errors(const Model& model,
                                    const std::function<std::shared_ptr<Automaton>()>& base);

}  // namespace medcal

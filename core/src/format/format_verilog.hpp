#pragma once

#include <string>
#include <string_view>

#include "cost/gate_library.hpp"
#include "engine/analysis.hpp"

namespace medcal {

/// The public header cost.hpp describes it.
std::string format_verilog(Analysis& analysis, std::string_view name, const GateLibrary& library);

}  // namespace medcal

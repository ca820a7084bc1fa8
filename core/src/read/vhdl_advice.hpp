#pragma once

#include <string>
#include <string_view>

namespace medcal {

/// The refusal of a VHDL text, which ends in a command that turns it into Verilog.
/// Without `file_name`, the command takes the file to be named after its entity.
std::string vhdl_advice(std::string_view text, std::string_view file_name);

}  // namespace medcal

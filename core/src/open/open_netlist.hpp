#pragma once

#include "medcal/open/opened.hpp"

namespace medcal {

/// Makes `opened` the adder in BLIF or AIGER, whichever `opened.kind` says that it is. All that it
/// decides goes into the notes, and into the design as explicit keys.
void take_netlist(std::string text, const OpenOptions& options, Opened& opened);

NetlistFormat netlist_format(FileKind kind);

}  // namespace medcal


#include "netlist_target.hpp"

void fuzz(std::string_view bytes) { fuzz_netlist(medcal::NetlistFormat::aiger, bytes); }

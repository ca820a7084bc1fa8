
#include "target.hpp"

void fuzz(std::string_view bytes) {
  medcal::read_netlist(medcal::NetlistFormat::aiger, std::string(bytes));
}

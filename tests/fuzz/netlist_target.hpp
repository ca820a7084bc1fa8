#pragma once

#include "medcal/read/netlist.hpp"
#include "model/model.hpp"
#include "target.hpp"

/// Reads a netlist as a stored design does, and then as a file that is opened.
inline void fuzz_netlist(medcal::NetlistFormat format, std::string_view bytes) {
  using namespace medcal;
  const Model stored(Design{read_netlist(format, std::string(bytes))});
  if (const Chain* chain = stored.chain()) validate(Design{*chain, stored.n()});
  // What opening decided must all be in the design, so that reading it back guesses nothing.
  const Design again = parse_design(to_json(open_file(bytes).design));
  const auto* netlist = std::get_if<Netlist>(&again.adder);
  require(netlist == nullptr || netlist->doubts.empty());
}

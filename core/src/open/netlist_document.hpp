#pragma once

#include "base/json/document.hpp"
#include "base/json/writer.hpp"
#include "medcal/model/netlist.hpp"

/// A netlist's part of the design document.
namespace medcal {

Netlist read_netlist_adder(const json::Value& adder);
Ports read_ports(const json::Value& ports);
HeldPins read_held_pins(const json::Value& hold);

/// The members of the adder's object.
void write_netlist_adder(json::Writer& out, const Netlist& netlist);
/// An object with the ports that have a name.
void write_ports(json::Writer& out, const Ports& ports);

}  // namespace medcal

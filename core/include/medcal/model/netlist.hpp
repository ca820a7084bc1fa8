#pragma once

#include <memory>
#include <string>

namespace medcal {

/// A netlist's ports by name. Those left empty are found by their width and name.
struct Ports {
  std::string a;
  std::string b;
  std::string carry_in;
  std::string sum;
  std::string carry_out;
};

enum class NetlistFormat { blif, aiger };

class Circuit;

/// Any combinational adder. Make one with `read_netlist`.
struct Netlist {
  NetlistFormat format = NetlistFormat::blif;
  std::string source;
  /// The ports as they were asked for, and as they were found.
  Ports ports;
  Ports found_ports;
  std::shared_ptr<const Circuit> circuit;
};

}  // namespace medcal

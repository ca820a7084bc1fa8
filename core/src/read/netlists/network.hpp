#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "medcal/model/adder.hpp"
#include "model/logic/circuit.hpp"

namespace medcal {

/// Combinational logic with named bits, not yet known to be an adder.
struct Network {
  Logic logic{0};
  std::vector<std::string> input_names;
  std::vector<std::string> output_names;
  std::vector<Signal> outputs;
};

Network read_blif(std::string_view text);
Network read_aiger(std::string_view text);
std::string write_aiger(const Network& network);

inline Network read_network(NetlistFormat format, std::string_view text) {
  return format == NetlistFormat::blif ? read_blif(text) : read_aiger(text);
}

/// The truth table of a circuit of up to 8 bits that has a carry-out.
Cell cell_of(const Circuit& circuit);

}  // namespace medcal

#include <algorithm>
#include <array>
#include <unordered_map>

#include "base/json/document.hpp"
#include "base/text/lines.hpp"
#include "base/text/words.hpp"
#include "medcal/number.hpp"
#include "medcal/verilog.hpp"
#include "read/netlists/wiring.hpp"
#include "read/verilog/places.hpp"

namespace medcal {
namespace {

using Net = Wiring::Net;

struct GateType {
  std::string_view name;
  /// A letter for each input pin.
  std::string_view pins;
  std::string_view cubes;
};

constexpr auto gate_types = std::to_array<GateType>({{"$_BUF_", "A", "1"},
                                                     {"$_NOT_", "A", "0"},
                                                     {"$_AND_", "AB", "11"},
                                                     {"$_OR_", "AB", "1--1"},
                                                     {"$_XOR_", "AB", "0110"},
                                                     {"$_XNOR_", "AB", "0011"},
                                                     {"$_MUX_", "SAB", "01-1-1"}});

bool has_flag(const json::Value& object, std::string_view key) {
  const auto flag = object.find(key);
  return flag && flag->whole() != 0;
}

/// Reads the flat module of gates that Yosys wrote as JSON.
class ModuleReader {
 public:
  ModuleReader(const json::Value& module, const Places& places)
      : module_(module), places_(places) {}

  Elaboration read() {
    Elaboration result;
    for (const json::Value& wire : module_.required("netnames").members()) name_wire(wire);
    result.is_signed = true;
    for (const json::Value& port : module_.required("ports").members()) read_port(port, result);
    result.is_signed = result.is_signed && has_wide_input_;
    const std::vector<json::Value> cells = module_.required("cells").members();
    for (const json::Value& cell : cells) note_line(cell);
    for (const json::Value& cell : cells) read_cell(cell);
    result.netlist = write_aiger(wiring_.resolve());
    if (const auto parameters = module_.find("parameter_default_values")) {
      for (const json::Value& parameter : parameters->members())
        result.parameters.emplace(parameter.key(), parameter_text(parameter));
    }
    return result;
  }

 private:
  static std::string parameter_text(const json::Value& parameter) {
    const std::string bits = parameter.spelling();
    const bool is_number =
        !bits.empty() && bits.size() <= 256 && bits.find_first_not_of("01") == std::string::npos;
    return is_number ? to_string(parse_integer("0b" + bits)) : bits;
  }

  [[nodiscard]] int line_of(const json::Value& object) const {
    const auto attributes = object.find("attributes");
    const auto source = attributes ? attributes->find("src") : std::nullopt;
    if (!source) return 0;
    for (const std::string_view place : split(source->string(), '|')) {
      if (const int line = places_.find_in(place)) return line;
    }
    return 0;
  }

  Net net(const json::Value& bit, int line = 0) {
    if (bit.kind() != json::Kind::string) {
      const auto [place, is_new] = nets_.try_emplace(bit.whole(), 0);
      if (is_new) place->second = wiring_.add_net("", 0);
      return place->second;
    }
    if (bit.string() == "0" || bit.string() == "1") return wiring_.constant(bit.string() == "1");
    return unknown(Error(code::bad_verilog,
                         "can be undefined: it depends on an x or a z, or on a bit outside a range",
                         "", line));
  }

  Net unknown(Error fault) {
    const Net net = wiring_.add_net("", 0);
    wiring_.drive_unknown(net, std::move(fault));
    return net;
  }

  /// The bit's name as the source declares it, or counted from the least significant bit.
  static std::string bit_name(const json::Value& wire, std::size_t bit, std::size_t width,
                              bool as_declared) {
    const auto offset = wire.find("offset");
    const std::int64_t first = offset ? offset->whole() : 0;
    const auto index =
        static_cast<std::int64_t>(as_declared && has_flag(wire, "upto") ? width - 1 - bit : bit);
    if (width == 1 && first == 0) return std::string(wire.key());
    return std::string(wire.key()) + "[" +
           std::to_string((as_declared ? first : std::max<std::int64_t>(first, 0)) + index) + "]";
  }

  void name_wire(const json::Value& wire) {
    if (has_flag(wire, "hide_name")) return;
    const std::vector<json::Value> bits = wire.required("bits").elements();
    const int line = line_of(wire);
    for (std::size_t i = 0; i < bits.size(); ++i) {
      if (bits[i].kind() != json::Kind::string)
        wiring_.rename(net(bits[i]), bit_name(wire, i, bits.size(), true), line);
    }
  }

  void read_port(const json::Value& port, Elaboration& result) {
    const std::string_view direction = port.required("direction").string();
    if (direction == "inout")
      throw Error(code::bad_verilog, "the port " + in_quotes(port.key()) +
                                         " is an inout; an adder has only inputs and outputs");
    const std::vector<json::Value> bits = port.required("bits").elements();
    for (std::size_t i = 0; i < bits.size(); ++i) {
      const Net bit = net(bits[i]);
      wiring_.rename(bit, bit_name(port, i, bits.size(), false), 0);
      if (direction == "input") {
        wiring_.add_input(bit, 0);
      } else {
        wiring_.add_output(bit);
      }
    }
    if (bits.size() < 2) return;
    if (direction == "input") {
      has_wide_input_ = true;
      result.is_signed = result.is_signed && has_flag(port, "signed");
    }
    if (has_flag(port, "upto")) {
      result.notes.push_back("The port " + in_quotes(port.key()) +
                             " has a rising range, so its lowest index is its most significant "
                             "bit, as Verilog has it.");
    }
  }

  static json::Value pin(const json::Value& cell, std::string_view name) {
    const std::vector<json::Value> bits = cell.required("connections").required(name).elements();
    if (bits.size() != 1) cell.refuse(code::bad_verilog, "expected a one-bit pin");
    return bits[0];
  }

  /// Remembers the line of each gate, since the buffer that stands for an assignment has none.
  void note_line(const json::Value& cell) {
    if (!cell.required("type").string().starts_with("$_") ||
        !cell.required("connections").find("Y"))
      return;
    const json::Value output = pin(cell, "Y");
    if (const int line = line_of(cell); line > 0 && output.kind() != json::Kind::string)
      lines_[output.whole()] = line;
  }

  void read_cell(const json::Value& cell) {
    const std::string_view type = cell.required("type").string();
    int line = line_of(cell);
    for (const GateType& gate : gate_types) {
      if (gate.name != type) continue;
      if (const json::Value first = pin(cell, "A");
          line == 0 && first.kind() != json::Kind::string && lines_.contains(first.whole()))
        line = lines_[first.whole()];
      std::vector<Net> inputs;
      for (const char letter : gate.pins) inputs.push_back(net(pin(cell, {&letter, 1}), line));
      return wiring_.drive(net(pin(cell, "Y")), inputs, gate.cubes, true, line);
    }
    if (type == "$_DLATCH_P_" || type == "$_DLATCH_N_") {
      // A latch that is always open holds nothing, and so is harmless.
      const Net held = unknown(Error(
          code::not_combinational,
          "depends on a latch, since some path assigns it no value; an adder must be combinational",
          "", line));
      return wiring_.drive(net(pin(cell, "Q")),
                           {net(pin(cell, "E")), net(pin(cell, "D"), line), held},
                           type == "$_DLATCH_P_" ? "11-0-1" : "01-1-1", true, line);
    }
    if (type.starts_with("$_") && cell.required("connections").find("Q")) {
      return wiring_.drive_unknown(
          net(pin(cell, "Q")),
          Error(code::not_combinational,
                "depends on a clock: it comes from a flip-flop, and an adder must be combinational",
                "", line));
    }
    for (const std::string_view remark : {"$scopeinfo", "$print", "$check", "$assert", "$assume",
                                          "$cover", "$specify2", "$specify3", "$specrule"}) {
      if (type == remark) return;
    }
    throw Error(
        code::bad_verilog,
        type.starts_with('$')
            ? "Yosys cannot turn its cell " + in_quotes(type) + " into gates"
            : "the module " + in_quotes(type) + " is empty or a black box, so its logic is missing",
        "", line);
  }

  json::Value module_;
  const Places& places_;
  Wiring wiring_{code::bad_verilog};
  std::unordered_map<std::int64_t, Net> nets_;
  std::unordered_map<std::int64_t, int> lines_;
  bool has_wide_input_ = false;
};

}  // namespace

Elaboration read_elaboration(const std::vector<SourceFile>& files, std::string_view output) {
  const Places places(files);
  const json::Document document(output);
  for (const json::Value& module : document.root().required("modules").members()) {
    if (!module.required("attributes").find("top")) continue;
    try {
      return ModuleReader(module, places).read();
    } catch (const Error& error) {
      throw places.localised(error);
    }
  }
  throw Error(code::bad_verilog, "Yosys gave no top module");
}

}  // namespace medcal

#include "read/netlists/wiring.hpp"

#include <algorithm>

#include "base/text/words.hpp"
#include "medcal/limits.hpp"
#include "model/logic/functions.hpp"
#include "read/netlists/buses.hpp"

namespace medcal {

void check_port_bits(std::size_t count, const char* ports) {
  // Room for the widest adder and a few more ports.
  constexpr std::size_t most_port_bits = 2 * limits::circuit_bits + 64;
  if (count <= most_port_bits) return;
  throw Error(code::limit, "the netlist has more than " + with_commas(most_port_bits) + " " +
                               ports + ", and the limit for its operands is " +
                               with_commas(limits::circuit_bits) + " bits");
}

Wiring::Net Wiring::add_net(std::string name, int line) {
  nets_.push_back({std::move(name), line});
  return nets_.size() - 1;
}

void Wiring::rename(Net net, std::string name, int line) {
  nets_[net].name = std::move(name);
  if (nets_[net].line == 0) nets_[net].line = line;
}

Wiring::Net Wiring::constant(bool value) {
  const Net net = add_net("", 0);
  drive(net, {}, "", value, 0);
  return net;
}

Error Wiring::driven_twice(const Entry& entry, int first_line, int second_line) const {
  const std::string name = entry.name.empty() ? "a wire" : in_quotes(entry.name);
  const std::string other = first_line > 0 && second_line > 0 && first_line != second_line
                                ? "; the other is on line " + std::to_string(first_line)
                                : "";
  return {error_code_,
          name + " is driven twice: it has two drivers" +
              (entry.source == Source::input ? ", since it is also an input" : other),
          "", second_line > 0 ? second_line : first_line};
}

Wiring::Net Wiring::share(Net net, int line) {
  const Net second = add_net(nets_[net].name, line);
  const Net first = add_net("", 0);
  nets_[first] = nets_[net];
  Entry& entry = nets_[net];
  entry.source = Source::shared;
  entry.first = fan_in_.size();
  entry.inputs = 2;
  fan_in_.insert(fan_in_.end(), {first, second});
  return second;
}

Wiring::Entry& Wiring::claim(Net net, Source source, int line) {
  if (is_driven(net)) {
    if (drivers_ == Drivers::one || source == Source::input || nets_[net].source == Source::input)
      throw driven_twice(nets_[net], nets_[net].line, line);
    net = share(net, line);
  }
  Entry& entry = nets_[net];
  entry.source = source;
  if (line > 0) entry.line = line;
  return entry;
}

void Wiring::add_input(Net net, int line) {
  claim(net, Source::input, line).first = inputs_.size();
  inputs_.push_back(net);
  check_port_bits(inputs_.size(), "inputs");
}

void Wiring::drive(Net net, const std::vector<Net>& inputs, std::string_view cubes, bool value,
                   int line) {
  Entry& entry = claim(net, Source::cover, line);
  entry.value = value;
  entry.first = fan_in_.size();
  entry.inputs = inputs.size();
  entry.first_cube = cubes_.size();
  entry.cube_characters = cubes.size();
  fan_in_.insert(fan_in_.end(), inputs.begin(), inputs.end());
  cubes_ += cubes;
}

void Wiring::drive_unknown(Net net, Error fault) {
  claim(net, Source::unknown, fault.line()).first = faults_.size();
  faults_.push_back(std::move(fault));
}

void Wiring::drive_floating(Net net, Error fault) {
  claim(net, Source::floating, fault.line()).first = faults_.size();
  faults_.push_back(std::move(fault));
}

void Wiring::drive_choice(Net net, Net select, Net if_high, Net if_low, int line) {
  Entry& entry = claim(net, Source::choice, line);
  entry.first = fan_in_.size();
  entry.inputs = 3;
  fan_in_.insert(fan_in_.end(), {select, if_high, if_low});
}

bool Wiring::follows_inputs(Net net) const {
  std::vector<bool> seen(nets_.size());
  for (std::vector<Net> waiting{net}; !waiting.empty();) {
    const Entry& entry = nets_[waiting.back()];
    waiting.pop_back();
    if (entry.source == Source::input) return true;
    for (std::uint32_t i = 0; i < entry.inputs; ++i) {
      const Net input = fan_in_[entry.first + i];
      if (!seen[input]) waiting.push_back(input);
      seen[input] = true;
    }
  }
  return false;
}

std::vector<bool> Wiring::nets_that_are_read() const {
  std::vector<bool> is_read(nets_.size());
  for (const Net net : fan_in_) is_read[net] = true;
  return is_read;
}

/// Builds the gates in the logic of 0, 1, x and z, as a simulator would: an undriven wire is
/// harmless where it can never show at an output, as in the unreachable default of a full `case`.
class Wiring::Resolver {
 public:
  explicit Resolver(const Wiring& wiring)
      : wiring_(wiring),
        logic_(wiring.inputs_.size()),
        values_(wiring.nets_.size()),
        marks_(wiring.nets_.size(), Mark::fresh) {}

  Network run() {
    check_port_bits(wiring_.outputs_.size(), "outputs");
    Network network;
    for (const Net net : wiring_.inputs_) network.input_names.push_back(entry(net).name);
    std::vector<Signal> unknowns;
    for (const Net net : wiring_.outputs_) {
      visit(net);
      network.output_names.push_back(entry(net).name);
      network.outputs.push_back(values_[net].value);
      unknowns.push_back(values_[net].unknown);
    }
    check_defined(unknowns, network.input_names);
    network.logic = std::move(logic_);
    return network;
  }

 private:
  enum class Mark : std::uint8_t { fresh, open, done };
  /// `value` counts only where `unknown` is 0. `culprit` is the net that may make it unknown.
  struct Ternary {
    Signal value = low;
    Signal unknown = low;
    Net culprit = 0;
    /// Where it is unknown because nothing drives it.
    Signal floating = low;
  };

  [[nodiscard]] const Entry& entry(Net net) const { return wiring_.nets_[net]; }

  /// Depth first, on a stack of its own: a chain of gates may be millions long.
  void visit(Net root) {
    std::vector<std::pair<Net, std::uint32_t>> stack;
    if (marks_[root] == Mark::fresh) stack.emplace_back(root, 0);
    while (!stack.empty()) {
      const Net net = stack.back().first;
      marks_[net] = Mark::open;
      if (stack.back().second == entry(net).inputs) {
        values_[net] = evaluate(net);
        marks_[net] = Mark::done;
        stack.pop_back();
        continue;
      }
      const Net input = wiring_.fan_in_[entry(net).first + stack.back().second++];
      if (marks_[input] == Mark::open) refuse_loop(stack, input);
      if (marks_[input] == Mark::fresh) stack.emplace_back(input, 0);
    }
  }

  [[noreturn]] void refuse_loop(const std::vector<std::pair<Net, std::uint32_t>>& stack,
                                Net start) const {
    std::vector<std::string> names;
    int line = 0;
    for (auto step = std::find_if(stack.begin(), stack.end(),
                                  [&](const auto& s) { return s.first == start; });
         step != stack.end(); ++step) {
      if (!entry(step->first).name.empty() && names.size() < 4)
        names.push_back(in_quotes(entry(step->first).name));
      if (line == 0) line = entry(step->first).line;
    }
    throw Error(
        code::not_combinational,
        "there is a combinational loop" + (names.empty() ? "" : " through " + joined(names, ", ")),
        "", line);
  }

  Ternary both(const Ternary& x, const Ternary& y) {
    Ternary result{logic_.make_and(x.value, y.value)};
    if (x.unknown == low && y.unknown == low) return result;
    const Signal from_x = logic_.make_and(x.unknown, logic_.make_or(y.unknown, y.value));
    result.unknown = logic_.make_or(from_x, logic_.make_and(y.unknown, x.value));
    result.culprit =
        from_x != low && (x.unknown == high || y.unknown != high) ? x.culprit : y.culprit;
    return result;
  }

  static Ternary inverted(Ternary x, bool invert = true) {
    return {invert ? !x.value : x.value, x.unknown, x.culprit};
  }

  Ternary chosen(const Ternary& select, const Ternary& if_high, const Ternary& if_low) {
    const Ternary from_high = both(select, if_high);
    const Ternary from_low = both(inverted(select), if_low);
    Ternary result = inverted(both(inverted(from_low), inverted(from_high)));
    result.floating = logic_.make_and(
        !select.unknown, logic_.make_choice(select.value, if_high.floating, if_low.floating));
    return result;
  }

  /// The net that both x and y drive.
  Ternary shared(const Ternary& x, const Ternary& y, Net net) {
    const Signal both_drive = logic_.make_and(!x.floating, !y.floating);
    const Signal clash = logic_.make_and(both_drive, logic_.make_xor(x.value, y.value));
    const Signal x_drives_unknown = logic_.make_and(!x.floating, x.unknown);
    const Signal y_drives_unknown = logic_.make_and(!y.floating, y.unknown);
    const Signal floating = logic_.make_and(x.floating, y.floating);
    const Signal from_drivers = logic_.make_or(x_drives_unknown, y_drives_unknown);
    const Signal unknown = logic_.make_or(logic_.make_or(clash, floating), from_drivers);
    const Net culprit = clash != low ? net : y_drives_unknown != low ? y.culprit : x.culprit;
    return {logic_.make_choice(x.floating, y.value, x.value), unknown, culprit, floating};
  }

  Ternary evaluate(Net net) {
    const Entry& gate = entry(net);
    if (gate.source == Source::input) return {Logic::input(gate.first)};
    const auto input = [&](std::size_t i) { return values_[wiring_.fan_in_[gate.first + i]]; };
    if (gate.source == Source::choice) return chosen(input(0), input(1), input(2));
    if (gate.source == Source::shared) return shared(input(0), input(1), net);
    if (gate.source != Source::cover)
      return {low, high, net, gate.source == Source::unknown ? low : high};
    if (gate.inputs == 0) return {gate.value ? high : low};
    const std::string_view cubes =
        std::string_view(wiring_.cubes_).substr(gate.first_cube, gate.cube_characters);
    if (cubes == "1" && gate.value) return input(0);
    if (gate.inputs == 2 &&
        (cubes == "0110" || cubes == "1001" || cubes == "0011" || cubes == "1100")) {
      const Ternary parity{logic_.make_xor(input(0).value, input(1).value),
                           logic_.make_or(input(0).unknown, input(1).unknown),
                           input(input(0).unknown != low ? 0 : 1).culprit};
      return inverted(parity, (cubes[0] != cubes[1]) != gate.value);
    }
    Ternary none{high};
    for (std::size_t first = 0; first < cubes.size(); first += gate.inputs) {
      Ternary cube{high};
      for (std::size_t i = 0; i < gate.inputs; ++i) {
        if (cubes[first + i] != '-') cube = both(cube, inverted(input(i), cubes[first + i] == '0'));
      }
      none = both(none, inverted(cube));
    }
    return inverted(none, gate.value);
  }

  void check_defined(std::vector<Signal> unknowns,
                     const std::vector<std::string>& input_names) const {
    if (const auto sure = std::find(unknowns.begin(), unknowns.end(), high); sure != unknowns.end())
      refuse_unknown(sure - unknowns.begin());
    if (std::all_of(unknowns.begin(), unknowns.end(),
                    [](Signal unknown) { return unknown == low; }))
      return;
    Diagram diagram(logic_.nodes());
    std::vector<Diagram::Ref> variables;
    std::vector<Signal> inputs;
    for (const std::uint32_t level : interleaved_levels(input_names)) {
      inputs.push_back(Logic::input(variables.size()));
      variables.push_back(diagram.variable(level));
    }
    Logic cone(inputs.size());
    unknowns = cone.copy(logic_, inputs, unknowns);
    const std::vector<Diagram::Ref> functions = functions_of(diagram, cone, variables, unknowns);
    for (std::size_t i = 0; i < functions.size(); ++i) {
      if (functions[i] != Diagram::zero) refuse_unknown(i);
    }
  }

  [[noreturn]] void refuse_unknown(std::size_t index) const {
    const Net output = wiring_.outputs_[index];
    const Entry& culprit = entry(values_[output].culprit);
    const std::string name = "the output " + in_quotes(entry(output).name);
    if (culprit.source == Source::shared) {
      throw wiring_.driven_twice(culprit, entry(wiring_.fan_in_[culprit.first]).line,
                                 entry(wiring_.fan_in_[culprit.first + 1]).line);
    }
    if (culprit.source == Source::unknown || culprit.source == Source::floating) {
      const Error& fault = wiring_.faults_[culprit.first];
      throw Error(fault.code(), name + " " + fault.cause(), "",
                  fault.line() > 0 ? fault.line() : entry(output).line);
    }
    const std::string wire = &culprit == &entry(output)
                                 ? ""
                                 : " depends on " +
                                       (culprit.name.empty() ? "a wire" : in_quotes(culprit.name)) +
                                       ", which";
    throw Error(wiring_.error_code_, name + wire + " is undriven: it has no driver", "",
                culprit.line);
  }

  const Wiring& wiring_;
  Logic logic_;
  std::vector<Ternary> values_;
  std::vector<Mark> marks_;
};

Network Wiring::resolve() const { return Resolver(*this).run(); }

}  // namespace medcal

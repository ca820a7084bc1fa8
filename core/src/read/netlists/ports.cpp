#include "read/netlists/ports.hpp"

#include <algorithm>

#include "base/text/words.hpp"
#include "medcal/limits.hpp"
#include "read/netlists/buses.hpp"
#include "read/signal_name.hpp"

namespace medcal {
namespace {

using std::to_string;
using Choice = std::optional<Bus>;

/// A port's role by its name, without the marks of direction that coding styles add.
Role role_of(const Bus& bus) {
  const std::string name = lower_case(bus.name);
  if (const Role role = parse_signal_name(name).role; role != Role::none) return role;
  for (const std::string_view mark : {"io_", "in_", "i_", "out_", "o_"}) {
    if (name.starts_with(mark)) return parse_signal_name(name.substr(mark.size())).role;
  }
  for (const std::string_view mark : {"_in", "_i", "_out", "_o"}) {
    if (name.ends_with(mark))
      return parse_signal_name(name.substr(0, name.size() - mark.size())).role;
  }
  return Role::none;
}

bool is_carry(const Bus& bus) {
  const Role role = role_of(bus);
  const std::string name = lower_case(bus.name);
  const bool spelled = name.find("carry") != std::string::npos ||
                       name.find("cin") != std::string::npos ||
                       name.find("cout") != std::string::npos;
  return bus.bits.size() == 1 &&
         (spelled || role == Role::carry || role == Role::carry_in || role == Role::carry_out);
}

/// A lone bit passes for a carry by its width only if its name is too short to say otherwise.
bool may_be_carry(const Bus& bus) {
  const std::string name = lower_case(bus.name);
  for (const std::string_view start : {"clk", "ck", "rst", "en", "sel", "sub", "op", "ov", "of",
                                       "err", "go", "ok", "vdd", "vss", "gnd"}) {
    if (name.starts_with(start)) return false;
  }
  return bus.bits.size() == 1 && name.size() <= 3;
}

/// The inputs or the outputs of a network, which roles take one by one.
class Side {
 public:
  Side(const std::vector<std::string>& names, std::string word)
      : names_(names), word_(std::move(word)), buses_(find_buses(names)), taken_(names.size()) {}

  /// Two or three bits such as in1, in2 or out1, out2 are the ports of a cell, and not one word.
  void part_into_bits() {
    buses_.clear();
    for (std::size_t bit = 0; bit < names_.size(); ++bit) buses_.push_back({names_[bit], {bit}});
  }

  [[nodiscard]] const std::vector<Bus>& buses() const { return buses_; }

  Choice take_named(const std::string& spec, const char* key) {
    if (spec.empty()) return std::nullopt;
    const std::string path = std::string("adder.ports.") + key;
    Choice bus = select_bits(spec, buses_, names_);
    if (!bus && spec == "none") return std::nullopt;
    if (!bus)
      throw Error(
          code::needs_ports,
          "no " + word_ + " is named " + in_quotes(spec) + "; the " + word_ + "s are " + listing(),
          path);
    if (!take(*bus))
      throw Error(code::needs_ports, in_quotes(spec) + " has a bit that another port has taken",
                  path);
    return bus;
  }

  template <class Fits>
  [[nodiscard]] std::vector<Bus> free(Fits fits) const {
    std::vector<Bus> found;
    for (const Bus& bus : buses_) {
      if (std::none_of(bus.bits.begin(), bus.bits.end(),
                       [this](std::size_t bit) { return taken_[bit]; }) &&
          fits(bus))
        found.push_back(bus);
    }
    return found;
  }

  /// Takes the free port that fits, if there is exactly one and `choice` is still open.
  template <class Fits>
  void take_only(Choice& choice, Fits fits) {
    const std::vector<Bus> found = free(fits);
    if (!choice && found.size() == 1 && take(found[0])) choice = found[0];
  }

  bool take(const Bus& bus) {
    for (const std::size_t bit : bus.bits) {
      if (taken_[bit]) return false;
      taken_[bit] = true;
    }
    return true;
  }

  [[nodiscard]] bool is_taken(std::size_t bit) const { return taken_[bit]; }

  [[nodiscard]] std::string listing() const {
    constexpr std::size_t most_listed = 12;
    std::vector<std::string> items;
    for (const Bus& bus : buses_) {
      if (items.size() == most_listed) return joined(items, ", ") + ", …";
      items.push_back(in_quotes(bus.name) +
                      (bus.bits.size() > 1 ? " (" + to_string(bus.bits.size()) + " bits)" : ""));
    }
    return items.empty() ? "none" : joined(items, ", ");
  }

 private:
  const std::vector<std::string>& names_;
  std::string word_;
  std::vector<Bus> buses_;
  std::vector<bool> taken_;
};

Side input_side(const Network& network) {
  Side side(network.input_names, "input");
  if (network.input_names.size() <= 3) side.part_into_bits();
  return side;
}

Side output_side(const Network& network) {
  Side side(network.output_names, "output");
  if (network.input_names.size() <= 3 && !network.output_names.empty() &&
      !network.output_names[0].ends_with(']'))
    side.part_into_bits();
  return side;
}

class PortFinder {
 public:
  PortFinder(const Network& network, const Ports& given)
      : network_(network),
        given_(given),
        inputs_(input_side(network)),
        outputs_(output_side(network)) {
    a_ = inputs_.take_named(given.a, "a");
    b_ = inputs_.take_named(given.b, "b");
    carry_in_ = inputs_.take_named(given.carry_in, "carryIn");
    sum_ = outputs_.take_named(given.sum, "sum");
    carry_out_ = outputs_.take_named(given.carry_out, "carryOut");
    find_inputs();
    find_outputs();
  }

  [[nodiscard]] BoundAdder bind() const {
    BoundAdder adder{Circuit(static_cast<int>(n_)),
                     {a_->name, b_->name, carry_in_ ? carry_in_->name : "", sum_->name,
                      carry_out_ ? carry_out_->name : ""}};
    std::vector<Signal> inputs(network_.input_names.size(), low);
    for (int bit = 0; bit < adder.circuit.n(); ++bit) {
      inputs[a_->bits[bit]] = Circuit::a(bit);
      inputs[b_->bits[bit]] = Circuit::b(bit);
    }
    if (carry_in_) inputs[carry_in_->bits[0]] = Circuit::carry_in();
    std::vector<Signal> outputs;
    for (const std::size_t bit : sum_->bits) outputs.push_back(network_.outputs[bit]);
    if (carry_out_) outputs.push_back(network_.outputs[carry_out_->bits[0]]);

    const std::vector<bool> used = network_.logic.cone(outputs);
    for (std::size_t bit = 0; bit < inputs.size(); ++bit) {
      if (used[Logic::input(bit).node()] && !inputs_.is_taken(bit)) {
        ask("the result depends on the input " + in_quotes(network_.input_names[bit]) +
            ", which is neither an operand nor the carry-in");
      }
    }
    adder.circuit.has_carry_in = carry_in_.has_value();
    adder.circuit.outputs = adder.circuit.copy(network_.logic, inputs, outputs);
    return adder;
  }

 private:
  [[noreturn]] void ask(const std::string& cause) const {
    throw Error(code::needs_ports, cause + ". The inputs are " + inputs_.listing() +
                                       " and the outputs " + outputs_.listing())
        .with_remedy(remedy::choose_ports,
                     "name the adder's ports with --port ROLE=NAME, or in adder.ports");
  }

  void find_inputs() {
    const bool seeks_carry = given_.carry_in.empty();
    if (seeks_carry) inputs_.take_only(carry_in_, is_carry);
    std::size_t widest = a_ ? a_->bits.size() : b_ ? b_->bits.size() : 0;
    if (widest == 0) {
      for (const Bus& bus : inputs_.free([](const Bus&) { return true; }))
        widest = std::max(widest, bus.bits.size());
    }
    const auto is_operand = [widest](const Bus& bus) { return bus.bits.size() == widest; };
    inputs_.take_only(a_,
                      [&](const Bus& bus) { return is_operand(bus) && role_of(bus) == Role::a; });
    inputs_.take_only(b_,
                      [&](const Bus& bus) { return is_operand(bus) && role_of(bus) == Role::b; });
    // Two operands with no telling names are taken in the order of their declaration.
    if (const std::vector<Bus> pair = inputs_.free(is_operand);
        !a_ && !b_ && pair.size() == 2 && inputs_.take(pair[0]))
      a_ = pair[0];
    inputs_.take_only(a_, is_operand);
    inputs_.take_only(b_, is_operand);
    if (!a_ || !b_) ask("it is not clear which two inputs, of the same width, are the operands");
    if (a_->bits.size() != b_->bits.size())
      ask("the operands " + in_quotes(a_->name) + " and " + in_quotes(b_->name) +
          " differ in width");
    n_ = a_->bits.size();
    if (n_ > limits::circuit_bits) {
      throw Error(code::limit, "the operands have " + to_string(n_) +
                                   " bits, and the limit for a netlist is " +
                                   to_string(limits::circuit_bits));
    }
    if (seeks_carry) inputs_.take_only(carry_in_, may_be_carry);
    if (carry_in_ && carry_in_->bits.size() != 1)
      ask("the carry-in " + in_quotes(carry_in_->name) + " is wider than one bit");
  }

  void find_outputs() {
    const bool seeks_carry = given_.carry_out.empty();
    const auto is_sum = [this](const Bus& bus) {
      return (bus.bits.size() == n_ && !is_carry(bus)) ||
             (bus.bits.size() == n_ + 1 && !carry_out_);
    };
    outputs_.take_only(sum_, is_sum);
    outputs_.take_only(sum_, [&](const Bus& bus) {
      return is_sum(bus) && parse_variant(bus.name) == Variant::approximate;
    });
    outputs_.take_only(sum_, [&](const Bus& bus) {
      return is_sum(bus) && role_of(bus) == Role::sum && parse_variant(bus.name) != Variant::exact;
    });
    if (!sum_)
      ask("it is not clear which output, of " + to_string(n_) + " or " + to_string(n_ + 1) +
          " bits, is the sum");
    if (sum_->bits.size() == n_ && seeks_carry) {
      outputs_.take_only(carry_out_, is_carry);
      outputs_.take_only(carry_out_, may_be_carry);
      if (!carry_out_ &&
          !outputs_.free([](const Bus& bus) { return bus.bits.size() == 1; }).empty()) {
        ask("it is not clear which output is the carry-out, or whether there is \"none\"");
      }
    }
    const std::size_t bits = sum_->bits.size() + (carry_out_ ? carry_out_->bits.size() : 0);
    if (sum_->bits.size() < n_ || bits > n_ + 1)
      ask("the result has " + to_string(bits) + " bits, but operands of " + to_string(n_) +
          " bits need " + to_string(n_) + " or " + to_string(n_ + 1));
  }

  const Network& network_;
  const Ports& given_;
  Side inputs_;
  Side outputs_;
  Choice a_;
  Choice b_;
  Choice carry_in_;
  Choice sum_;
  Choice carry_out_;
  std::size_t n_ = 0;
};

}  // namespace

BoundAdder bind_ports(const Network& network, const Ports& given) {
  return PortFinder(network, given).bind();
}

void outline_ports(const Network& network, FileOutline& outline) {
  const Side inputs = input_side(network);
  for (const Bus& bus : inputs.buses())
    outline.inputs.push_back({bus.name, static_cast<int>(bus.bits.size())});
  const Side outputs = output_side(network);
  for (const Bus& bus : outputs.buses())
    outline.outputs.push_back({bus.name, static_cast<int>(bus.bits.size())});
}

}  // namespace medcal

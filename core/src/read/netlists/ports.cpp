#include "read/netlists/ports.hpp"

#include <algorithm>
#include <set>

#include "base/text/words.hpp"
#include "medcal/limits.hpp"
#include "medcal/work_limit.hpp"
#include "model/logic/rough_error.hpp"
#include "read/name_list.hpp"
#include "read/netlists/port_behaviour.hpp"
#include "read/netlists/port_layout.hpp"
#include "read/netlists/port_names.hpp"
#include "read/netlists/port_roles.hpp"

namespace medcal {
namespace {

using std::to_string;

bool is_any_port(const Bus& /*bus*/) { return true; }
bool is_single_bit(const Bus& bus) { return bus.bits.size() == 1; }

class PortFinder {
 public:
  PortFinder(const Network& network, const Ports& given, const HeldPins& hold, Reading reading)
      : network_(network),
        given_(given),
        hold_(hold),
        is_fresh_(reading == Reading::fresh),
        inputs_(PortSide::inputs_of(network)),
        outputs_(PortSide::outputs_of(network)) {}

  BoundAdder bind() {
    roles_.high_inputs = take_held_pins(hold_, inputs_);
    roles_.a = inputs_.take_named(given_.a, "adder.ports.a");
    roles_.b = inputs_.take_named(given_.b, "adder.ports.b");
    roles_.carry_in = inputs_.take_named(given_.carry_in, "adder.ports.carryIn");
    roles_.sum = outputs_.take_named(given_.sum, "adder.ports.sum");
    roles_.carry_out = outputs_.take_named(given_.carry_out, "adder.ports.carryOut");
    if (given_.carry_in.empty()) inputs_.take_only(roles_.carry_in, mentions_carry);
    find_operands();
    find_sum();
    if (is_fresh_) mend_bit_order();
    if (given_.carry_out.empty() && roles_.sum->bits.size() == n_) find_carry_out();
    if (given_.carry_in.empty()) find_carry_in();
    check_complements();
    if (const auto stray = stray_input(network_, roles_, inputs_)) ask_to_hold(*stray);
    if (is_fresh_ && given_.a.empty() && given_.sum.empty()) check_split_operands();
    const auto spelled = [](const PortSide& side, const PortChoice& port) {
      return port ? side.spelling(*port) : "";
    };
    return {
        wire_adder(network_, roles_),
        {spelled(inputs_, roles_.a), spelled(inputs_, roles_.b), spelled(inputs_, roles_.carry_in),
         spelled(outputs_, roles_.sum), spelled(outputs_, roles_.carry_out)},
        doubts_,
        is_fresh_ ? notes() : std::vector<std::string>()};
  }

 private:
  [[noreturn]] void ask(
      const std::string& cause,
      const std::string& advice =
          "name the adder's ports with --port ROLE=NAME, or in adder.ports") const {
    throw Error(code::needs_ports, cause + ". The inputs are " + inputs_.listing() +
                                       " and the outputs " + outputs_.listing())
        .with_remedy(remedy::choose_ports, advice);
  }

  [[noreturn]] void ask_for_operands() const {
    std::string cause = "it is not clear which two inputs, of the same width, are the operands";
    if (const std::optional<Ports> likely = likely_inputs(network_)) {
      cause += ", though it adds with a=" + likely->a + " and b=" + likely->b +
               (likely->carry_in.empty() ? "" : " and carryIn=" + likely->carry_in);
    }
    ask(cause);
  }

  [[noreturn]] void ask_to_hold(std::size_t bit) const {
    std::string name = inputs_.name_of(bit);
    for (const Bus& bus : inputs_.free(is_any_port)) {
      if (std::find(bus.bits.begin(), bus.bits.end(), bit) != bus.bits.end()) name = bus.name;
    }
    ask("the result depends on the input " + in_quotes(name) +
            ", which is no operand and does not act as a carry-in",
        "hold a control input at a value with --hold " + in_quotes(name + "=0") +
            " or in adder.hold, or give it a role with --port ROLE=NAME");
  }

  /// The adder as it would be with this port in this role.
  [[nodiscard]] Circuit trial(PortChoice PortRoles::*role, const Bus& bus) const {
    WorkLimit::spend(std::int64_t{100} * network_.logic.nodes());
    PortRoles roles = roles_;
    roles.*role = bus;
    return wire_adder(network_, roles);
  }

  void find_operands() {
    PortChoice& a = roles_.a;
    PortChoice& b = roles_.b;
    std::size_t widest = a ? a->bits.size() : b ? b->bits.size() : 0;
    if (widest == 0) {
      for (const Bus& bus : inputs_.free(is_any_port)) widest = std::max(widest, bus.bits.size());
    }
    const auto is_operand = [widest](const Bus& bus) { return bus.bits.size() == widest; };
    inputs_.take_only(
        a, [&](const Bus& bus) { return is_operand(bus) && role_by_name(bus) == Role::a; });
    inputs_.take_only(
        b, [&](const Bus& bus) { return is_operand(bus) && role_by_name(bus) == Role::b; });
    // Two operands with no telling names are taken in the order of their declaration.
    if (const std::vector<Bus> pair = inputs_.free(is_operand);
        !a && !b && pair.size() == 2 && inputs_.take(pair[0]))
      a = pair[0];
    inputs_.take_only(a, is_operand);
    inputs_.take_only(b, is_operand);
    if (!a || !b) ask_for_operands();
    if (a->bits.size() != b->bits.size())
      ask("the operands " + in_quotes(a->name) + " and " + in_quotes(b->name) + " differ in width");
    n_ = a->bits.size();
    if (n_ > limits::circuit_bits) {
      throw Error(code::limit, "the operands have " + to_string(n_) +
                                   " bits, and the limit for a netlist is " +
                                   to_string(limits::circuit_bits));
    }
    if (roles_.carry_in && !is_single_bit(*roles_.carry_in))
      ask("the carry-in " + in_quotes(roles_.carry_in->name) + " is wider than one bit");
  }

  void find_sum() {
    PortChoice& sum = roles_.sum;
    const auto is_sum = [this](const Bus& bus) {
      return (bus.bits.size() == n_ && !mentions_carry(bus)) ||
             (bus.bits.size() == n_ + 1 && !roles_.carry_out);
    };
    outputs_.take_only(sum, is_sum);
    outputs_.take_only(sum, [&](const Bus& bus) {
      return is_sum(bus) && parse_variant(bus.name) == Variant::approximate;
    });
    const bool is_settled = sum.has_value();
    outputs_.take_only(sum, [&](const Bus& bus) {
      return is_sum(bus) && role_by_name(bus) == Role::sum &&
             parse_variant(bus.name) != Variant::exact;
    });
    const std::string unclear = "it is not clear which output, of " + to_string(n_) + " or " +
                                to_string(n_ + 1) + " bits, is the sum";
    if (!sum) ask(unclear);
    const std::size_t bits =
        sum->bits.size() + (roles_.carry_out ? roles_.carry_out->bits.size() : 0);
    if (sum->bits.size() < n_ || bits > n_ + 1) {
      ask("the result has " + to_string(bits) + " bits, but operands of " + to_string(n_) +
          " bits need " + to_string(n_) + " or " + to_string(n_ + 1));
    }
    if (is_settled || n_ == 1) return;
    // The output named "sum" may be the exact one, beside an approximate one of any name.
    std::vector<Bus> rivals = outputs_.free(is_sum);
    rivals.resize(std::min(rivals.size(), most_trials));
    for (const Bus& rival : rivals) {
      if (parse_variant(rival.name) == Variant::exact ||
          !acts_as_sum(trial(&PortRoles::sum, rival)))
        continue;
      if (is_fresh_) ask(unclear + ", since " + in_quotes(rival.name) + " acts as one too");
      doubt(*sum, "sum", "sum", in_quotes(rival.name) + " acts as one too");
      return;
    }
  }

  /// A netlist lists a port from its highest index down either because people write it so, or
  /// because it was declared [0:N], whose index 0 is its most significant bit.
  void mend_bit_order() {
    PortRoles reversed = roles_;
    std::vector<std::string> names;
    for (const auto& [port, spec] : {std::pair{&*reversed.a, &given_.a},
                                     {&*reversed.b, &given_.b},
                                     {&*reversed.sum, &given_.sum}}) {
      if (!spec->empty() || is_single_bit(*port) ||
          !std::is_sorted(port->bits.rbegin(), port->bits.rend()))
        continue;
      names.push_back(in_quotes(port->name));
      std::reverse(port->bits.begin(), port->bits.end());
      port->name += "[" + to_string(port->first_index) + ":" +
                    to_string(port->first_index + port->bits.size() - 1) + "]";
    }
    const auto error_of = [this](const PortRoles& roles) {
      const Circuit circuit = wire_adder(network_, roles);
      const RoughError error = rough_error(circuit);
      return circuit.outputs.size() == n_ ? error.wrapped
                                          : std::min(error.as_unsigned, error.as_signed);
    };
    if (names.empty() || 2 * error_of(reversed) >= error_of(roles_)) return;
    roles_ = std::move(reversed);
    remarks_.push_back("The " + named_subject("port", names) +
                       " read with the lowest index as the most significant bit, as a range such "
                       "as [0:7] has it, since the netlist adds far better so.");
  }

  [[nodiscard]] bool is_carry_out(const Bus& bus) const {
    const bool is_named =
        is_named_carry(bus, Role::carry_out) || (n_ == 1 && role_by_name(bus) == Role::carry);
    return is_named || acts_as_top_bit(trial(&PortRoles::carry_out, bus));
  }

  void find_carry_out() {
    PortChoice& carry = roles_.carry_out;
    const std::size_t spare = outputs_.free(is_single_bit).size();
    const Variant own = parse_variant(roles_.sum->name);
    const auto is_of_exact_sum = [&](const Bus& bus) {
      return own != Variant::exact && parse_variant(bus.name) == Variant::exact;
    };
    if (!is_fresh_) {
      outputs_.take_only(carry, mentions_carry);
      outputs_.take_only(carry, has_untelling_name);
      if (carry && !is_named_complement(*carry) &&
          (is_of_exact_sum(*carry) || !is_carry_out(*carry)))
        doubt(*carry, "carry-out", "carryOut", "it does not seem to be this sum's");
    } else if (spare <= most_trials) {
      const auto fits = [&](const Bus& bus) {
        if (!is_single_bit(bus) || is_of_exact_sum(bus) || !is_carry_out(bus)) return false;
        // A group's "generate" comes with its "propagate".
        return spare == 1 || mentions_carry(bus) ||
               !ignores_carry_in(trial(&PortRoles::carry_out, bus));
      };
      outputs_.take_only(carry, [&](const Bus& bus) { return mentions_carry(bus) && fits(bus); });
      outputs_.take_only(carry, [&](const Bus& bus) {
        return own == Variant::approximate && parse_variant(bus.name) == own && fits(bus);
      });
      outputs_.take_only(carry, fits);
      outputs_.take_only(
          carry, [](const Bus& bus) { return is_single_bit(bus) && is_named_complement(bus); });
    }
    if (!carry && spare > 0) {
      ask("it is not clear which output is the carry-out, or whether there is \"none\"",
          "say so with --port carryOut=NAME or --port carryOut=none, or in adder.ports");
    }
  }

  [[nodiscard]] CarryInEffect effect_of(const Bus& bus) const {
    return carry_in_effect(trial(&PortRoles::carry_in, bus));
  }

  /// The less that a name says, the more the pin's behaviour must.
  [[nodiscard]] bool is_carry_in(const Bus& bus) const {
    const bool is_named = is_named_carry(bus, Role::carry_in);
    // A stored design is read on every edit, so it is spared the trial where it can be.
    if (is_named && !is_fresh_) return true;
    const CarryInEffect effect = effect_of(bus);
    if (effect == CarryInEffect::switches_mode) return false;
    if (is_named) return true;
    const Role role = role_by_name(bus);
    const bool has_short_name = role == Role::carry || role == Role::carry_in;
    return effect == CarryInEffect::adds_one || (has_short_name && effect != CarryInEffect::other);
  }

  void find_carry_in() {
    PortChoice& carry = roles_.carry_in;
    if (!is_fresh_) {
      inputs_.take_only(carry, has_untelling_name);
      if (carry && !is_named_complement(*carry) && !is_carry_in(*carry))
        doubt(*carry, "carry-in", "carryIn", "it does not act as one and may be a control input");
      return;
    }
    if (carry && !is_named_complement(*carry) && !is_carry_in(*carry)) inputs_.give_back(carry);
    if (inputs_.free(is_single_bit).size() <= most_trials)
      inputs_.take_only(carry,
                        [&](const Bus& bus) { return is_single_bit(bus) && is_carry_in(bus); });
    if (!carry) return;
    const CarryInEffect effect = effect_of(*carry);
    if (effect == CarryInEffect::other && n_ > 1) {
      remarks_.push_back("The input " + in_quotes(carry->name) +
                         " is taken as the carry-in by its name, though it does not simply add 1 "
                         "at bit 0.");
    }
  }

  /// With a_hi and a_lo, the widest inputs alone make an adder, but not the one that was meant.
  void check_split_operands() const {
    std::set<std::size_t> widths;
    bool has_pair = false;
    for (const Bus& bus : inputs_.free(is_any_port)) {
      // Single bits are mostly control inputs, unless they are named like the operands.
      const bool may_be_part = !is_single_bit(bus) || bus.name[0] == roles_.a->name[0] ||
                               bus.name[0] == roles_.b->name[0];
      has_pair |= may_be_part && !widths.insert(bus.bits.size()).second;
    }
    if (!has_pair) return;
    PortRoles rest = roles_;
    Bus& spare = rest.sum.emplace();
    for (const Bus& bus : outputs_.free(is_any_port))
      spare.bits.insert(spare.bits.end(), bus.bits.begin(), bus.bits.end());
    if (const auto stray = stray_input(network_, rest, inputs_)) {
      ask(in_quotes(inputs_.name_of(*stray)) +
              " drives another output, and may be a part of an operand",
          "name the ports with --port ROLE=NAME, or list each one's bits from the lowest, as in "
          "--port a=x0,x1,y0");
    }
  }

  void check_complements() {
    struct Guess {
      const PortChoice& port;
      const std::string& given;
      std::string key;
    };
    std::vector<std::string> names;
    std::string flags;
    for (const Guess& guess : {Guess{roles_.a, given_.a, "a"},
                               {roles_.b, given_.b, "b"},
                               {roles_.carry_in, given_.carry_in, "carryIn"},
                               {roles_.sum, given_.sum, "sum"},
                               {roles_.carry_out, given_.carry_out, "carryOut"}}) {
      if (!guess.port || !guess.given.empty() || !is_named_complement(*guess.port)) continue;
      names.push_back(in_quotes(guess.port->name));
      flags += " --port " + in_quotes(guess.key + "=~" + guess.port->name);
    }
    if (names.empty()) return;
    const std::string cause = named_subject("port", names) + " named as a complement";
    if (is_fresh_) {
      ask("the " + cause + ", and it is not clear whether to invert",
          "invert with" + flags + ", or leave out the ~ to take a port as it stands");
    }
    doubts_.push_back(
        "The " + cause +
        ", but not inverted. To invert a port, put ~ before its name in adder.ports.");
  }

  void doubt(const Bus& bus, const std::string& role, const std::string& key,
             const std::string& reason) {
    doubts_.push_back("The port " + in_quotes(bus.name) + " is taken as the " + role +
                      " by a guess, though " + reason + ". Name the right one in adder.ports." +
                      key + ".");
  }

  [[nodiscard]] std::vector<std::string> notes() const {
    std::string roles =
        "The operands are " + in_quotes(roles_.a->name) + " and " + with_width(*roles_.b);
    if (roles_.carry_in) roles += ", the carry-in is " + in_quotes(roles_.carry_in->name);
    roles += roles_.carry_out ? ", the sum is " : ", and the sum is ";
    roles += with_width(*roles_.sum);
    if (roles_.carry_out) roles += ", and the carry-out is " + in_quotes(roles_.carry_out->name);
    std::vector<std::string> notes{roles + "."};
    notes.insert(notes.end(), remarks_.begin(), remarks_.end());
    for (const auto& [name, value] : hold_) {
      const Bus pin{name, {0}};
      const bool is_carry = is_named_carry(pin, Role::carry_in) || role_by_name(pin) == Role::carry;
      notes.push_back("The input " + in_quotes(name) + " is held at " + value +
                      (is_carry ? ", as a control input: the exact sum does not add it." : "."));
    }
    if (const std::vector<std::string> idle = inputs_.left_over(); !idle.empty())
      notes.push_back("The " + named_subject("input", idle) +
                      " passed over, having no effect on the result.");
    if (const std::vector<std::string> spare = outputs_.left_over(); !spare.empty())
      notes.push_back("The " + named_subject("output", spare) + " passed over.");
    return notes;
  }

  const Network& network_;
  const Ports& given_;
  const HeldPins& hold_;
  bool is_fresh_;
  PortSide inputs_;
  PortSide outputs_;
  PortRoles roles_;
  std::size_t n_ = 0;
  std::vector<std::string> doubts_;
  std::vector<std::string> remarks_;
};

}  // namespace

BoundAdder bind_ports(const Network& network, const Ports& given, const HeldPins& hold,
                      Reading reading) {
  return PortFinder(network, given, hold, reading).bind();
}

void outline_ports(const Network& network, FileOutline& outline) {
  const PortSide inputs = PortSide::inputs_of(network);
  for (const Bus& bus : inputs.buses())
    outline.inputs.push_back({bus.name, static_cast<int>(bus.bits.size())});
  const PortSide outputs = PortSide::outputs_of(network);
  for (const Bus& bus : outputs.buses())
    outline.outputs.push_back({bus.name, static_cast<int>(bus.bits.size())});
}

}  // namespace medcal

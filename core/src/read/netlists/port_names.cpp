#include "read/netlists/port_names.hpp"

#include "base/text/lines.hpp"
#include "base/text/words.hpp"

namespace medcal {
namespace {

SignalName parse_port_name(const std::string& name) {
  if (const SignalName whole = parse_signal_name(name); whole.role != Role::none) return whole;
  for (const std::string_view mark : {"io_", "in_", "i_", "out_", "o_"}) {
    if (name.starts_with(mark)) return parse_signal_name(name.substr(mark.size()));
  }
  for (const std::string_view mark : {"_in", "_i", "_out", "_o"}) {
    if (name.ends_with(mark)) return parse_signal_name(name.substr(0, name.size() - mark.size()));
  }
  return {};
}

/// The role of a name of which every word is understood.
Role role_of_whole(std::string_view name) {
  const SignalName parsed = parse_port_name(std::string(name));
  return parsed.variant == Variant::other || parsed.variant == Variant::inverted ? Role::none
                                                                                 : parsed.role;
}

}  // namespace

Role role_by_name(const Bus& bus) { return parse_port_name(lower_case(bus.name)).role; }

bool mentions_carry(const Bus& bus) {
  const Role role = role_by_name(bus);
  const std::string name = lower_case(bus.name);
  const bool spelled = name.find("carry") != std::string::npos ||
                       name.find("cin") != std::string::npos ||
                       name.find("cout") != std::string::npos;
  return bus.bits.size() == 1 &&
         (spelled || role == Role::carry || role == Role::carry_in || role == Role::carry_out);
}

bool has_untelling_name(const Bus& bus) {
  const std::string name = lower_case(bus.name);
  for (const std::string_view start : {"clk", "ck", "rst", "en", "sel", "sub", "op", "ov", "of",
                                       "err", "go", "ok", "vdd", "vss", "gnd"}) {
    if (name.starts_with(start)) return false;
  }
  return bus.bits.size() == 1 && name.size() <= 3;
}

bool is_named_carry(const Bus& bus, Role role) {
  const std::string name = lower_case(bus.name);
  const Role named = role_of_whole(name);
  // A table may call its carry-in "Z", and "C" may as well stand for "control".
  return name.find('c') != std::string::npos && name != "inc" &&
         (named == role || (named == Role::carry && name.find("carry") != std::string::npos));
}

bool is_named_complement(const Bus& bus) {
  const std::string lower = lower_case(bus.name);
  // Textbooks write "An" and "Sn" for bit n.
  const bool is_two_letters = lower.size() == 2 && is_letter(lower[0]) && is_letter(lower[1]);
  if (is_two_letters || role_of_whole(lower) != Role::none) return false;
  std::string_view name = lower;
  for (const std::string_view direction : {"io_", "i_", "o_"}) take_prefix(name, direction);
  if (name.ends_with("_o") || name.ends_with("_i")) name.remove_suffix(2);
  for (const std::string_view mark :
       words_of("n b l bar inv inverted not neg comp complement low ' / ~ !")) {
    for (const bool in_front : {true, false}) {
      if (in_front ? !name.starts_with(mark) : !name.ends_with(mark)) continue;
      const Role role =
          role_of_whole(name.substr(in_front ? mark.size() : 0, name.size() - mark.size()));
      const bool is_operand = role == Role::a || role == Role::b;
      // An operand's name is a single letter, so "x_b" and "low_a" say nothing of a complement.
      const bool is_weak = mark == "b" || mark == "l" || mark == "low";
      if (role != Role::none && !(is_weak && (is_operand || in_front))) return true;
    }
  }
  return false;
}

}  // namespace medcal

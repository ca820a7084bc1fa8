#include "read/netlists/port_side.hpp"

#include <algorithm>

#include "base/text/words.hpp"
#include "read/name_list.hpp"

namespace medcal {

PortSide::PortSide(const Network& network, const std::vector<std::string>& names, std::string word,
                   bool as_single_bits)
    : names_(names), word_(std::move(word)), buses_(find_buses(names)), taken_(names.size()) {
  for (Bus& bus : buses_) {
    const auto declared = network.ranges.find(bus.name);
    if (declared == network.ranges.end()) continue;
    bus.first_index = declared->second.right;
    bus.step = declared->second.left < declared->second.right ? -1 : 1;
    for (std::size_t i = 0; i < bus.bits.size(); ++i)
      names_[bus.bits[i]] = bus.name + "[" + std::to_string(bus.index(i)) + "]";
  }
  if (!as_single_bits) return;
  buses_.clear();
  for (std::size_t bit = 0; bit < names.size(); ++bit) buses_.push_back({names_[bit], {bit}});
}

// Two or three bits such as in1, in2 or out1, out2 are the ports of a cell, and not one word.
PortSide PortSide::inputs_of(const Network& network) {
  return {network, network.input_names, "input", network.input_names.size() <= 3};
}

PortSide PortSide::outputs_of(const Network& network) {
  return {network, network.output_names, "output",
          network.input_names.size() <= 3 && !network.output_names.empty() &&
              !network.output_names[0].ends_with(']')};
}

PortChoice PortSide::take_named(const std::string& spec, const std::string& path) {
  if (spec.empty()) return std::nullopt;
  PortChoice bus = select_bits(spec, buses_, names_);
  if (!bus && spec == "none") return std::nullopt;
  if (!bus && spec.starts_with('~')) {
    bus = select_bits(std::string_view(spec).substr(1), buses_, names_);
    if (bus) bus = Bus{spec, bus->bits, bus->first_index, true};
  }
  if (bus && take(*bus)) return bus;
  throw Error(code::needs_ports,
              bus ? in_quotes(spec) + " has a bit that another port has taken"
                  : "no " + word_ + " is named " + in_quotes(spec) + "; the " + word_ + "s are " +
                        listing(),
              path)
      .with_remedy(remedy::choose_ports);
}

std::vector<Bus> PortSide::free(const std::function<bool(const Bus&)>& fits) const {
  std::vector<Bus> found;
  for (const Bus& bus : buses_) {
    if (std::none_of(bus.bits.begin(), bus.bits.end(),
                     [this](std::size_t bit) { return taken_[bit]; }) &&
        fits(bus))
      found.push_back(bus);
  }
  return found;
}

void PortSide::take_only(PortChoice& choice, const std::function<bool(const Bus&)>& fits) {
  if (choice) return;
  const std::vector<Bus> found = free(fits);
  if (found.size() == 1 && take(found[0])) choice = found[0];
}

bool PortSide::take(const Bus& bus) {
  for (const std::size_t bit : bus.bits) {
    if (taken_[bit]) return false;
    taken_[bit] = true;
  }
  return true;
}

void PortSide::give_back(PortChoice& choice) {
  for (const std::size_t bit : choice.value().bits) taken_[bit] = false;
  choice.reset();
}

std::vector<std::string> PortSide::left_over() const {
  std::vector<std::string> left;
  for (const Bus& bus : buses_) {
    std::vector<std::string> bits;
    for (const std::size_t bit : bus.bits) {
      if (!taken_[bit]) bits.push_back(in_quotes(names_[bit]));
    }
    if (bits.size() == bus.bits.size()) bits = {with_width(bus)};
    left.insert(left.end(), bits.begin(), bits.end());
  }
  return left;
}

std::string PortSide::spelling(const Bus& bus) const {
  const PortChoice named = select_bits(bus.name, buses_, names_);
  if (bus.inverted || (named && named->bits == bus.bits)) return bus.name;
  // Two ports share the name, as the bit s and the word s0, s1 do.
  std::vector<std::string> bits;
  bits.reserve(bus.bits.size());
  for (const std::size_t bit : bus.bits) bits.push_back(names_[bit]);
  // A space makes a list of one bit differ from a port's name.
  return joined(bits, ",") + (bits.size() == 1 && bits[0] == bus.name ? " " : "");
}

std::string PortSide::listing() const {
  std::vector<std::string> items;
  items.reserve(buses_.size());
  for (const Bus& bus : buses_) items.push_back(with_width(bus));
  return items.empty() ? "none" : name_list(items);
}

std::string with_width(const Bus& bus) {
  return in_quotes(bus.name) +
         (bus.bits.size() > 1 ? " (" + std::to_string(bus.bits.size()) + " bits)" : "");
}

}  // namespace medcal

#include <algorithm>

#include "base/json/writer.hpp"
#include "medcal/design.hpp"
#include "model/facts.hpp"

namespace medcal {
namespace {

void write_cell(json::Writer& out, const Cell& cell) {
  if (const auto name = name_of(cell)) {
    out.value(*name);
  } else {
    out.object([&] { out.field("outputs", cell.outputs()); });
  }
}

void write_adder(json::Writer& out, const Chain& chain) {
  std::size_t count = chain.cells.size();
  while (count > 1 && chain.cells[count - 1] == chain.cells[count - 2]) --count;
  out.field("type", "chain").field("m", chain.m).field("k", chain.k);
  out.key("cells").array([&] {
    for (std::size_t i = 0; i < count; ++i) write_cell(out, chain.cells[i]);
  });
}

void write_adder(json::Writer& out, const Family& family) {
  const FamilyInfo& info = family_info(family.name);
  out.field("type", info.name);
  for (const char letter : info.keys)
    out.field(family_key(letter).name, family.*family_key(letter).member);
}

void write_adder(json::Writer& out, const Netlist& netlist) {
  out.field("type", "netlist")
      .field("format", netlist.format == NetlistFormat::blif ? "blif" : "aiger");
  out.field("source", netlist.source);
  const auto is_given = [&](const PortKey& key) { return !(netlist.ports.*key.member).empty(); };
  if (std::none_of(port_keys.begin(), port_keys.end(), is_given)) return;
  out.key("ports").object([&] {
    for (const PortKey& key : port_keys) {
      if (is_given(key)) out.field(key.name, netlist.ports.*key.member);
    }
  });
}

/// As a number only where it survives a reader that holds numbers in doubles.
void write_chance(json::Writer& out, const Fraction& chance) {
  const std::string decimal = to_decimal(chance, 15);
  if (parse_fraction(decimal) == chance) {
    out.raw(decimal);
  } else {
    out.value(to_string(chance));
  }
}

void write_chances(json::Writer& out, std::string_view key, const std::vector<Fraction>& chances) {
  if (chances.empty()) return;
  out.key(key);
  if (chances.size() == 1) return write_chance(out, chances.front());
  out.array([&] {
    for (const Fraction& chance : chances) write_chance(out, chance);
  });
}

}  // namespace

std::string to_json(const Design& design) {
  validate(design);
  json::Writer out;
  out.object([&] {
    out.field("version", 1);
    if (!design.name.empty()) out.field("name", design.name);
    if (design.n) out.field("n", *design.n);
    out.key("adder").object(
        [&] { std::visit([&](const auto& adder) { write_adder(out, adder); }, design.adder); });
    if (design.encoding != Encoding::unsigned_binary)
      out.field("encoding", to_string(design.encoding));
    const Inputs& inputs = design.inputs;
    const bool carries = inputs.carry_in != Fraction();
    if (inputs.a.empty() && inputs.b.empty() && !carries) return;
    out.key("inputs").object([&] {
      write_chances(out, "a", inputs.a);
      write_chances(out, "b", inputs.b);
      if (carries) write_chance(out.key("carryIn"), inputs.carry_in);
    });
  });
  return out.take();
}

}  // namespace medcal

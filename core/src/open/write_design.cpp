#include "open/write_design.hpp"

#include "base/json/writer.hpp"
#include "model/families/row.hpp"
#include "open/netlist_document.hpp"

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
  const FamilyRow& row = family_row(family.name);
  out.field("type", row.name);
  for (const FamilyKey& key : row.keys) {
    const std::span<const int> values = given_values(family, key);
    if (values.empty()) continue;
    if (key.type == FamilyKey::Type::list)
      out.field(key.name, std::vector(values.begin(), values.end()));
    if (key.type == FamilyKey::Type::flag) out.field(key.name, values[0] == 1);
    if (key.type == FamilyKey::Type::whole) out.field(key.name, values[0]);
  }
}

void write_adder(json::Writer& out, const Netlist& netlist) { write_netlist_adder(out, netlist); }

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

std::string to_json(const Model& model) {
  json::Writer out;
  out.object([&] {
    out.field("version", 1);
    if (!model.name().empty()) out.field("name", model.name());
    if (model.stated_n()) out.field("n", model.n());
    out.key("adder").object(
        [&] { std::visit([&](const auto& adder) { write_adder(out, adder); }, model.adder()); });
    if (model.encoding() != Encoding::unsigned_binary)
      out.field("encoding", to_string(model.encoding()));
    const Inputs& inputs = model.inputs();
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

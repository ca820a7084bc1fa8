#include "open/write_design.hpp"

#include "base/json/writer.hpp"
#include "model/families/row.hpp"
#include "open/inputs_document.hpp"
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
    write_inputs(out, model.inputs());
  });
  return out.take();
}

}  // namespace medcal

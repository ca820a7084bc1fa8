#include "medcal/limits.hpp"
#include "medcal/read/netlist.hpp"
#include "open/identify.hpp"
#include "open/open_cell.hpp"
#include "open/parse_design.hpp"
#include "open/write_design.hpp"
#include "read/cells/pla.hpp"
#include "read/cells/table.hpp"
#include "read/netlists/network.hpp"
#include "read/netlists/ports.hpp"

namespace medcal {
namespace {

NetlistFormat netlist_format(FileKind kind) {
  return kind == FileKind::blif ? NetlistFormat::blif : NetlistFormat::aiger;
}

void take_json(std::string_view text, Opened& opened) {
  const json::Document document(text);
  const json::Value root = document.root();
  if (!root.find("adder") && (root.find("outputs") || root.find("table")))
    return take_cell(read_cell(root, std::nullopt), opened);
  opened.design = read_design(root);
}

void take_netlist(std::string text, const OpenOptions& options, Opened& opened) {
  constexpr std::size_t room_for_settings = 1 << 16;
  Netlist netlist = read_netlist(netlist_format(opened.kind), std::move(text), options.ports);
  opened.ports = netlist.found_ports;
  const Circuit& circuit = *netlist.circuit;
  const bool can_be_cell =
      circuit.n() <= limits::cell_bits && static_cast<int>(circuit.outputs.size()) > circuit.n();
  if (can_be_cell && (circuit.n() == 1 || options.m)) return take_cell(cell_of(circuit), opened);
  opened.design = {std::move(netlist)};
  if (to_json(Model(opened.design)).size() + room_for_settings <= limits::file_bytes) return;
  // Escaped in JSON, a netlist near the limit would make a design that cannot be opened again.
  const Netlist& large = std::get<Netlist>(opened.design.adder);
  opened.design = {read_netlist(
      NetlistFormat::aiger, write_aiger(read_network(large.format, large.source)), options.ports)};
}

void apply_overrides(const OpenOptions& options, Design& design) {
  if (options.n) design.n = options.n;
  if (options.encoding) design.encoding = *options.encoding;
  if (!options.m) return;
  if (!approximate_bits(design.adder)) {
    throw Error(code::bad_value,
                "applies to a single cell, a chain or a lower-part family, and this file holds "
                "none of them",
                "m");
  }
  if (auto* chain = std::get_if<Chain>(&design.adder)) chain->m = *options.m;
  if (auto* family = std::get_if<Family>(&design.adder)) family->m = *options.m;
}

bool has_ports(const Ports& ports) {
  return !(ports.a + ports.b + ports.carry_in + ports.sum + ports.carry_out).empty();
}

/// A design's netlist takes the ports that are given, and keeps its own for the other roles.
void override_ports(const Ports& given, Netlist& netlist) {
  Ports ports = netlist.ports;
  for (const auto role : {&Ports::a, &Ports::b, &Ports::carry_in, &Ports::sum, &Ports::carry_out}) {
    if (!(given.*role).empty()) ports.*role = given.*role;
  }
  netlist = read_netlist(netlist.format, netlist.source, ports);
}

/// Applies the options that only some kinds of file have a use for, or says why not.
void apply_choices(const OpenOptions& options, Opened& opened) {
  if (!options.columns.empty() && opened.kind != FileKind::table && opened.kind != FileKind::pla)
    opened.warnings.emplace_back("The option columns does not apply here: this is no table.");
  if (!has_ports(options.ports) || opened.ports) return;
  auto* netlist = std::get_if<Netlist>(&opened.design.adder);
  if (netlist == nullptr) {
    opened.warnings.emplace_back("The option ports does not apply here: this is no netlist.");
    return;
  }
  try {
    override_ports(options.ports, *netlist);
  } catch (const Error& error) {
    // A design opens whatever ports are asked for, as it always has.
    opened.warnings.push_back(
        "The option ports does not apply here, so the design keeps its own: " + error.brief() +
        ".");
  }
}

}  // namespace

Opened open_file(std::string_view bytes, const OpenOptions& options) {
  bool used_code_page = false;
  std::string text = decode_text(bytes, used_code_page);
  Opened opened;
  opened.kind = file_kind(text);
  switch (opened.kind) {
    case FileKind::design:
      take_json(text, opened);
      break;
    case FileKind::blif:
    case FileKind::aiger:
      take_netlist(std::move(text), options, opened);
      break;
    case FileKind::verilog:
      throw Error(code::needs_yosys,
                  "this is Verilog, which has to go through Yosys first (openVerilog in the "
                  "JavaScript API)");
    default:
      take_cell_text(text, options, opened);
  }
  if (used_code_page && !opened.design.name.empty()) {
    opened.notes.emplace_back(
        "The file is not Unicode, so its name was read as Windows-1252; if that looks wrong, save "
        "it as UTF-8.");
  }
  apply_choices(options, opened);
  apply_overrides(options, opened.design);
  const Model model(opened.design);
  if (const auto* netlist = std::get_if<Netlist>(&opened.design.adder)) {
    opened.ports = netlist->found_ports;
    if (Identity identity = identify(model); !identity.designs.empty()) {
      opened.same_as = identity.designs.front();
      opened.equivalents = std::move(identity.designs);
      opened.notes.push_back(std::move(identity.sentence));
    }
  }
  return opened;
}

FileOutline outline_file(std::string_view bytes) {
  const std::string text = decode_text(bytes);
  FileOutline outline{file_kind(text)};
  if (outline.kind == FileKind::table) outline_table(text, outline);
  if (outline.kind == FileKind::pla) outline_pla(text, outline);
  if (outline.kind == FileKind::blif || outline.kind == FileKind::aiger) {
    outline_ports(read_network(netlist_format(outline.kind), text), outline);
  }
  return outline;
}

}  // namespace medcal

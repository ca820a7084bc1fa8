#include "medcal/limits.hpp"
#include "medcal/read.hpp"
#include "model/facts.hpp"
#include "open/identify.hpp"
#include "open/parse_design.hpp"
#include "read/cells/equations.hpp"
#include "read/cells/pla.hpp"
#include "read/cells/table.hpp"
#include "read/netlists/network.hpp"
#include "read/netlists/ports.hpp"

namespace medcal {
namespace {

NetlistFormat netlist_format(FileKind kind) {
  return kind == FileKind::blif ? NetlistFormat::blif : NetlistFormat::aiger;
}

Cell read_cell_of_kind(std::string_view text, FileKind kind,
                       const std::vector<std::string>& columns) {
  if (kind == FileKind::pla) return read_pla(text, columns);
  if (kind == FileKind::equations) return read_equations(text);
  if (kind == FileKind::table) return read_table(text, columns);
  throw Error(code::bad_table, "this text is " + std::string(to_string(kind)) +
                                   ", not a truth table, a PLA or equations");
}

void take_cell(Cell cell, Opened& opened) {
  if (const auto name = name_of(cell)) {
    opened.notes.push_back(*name == "exact" ? "This is the exact adder."
                                            : "This is the cell " + std::string(*name) + ".");
  }
  const int k = cell.k();
  opened.design = {Chain{k, k, {std::move(cell)}}};
  opened.is_cell = true;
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
  if (to_json(opened.design).size() + room_for_settings <= limits::file_bytes) return;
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

}  // namespace

Cell read_cell_text(std::string_view text, const std::vector<std::string>& columns) {
  const std::string decoded = decode_text(text);
  return read_cell_of_kind(decoded, file_kind(decoded), columns);
}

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
      take_cell(read_cell_of_kind(text, opened.kind, options.columns), opened);
  }
  if (used_code_page && !opened.design.name.empty()) {
    opened.notes.emplace_back(
        "The file is not Unicode, so its name was read as Windows-1252; if that looks wrong, save "
        "it as UTF-8.");
  }
  apply_overrides(options, opened.design);
  validate(opened.design);
  if (const auto* netlist = std::get_if<Netlist>(&opened.design.adder)) {
    opened.ports = netlist->found_ports;
    if (auto twin = identify(opened.design)) {
      opened.same_as = std::move(twin->design);
      opened.notes.push_back(std::move(twin->sentence));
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

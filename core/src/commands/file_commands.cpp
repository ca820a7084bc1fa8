#include "commands/command.hpp"
#include "medcal/open/opened.hpp"
#include "medcal/verilog.hpp"
#include "model/validate.hpp"
#include "open/netlist_document.hpp"
#include "open/write_design.hpp"
#include "read/file_text.hpp"

namespace medcal {
namespace {

OpenOptions read_open_options(const Request& request) {
  OpenOptions options{request.small_whole("m"), request.small_whole("n")};
  if (const auto encoding = request.option("encoding")) {
    options.encoding = encoding->placing_errors([&] { return parse_encoding(encoding->string()); });
  }
  if (const auto columns = request.option("columns")) {
    for (const json::Value& name : columns->elements()) options.columns.emplace_back(name.string());
  }
  if (const auto ports = request.option("ports")) options.ports = read_ports(*ports);
  if (const auto hold = request.option("hold")) options.hold = read_held_pins(*hold);
  if (const auto chance = request.option("carryIn")) {
    options.carry_in = chance->placing_errors([&] {
      Fraction number = parse_fraction(chance->spelling());
      validate_chance(number);
      return number;
    });
  }
  return options;
}

std::vector<SourceFile> read_files(const Request& request) {
  std::vector<SourceFile> files;
  for (const json::Value& file : request.required("files").elements()) {
    files.push_back(
        {std::string(file.required("name").string()), std::string(file.required("text").string())});
  }
  return files;
}

std::string_view read_top(const Request& request) {
  const auto top = request.option("top");
  return top ? top->string() : "";
}

void write_ports(Reply& out, std::string_view key, const std::vector<Port>& ports) {
  out.key(key).objects(
      ports, [&](const Port& port) { out.field("name", port.name).field("width", port.width); });
}

void write_opened(const Request& request, const OpenOptions& options, Reply& out) {
  const Opened opened = open_file(request.input, options);
  out.key("design").raw(to_json(Model(opened.design))).field("kind", to_string(opened.kind));
  out.field("isCell", opened.is_cell).field("notes", opened.notes);
  if (opened.same_as) out.key("sameAs").raw(to_json(Model(*opened.same_as)));
  if (opened.same_as) {
    out.key("equivalents").array([&] {
      for (const Design& design : opened.equivalents) out.raw(to_json(Model(design)));
    });
  }
  if (opened.ports) write_ports(out.key("ports"), *opened.ports);
  for (const std::string& warning : opened.warnings) request.warn(warning);
}

void open_command(const Request& request, Reply& out) {
  write_opened(request, read_open_options(request), out);
}

/// For the netlist of a Verilog module whose operands are declared signed.
void open_signed_command(const Request& request, Reply& out) {
  OpenOptions options = read_open_options(request);
  options.declared_signed = true;
  write_opened(request, options, out);
}

void outline_command(const Request& request, Reply& out) {
  const FileOutline outline = outline_file(request.input);
  out.field("kind", to_string(outline.kind))
      .field("header", outline.header)
      .field("rows", outline.rows);
  write_ports(out, "inputs", outline.inputs);
  write_ports(out, "outputs", outline.outputs);
}

void decode_command(const Request& request, Reply& out) {
  const std::string text = file_text(request.input);
  const auto name = request.option("name");
  out.field("kind", to_string(file_kind(text, name ? name->string() : ""))).field("text", text);
}

void group_verilog_command(const Request& request, Reply& out) {
  out.field("groups", group_verilog(read_files(request), read_top(request)));
}

void verilog_modules_command(const Request& request, Reply& out) {
  const std::vector<SourceFile> files = read_files(request);
  out.field("modules", verilog_modules(files)).field("tops", verilog_tops(files));
}

void plan_verilog_command(const Request& request, Reply& out) {
  std::map<std::string, std::string> parameters;
  if (const auto given = request.option("parameters")) {
    for (const json::Value& parameter : given->members())
      parameters.emplace(parameter.key(), parameter.spelling());
  }
  const YosysJob job = plan_elaboration(read_files(request), read_top(request), parameters);
  out.field("top", job.top)
      .field("script", job.script)
      .field("plainScript", job.plain_script)
      .field("notes", job.notes)
      .field("output", job.output)
      .field("manualCommand", job.manual_command);
  out.key("files").objects(job.files, [&](const SourceFile& file) {
    out.field("name", file.name).field("text", file.text);
  });
}

void read_elaboration_command(const Request& request, Reply& out) {
  const std::vector<SourceFile> files = read_files(request);
  const auto log = request.option("log");
  const std::string_view top = read_top(request);
  if (request.input.empty()) throw elaboration_error(files, log ? log->string() : "", top);
  const Elaboration elaboration = read_elaboration(files, request.input);
  out.field("netlist", elaboration.netlist)
      .field("signed", elaboration.is_signed)
      .field("mayBeAdder", elaboration.may_be_adder)
      .field("notes", elaboration.notes);
  out.key("parameters").object([&] {
    for (const auto& [name, value] : elaboration.parameters) out.field(name, value);
  });
}

}  // namespace

std::vector<Command> file_commands() {
  const std::vector<std::string_view> reading{"m",     "n",    "encoding", "columns",
                                              "ports", "hold", "carryIn"};
  return {
      {"open", reading, open_command},
      {"openSigned", reading, open_signed_command},
      {"outline", {}, outline_command},
      {"decode", {"name"}, decode_command},
      {"groupVerilog", {"files", "top"}, group_verilog_command},
      {"verilogModules", {"files"}, verilog_modules_command},
      {"planVerilog", {"files", "top", "parameters"}, plan_verilog_command},
      {"readElaboration", {"files", "log", "top"}, read_elaboration_command},
  };
}

}  // namespace medcal

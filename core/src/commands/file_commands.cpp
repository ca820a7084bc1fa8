#include "commands/request.hpp"
#include "medcal/read.hpp"
#include "medcal/verilog.hpp"
#include "model/facts.hpp"
#include "open/parse_design.hpp"

namespace medcal {
namespace {

OpenOptions read_open_options(const Request& request) {
  request.expect_options({"m", "n", "encoding", "columns", "ports"});
  OpenOptions options{request.small_whole("m"), request.small_whole("n")};
  if (const auto encoding = request.option("encoding")) {
    options.encoding = encoding->placing_errors([&] { return parse_encoding(encoding->string()); });
  }
  if (const auto columns = request.option("columns")) {
    for (const json::Value& name : columns->elements()) options.columns.emplace_back(name.string());
  }
  if (const auto ports = request.option("ports")) options.ports = read_ports(*ports);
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

void write_ports(json::Writer& out, std::string_view key, const std::vector<Port>& ports) {
  out.key(key).objects(
      ports, [&](const Port& port) { out.field("name", port.name).field("width", port.width); });
}

}  // namespace

void open_command(const Request& request, json::Writer& out) {
  const Opened opened = open_file(request.input, read_open_options(request));
  out.key("design").raw(to_json(opened.design)).field("kind", to_string(opened.kind));
  out.field("isCell", opened.is_cell).field("notes", opened.notes);
  if (opened.same_as) out.key("sameAs").raw(to_json(*opened.same_as));
  if (!opened.ports) return;
  out.key("ports").object([&] {
    for (const PortKey& key : port_keys) {
      if (const std::string& name = (*opened.ports).*key.member; !name.empty())
        out.field(key.name, name);
    }
  });
}

void outline_command(const Request& request, json::Writer& out) {
  request.expect_options({});
  const FileOutline outline = outline_file(request.input);
  out.field("kind", to_string(outline.kind))
      .field("header", outline.header)
      .field("rows", outline.rows);
  write_ports(out, "inputs", outline.inputs);
  write_ports(out, "outputs", outline.outputs);
}

void decode_command(const Request& request, json::Writer& out) {
  request.expect_options({});
  const std::string text = decode_text(request.input);
  out.field("kind", to_string(file_kind(text))).field("text", text);
}

void group_verilog_command(const Request& request, json::Writer& out) {
  request.expect_options({"files", "top"});
  out.field("groups", group_verilog(read_files(request), read_top(request)));
}

void verilog_modules_command(const Request& request, json::Writer& out) {
  request.expect_options({"files"});
  out.field("modules", verilog_modules(read_files(request)));
}

void plan_verilog_command(const Request& request, json::Writer& out) {
  request.expect_options({"files", "top", "parameters"});
  std::map<std::string, std::string> parameters;
  if (const auto given = request.option("parameters")) {
    for (const json::Value& parameter : given->members())
      parameters.emplace(parameter.key(), parameter.spelling());
  }
  const YosysJob job = plan_elaboration(read_files(request), read_top(request), parameters);
  out.field("top", job.top)
      .field("script", job.script)
      .field("output", job.output)
      .field("manualCommand", job.manual_command);
  out.key("files").objects(job.files, [&](const SourceFile& file) {
    out.field("name", file.name).field("text", file.text);
  });
}

void read_elaboration_command(const Request& request, json::Writer& out) {
  request.expect_options({"files", "log"});
  const std::vector<SourceFile> files = read_files(request);
  if (request.input.empty()) throw elaboration_error(files, request.required("log").string());
  const Elaboration elaboration = read_elaboration(files, request.input);
  out.field("netlist", elaboration.netlist)
      .field("signed", elaboration.is_signed)
      .field("notes", elaboration.notes);
  out.key("parameters").object([&] {
    for (const auto& [name, value] : elaboration.parameters) out.field(name, value);
  });
}

}  // namespace medcal

#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/error.hpp"

/// Verilog is elaborated by Yosys, which the caller runs. This prepares its job, and checks and
/// converts what it gives back.
namespace medcal {

struct SourceFile {
  std::string name;
  /// As `decode_text` gives it.
  std::string text;
};

/// Sorts files into adders: each group is a file that no other needs, and then those that it
/// needs. Test benches join no group. With a `top` that one file alone defines, there is one group.
std::vector<std::vector<std::size_t>> group_verilog(const std::vector<SourceFile>& files,
                                                    std::string_view top = {});

/// The modules that have ports, and so are no test bench.
std::vector<std::string> verilog_modules(const std::vector<SourceFile>& files);

struct YosysJob {
  std::string top;
  /// To lay in Yosys's folder. Test benches are blanked, since Yosys cannot parse most of them.
  std::vector<SourceFile> files;
  /// For `yosys -q -p`; it writes the file `output`.
  std::string script;
  std::string output;
  /// A shell command that makes a netlist of the same files.
  std::string manual_command;
};

/// Without `top`, takes the one module that no other uses. Throws Error.
YosysJob plan_elaboration(const std::vector<SourceFile>& files, std::string_view top = {},
                          const std::map<std::string, std::string>& parameters = {});

struct Elaboration {
  /// The top module as ASCII AIGER, for `open_file`.
  std::string netlist;
  /// The top module's parameters with the values that were used.
  std::map<std::string, std::string> parameters;
  /// Whether its operands are declared `signed`.
  bool is_signed = false;
  std::vector<std::string> notes;
};

/// Reads the job's output. Throws Error, with the line, unless it is sound combinational logic.
Elaboration read_elaboration(const std::vector<SourceFile>& files, std::string_view output);

/// The refusal for a run that failed with this log.
Error elaboration_error(const std::vector<SourceFile>& files, std::string_view log);

}  // namespace medcal

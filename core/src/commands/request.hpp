#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/json/document.hpp"
#include "base/json/writer.hpp"
#include "medcal/commands.hpp"
#include "medcal/format.hpp"

namespace medcal {

/// One call of a command: its input and its options, read on demand.
class Request {
 public:
  Request(Commands& commands, std::string_view input, std::string_view options,
          const Commands::Progress& progress);

  /// Refuses any other option.
  void expect_options(const std::vector<std::string_view>& keys) const {
    options_.root().expect_keys(keys);
  }

  [[nodiscard]] std::optional<json::Value> option(std::string_view key) const {
    return options_.root().find(key);
  }
  [[nodiscard]] json::Value required(std::string_view key) const {
    return options_.root().required(key);
  }
  /// A whole number, held to the range of int. The command line gives it as a string.
  [[nodiscard]] std::optional<int> small_whole(std::string_view key) const;
  [[nodiscard]] MetricSet metrics() const;
  [[nodiscard]] std::optional<Format> format() const;

  [[nodiscard]] Design design() const { return parse_design(input); }
  [[nodiscard]] Trace& trace() const;

  std::string_view input;
  const Commands::Progress& progress;

 private:
  Commands& commands_;
  json::Document options_;
};

/// A whole number of any size, from a JSON number or string.
Integer read_integer(const json::Value& value);
int read_small_whole(const json::Value& value);

inline constexpr int most_digits = 17;

/// The members "exact" (if it is), "decimal" and "value".
void write_measure(json::Writer& out, const Measure& measure, int digits = most_digits);

/// Each command writes the members of its result.
using Command = void(const Request& request, json::Writer& out);

Command analyze_command, compare_command, sweep_command, distribution_command, histogram_command,
    tail_command;
Command simulate_command, add_command;
Command steps_command, step_table_command, step_detail_command;
Command list_command, describe_command, describe_cell_command, regroup_command;
Command open_command, outline_command, decode_command;
Command group_verilog_command, verilog_modules_command, plan_verilog_command,
    read_elaboration_command;

}  // namespace medcal

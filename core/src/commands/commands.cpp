#include "medcal/commands.hpp"

#include <array>
#include <new>

#include "base/text/words.hpp"
#include "commands/request.hpp"
#include "medcal/work_limit.hpp"

namespace medcal {
namespace {

constexpr auto commands = std::to_array<std::pair<std::string_view, Command*>>({
    {"analyze", analyze_command},
    {"compare", compare_command},
    {"sweep", sweep_command},
    {"distribution", distribution_command},
    {"histogram", histogram_command},
    {"tail", tail_command},
    {"simulate", simulate_command},
    {"add", add_command},
    {"steps", steps_command},
    {"stepTable", step_table_command},
    {"stepDetail", step_detail_command},
    {"list", list_command},
    {"describe", describe_command},
    {"describeCell", describe_cell_command},
    {"regroup", regroup_command},
    {"open", open_command},
    {"outline", outline_command},
    {"decode", decode_command},
    {"groupVerilog", group_verilog_command},
    {"verilogModules", verilog_modules_command},
    {"planVerilog", plan_verilog_command},
    {"readElaboration", read_elaboration_command},
});

Command* find_command(std::string_view name) {
  for (const auto& [own, command] : commands) {
    if (own == name) return command;
  }
  throw Error(code::unknown_name, "unknown command " + in_quotes(name));
}

std::string failure(const Error& error) {
  json::Writer out;
  out.object([&] {
    out.key("error").object([&] {
      out.field("code", error.code()).field("message", error.what()).field("path", error.path());
      if (error.line() > 0) out.field("line", error.line());
    });
  });
  return out.take();
}

}  // namespace

std::string_view version() { return MEDCAL_VERSION; }

Commands::Commands(std::int64_t work_limit) : work_limit_(work_limit) {}

Commands::~Commands() = default;

std::string Commands::run(std::string_view command, std::string_view input,
                          std::string_view options, const Progress& progress) {
  try {
    std::optional<WorkLimit> limit;
    if (work_limit_ > 0) limit.emplace(work_limit_);
    const Request request(*this, input, options, progress);
    json::Writer out;
    out.object([&] { find_command(command)(request, out); });
    return out.take();
  } catch (const Error& error) {
    return failure(error);
  } catch (const std::bad_alloc&) {
    return failure(Error(code::out_of_memory, "there is not enough memory for this design"));
  } catch (const std::exception& fault) {
    return failure(
        Error(code::internal, std::string("medcal failed, which is a bug in it: ") + fault.what()));
  }
}

}  // namespace medcal

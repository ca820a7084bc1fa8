#include "base/number/bits.hpp"
#include "commands/command.hpp"
#include "engine/answers.hpp"
#include "model/chances.hpp"
#include "model/operands/bars.hpp"
#include "open/operand_spec.hpp"

namespace medcal {
namespace {

void write_bars(Reply& out, const OperandBars& bars) {
  out.object([&] {
    Integer from = bars.first;
    out.field("widthLog2", bars.width_log2);
    out.key("bars").objects(bars.chances, [&](const Fraction& chance) {
      out.field("from", to_string(from));
      from += power_of_two(bars.width_log2);
      out.field("to", to_string(from - 1));
      write_value(out, "probability", chance);
    });
  });
}

/// Where there is no exact MED the histograms are still worth showing, so it is left out.
void write_med(Reply& out, std::string_view key, Analysis& analysis) {
  try {
    write_value(out, key, mean_error_distance(analysis));
  } catch (const Error& error) {
    if (error.remedy() != remedy::simulate) throw;
    out.key(key).null();
  }
}

void operands_command(const Request& request, Reply& out) {
  const Model& model = request.model();
  write_bars(out.key("a"), operand_bars(model, Side::a));
  write_bars(out.key("b"), operand_bars(model, Side::b));
  const bool is_uniform = has_uniform_operands(model.inputs());
  out.field("uniform", is_uniform).field("notes", model.notes());
  write_med(out, "med", request.analysis());
  Analysis uniform(Model(Design{
      model.adder(), model.stated_n(), model.encoding(), {{}, {}, model.inputs().carry_in}}));
  write_med(out, "uniformMed", is_uniform ? request.analysis() : uniform);
}

void operand_of_command(const Request& request, Reply& out) {
  const auto name = request.option("name");
  try {
    out.key("operand").raw(operand_of_spec(request.input).value_or("null"));
  } catch (const Error& error) {
    throw error.at(name ? std::string(name->string()) : "");
  }
}

}  // namespace

std::vector<Command> operand_commands() {
  return {{"operands", {}, operands_command}, {"operandOf", {"name"}, operand_of_command}};
}

}  // namespace medcal

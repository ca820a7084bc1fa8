#include "steps/setup.hpp"

#include "medcal/limits.hpp"
#include "model/chances.hpp"

namespace medcal {

namespace {

/// What both methods need. `method` is the name to refuse under.
std::optional<Error> why_not_stage_by_stage(const Model& model, const std::string& method) {
  const std::string needs = method + " needs a chain of sub-adders";
  if (model.result_bits() == model.n())
    return Error(code::no_steps, needs + " with a carry-out, and this netlist has none",
                 "adder.type");
  if (model.chain() == nullptr) {
    const auto* family = std::get_if<Family>(&model.adder());
    const std::string cause =
        family != nullptr ? ", and " + std::string(family_info(family->name).name) + " is not one"
                          : " of up to " + std::to_string(limits::cell_bits) +
                                " bits, and none was found in this netlist";
    return Error(code::no_steps, needs + cause, "adder.type");
  }
  if (!has_independent_bits(model.inputs())) {
    return Error(code::no_steps,
                 "steps need independent bits, and these operands are given by their values, not "
                 "by a chance for each bit",
                 "inputs");
  }
  return std::nullopt;
}

/// The sign bit of such a result depends on the top bits of the operands, as well as on the carry.
bool has_approximate_sign(const Model& model) {
  return model.is_signed() && model.n() == model.chain()->m;
}

}  // namespace

std::optional<Error> why_no_steps(const Model& model) {
  if (auto refusal = why_not_stage_by_stage(model, "MED_Cal")) return refusal;
  const int m = model.chain()->m;
  if (m > limits::step_bits) {
    return Error(code::limit,
                 "steps are limited to m ≤ " + std::to_string(limits::step_bits) +
                     ", since MED_Cal's matrices double with every bit and would have 2^" +
                     std::to_string(m) + " rows here",
                 "adder.m");
  }
  if (!has_uniform_operands(model.inputs())) {
    return Error(
        code::no_steps,
        "MED_Cal counts operand pairs, so it needs uniform operands: every bit with the chance 1/2",
        "inputs");
  }
  if (!is_certain(model.inputs().carry_in)) {
    return Error(code::no_steps, "MED_Cal needs a fixed carry-in, 0 or 1", "inputs.carryIn");
  }
  if (has_approximate_sign(model)) {
    return Error(
        code::no_steps,
        "MED_Cal's matrices do not keep the operands' signs, which a signed adder with n = m needs",
        "encoding");
  }
  return std::nullopt;
}

std::optional<Error> why_no_linear_steps(const Model& model) {
  if (auto refusal = why_not_stage_by_stage(model, "the linear method")) return refusal;
  if (has_approximate_sign(model)) {
    return Error(
        code::no_steps,
        "the steps do not keep the operands' signs, which a signed adder with n = m needs; "
        "they need n > m",
        "encoding");
  }
  return std::nullopt;
}

int carry_weight_sign(const Model& model) {
  return model.encoding() == Encoding::carry_sign ? -1 : 1;
}

StepSetup step_setup(const Model& model) {
  if (const auto refusal = why_no_steps(model)) throw Error(*refusal);
  return {*model.chain(), carry_weight_sign(model), model.inputs().carry_in == Fraction() ? 0 : 3};
}

}  // namespace medcal

#include "steps/setup.hpp"

#include "medcal/limits.hpp"
#include "model/chances.hpp"

namespace medcal {

std::optional<Error> why_no_steps(const Model& model) {
  if (model.chain() == nullptr) {
    const auto* family = std::get_if<Family>(&model.adder());
    const std::string adder =
        family != nullptr ? std::string(family_info(family->name).name) : "a netlist";
    return Error(code::no_steps,
                 "MED_Cal needs a chain of sub-adders, and " + adder + " is not one", "adder.type");
  }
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
  if (model.encoding() == Encoding::twos_complement && model.n() == m) {
    return Error(
        code::no_steps,
        "MED_Cal's matrices do not keep the operands' signs, which a signed adder with n = m needs",
        "encoding");
  }
  return std::nullopt;
}

StepSetup step_setup(const Model& model) {
  if (const auto refusal = why_no_steps(model)) throw Error(*refusal);
  return {*model.chain(), model.encoding() == Encoding::carry_sign ? -1 : 1,
          model.inputs().carry_in == Fraction() ? 0 : 3};
}

}  // namespace medcal

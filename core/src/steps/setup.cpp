#include "steps/setup.hpp"

#include "medcal/limits.hpp"
#include "medcal/med_cal.hpp"
#include "model/facts.hpp"

namespace medcal {

std::optional<Error> why_no_steps(const Design& design) {
  validate(design);
  const auto* family = std::get_if<Family>(&design.adder);
  if (family != nullptr ? !family_info(family->name).is_chain
                        : !std::holds_alternative<Chain>(design.adder)) {
    const std::string adder =
        family != nullptr ? std::string(family_info(family->name).name) : "a netlist";
    return Error(code::no_steps,
                 "MED_Cal needs a chain of sub-adders, and " + adder + " is not one", "adder.type");
  }
  const int m = approximate_bits(design.adder).value();
  if (m > limits::step_bits) {
    return Error(code::limit,
                 "steps are limited to m ≤ " + std::to_string(limits::step_bits) +
                     ", since MED_Cal's matrices double with every bit and would have 2^" +
                     std::to_string(m) + " rows here",
                 "adder.m");
  }
  if (!has_uniform_operands(design.inputs)) {
    return Error(
        code::no_steps,
        "MED_Cal counts operand pairs, so it needs uniform operands: every bit with the chance 1/2",
        "inputs");
  }
  if (!is_certain(design.inputs.carry_in)) {
    return Error(code::no_steps, "MED_Cal needs a fixed carry-in, 0 or 1", "inputs.carryIn");
  }
  if (design.encoding == Encoding::twos_complement && width(design) == m) {
    return Error(
        code::no_steps,
        "MED_Cal's matrices do not keep the operands' signs, which a signed adder with n = m needs",
        "encoding");
  }
  return std::nullopt;
}

StepSetup step_setup(const Design& design) {
  if (const auto refusal = why_no_steps(design)) throw Error(*refusal);
  return {chain_of(design.adder).value(), design.encoding == Encoding::carry_sign ? -1 : 1,
          design.inputs.carry_in == Fraction() ? 0 : 3};
}

}  // namespace medcal

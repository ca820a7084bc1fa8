#include <cmath>

#include "support/oracle.hpp"

namespace medcal::oracle {
namespace {

using Weights = std::map<std::int64_t, Integer>;

Weights chance_weights(const std::vector<Fraction>& chances, int n) {
  Weights weights;
  for (std::int64_t bits = 0; bits < std::int64_t{1} << n; ++bits) {
    Integer& product = weights[bits] = 1;
    for (int bit = 0; bit < n && !chances.empty(); ++bit) {
      const Fraction& p = chances[std::min<std::size_t>(bit, chances.size() - 1)];
      product *= (bits >> bit & 1) != 0 ? p.numerator() : p.denominator() - p.numerator();
    }
  }
  return weights;
}

Weights normal_weights(const Normal& normal, std::int64_t least, std::int64_t most) {
  const double mean = to_double(normal.mean).value();
  const double sd = to_double(normal.sd).value();
  const auto weight = [&](double v) {
    return std::llround(std::ldexp(std::exp(-(v - mean) * (v - mean) / (2 * sd * sd)), 32));
  };
  least = std::max<std::int64_t>(least, std::llround(mean - 8 * sd));
  most = std::min<std::int64_t>(most, std::llround(mean + 8 * sd));
  while (weight(least) == 0) ++least;
  while (weight(most) == 0) --most;
  int shift = 0;
  while ((most >> shift) - (least >> shift) + 1 > 65536) ++shift;
  const std::int64_t size = std::int64_t{1} << shift;
  Weights weights;
  for (std::int64_t v = least & -size; v <= (most | (size - 1)); ++v)
    weights[v] = weight(static_cast<double>(v & -size) + static_cast<double>(size - 1) / 2);
  return weights;
}

Weights operand_weights(const Design& design, const std::vector<Fraction>& chances,
                        const std::optional<OperandValues>& values) {
  const int n = width(design);
  if (!values) return chance_weights(chances, n);
  if (const auto* normal = std::get_if<Normal>(&*values)) {
    const std::int64_t size = std::int64_t{1} << n;
    const std::int64_t least = design.encoding == Encoding::twos_complement ? -size / 2 : 0;
    return normal_weights(*normal, least, least + size - 1);
  }
  Weights weights;
  if (const auto* range = std::get_if<Range>(&*values)) {
    for (auto v = range->low.convert_to<std::int64_t>(); v <= range->high; ++v) weights[v] = 1;
    return weights;
  }
  for (const auto& [value, count] : std::get<std::vector<ValueCount>>(*values))
    weights[value.convert_to<std::int64_t>()] += count;
  return weights;
}

}  // namespace

void for_each_input(const Design& design, const InputVisitor& visit) {
  const Inputs& inputs = design.inputs;
  const std::int64_t mask = (std::int64_t{1} << width(design)) - 1;
  const Weights carries = chance_weights({inputs.carry_in}, 1);
  const auto visit_pair = [&](std::int64_t a, std::int64_t b, const Integer& weight) {
    for (const auto& [carry, own] : carries) {
      if (weight != 0 && own != 0) visit(a & mask, b & mask, static_cast<int>(carry), weight * own);
    }
  };
  for (const auto& [a, b, count] : inputs.pairs)
    visit_pair(a.convert_to<std::int64_t>(), b.convert_to<std::int64_t>(), count);
  if (!inputs.pairs.empty()) return;
  const Weights b_weights = operand_weights(design, inputs.b, inputs.b_values);
  for (const auto& [a, a_weight] : operand_weights(design, inputs.a, inputs.a_values)) {
    for (const auto& [b, b_weight] : b_weights) visit_pair(a, b, a_weight * b_weight);
  }
}

}  // namespace medcal::oracle

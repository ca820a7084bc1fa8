#include "open/operand_spec.hpp"

#include "base/text/lines.hpp"
#include "base/text/words.hpp"
#include "model/validate.hpp"
#include "open/inputs_document.hpp"

namespace medcal {
namespace {

std::optional<std::vector<Fraction>> chances_in(std::string_view spec) {
  std::vector<Fraction> chances;
  try {
    for (const std::string_view part : split(spec, ',')) chances.push_back(parse_fraction(part));
  } catch (const Error&) {
    return std::nullopt;
  }
  for (const Fraction& chance : chances) validate_chance(chance);
  return chances;
}

std::optional<OperandValues> values_in(std::string_view spec) {
  const std::vector<std::string_view> parts = split(spec, ':');
  const bool is_range = equal_ignoring_case(parts[0], "uniform");
  if (!is_range && !equal_ignoring_case(parts[0], "normal")) return std::nullopt;
  if (parts.size() != 3) {
    throw Error(code::bad_value,
                in_quotes(spec) + " must be " + (is_range ? "uniform:LO:HI" : "normal:MEAN:SD"));
  }
  if (is_range) return Range{parse_integer(parts[1]), parse_integer(parts[2])};
  return Normal{parse_fraction(parts[1]), parse_fraction(parts[2])};
}

}  // namespace

std::optional<std::string> operand_of_spec(std::string_view spec) {
  const std::optional<OperandValues> values = values_in(spec);
  const std::optional<std::vector<Fraction>> chances = chances_in(spec);
  if (!values && !chances) return std::nullopt;
  json::Writer out;
  write_operand(out, chances.value_or(std::vector<Fraction>()), values);
  return out.take();
}

}  // namespace medcal

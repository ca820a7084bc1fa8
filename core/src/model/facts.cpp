#include "model/facts.hpp"

#include <algorithm>

#include "base/number/bits.hpp"
#include "base/text/words.hpp"
#include "model/logic/circuit.hpp"

namespace medcal {
namespace {

constexpr std::array<std::string_view, 3> encoding_names{"unsigned", "signed", "carry-sign"};

const Fraction& one_half() {
  static const Fraction half(1, 2);
  return half;
}

std::string chain_name(const Chain& chain) {
  if (is_paper_example(chain)) return "The paper's example";
  const Cell& first = chain.cells.front();
  const bool alike = std::all_of(chain.cells.begin(), chain.cells.end(),
                                 [&](const Cell& cell) { return cell == first; });
  const auto name = alike ? name_of(first) : std::nullopt;
  if (name) return *name == "exact" ? "Exact chain" : std::string(*name);
  return chain.k == 1 ? "Custom chain" : "Custom chain with k = " + std::to_string(chain.k);
}

std::string family_name(const Family& family) {
  const FamilyInfo& info = family_info(family.name);
  std::vector<std::string> settings;
  for (const char letter : info.keys) {
    const FamilyKey& key = family_key(letter);
    if (letter == 'm' || (key.optional && family.*key.member == 0)) continue;
    settings.push_back(std::string(key.name) + " = " + std::to_string(family.*key.member));
  }
  return std::string(info.name) + (settings.empty() ? "" : " (" + joined(settings, ", ") + ")");
}

}  // namespace

std::string_view to_string(Encoding encoding) {
  return encoding_names.at(static_cast<int>(encoding));
}

Encoding parse_encoding(std::string_view name) {
  for (std::size_t i = 0; i < encoding_names.size(); ++i) {
    if (equal_ignoring_case(name, encoding_names[i])) return static_cast<Encoding>(i);
  }
  throw Error(code::unknown_name,
              "unknown encoding " + in_quotes(name) + "; " + suggestion(name, encoding_names));
}

const FamilyKey& family_key(char letter) {
  static constexpr std::array<FamilyKey, 5> keys{{{"m", &Family::m, false},
                                                  {"fill", &Family::fill, true},
                                                  {"r", &Family::r, false},
                                                  {"p", &Family::p, false},
                                                  {"q", &Family::q, false}}};
  return keys.at(std::string_view("mfrpq").find(letter));
}

std::optional<int> approximate_bits(const Adder& adder) {
  if (const auto* chain = std::get_if<Chain>(&adder)) return chain->m;
  const auto* family = std::get_if<Family>(&adder);
  if (family != nullptr && family_info(family->name).kind == FamilyKind::lower_part)
    return family->m;
  return std::nullopt;
}

std::optional<Chain> chain_of(const Adder& adder) {
  if (const auto* chain = std::get_if<Chain>(&adder)) return *chain;
  if (const auto* family = std::get_if<Family>(&adder)) return as_chain(*family);
  return std::nullopt;
}

bool is_paper_example(const Chain& chain) {
  return chain.m == 2 && chain.cell(0) == Cell(1, {0, 2, 1, 3}) &&
         chain.cell(1) == Cell(1, {0, 1, 3, 3, 1, 2, 3, 2});
}

bool has_carry_in(const Adder& adder) {
  if (const auto* netlist = std::get_if<Netlist>(&adder)) return netlist->circuit->has_carry_in;
  return std::holds_alternative<Chain>(adder);
}

int width(const Design& design) {
  if (design.n) return *design.n;
  if (const auto* netlist = std::get_if<Netlist>(&design.adder)) {
    if (netlist->circuit) return netlist->circuit->n();
  }
  if (const auto m = approximate_bits(design.adder)) return *m;
  throw Error(code::missing_key, "this adder needs n, the operands' width", "n");
}

int result_bits(const Design& design) {
  const auto* netlist = std::get_if<Netlist>(&design.adder);
  return netlist != nullptr ? static_cast<int>(netlist->circuit->outputs.size())
                            : width(design) + 1;
}

Integer largest_sum(const Design& design) {
  const int bits = result_bits(design);
  return power_of_two(bits) - (bits > width(design) ? 2 : 1);
}

std::vector<std::string> design_notes(const Design& design) {
  const int n = width(design);
  if (result_bits(design) > n) return {};
  const std::string bits = std::to_string(n);
  return {"The netlist has only " + bits +
          " outputs and no carry-out, so it is compared with the sum's low " + bits + " bits."};
}

const Fraction& bit_chance(const std::vector<Fraction>& chances, int bit) {
  if (chances.empty()) return one_half();
  return chances[std::min(static_cast<std::size_t>(bit), chances.size() - 1)];
}

bool has_uniform_operands(const Inputs& inputs) {
  const auto even = [](const Fraction& chance) { return chance == one_half(); };
  return std::all_of(inputs.a.begin(), inputs.a.end(), even) &&
         std::all_of(inputs.b.begin(), inputs.b.end(), even);
}

Integer operand_value(const Design& design, const Integer& bits) {
  return design.encoding == Encoding::twos_complement ? as_signed(bits, width(design)) : bits;
}

std::string summary(const Design& design) {
  validate(design);
  std::string text = "Netlist";
  if (const auto* chain = std::get_if<Chain>(&design.adder)) text = chain_name(*chain);
  if (const auto* family = std::get_if<Family>(&design.adder)) text = family_name(*family);
  text += ", ";
  const int n = width(design);
  if (const auto m = approximate_bits(design.adder)) text += std::to_string(*m) + " of ";
  text += std::to_string(n) + (n == 1 ? " bit" : " bits");
  if (design.encoding != Encoding::unsigned_binary)
    text += ", " + std::string(to_string(design.encoding));
  if (!has_uniform_operands(design.inputs)) text += ", skewed operands";
  if (design.inputs.carry_in != Fraction())
    text += ", carry-in " + to_string(design.inputs.carry_in);
  return text;
}

std::string title(const Design& design) {
  return design.name.empty() ? summary(design) : design.name;
}

}  // namespace medcal

#include <array>

#include "base/text/words.hpp"
#include "medcal/adder.hpp"
#include "medcal/error.hpp"
#include "model/validate.hpp"

namespace medcal {
namespace {

constexpr FamilyKind lower = FamilyKind::lower_part;
constexpr FamilyKind block = FamilyKind::block;

constexpr std::array<FamilyInfo, 18> infos{{
    {"LOA", lower, "m", 1, true, "ORs the low bits; the AND of the top pair carries up.",
     "Mahdiani et al., 2010"},
    {"LOAWA", lower, "m", 1, true, "ORs the low bits, and carries nothing up.", ""},
    {"TRUNC", lower, "mf", 1, true, "Sets the low bits to a constant, and carries nothing up.", ""},
    {"LZTA", lower, "m", 1, true, "Sets the low bits to 0; the OR of the top pair carries up.", ""},
    {"ETA-I", lower, "m", 1, false,
     "XORs the low bits from the top down, and fills with 1 from the first 1 + 1.",
     "Zhu et al., 2010"},
    {"HEAA", lower, "m", 1, true, "As LOA, with a half adder in the top approximate bit.",
     "Balasubramanian and Maskell, 2018"},
    {"OLOCA", lower, "m", 2, true, "As LOA in the top two approximate bits, with 1 in all below.",
     ""},
    {"M-HEAA", lower, "m", 2, true, "As HEAA in the top two approximate bits, with 1 in all below.",
     ""},
    {"HOERAA", lower, "m", 2, true,
     "As M-HEAA, but when the top pair carries, its bit is the AND of the pair below.",
     "Balasubramanian and Maskell, 2019"},
    {"HOAANED", lower, "m", 2, true,
     "As M-HEAA, but the AND of the pair below is ORed into the top bit.",
     "Balasubramanian et al., 2021"},
    {"HERLOA", lower, "m", 2, false,
     "Adds the top two approximate bits almost exactly; ORs the rest, or fills it with 1 when a "
     "carry is lost.",
     "Seo et al., 2020"},
    {"M-HERLOA", lower, "m", 4, false,
     "As HERLOA in the top four approximate bits, with 1 in all below.",
     "Balasubramanian et al., 2021"},
    {"GeAr", block, "rp", 0, false,
     "Overlapping sub-adders, each with r result bits above p bits that predict its carry.",
     "Shafique et al., 2015"},
    {"ACA-I", block, "q", 0, false,
     "Each result bit sees only q operand bits: GeAr with r = 1, p = q − 1.", "Verma et al., 2008"},
    {"ACA-II", block, "q", 0, false,
     "Sub-adders of q bits that overlap by half: GeAr with r = p = q/2.", "Kahng and Kang, 2012"},
    {"ETA-II", block, "q", 0, false,
     "Blocks of q/2 bits with a carry from the block below alone: the function of ACA-II.",
     "Zhu et al., 2009"},
    {"GDA", block, "rp", 0, false,
     "Blocks of r bits, each with a carry predicted from the p bits below it.", ""},
    {"ESA", block, "r", 0, false, "Blocks of r bits with no carry between them: GDA with p = 0.",
     ""},
}};

/// A one-bit cell from its columns, which run over the rows Cin A B (or A B) from all zeros.
Cell cell(std::string_view sum, std::string_view carry) {
  std::vector<std::uint16_t> outputs(sum.size());
  for (std::size_t row = 0; row < sum.size(); ++row)
    outputs[row] = 2 * (carry[row] - '0') + (sum[row] - '0');
  return {1, std::move(outputs)};
}

/// `low` in every bit but the highest few, which are `top`.
Chain chain(int m, const Cell& low, std::initializer_list<Cell> top) {
  Chain result{m, 1, std::vector<Cell>(m - top.size(), low)};
  result.cells.insert(result.cells.end(), top);
  return result;
}

}  // namespace

std::span<const FamilyInfo> families() { return infos; }

const FamilyInfo& family_info(std::string_view name) {
  for (const FamilyInfo& info : infos) {
    if (equal_ignoring_case(info.name, name)) return info;
  }
  std::vector<std::string_view> names;
  names.reserve(infos.size());
  for (const FamilyInfo& info : infos) names.push_back(info.name);
  throw Error(code::unknown_name,
              "unknown family " + in_quotes(name) + "; " + suggestion(name, names), "adder.type");
}

std::optional<Chain> as_chain(const Family& family) {
  validate_family(family);
  const std::string_view name = family_info(family.name).name;
  const int m = family.m;
  const Cell zero = cell("0000", "0000");
  const Cell one = cell("1111", "0000");
  const Cell either = cell("0111", "0000");
  const Cell either_with_carry = cell("0111", "0001");
  const Cell half_adder = cell("0110", "0001");
  if (name == "LOA") return chain(m, either, {either_with_carry});
  if (name == "LOAWA") return chain(m, either, {});
  if (name == "TRUNC") return chain(m, family.fill == 1 ? one : zero, {});
  if (name == "LZTA") return chain(m, zero, {cell("0000", "0111")});
  if (name == "HEAA") return chain(m, either, {half_adder});
  if (name == "OLOCA") return chain(m, one, {either, either_with_carry});
  if (name == "M-HEAA") return chain(m, one, {either, half_adder});
  if (name == "HOERAA") return chain(m, one, {either_with_carry, cell("01100111", "00010001")});
  if (name == "HOAANED") return chain(m, one, {either_with_carry, cell("01101111", "00010001")});
  return std::nullopt;
}

}  // namespace medcal

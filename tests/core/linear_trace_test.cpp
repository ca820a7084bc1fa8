#include "medcal/linear_steps.hpp"

#include "medcal/metrics.hpp"
#include "model/chances.hpp"
#include "steps/collapse.hpp"
#include "support/data.hpp"
#include "support/random_designs.hpp"

namespace medcal {
namespace {

using ThreeNumbers = std::array<Fraction, 3>;

ThreeNumbers three_numbers(const PairSums& sums) {
  return {sums.chance, sums.error, sums.distance};
}

Fraction fraction_sum(const Fraction& x, const Fraction& y) {
  return Fraction(x.numerator() * y.denominator() + y.numerator() * x.denominator(),
                  x.denominator() * y.denominator());
}

/// The table after a stage, from every value of the operand bits so far and of the carry-in.
std::array<ThreeNumbers, carry_pairs> enumerated_table(const Design& design, int stage) {
  const auto& chain = std::get<Chain>(design.adder);
  const int bits = (stage + 1) * chain.k;
  const int mask = (1 << chain.k) - 1;
  std::vector<Fraction> chances{design.inputs.carry_in};
  for (const auto* operand : {&design.inputs.a, &design.inputs.b}) {
    for (int bit = 0; bit < bits; ++bit) chances.push_back(bit_chance(*operand, bit));
  }
  Integer denominator = 1;
  for (const Fraction& chance : chances) denominator *= chance.denominator();

  std::array<std::array<Integer, 3>, carry_pairs> sums;
  for (int input = 0; input < 2 << 2 * bits; ++input) {
    Integer weight = 1;
    for (std::size_t bit = 0; bit < chances.size(); ++bit) {
      const Integer& ones = chances[bit].numerator();
      weight *= (input >> bit & 1) != 0 ? ones : chances[bit].denominator() - ones;
    }
    const int a = (input >> 1) % (1 << bits);
    const int b = input >> (bits + 1);
    const int exact = a + b + input % 2;
    int carry = input % 2;
    int error = exact % (1 << bits);
    for (int bit = 0; bit < bits; bit += chain.k) {
      const auto output =
          static_cast<int>(chain.cell(bit / chain.k)(carry, a >> bit & mask, b >> bit & mask));
      error -= (output & mask) << bit;
      carry = output >> chain.k;
    }
    auto& pair = sums[2 * (exact >> bits) + carry];
    pair = {pair[0] + weight, pair[1] + weight * error, pair[2] + weight * std::abs(error)};
  }
  std::array<ThreeNumbers, carry_pairs> table;
  for (int entry = 0; entry < 3 * carry_pairs; ++entry)
    table[entry / 3][entry % 3] = Fraction(sums[entry / 3][entry % 3], denominator);
  return table;
}

TEST(LinearTrace, EveryTableIsThatOfEnumerationAndItsSharesAddUpToIt) {
  Dice dice(31);
  for (int round = 0; round < 45 && !HasFailure(); ++round) {
    const int k = 1 + round % 3;
    const Chain chain = dice.chain(k == 3 ? 1 : 4 / k, k);
    Design design{chain, chain.m, Encoding::unsigned_binary, dice.inputs(chain.m, true)};
    // Past a machine word.
    if (round % 7 == 0) design.inputs.a = {parse_fraction("0.123456789012345678901234567")};
    LinearTrace trace(design);
    for (int stage = chain.stages() - 1; stage >= 0; --stage) {
      const auto expected = enumerated_table(design, stage);
      for (int pair = 0; pair < carry_pairs; ++pair) {
        EXPECT_EQ(three_numbers(trace.after(stage)[pair]), expected[pair]);
        ThreeNumbers total;
        for (const Share& share : trace.shares(stage, pair)) {
          for (int entry = 0; entry < 3; ++entry)
            total[entry] = fraction_sum(total[entry], three_numbers(share.adds)[entry]);
        }
        EXPECT_EQ(total, expected[pair]);
      }
    }
  }
}

TEST(LinearTrace, TheClosingSumIsTheMedInEveryEncoding) {
  Dice dice(32);
  for (int round = 0; round < 30; ++round) {
    const Chain chain = dice.chain(dice(1, 70), dice(1, 2));
    const auto encoding = static_cast<Encoding>(round % 3);
    const int n = chain.m + (encoding == Encoding::carry_sign ? 0 : dice(1, 3));
    const Design design{chain, n, encoding, dice.inputs(n, true)};
    EXPECT_EQ(LinearTrace(design).closing_sum().med, mean_error_distance(design));
  }
}

TEST(LinearTrace, TheOrderOfAskingDoesNotMatter) {
  Dice dice(33);
  const Design design{
      dice.chain(200, 1), 200, Encoding::unsigned_binary, {{Fraction(1, 3)}, {}, {}}};
  LinearTrace jumping(design);
  for (const int stage : {130, 63, 199, 64, 0, 127, 128}) {
    EXPECT_EQ(three_numbers(jumping.after(stage)[1]),
              three_numbers(LinearTrace(design).after(stage)[1]));
  }
  EXPECT_TRUE(contains(refusal([&] { jumping.after(200); }), "the stages run from 0 to 199"));
}

TEST(LinearTrace, EachHmatCollapsesToItsThreeNumbers) {
  Dice dice(34);
  for (const int k : {1, 2, 5}) {
    const Design design{
        dice.chain(20 / k, k), 20, Encoding::unsigned_binary, {{}, {}, Fraction(k % 2)}};
    Trace matrices(design);
    LinearTrace trace(design);
    for (int stage = 0; stage < trace.stages(); ++stage) {
      for (int pair = 0; pair < carry_pairs; ++pair) {
        const CollapsedMatrix sums = collapse(matrices, stage, pair);
        const auto divided = [&](std::int64_t sum) { return Fraction(sum, sums.operand_pairs); };
        EXPECT_EQ((ThreeNumbers{divided(sums.count), divided(sums.error), divided(sums.distance)}),
                  three_numbers(trace.after(stage)[pair]));
      }
    }
  }
}

TEST(LinearTrace, DesignsWithoutStepsSayWhy) {
  const Chain chain{40, 1, {named_cell("AMA1")}};
  const auto why = [](const Design& design) { return refusal([&] { LinearTrace{design}; }); };
  EXPECT_TRUE(contains(why({Family{"ETA-I", 4}}), "no-steps|adder.type"));
  EXPECT_TRUE(contains(why({chain, 40, Encoding::twos_complement}), "no-steps|encoding"));
  EXPECT_EQ(why({chain, 41, Encoding::twos_complement}), "accepted");
  EXPECT_FALSE(why_no_linear_steps({Family{"LOA", 100}}).has_value());
}

TEST(LinearTrace, ItsDocumentEndsWithTheSum) {
  const Design design = paper_example();
  LinearTrace trace(design);
  // The paper's totals are 2, 12, 0 and 10, over 16 operand pairs.
  EXPECT_TRUE(
      contains(format_steps(design, trace, {}, Format::text), "MED = 1/8 + 3/4 + 0 + 5/8 = 3/2"));
}

}  // namespace
}  // namespace medcal

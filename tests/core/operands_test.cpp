#include "medcal/distribution.hpp"
#include "medcal/metrics.hpp"
#include "medcal/simulate.hpp"
#include "model/operands/bars.hpp"
#include "model/operands/bit_chances.hpp"
#include "support/data.hpp"
#include "support/oracle.hpp"

// Ranges, normal distributions, histograms and traces.
namespace medcal {
namespace {

using Counted = std::vector<ValueCount>;
constexpr Encoding with_sign_bit = Encoding::twos_complement;

Design with_values(Design design, OperandValues a, OperandValues b) {
  design.inputs.a_values = std::move(a);
  design.inputs.b_values = std::move(b);
  return design;
}

/// About a hundred values within `span` from `least` on: too many for the engine to try them all.
OperandValues random_values(Dice& dice, int kind, int least, int span) {
  const int start = least + dice(0, span - 128);
  if (kind == 0) return Range{start + dice(0, 20), start + dice(100, 127)};
  if (kind == 1) return Normal{Fraction(2 * start + 129, 2), Fraction(dice(60, 90), 10)};
  Counted entries;
  const bool is_spread = kind == 3;
  for (int i = 0; i < 150; ++i) {
    entries.push_back({is_spread ? least + dice(0, span - 1) : start + dice(0, 127),
                       static_cast<std::uint64_t>(dice(0, 9)) << dice.pick<int>({0, 0, 20, 50})});
  }
  return entries;
}

Adder random_adder(Dice& dice, int n) {
  const int k = dice(1, 3);
  if (dice.one_in(2)) return dice.chain(dice.one_in(2) ? n / k : dice(1, n / k), k);
  return dice.pick<Family>({{.name = "GeAr", .r = 2, .p = 1},
                            {.name = "ACA-I", .q = 3},
                            {.name = "ETA-I", .m = n},
                            {.name = "HERLOA", .m = 5}});
}

TEST(Operands, AgreeWithEnumerationInEveryMix) {
  Dice dice(14);
  for (int round = 0; round < 50 && !HasFailure(); ++round) {
    // The kind 4 is a chance for each bit.
    const int a_kind = round % 5;
    const int b_kind = round / 5 % 5;
    const int n = a_kind == 4 || b_kind == 4 ? 7 : dice(7, 24);
    Design design{random_adder(dice, n), n, dice.one_in(2) ? with_sign_bit : Encoding{}};
    design.inputs = dice.inputs(n, std::holds_alternative<Chain>(design.adder));
    const int least = design.encoding == with_sign_bit ? -(1 << (n - 1)) : 0;
    const auto fill = [&](int kind, auto& chances, auto& values) {
      if (kind == 4) return;
      chances.clear();
      const bool straddles_zero = least < 0 && kind != 3 && dice.one_in(2);
      values =
          random_values(dice, kind, straddles_zero ? -64 : least, straddles_zero ? 128 : 1 << n);
    };
    fill(a_kind, design.inputs.a, design.inputs.a_values);
    fill(b_kind, design.inputs.b, design.inputs.b_values);
    oracle::expect_agreement(design, oracle::named_adder(design), n + 1);
  }
}

TEST(Operands, AgreeOnNetlistsAndTraces) {
  Dice dice(15);
  for (int round = 0; round < 12 && !HasFailure(); ++round) {
    const auto netlist = oracle::random_netlist(dice, 7);
    Design design{read_netlist(NetlistFormat::blif, netlist.blif), 7,
                  round % 2 == 0 ? with_sign_bit : Encoding{}};
    const int least = round % 2 == 0 ? -64 : 0;
    if (round % 3 == 0) {
      for (int i = 0; i < 2000; ++i) {
        design.inputs.pairs.push_back(
            {least + dice(0, 127), least + dice(0, 127), static_cast<std::uint64_t>(dice(0, 3))});
      }
    } else {
      design = with_values(design, random_values(dice, dice(0, 2), least, 128),
                           random_values(dice, dice(0, 2), least, 128));
    }
    if (netlist.has_carry_in) design.inputs.carry_in = Fraction(1, 3);
    oracle::expect_agreement(design, netlist.function, netlist.result_bits);
  }
}

TEST(Operands, WideNormalsComeInBins) {
  Dice dice(16);
  const Design design = with_values({dice.chain(3, 3), 18, with_sign_bit},
                                    Normal{Fraction(-1001, 4), Fraction(9700)}, Range{-5, -5});
  oracle::expect_agreement(design, oracle::named_adder(design), 19);
  EXPECT_TRUE(contains(analyze(design, {}).notes.at(0), "bins of 2^2 values"));
}

// With an even weight, a bin is a range, and so is a full histogram. Ranges take another method.
TEST(Operands, WalksEqualRangesWhereBothApply) {
  Dice dice(17);
  const Normal flat{Fraction(0), parse_fraction("1e30")};
  Counted full;
  for (int value = 0; value < 5000; ++value) full.push_back({(Integer(1) << 69) - 2500 + value, 3});
  const Range same{full.front().value, full.back().value};
  const Range all{0, (1 << 19) - 1};
  const Design narrow{dice.chain(19, 1)};
  const Design wide{dice.chain(70, 1)};
  const MetricSet exact{Metric::med, Metric::er, Metric::mse, Metric::bias, Metric::wce};
  for (const auto& [walked, ranged] :
       {std::pair{with_values(narrow, flat, flat), with_values(narrow, all, all)},
        std::pair{with_values(wide, full, full), with_values(wide, same, same)}}) {
    const Result expected = analyze(ranged, exact);
    for (const auto& [metric, measure] : analyze(walked, exact).metrics)
      EXPECT_EQ(measure.value, expected[metric]);
  }
}

TEST(Operands, ARangeOfEverythingIsUniformAtAnyWidth) {
  const Design uniform{Family{.name = "GeAr", .r = 8, .p = 8}, 200, with_sign_bit};
  const Range all{-(Integer(1) << 199), (Integer(1) << 199) - 1};
  const Result expected = analyze(uniform);
  const Result result = analyze(with_values(uniform, all, all));
  EXPECT_EQ(result[Metric::mse], expected[Metric::mse]);
  EXPECT_EQ(to_decimal(result[Metric::mred], 9), to_decimal(expected[Metric::mred], 9));
}

// Wu et al., 2018.
TEST(Operands, ReproducePublishedFigures) {
  const Normal normal{Fraction(512), Fraction(100)};
  const Result result =
      analyze(with_values({Family{.name = "ACA-II", .q = 4}, 10}, normal, normal));
  EXPECT_EQ(to_decimal(result[Metric::er], 4), "0.2728");
  EXPECT_EQ(to_decimal(result[Metric::med], 5), "31.589");
  EXPECT_EQ(to_decimal(result[Metric::mse], 4), "6647");
}

TEST(Operands, MonteCarloTakesEveryKind) {
  const Design adder{Family{.name = "GeAr", .r = 3, .p = 2}, 70, with_sign_bit};
  Design trace = adder;
  trace.inputs.pairs = {{-1, 1, 1}, {3, 4, 9}, {-100, 120, 2}};
  for (const Design& design :
       {trace, with_values(adder, Range{-(Integer(1) << 68), 5}, Counted{{-7, 1}, {900, 4}}),
        with_values(adder, Normal{Fraction(3), Fraction(20)}, Range{-9, 30})}) {
    const Result sampled = simulate_monte_carlo(design, 10'000, 1, {Metric::er}).result;
    const Result exact = analyze(design, {Metric::er});
    // Four standard errors.
    EXPECT_NEAR(to_double(sampled[Metric::er]).value(), to_double(exact[Metric::er]).value(), 0.02);
  }
}

TEST(Operands, TooManyScatteredValuesPointToMonteCarlo) {
  Dice dice(18);
  Counted scattered;
  for (int i = 0; i < 9000; ++i) scattered.push_back({dice(0, (1 << 30) - 1)});
  const Design design = with_values({Family{.name = "ESA", .r = 4}, 30}, scattered, scattered);
  EXPECT_TRUE(contains(refusal([&] { analyze(design); }), "Monte Carlo"));
  EXPECT_EQ(simulate_monte_carlo(design, 100).done, 100U);
}

TEST(Operands, AreRefusedByPlace) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {R"("a": {"uniform": [0, 256]})", "inputs.a.uniform[1]: 256 needs 9 bits, but n is 8"},
      {R"("a": {"uniform": [5, 4]})", "inputs.a.uniform: the range is empty"},
      {R"("a": {"uniform": [1, 2.5]})", "inputs.a.uniform[1]"},
      {R"("b": {"histogram": [[1, 1], [-3, 1]]})", "histogram[1][0]: -3 is negative"},
      {R"("b": {"histogram": [[1, 0]]})", "needs at least one count above 0"},
      {R"("b": {"histogram": [[1, -1]]})", "histogram[0][1]: a count must not be negative"},
      {R"("b": {"histogram": [1, 2]})", "histogram[0]: must be a list [value, count]"},
      {R"("a": {"normal": {"mean": 1, "sd": 0}})", "inputs.a.normal.sd: must be above 0"},
      {R"("a": {"normal": {"mean": 900, "sd": 2}})", "inputs.a.normal: gives no weight"},
      {R"("a": {"normal": {"mean": 1, "sd": 2}, "uniform": [0, 1]})", "needs just one of"},
      {R"("pairs": [[1, 2], [3, "0x100"]])", "inputs.pairs[1][1]: 256 needs 9 bits"},
      {R"("pairs": [[1, 2]], "a": 0.5)", "inputs.a: must be left out"},
      {R"("pairs": [])", "inputs.pairs: the list needs at least one entry"}};
  for (const auto& one : cases) {
    const std::string json =
        R"({"n": 8, "adder": {"type": "LOA", "m": 4}, "inputs": {)" + one.first + "}}";
    EXPECT_TRUE(contains(refusal([&] { parse_design(json); }), one.second));
  }
}

TEST(Operands, GiveTheirBitsChancesAndBars) {
  const Model model(
      with_values({Family{"LOA", 2}, 8, with_sign_bit}, Range{-3, 96}, Counted{{-128, 1}, {5, 3}}));
  const Inputs chances = bit_chances(model);
  EXPECT_EQ(chances.a.at(0), Fraction(1, 2));
  EXPECT_EQ(chances.a.at(6), Fraction(36, 100));
  EXPECT_EQ(chances.b.at(2), Fraction(3, 4));
  EXPECT_EQ(chances.b.at(7), Fraction(1, 4));
  const OperandBars bars = operand_bars(model, Side::a);
  EXPECT_EQ(bars.first, -4);
  ASSERT_EQ(bars.chances.size(), 51U);
  EXPECT_EQ(bars.chances[0], Fraction(1, 100));
  EXPECT_EQ(bars.chances[1], Fraction(2, 100));
}

}  // namespace
}  // namespace medcal

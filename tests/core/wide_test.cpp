#include "engine/analysis.hpp"
#include "engine/fold/moments.hpp"
#include "medcal/distribution.hpp"
#include "medcal/metrics.hpp"
#include "medcal/simulate.hpp"
#include "medcal/work_limit.hpp"
#include "model/families/family.hpp"
#include "model/logic/circuit.hpp"
#include "support/data.hpp"
#include "support/random_designs.hpp"

// Widths beyond enumeration's reach.
namespace medcal {
namespace {

Design as_circuit(Design design) {
  Netlist netlist;
  netlist.circuit = std::make_shared<const Circuit>(Model(design).circuit());
  design.adder = netlist;
  return design;
}

void expect_same_results(const Design& one, const Design& other) {
  const Result first = analyze(one);
  const Result second = analyze(other);
  for (const Metric metric : {Metric::med, Metric::er, Metric::mse, Metric::bias, Metric::wce})
    EXPECT_EQ(first[metric], second[metric]);
  EXPECT_NEAR(to_double(first[Metric::mred]).value() / to_double(second[Metric::mred]).value(), 1,
              1e-11);
  EXPECT_EQ(Fraction(abs(add(other, first.witness.value()).error)), first[Metric::wce]);
  EXPECT_EQ(tail(one, first[Metric::med]), tail(other, first[Metric::med]));
}

TEST(Wide, AChainAndItsCircuitAgreeAt128Bits) {
  Dice dice(6);
  for (const int k : {1, 2, 1, 2}) {
    Design design{dice.chain(dice.one_in(2) ? 128 / k : 50, k), 128,
                  dice.one_in(2) ? Encoding::twos_complement : Encoding::unsigned_binary};
    design.inputs = {{Fraction(k, 4)}, {}, dice.chance()};
    expect_same_results(design, as_circuit(design));
  }
}

TEST(Wide, FamiliesEqualTheirChains) {
  for (const FamilyInfo& info : families()) {
    Family family = example_of(family_row(info.name), 128).first;
    family.m = 100;
    family.fill = 1;
    ASSERT_EQ(as_chain(family).has_value(), info.is_chain) << info.name;
    if (info.is_chain) expect_same_results({family, 128}, {as_chain(family).value(), 128});
  }
}

TEST(Wide, BinsSumToOneAndAgreeWithTails) {
  Dice dice(7);
  for (const Design& design :
       {Design{Chain{128, 1, {dice.noise(1)}}}, Design{Chain{300, 3, {dice.noise(3)}}},
        Design{Family{"ETA-I", 128}}}) {
    EXPECT_FALSE(probability_mass(design).has_value());
    const Integer total = Integer(1) << 2 * width(design);
    const std::vector<Bin> bins = histogram(design).bins;
    ASSERT_GT(bins.size(), 32U);
    ASSERT_LE(bins.size(), 129U);
    Integer weight = 0;
    for (std::size_t i = 0; i < bins.size(); ++i) {
      weight += bins[i].probability.numerator() * total / bins[i].probability.denominator();
      EXPECT_EQ(bins[i].from, i == 0 ? bins[0].from : bins[i - 1].to + 1);
    }
    EXPECT_EQ(weight, total);
    const Result result = analyze(design, {Metric::er, Metric::wce});
    EXPECT_EQ(tail(design, Fraction(0)), result[Metric::er]);
    EXPECT_EQ(tail(design, result[Metric::wce]), Fraction(0));
    EXPECT_NE(tail(design, Fraction(result[Metric::wce].numerator() - 1)), Fraction(0));
  }
}

// LOAWA's error is a AND b over its m bits, so it has exactly 2^m values.
TEST(Wide, ThePmfEndsAt65536Values) {
  const auto masses = probability_mass({Family{"LOAWA", 16}, 200}).value();
  ASSERT_EQ(masses.size(), 65536U);
  EXPECT_EQ(masses.back().probability, Fraction(1, Integer(1) << 32));
  EXPECT_FALSE(probability_mass({Family{"LOAWA", 17}}).has_value());
}

// An adder that always gives 0 loses the whole sum. Signed, it does so for two negative operands.
TEST(Wide, MredIsOneWhenTheWholeSumIsLost) {
  for (const Encoding encoding : {Encoding::unsigned_binary, Encoding::twos_complement}) {
    Design design{Chain{256, 1, {Cell(1, {0, 0, 0, 0})}}, 256, encoding};
    if (encoding == Encoding::twos_complement) {
      design.inputs.a = design.inputs.b = std::vector<Fraction>(256, Fraction(1, 2));
      design.inputs.a.back() = design.inputs.b.back() = Fraction(1);
    }
    EXPECT_NEAR(to_double(analyze(design, {Metric::mred})[Metric::mred]).value(), 1, 1e-11);
  }
}

void expect_same_in_every_arithmetic(const Design& design) {
  Analysis analysis{Model(design)};
  Automaton& automaton = analysis.automaton();
  const FirstMoments expected = first_moments(automaton, Arithmetic::integer);
  for (const Arithmetic least : {Arithmetic::word, Arithmetic::limbs}) {
    const FirstMoments first = first_moments(automaton, least);
    EXPECT_EQ(first.mean, expected.mean);
    EXPECT_EQ(first.mean_magnitude, expected.mean_magnitude);
    EXPECT_EQ(mean_square(automaton, least), mean_square(automaton, Arithmetic::integer));
    EXPECT_EQ(error_rate(automaton, least), error_rate(automaton, Arithmetic::integer));
  }
}

// Words give way to limbs between m = 14 and 31, by the fold; limbs to Integers as chances get
// finer.
TEST(Wide, EachArithmeticAgreesWithTheGeneralOneWhereItHandsOver) {
  Dice dice(8);
  for (int m = 1; m <= 45 && !HasFailure(); ++m) {
    SCOPED_TRACE(m);
    expect_same_in_every_arithmetic({dice.chain(m, 1)});
    expect_same_in_every_arithmetic({dice.chain(m / 4 + 1, 2 + m % 3)});
    // The tables with the largest errors, of either sign.
    for (const std::uint16_t output : {0, 3})
      expect_same_in_every_arithmetic({Chain{m, 1, {Cell(1, {output, output, output, output})}}});
    expect_same_in_every_arithmetic({Family{.name = "ACA-I", .q = 6}, m});
    Design skewed{dice.chain(12, 1)};
    skewed.inputs.a = {Fraction((Integer(1) << m) - 1, Integer(1) << m)};
    expect_same_in_every_arithmetic(skewed);
  }
  expect_same_in_every_arithmetic({Chain{64, 8, {dice.noise(8)}}});
}

TEST(Wide, AWorkLimitStopsALongCallAndLeavesLaterOnesFree) {
  const Design design{Family{.name = "ACA-I", .q = 32}, 256};
  {
    const WorkLimit limit(100'000);
    EXPECT_TRUE(contains(refusal([&] { analyze(design); }), "work-limit|"));
  }
  EXPECT_EQ(refusal([&] { analyze(design, {Metric::er}); }), "accepted");
}

}  // namespace
}  // namespace medcal

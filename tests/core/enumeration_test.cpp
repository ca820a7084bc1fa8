#include "medcal/med_cal.hpp"
#include "medcal/metrics.hpp"
#include "medcal/simulate.hpp"
#include "medcal/trace.hpp"
#include "model/families/row.hpp"
#include "support/data.hpp"
#include "support/oracle.hpp"

namespace medcal {
namespace {

Encoding unsigned_or_signed(Dice& dice) {
  return dice.one_in(2) ? Encoding::twos_complement : Encoding::unsigned_binary;
}

TEST(Enumeration, AgreesOnRandomChains) {
  Dice dice(1);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    const int k = 1 + round % 4;
    const Chain chain = dice.chain(dice(1, (round % 25 < 4 ? 7 : 5) / k), k);
    const int n = std::max(chain.m, dice(1, 6));
    const Encoding encoding =
        n == chain.m && dice.one_in(3) ? Encoding::carry_sign : unsigned_or_signed(dice);
    const Design design{chain, n, encoding, dice.inputs(n, true)};
    oracle::expect_agreement(design, oracle::named_adder(design), n + 1);
  }
}

TEST(Enumeration, AgreesWhereErrorsShareBins) {
  Dice dice(2);
  for (const int k : {1, 2, 4, 8}) {
    const Design design{Chain{8, k, {dice.noise(k)}}, 8, unsigned_or_signed(dice)};
    oracle::expect_agreement(design, oracle::named_adder(design), 9);
  }
}

/// Any values for the family's keys. They may not fit each other.
Family random_member(const FamilyRow& row, int n, Dice& dice) {
  Family family{std::string(row.name)};
  const int blocks = dice(1, 4);
  for (const FamilyKey& key : row.keys) {
    if (key.fallback != nullptr && dice.one_in(3)) continue;
    std::vector<int> values(key.type == FamilyKey::Type::list ? blocks : 1);
    const int most = key.name == "m" || key.name == "q" ? n + 1 : 4;
    for (int& value : values) value = dice(0, std::min(key.most, most));
    set_values(family, key, values);
  }
  return family;
}

TEST(Enumeration, AgreesOnEveryFamily) {
  Dice dice(3);
  for (const FamilyRow& row : family_rows()) {
    for (int round = 0; round < 14 && !HasFailure();) {
      const int n = round < 10 ? dice(1, 6) : 6;
      const Design design{random_member(row, n, dice), n, unsigned_or_signed(dice),
                          dice.inputs(n, false)};
      if (refusal([&] { validate(design); }) != "accepted") continue;
      oracle::expect_agreement(design, oracle::named_adder(design), n + 1);
      ++round;
    }
  }
}

TEST(Enumeration, AgreesOnRandomCircuits) {
  Dice dice(4);
  for (int round = 0; round < 300 && !HasFailure(); ++round) {
    const int n = dice(2, 5);
    const auto netlist = oracle::random_netlist(dice, n);
    const Design design{read_netlist(NetlistFormat::blif, netlist.blif), n,
                        unsigned_or_signed(dice), dice.inputs(n, netlist.has_carry_in)};
    oracle::expect_agreement(design, netlist.function, netlist.result_bits);
  }
}

TEST(Enumeration, TheEngineAndMedCalAndSimulationGiveOneMed) {
  Dice dice(5);
  for (int round = 0; round < 200; ++round) {
    const int k = 1 + round % 4;
    Design design{dice.chain(dice(1, 8 / k), k)};
    design.encoding = dice.one_in(3) ? Encoding::carry_sign : Encoding::unsigned_binary;
    design.inputs.carry_in = Fraction(dice(0, 1));
    if (design.encoding == Encoding::unsigned_binary && width(design) < 7 && dice.one_in(2)) {
      design.n = width(design) + 1;
      design.encoding = Encoding::twos_complement;
    }
    const Fraction simulated = simulate_exhaustively(design, {Metric::med}).result[Metric::med];
    ASSERT_EQ(mean_error_distance(design), simulated) << to_json(design);
    ASSERT_EQ(med_cal(design).med, simulated) << to_json(design);
    ASSERT_EQ(Trace(design).med(), simulated) << to_json(design);
  }
}

}  // namespace
}  // namespace medcal

#include "medcal/med_cal.hpp"
#include "medcal/metrics.hpp"
#include "medcal/simulate.hpp"
#include "medcal/trace.hpp"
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

TEST(Enumeration, AgreesOnEveryFamily) {
  Dice dice(3);
  for (const FamilyInfo& info : families()) {
    for (int round = 0; round < 14 && !HasFailure(); ++round) {
      const int n = dice(std::max(info.least_m, 1), 6);
      Family family{std::string(info.name)};
      if (info.kind == FamilyKind::lower_part) {
        family.m = dice(info.least_m, n);
        family.fill = info.name == "TRUNC" ? dice(0, 1) : 0;
      } else {
        family = {family.name, 0,          0,
                  dice(1, 4),  dice(0, 4), info.name == "ACA-I" ? dice(1, 7) : 2 * dice(1, 3)};
      }
      const Design design{family, n, unsigned_or_signed(dice), dice.inputs(n, false)};
      oracle::expect_agreement(design, oracle::named_adder(design), n + 1);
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

#include "medcal/metrics.hpp"
#include "medcal/regroup.hpp"
#include "support/data.hpp"
#include "support/oracle.hpp"

namespace medcal {
namespace {

std::string with_chain(const std::string& adder_keys, const std::string& other_keys = "") {
  return R"({"adder": {"type": "chain", )" + adder_keys + "}" + other_keys + "}";
}

TEST(Design, BadInputIsRefusedWithItsPlaceAndCause) {
  const std::string four = R"("m": 4, "cells": ["AMA1"])";
  const std::vector<std::pair<std::string, std::string>> cases{
      {with_chain(R"("m": 4, "k": 3, "cells": ["exact"])"), "bad-value|adder.k: k must divide m"},
      {with_chain(R"("m": 0, "cells": ["exact"])"), "bad-value|adder.m: must be at least 1"},
      {with_chain(R"("m": 2.5, "cells": ["exact"])"), "adder.m: must be a whole number, not 2.5"},
      {with_chain(R"("m": 1e9, "cells": ["exact"])"), "limit|adder.m: is past the limit of 4096"},
      {with_chain(R"("m": 18446744073709551620, "cells": ["exact"])"), "limit|adder.m"},
      {with_chain(R"("m": "4", "cells": ["exact"])"), "bad-type|adder.m"},
      {with_chain(R"("m": 9, "k": 9, "cells": ["exact"])"),
       "limit|adder.k: is past the limit of 8"},
      {with_chain(R"("m": 2, "cells": ["exact", {"outputs": [0, 1, 2]}])"),
       "adder.cells[1].outputs: the table has 3 entries"},
      {with_chain(R"("m": 1, "cells": [{"outputs": [0, 1, 65537, 2]}])"),
       "adder.cells[0].outputs[2]: 65537 is out of range"},
      {with_chain(R"("m": 1, "cells": ["AMA9"])"),
       R"(unknown-name|adder.cells[0]: unknown cell "AMA9"; did you mean "AMA1"?)"},
      {with_chain(R"("m": 4, "k": 2, "cells": ["AMA1"])"),
       "adder.cells[0]: this is a 1-bit cell, but k is 2"},
      {with_chain(R"("m": 1, "cells": ["AMA1", "AMA2"])"), "adder.cells: lists 2 cells"},
      {with_chain(R"("m": 1, "cells": [{"table": "A,B,S,Co\n0,0,0,0\n0,1,7,0"}])"),
       "adder.cells[0].table, line 3"},
      {with_chain(R"("cells": ["AMA1"])"), "missing-key|adder.m"},
      {with_chain(four + R"(, "m": 5)"), "adder.m: this key is given twice"},
      {with_chain(four, R"(, "encodng": "signed")"),
       R"(unknown-key|encodng: unknown key "encodng"; did you mean "encoding"?)"},
      {with_chain(four, R"(, "version": 2, "future": 1)"), "newer-version|version"},
      {with_chain(four, R"(, "n": 3)"), "n: must be at least m"},
      {with_chain(four, R"(, "n": 5, "encoding": "carry-sign")"), "only for chains with n = m"},
      {with_chain(four, R"(, "inputs": {"a": [0.5, 1.5]})"),
       "inputs.a[1]: a chance lies from 0 to 1"},
      {with_chain(four, R"(, "inputs": {"b": 1e-300})"), "limit|inputs.b"},
      {R"({"adder": {"type": "LOA", "m": 4}, "inputs": {"carryIn": 1}})",
       "inputs.carryIn: must be 0"},
      {R"({"adder": {"type": "GeAr", "r": 2, "p": 2}})", "missing-key|n"},
      {R"({"n": 8, "adder": {"type": "ACA-II", "q": 3}})", "adder.q: must be even"},
      {R"({"adder": {"type": "M-HERLOA", "m": 3}})", "adder.m: must be at least 4"},
      {R"({"n": 1025, "adder": {"type": "LOA", "m": 3}})", "limit|n: is past the limit of 1024"},
      {R"({"adder": {"type": "AMA1", "m": 3}})", "is a cell"},
      {"{\n\"adder\": {,}}", "bad-json|line 2: broken JSON at column 11"},
      {"[]", "the document must be an object"},
      {std::string(65, '['), "limit|the JSON nests deeper than the limit of 64"},
      {std::string(9 << 20, ' '), "limit of 8 MiB"},
  };
  for (const auto& one : cases)
    EXPECT_TRUE(contains(refusal([&] { parse_design(one.first); }), one.second));
}

TEST(Design, NamesIgnoreCaseAndChancesKeepEveryDigit) {
  const Design design = parse_design(
      R"({"name": "a\"<\u0001é", "adder": {"type": "CHAIN", "m": 2.0, "cells": ["inxa1"]},
                                         "inputs": {"a": 0.12345678901234567890123, "b": [0.3, "1/3"]}})");
  const Design again = parse_design(to_json(design));
  EXPECT_EQ(std::get<Chain>(again.adder).cells, std::vector{Cell(1, {0, 1, 1, 0, 3, 2, 2, 3})});
  EXPECT_EQ(again.inputs.a.at(0),
            Fraction(Integer("12345678901234567890123"), pow(Integer(10), 23)));
  EXPECT_EQ(again.inputs.b, (std::vector{Fraction(3, 10), Fraction(1, 3)}));
  EXPECT_EQ(again.name, "a\"<\x01é");
}

TEST(Design, OnlyTheMetricsAskedForAreGiven) {
  const Result result = analyze(paper_example(), {Metric::er, Metric::rmse});
  ASSERT_EQ(result.metrics.size(), 2U);
  EXPECT_EQ(result[Metric::er], Fraction(3, 4));
  EXPECT_EQ(result[Metric::rmse], Fraction(2));
  EXPECT_FALSE(result.witness.has_value());
}

TEST(Design, ASweepFollowsLoasClosedForm) {
  const auto points = sweep({Family{"LOA", 4}, 200}, Metric::med, 0);
  ASSERT_EQ(points.size(), 32U);
  EXPECT_EQ(points.front().m, 1);
  EXPECT_EQ(points.back().m, 200);
  for (const auto& [m, measure] : points)
    EXPECT_EQ(measure.value, Fraction(3 * (Integer(1) << m) - 2, 16));
}

TEST(Regroup, MergingAndCuttingKeepTheAdder) {
  Dice dice(12);
  for (int round = 0; round < 60; ++round) {
    const Chain fine = dice.chain(12, 1);
    const Chain merged = regroup(fine, dice.pick<int>({2, 3, 4, 6})).value();
    const Chain other = regroup(merged, dice.pick<int>({1, 2, 3, 4})).value();
    for (int input = 0; input < 200; ++input) {
      const int a = dice(0, 4095);
      const int b = dice(0, 4095);
      const auto expected = oracle::named_adder({fine})(a, b, input % 2);
      ASSERT_EQ(oracle::named_adder({merged})(a, b, input % 2), expected);
      ASSERT_EQ(oracle::named_adder({other})(a, b, input % 2), expected);
    }
  }
  const Chain ama1{4, 1, {named_cell("AMA1")}};
  EXPECT_EQ(regroup(regroup(ama1, 4).value(), 1).value().cells, ama1.cells);
  EXPECT_FALSE(regroup({4, 2, {dice.noise(2)}}, 1).has_value());
}

}  // namespace
}  // namespace medcal

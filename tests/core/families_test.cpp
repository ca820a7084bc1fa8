#include <type_traits>

#include "medcal/metrics.hpp"
#include "model/families/row.hpp"
#include "support/data.hpp"

namespace medcal {
namespace {

// A row must name a function that makes its gates.
static_assert(!std::is_default_constructible_v<decltype(FamilyRow::gates)>);
static_assert(!std::is_default_constructible_v<LowerCells>);
static_assert(!std::is_default_constructible_v<LowerGates>);
static_assert(!std::is_default_constructible_v<Blocks>);

Design family_design(int n, const std::string& adder) {
  return parse_design(R"({"n": )" + std::to_string(n) + R"(, "adder": {"type": )" + adder + "}}");
}

double percent_wrong(int n, const std::string& adder) {
  return 100 * to_double(analyze(family_design(n, adder), {Metric::er})[Metric::er]).value();
}

TEST(Families, ReproducePublishedFigures) {
  // Kim et al., 2013; Du et al.; Zhu et al., 2009.
  EXPECT_NEAR(percent_wrong(16, R"("CSA", "r": 2)"), 11.55, 0.005);
  EXPECT_NEAR(percent_wrong(16, R"("CSA", "r": 3)"), 2.05, 0.005);
  EXPECT_NEAR(percent_wrong(32, R"("CSA", "r": 4)"), 0.91, 0.005);
  EXPECT_NEAR(percent_wrong(16, R"("SCSA", "r": 4)"), 5.86, 0.005);
  EXPECT_NEAR(percent_wrong(32, R"("ETA-IIM", "r": 4, "joined": 3)"), 100 - 88.54, 0.005);
  // Hanif et al., 2017; Dalloo, 2018.
  const Result quad = analyze(family_design(8, R"("QuAd", "r": [4, 2, 2], "p": [0, 2, 2])"));
  EXPECT_EQ(quad[Metric::med], Fraction(15, 2));
  EXPECT_EQ(quad[Metric::wce], Fraction(64));
  EXPECT_EQ(analyze(family_design(8, R"("LOCA", "m": 4, "constant": 2)"))[Metric::mse],
            Fraction(53, 2));
}

TEST(Families, RefuseKeysByName) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {R"("CSA", "r": 0)", "adder.r"},
      {R"("CSA", "r": 2, "reduce": 1)", "adder.reduce"},
      {R"("SCSA", "r": 2, "reduce": true)", "adder.reduce"},
      {R"("CSPA", "r": 2, "p": 2)", "adder.p"},
      {R"("ETA-IIM", "r": 3, "joined": 1)", "adder.r"},
      {R"("ETA-IIM", "r": 2, "joined": 4)", "adder.joined"},
      {R"("ETA-IIM", "r": 2, "joined": 0)", "adder.joined"},
      {R"("ETA-IIM", "r": 2)", "adder.joined"},
      {R"("QuAd", "r": [4, 3], "p": [0, 1])", "adder.r"},
      {R"("QuAd", "r": [8, 0], "p": [0, 1])", "adder.r[1]"},
      {R"("QuAd", "r": [4, 4], "p": [0])", "adder.p"},
      {R"("QuAd", "r": [4, 4], "p": [1, 1])", "adder.p"},
      {R"("QuAd", "r": [4, 4], "p": [0, -1])", "adder.p[1]"},
      {R"("QuAd", "r": 8, "p": [0])", "adder.r"},
      {R"("LOCA", "m": 3, "constant": 4)", "adder.constant"},
      {R"("LDCA", "m": 3, "constant": 3)", "adder.constant"},
      {R"("RCPFA-I", "m": 0)", "adder.m"}};
  for (const auto& one : cases) {
    EXPECT_TRUE(contains(refusal([&] { family_design(8, one.first); }), "|" + one.second + ": "));
  }
}

TEST(Families, KeepTheirKeysInTheDocument) {
  for (const std::string adder :
       {R"("CSA","r":2,"reduce":true)", R"("LDCA","m":5)", R"("QuAd","r":[3,5],"p":[0,2])",
        R"("LOCA","m":4,"constant":0)"}) {
    EXPECT_EQ(to_json(family_design(8, adder)),
              R"({"version":1,"n":8,"adder":{"type":)" + adder + "}}");
  }
}

TEST(Families, SweepOverAnyWholeKey) {
  const auto values = [](const std::string& adder, std::string_view key) {
    std::vector<int> at;
    for (const SweepPoint& point : sweep_over(family_design(8, adder), Metric::med, key, 12))
      at.push_back(point.m);
    return at;
  };
  EXPECT_EQ(values(R"("CSPA", "r": 4, "p": 1)", "p"), (std::vector{0, 1, 2, 3}));
  EXPECT_EQ(values(R"("ACA-II", "q": 4)", "q"), (std::vector{2, 4, 6, 8}));
  EXPECT_EQ(values(R"("ETA-IIM", "r": 2, "joined": 1)", "r"), (std::vector{1, 2, 4}));
  EXPECT_EQ(values(R"("ETA-IIM", "r": 2, "joined": 1)", "n"), (std::vector{4, 6, 8, 10, 12}));
  EXPECT_EQ(values(R"("LOCA", "m": 7, "constant": 6)", "m"), (std::vector{6, 7, 8}));
  // ESA with one cut, at bit r, loses 2^r whenever the lower block carries.
  const auto points = sweep_over(family_design(8, R"("ESA", "r": 2)"), Metric::med, "r", 0);
  EXPECT_EQ(points.at(4).measure.value, Fraction(31, 2));
  EXPECT_TRUE(contains(refusal([&] { values(R"("ESA", "r": 2)", "p"); }), "over r, n"));
}

}  // namespace
}  // namespace medcal

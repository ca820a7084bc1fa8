#include "medcal/commands.hpp"
#include "medcal/metrics.hpp"
#include "support/data.hpp"

namespace medcal {
namespace {

nlohmann::json run(const char* command, const nlohmann::json& design) {
  return nlohmann::json::parse(Commands().run(command, design.dump()));
}

TEST(Reference, MetricsMatchEveryCase) {
  for (const std::string file :
       {"chains", "families", "more-families", "operands", "real-operands"}) {
    const auto cases = test_json("cases/" + file + ".json");
    ASSERT_GE(cases.size(), 8U);
    for (const auto& one : cases) {
      SCOPED_TRACE(one["name"].get<std::string>());
      const auto metrics = run("analyze", one["design"]).at("metrics");
      for (const auto& entry : one["expect"].items()) {
        if (entry.key() == "pmf") {
          EXPECT_EQ(run("distribution", one["design"]).at("pmf"), entry.value());
        } else if (entry.key() == "mred") {
          EXPECT_NEAR(metrics["mred"]["value"].get<double>(), entry.value().get<double>(),
                      entry.value().get<double>() * 1e-10);
        } else {
          EXPECT_EQ(metrics[entry.key()]["exact"], entry.value()) << entry.key();
        }
      }
    }
  }
}

TEST(Reference, StepsMatchEveryCase) {
  const auto cases = test_json("cases/steps.json");
  ASSERT_EQ(cases.size(), 4U);
  for (const auto& one : cases) {
    const auto steps = run("steps", one["design"]);
    for (const char* key : {"steps", "matrices", "totals"})
      EXPECT_EQ(steps.at(key), one["expect"][key]) << one["name"];
    EXPECT_EQ(steps["med"]["exact"], one["expect"]["med"]["exact"]);
    EXPECT_EQ(steps["iterations"], one["expect"]["steps"].size());
  }
}

// From CSER-UFT/approximate_adders, error_metrics_summary.csv: n = 8, m = 4, exhaustive.
TEST(Reference, PublishedFiguresAreReproduced) {
  struct Row {
    const char* name;
    const char* med;
    const char* mse;
    const char* er;
    double mred;
  };
  for (const Row& row : {Row{"LOA", "2.875", "16", "0.68359375", 0.014886215},
                         Row{"HEAA", "1.75", "7", "0.578125", 0.009189348},
                         Row{"HOERAA", "1.9375", "6.5", "0.8125", 0.010409306},
                         Row{"HERLOA", "1.15625", "3.625", "0.5078125", 0.006089015}}) {
    const Result result = analyze({Family{row.name, 4}, 8});
    EXPECT_EQ(to_decimal(result[Metric::med]), row.med);
    EXPECT_EQ(to_decimal(result[Metric::mse]), row.mse);
    EXPECT_EQ(to_decimal(result[Metric::er]), row.er);
    EXPECT_NEAR(to_double(result[Metric::mred]).value(), row.mred, 5e-10);
  }
}

void expect_loa_closed_forms(const Design& design, unsigned m) {
  const Result result = analyze(design);
  const Integer pairs = Integer(1) << 2 * m;
  EXPECT_EQ(result[Metric::med], Fraction(3 * (Integer(1) << m) - 2, 16));
  EXPECT_EQ(result[Metric::mse], Fraction(pairs, 16));
  EXPECT_EQ(result[Metric::er], Fraction(pairs - pow(Integer(3), m), pairs));
  EXPECT_EQ(result.find(Metric::mred), nullptr);
  EXPECT_TRUE(contains(result.notes.at(0), "n ≤ 256"));
}

TEST(Reference, LoaHasItsClosedForms) {
  expect_loa_closed_forms({Family{"LOA", 512}}, 512);
  Chain widest{4096, 1, std::vector<Cell>(4096, Cell(1, {0, 1, 1, 1}))};
  widest.cells.back() = Cell(1, {0, 1, 1, 3});
  expect_loa_closed_forms({widest}, 4096);
}

}  // namespace
}  // namespace medcal

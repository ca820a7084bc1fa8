#include "medcal/trace.hpp"

#include <map>
#include <utility>

#include "medcal/metrics.hpp"
#include "steps/explain.hpp"
#include "steps/selection.hpp"
#include "steps/shown_matrix.hpp"
#include "support/data.hpp"
#include "support/random_designs.hpp"

namespace medcal {
namespace {

using CountsByDifference = std::map<int, std::uint64_t>;

void expect_view(const MatrixView& view, const CountsByDifference& counts, Dice& dice) {
  const auto at = [&](int difference) {
    return counts.contains(difference) ? counts.at(difference) : 0;
  };
  const int first = dice(0, view.rows() - 1);
  int row = first;
  for (const MatrixRow& cells : view.window(first, 9)) {
    EXPECT_EQ(cells, (MatrixRow{at(row), row == 0 ? 0 : at(-row)}));
    ++row;
  }
  EXPECT_EQ(row, std::min(first + 9, view.rows()));
  for (row = first; row < view.rows() && at(row) + at(-row) == 0;) ++row;
  EXPECT_EQ(view.next_filled_row(first), row < view.rows() ? std::optional(row) : std::nullopt);
}

TEST(Trace, AnyWindowOfAnyStepMatchesARunThroughAllOfThem) {
  Dice dice(9);
  for (int round = 0; round < 24 && !HasFailure(); ++round) {
    const int k = 1 + round % 3;
    Trace trace({dice.chain(6 / k, k)});
    std::array<CountsByDifference, carry_pairs> lmat;
    std::array<CountsByDifference, carry_pairs> hmat{{{{0, 1}}}};
    for (int number = 1, stage = -1; number <= trace.iterations(); ++number) {
      const Iteration iteration = trace.iteration(number);
      if (std::exchange(stage, iteration.stage) != iteration.stage) lmat = std::exchange(hmat, {});
      ASSERT_EQ(iteration.skipped, lmat[iteration.input].empty());
      for (const auto& [difference, count] : lmat[iteration.input])
        hmat[iteration.output][difference + iteration.diff] += count;
      const int pair = dice(0, 3);
      // A jump elsewhere first: the order of asking must not matter.
      if (dice.one_in(4)) trace.hmat(trace.iteration(dice(1, trace.iterations())), 0);
      expect_view(trace.hmat(iteration, pair), hmat[pair], dice);
      expect_view(trace.lmat(stage, pair), lmat[pair], dice);
    }
  }
}

TEST(Trace, TheWidestTraceEndsAsMedCalAndTheEngineDo) {
  Dice dice(10);
  for (const int k : {1, 4}) {
    const Design design{Chain{20, k, {dice.noise(k)}}};
    Trace trace(design);
    const MedCalResult published = med_cal(design);
    EXPECT_EQ(trace.totals(), published.totals);
    EXPECT_EQ(trace.med(), mean_error_distance(design));
    // From 2^17 rows on, an LMAT is not stored; it is the last HMAT of the narrower adder.
    for (int bits = 16; bits < 20; bits += k) {
      const Matrix narrower =
          med_cal({Chain{bits, k, std::get<Chain>(design.adder).cells}}).matrices[2];
      const int row = trace.lmat(bits / k, 2).next_filled_row(1000).value();
      EXPECT_EQ(trace.lmat(bits / k, 2).window(row, 1).at(0),
                (MatrixRow{narrower.at(row, 0), narrower.at(row, 1)}));
    }
    EXPECT_EQ(
        trace.final_matrix(1).window(500'000, 1).at(0),
        (MatrixRow{published.matrices[1].at(500'000, 0), published.matrices[1].at(500'000, 1)}));
  }
}

TEST(Trace, ThePapersMisprintsAreMarkedWhereTheyBelong) {
  Trace trace(paper_example());
  const auto added = [&](int number, int row, int column) {
    return marked_output(trace, trace.iteration(number), {0, 4, 4})
        .rows.at(row)
        .cells.at(column)
        .added;
  };
  EXPECT_EQ(added(12, 1, 1), 1U);
  EXPECT_EQ(added(12, 0, 1), std::nullopt);
  EXPECT_EQ(added(20, 2, 0), 0U);
  EXPECT_EQ(added(20, 3, 0), 0U);
  EXPECT_EQ(added(20, 0, 0), std::nullopt);
  EXPECT_TRUE(misprint_note(trace, 12).has_value());
  EXPECT_FALSE(misprint_note(trace, 11).has_value());
  EXPECT_FALSE(misprint_note(Trace({Chain{2, 1, {named_cell("AMA1")}}}), 12).has_value());
}

TEST(Trace, DesignsWithoutStepsSayWhy) {
  const Chain chain{4, 1, {named_cell("AMA1")}};
  const auto why = [](const Design& design) { return refusal([&] { med_cal(design); }); };
  EXPECT_TRUE(
      contains(why({Chain{21, 1, {exact_cell()}}}), "limit|adder.m: steps are limited to m ≤ 20"));
  EXPECT_TRUE(contains(why({Family{"ETA-I", 4}}), "ETA-I is not one"));
  EXPECT_TRUE(contains(why({chain, 4, Encoding::twos_complement}), "signed adder with n = m"));
  EXPECT_TRUE(contains(why({chain, 4, Encoding::unsigned_binary, {{Fraction(1, 3)}, {}, {}}}),
                       "uniform operands"));
  EXPECT_TRUE(contains(why({chain, 4, Encoding::unsigned_binary, {{}, {}, Fraction(1, 2)}}),
                       "fixed carry-in"));
  EXPECT_EQ(med_cal({Family{"LOA", 4}, 8}).med, Fraction(23, 8));
}

TEST(Trace, MoreThanAMillionRowsAreRefusedWithTheOptionsNamed) {
  const Trace trace({Chain{18, 1, {named_cell("AMA1")}}});
  const auto check = [&](const StepWindow& window) {
    return check_row_limit(trace, select(trace, window));
  };
  EXPECT_TRUE(contains(refusal([&] { check({}); }),
                       "--from and --count, or rows with --from-row and --rows"));
  EXPECT_TRUE(check({1, std::nullopt, 0, 100}));
  EXPECT_FALSE(check({1, 3}));
  EXPECT_TRUE(contains(refusal([&] { check({0}); }), "from: the iterations run from 1 to 276"));
}

}  // namespace
}  // namespace medcal

#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "medcal/model/design.hpp"
#include "medcal/steps/matrix.hpp"

/// The linear method: the engine's way to the MED, stage by stage.
///
/// Let e be the error of the sum bits so far. Where MED_Cal keeps a count for every value of e,
/// this keeps three numbers for each pair of carries. They are enough, since a stage at bit j adds
/// d·2^j to e, where d is its exact digit less its approximate one, and |e| < 2^j. So if d ≠ 0,
///
///     |e + d·2^j| = |d|·2^j + sign(d)·e
namespace medcal {

class Model;

/// Three sums over the inputs that lead to one pair of carries.
struct PairSums {
  /// Of their chances.
  Fraction chance;
  /// Of chance·e.
  Fraction error;
  /// Of chance·|e|.
  Fraction distance;
};

/// By pair of carries.
using StageTable = std::array<PairSums, carry_pairs>;

/// Selects stages, counted from 0.
struct StageWindow {
  int from = 0;
  std::optional<int> count = std::nullopt;
};

/// Those inputs of a stage that lead from one pair of carries to another, and whose d has one sign.
/// Inputs that cannot occur are left out.
struct InputGroup {
  int from = 0;
  int to = 0;
  /// Of d: −1, 0 or 1.
  int sign = 0;
  /// How many inputs there are, and the digits of the first.
  int inputs = 0;
  int a = 0;
  int b = 0;
  /// Whether they differ in |d|.
  bool digits_differ = false;
};

/// What one group of inputs adds to the three numbers of the pair that it leads to.
struct Share {
  InputGroup group;
  /// The chance that the stage's bits are one of these inputs, and their mean |d|.
  Fraction chance;
  Fraction mean_digit;
  PairSums adds;
};

/// The last step, in which the carry-outs act as one more digit.
struct ClosingSum {
  /// The carry-outs add sign·2^m to e, where the sign is μ·(exact − approximate).
  std::array<int, carry_pairs> signs{};
  /// Each pair's part of the MED: its distance, or 2^m·chance + sign·error where there is a sign.
  std::array<Fraction, carry_pairs> terms;
  Fraction med;
};

/// The linear method's run. It goes only as far as it is asked, and keeps a few tables on the way,
/// so that going back is quick too. A method throws Error unless 0 ≤ stage < stages().
class LinearTrace {
 public:
  /// Throws the Error of `why_no_linear_steps`.
  explicit LinearTrace(const Design& design);
  explicit LinearTrace(const Model& model);
  ~LinearTrace();
  LinearTrace(const LinearTrace&) = delete;
  LinearTrace& operator=(const LinearTrace&) = delete;

  [[nodiscard]] const Chain& chain() const;
  [[nodiscard]] int stages() const { return chain().stages(); }
  [[nodiscard]] int mu() const;

  /// Before stage 0, the table holds only the chances of the carry-in.
  StageTable before(int stage);
  StageTable after(int stage);
  /// The shares that add up to `after(stage)[pair]`.
  std::vector<Share> shares(int stage, int pair);
  ClosingSum closing_sum();

  /// About how many decimal digits the tables after the stages `first` to `end` − 1 hold at most.
  [[nodiscard]] std::int64_t digits(int first, int end) const;

 private:
  struct Run;
  std::unique_ptr<Run> run_;
};

}  // namespace medcal

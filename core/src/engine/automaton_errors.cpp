#include "engine/errors.hpp"
#include "engine/fold/comparison.hpp"
#include "engine/fold/magnitudes.hpp"

namespace medcal {
namespace {

/// Each question is one fold.
class AutomatonErrors final : public Errors {
 public:
  explicit AutomatonErrors(std::shared_ptr<Automaton> automaton)
      : automaton_(std::move(automaton)) {}

  Fraction mean(Integer sum) override { return automaton_->mean(std::move(sum)); }
  Integer total_weight() override { return automaton_->total_weight; }
  FirstMoments first_moments() override { return medcal::first_moments(*automaton_); }
  Fraction mean_square() override { return medcal::mean_square(*automaton_); }
  Fraction error_rate() override { return medcal::error_rate(*automaton_); }
  Extreme extreme(int direction) override { return extreme_error(*automaton_, direction); }
  int bits_read() override { return automaton_->operand_bits; }

  std::optional<Counts> count_errors(std::size_t cap) override {
    return medcal::count_errors(*automaton_, cap);
  }
  Counts count_bins(int shift) override { return medcal::count_bins(*automaton_, shift); }
  Integer weight_from(const Integer& threshold) override {
    return weight_at_least(*automaton_, 1, threshold) + weight_at_least(*automaton_, -1, threshold);
  }
  std::vector<Integer> weights_from_powers() override {
    return medcal::weights_from_powers(*automaton_);
  }

 private:
  std::shared_ptr<Automaton> automaton_;
};

}  // namespace

std::shared_ptr<Errors> automaton_errors(std::shared_ptr<Automaton> automaton) {
  return std::make_shared<AutomatonErrors>(std::move(automaton));
}

}  // namespace medcal

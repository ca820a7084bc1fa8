#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "engine/fold/counts.hpp"
#include "engine/fold/extremes.hpp"
#include "engine/fold/moments.hpp"

namespace medcal {

/// The errors of one adder on its operands. Every answer of the engine is made of these, however
/// the operands are given. A weight is a whole number, and `mean` turns it into a chance.
class Errors {
 public:
  virtual ~Errors() = default;

  virtual Fraction mean(Integer sum) = 0;
  virtual Integer total_weight() = 0;

  virtual FirstMoments first_moments() = 0;
  virtual Fraction mean_square() = 0;
  virtual Fraction error_rate() = 0;

  /// The greatest error for `direction` +1, and the least for −1. Its input is given only up to
  /// `bits_read()`, since the bits above those make no difference.
  virtual Extreme extreme(int direction) = 0;
  virtual int bits_read() = 0;

  /// The weight of every error; none if there are more than `cap`, or listing them takes too long.
  virtual std::optional<Counts> count_errors(std::size_t cap) = 0;
  /// The weight of each value of floor(error / 2^shift), of which there must be at most 256.
  virtual Counts count_bins(int shift) = 0;
  /// The weight of the inputs with |error| ≥ threshold, which is at least 1.
  virtual Integer weight_from(const Integer& threshold) = 0;
  /// The same for 1, 2, 4 and so on, up to a power that no error reaches.
  virtual std::vector<Integer> weights_from_powers() = 0;
};

/// For operands that the automaton's own weights describe.
std::shared_ptr<Errors> automaton_errors(std::shared_ptr<Automaton> automaton);

}  // namespace medcal

#pragma once

#include <cstdint>
#include <vector>

#include "base/random.hpp"
#include "model/model.hpp"

namespace medcal {

/// Draws the operands of a design in which one has values, or both come in pairs. Each value comes
/// with exactly its chance.
class DataSampler {
 public:
  /// The model must outlive the sampler.
  explicit DataSampler(const Model& model);

  /// Sets the bits of each operand that has values, and leaves any other as it is.
  void draw(Random& random, Integer& a, Integer& b) const;

 private:
  const Model& model_;
  /// The running sums of the counts: of a's runs, of b's, and of the pairs.
  std::vector<std::uint64_t> a_ends_;
  std::vector<std::uint64_t> b_ends_;
  std::vector<std::uint64_t> pair_ends_;
};

}  // namespace medcal

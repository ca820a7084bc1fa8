#pragma once

#include <cstdint>
#include <functional>
#include <memory>

#include "model/model.hpp"
#include "model/operands/tally.hpp"

namespace medcal {

/// Runs the adder on every input that can occur, where an operand has values or both come in
/// pairs. It is the engine's method for traces and for few values, and exhaustive simulation.
class Enumeration {
 public:
  /// Hears of an error with some of its weight. The same error may come again.
  using ErrorSink = std::function<void(const Integer& error, const Integer& weight)>;

  /// How many inputs there are.
  static Integer size(const Model& model);

  /// For at most 2^32 inputs. The model must outlive it.
  static std::unique_ptr<Enumeration> start(const Model& model, bool with_relative,
                                            ErrorSink sink = {});

  virtual ~Enumeration() = default;

  /// Tries some more inputs, and says how many. None are left once it gives 0.
  virtual std::uint64_t step() = 0;
  /// Takes all the steps, within the work limit.
  void finish();

  /// Roughly the operations that one input takes.
  [[nodiscard]] virtual std::int64_t cost() const = 0;
  [[nodiscard]] virtual Tally<Integer> tally() const = 0;
  /// With `with_relative`: the MRED so far; none while every exact sum has been 0.
  [[nodiscard]] virtual std::optional<double> mean_relative_error() const = 0;
};

}  // namespace medcal

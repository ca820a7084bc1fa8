#pragma once

#include <array>
#include <memory>
#include <vector>

#include "model/logic/circuit.hpp"
#include "model/model.hpp"
#include "simulate/bit_fields.hpp"

namespace medcal {

/// Inputs go through 64 at a time: a circuit takes one in each bit of a word.
inline constexpr int batch_size = 64;

template <class Number>
struct Batch {
  int size = 0;
  /// The operands' bits, which are never negative.
  std::array<Number, batch_size> a{};
  std::array<Number, batch_size> b{};
  std::array<unsigned, batch_size> carry_in{};
  /// The results, in the design's encoding.
  std::array<Number, batch_size> exact{};
  std::array<Number, batch_size> error{};
};

/// Runs a design's adder beside the exact one. `Number` is Word or Integer.
template <class Number>
class Evaluator {
 public:
  /// The model must outlive the evaluator.
  explicit Evaluator(const Model& model);

  /// Sets the batch's results from its inputs.
  void run(Batch<Number>& batch);

  /// Roughly the operations that one input takes.
  [[nodiscard]] std::int64_t cost() const;

 private:
  void run_chain(Batch<Number>& batch);
  void run_circuit(Batch<Number>& batch);

  int n_;
  int result_bits_;
  Encoding encoding_;
  const Chain* chain_;
  /// For one-bit stages in words; empty otherwise.
  std::vector<unsigned> packed_tables_;
  const Circuit* circuit_ = nullptr;
  std::vector<std::uint64_t> wires_;
  std::array<Number, batch_size> approximate_{};
};

}  // namespace medcal

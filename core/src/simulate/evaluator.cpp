#include "simulate/evaluator.hpp"

#include "circuit/adder_circuits.hpp"
#include "design/facts.hpp"

namespace medcal {
namespace {

using Square = std::array<std::uint64_t, batch_size>;

/// Swaps the rows and columns of 64 × 64 bits, by swapping ever smaller quarters.
void transpose(Square& rows) {
  std::uint64_t mask = 0xFFFFFFFF;
  for (int half = 32; half > 0; half /= 2, mask ^= mask << half) {
    for (int base = 0; base < batch_size; base += 2 * half) {
      for (int row = base; row < base + half; ++row) {
        const std::uint64_t swapped = (rows[row] >> half ^ rows[row + half]) & mask;
        rows[row] ^= swapped << half;
        rows[row + half] ^= swapped;
      }
    }
  }
}

std::uint64_t word_at(Word number, int /*position*/) { return number; }

std::uint64_t word_at(const Integer& number, int position) {
  return (number >> position & ~std::uint64_t{0}).convert_to<std::uint64_t>();
}

template <class Number>
void load_operand(const std::array<Number, batch_size>& operands, int n, Signal (*wire)(int),
                  std::vector<std::uint64_t>& wires) {
  for (int position = 0; position < n; position += batch_size) {
    Square square;
    for (int i = 0; i < batch_size; ++i) square[i] = word_at(operands[i], position);
    transpose(square);
    for (int bit = position; bit < std::min(n, position + batch_size); ++bit)
      wires[wire(bit).node()] = square[bit - position];
  }
}

}  // namespace

template <class Number>
Evaluator<Number>::Evaluator(const Design& design)
    : n_(width(design)),
      result_bits_(result_bits(design)),
      encoding_(design.encoding),
      chain_(std::get_if<Chain>(&design.adder)) {
  if (chain_ != nullptr) return;
  circuit_ = design_circuit(design);
  wires_.resize(circuit_->nodes());
}

template <class Number>
std::int64_t Evaluator<Number>::cost() const {
  const std::int64_t adder = chain_ != nullptr ? chain_->stages() : circuit_->nodes() / 16;
  return std::is_same_v<Number, Word> ? 30 + 3 * adder : 2000 + 40 * adder + 10 * n_;
}

template <class Number>
void Evaluator<Number>::run_chain(Batch<Number>& batch) {
  const int k = chain_->k;
  const int m = chain_->m;
  const int size = batch.size;
  const unsigned mask = (1U << k) - 1;
  std::array<unsigned, batch_size> carry = batch.carry_in;
  std::array<Number, batch_size> sum{};
  // Stage by stage over the whole batch, so that the processor overlaps the table look-ups.
  for (int stage = 0, position = 0; position < m; ++stage, position += k) {
    const Cell& cell = chain_->cell(stage);
    const std::uint16_t* outputs = cell.outputs().data();
    const unsigned stride = cell.row(1, 0, 0);
    for (int i = 0; i < size; ++i) {
      const unsigned output = outputs[carry[i] * stride + (field(batch.a[i], position, k) << k) +
                                      field(batch.b[i], position, k)];
      set_field(sum[i], position, output & mask);
      carry[i] = output >> k;
    }
  }
  for (int i = 0; i < size; ++i)
    approximate_[i] = sum[i] | ((batch.a[i] >> m) + (batch.b[i] >> m) + carry[i]) << m;
  if (encoding_ != Encoding::twos_complement) return;
  for (int i = 0; i < size; ++i) approximate_[i] ^= (batch.a[i] ^ batch.b[i]) >> (n_ - 1) << n_;
}

template <class Number>
void Evaluator<Number>::run_circuit(Batch<Number>& batch) {
  load_operand(batch.a, n_, Circuit::a, wires_);
  load_operand(batch.b, n_, Circuit::b, wires_);
  std::uint64_t carries = 0;
  for (int i = 0; i < batch_size; ++i) carries |= std::uint64_t{batch.carry_in[i]} << i;
  wires_[Circuit::carry_in().node()] = carries;
  evaluate_gates(*circuit_, wires_);
  approximate_.fill(0);
  for (int position = 0; position < result_bits_; position += batch_size) {
    Square square{};
    for (int bit = position; bit < std::min(result_bits_, position + batch_size); ++bit) {
      square[bit - position] = value_of(circuit_->outputs[bit], wires_);
    }
    transpose(square);
    for (int i = 0; i < batch.size; ++i)
      approximate_[i] |= static_cast<Number>(square[i]) << position;
  }
}

template <class Number>
void Evaluator<Number>::run(Batch<Number>& batch) {
  if (chain_ != nullptr) {
    run_chain(batch);
  } else {
    run_circuit(batch);
  }
  const int size = batch.size;
  const int bits = result_bits_;
  const Number mask = (Number(1) << bits) - 1;
  for (int i = 0; i < size; ++i)
    batch.exact[i] = (batch.a[i] + batch.b[i] + batch.carry_in[i]) & mask;
  if (encoding_ == Encoding::twos_complement && bits > n_) {
    for (int i = 0; i < size; ++i) batch.exact[i] ^= (batch.a[i] ^ batch.b[i]) >> (n_ - 1) << n_;
  }
  if (encoding_ != Encoding::unsigned_binary) {
    for (int i = 0; i < size; ++i) {
      batch.exact[i] -= batch.exact[i] >> (bits - 1) << bits;
      approximate_[i] -= approximate_[i] >> (bits - 1) << bits;
    }
  }
  for (int i = 0; i < size; ++i) batch.error[i] = batch.exact[i] - approximate_[i];
}

template class Evaluator<Word>;
template class Evaluator<Integer>;

}  // namespace medcal

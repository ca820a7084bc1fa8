#include "simulate/evaluator.hpp"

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

/// The chain's m sum bits, with its carry above them.
template <class Number>
Number add_stages(const Chain& chain, const Number& a, const Number& b, unsigned carry) {
  const int k = chain.k;
  Number sum = 0;
  for (int stage = 0, position = 0; position < chain.m; ++stage, position += k) {
    const unsigned output = chain.cell(stage)(carry, field(a, position, k), field(b, position, k));
    set_field(sum, position, output & ((1U << k) - 1));
    carry = output >> k;
  }
  set_field(sum, chain.m, carry);
  return sum;
}

/// The same for one-bit stages, each of whose tables is packed into 16 bits. Each sample's stages
/// wait for one another, so two samples go through together to keep the processor busy.
void add_one_bit_stages(const std::vector<unsigned>& tables, const Batch<Word>& batch,
                        std::array<Word, batch_size>& sums) {
  const int m = static_cast<int>(tables.size());
  struct Sample {
    std::uint64_t a;
    std::uint64_t b;
    unsigned output;
    std::uint64_t sum = 0;

    void step(unsigned table) {
      output = table >> ((output & 2) * 4 + (a & 1) * 4 + (b & 1) * 2);
      sum = sum >> 1 | std::uint64_t{output} << 63;
      a >>= 1;
      b >>= 1;
    }
  };
  const auto start = [&](int i) {
    return Sample{static_cast<std::uint64_t>(batch.a[i]), static_cast<std::uint64_t>(batch.b[i]),
                  2 * batch.carry_in[i]};
  };
  const auto finish = [m](const Sample& done) {
    return static_cast<Word>(done.sum >> (64 - m) | std::uint64_t{done.output >> 1 & 1} << m);
  };
  for (int i = 0; i < batch.size; i += 2) {
    Sample even = start(i);
    Sample odd = start(i + 1);
    for (const unsigned table : tables) {
      even.step(table);
      odd.step(table);
    }
    sums[i] = finish(even);
    sums[i + 1] = finish(odd);
  }
}

}  // namespace

template <class Number>
Evaluator<Number>::Evaluator(const Model& model)
    : n_(model.n()),
      result_bits_(model.result_bits()),
      encoding_(model.encoding()),
      chain_(std::get_if<Chain>(&model.adder())) {
  if (chain_ != nullptr) {
    for (int stage = 0; std::is_same_v<Number, Word> && chain_->k == 1 && stage < chain_->m;
         ++stage) {
      unsigned table = 0;
      for (unsigned row = 0; row < 8; ++row)
        table |= chain_->cell(stage)(row >> 2, row >> 1 & 1, row & 1) << 2 * row;
      packed_tables_.push_back(table);
    }
    return;
  }
  circuit_ = &model.circuit();
  wires_.resize(circuit_->nodes());
}

template <class Number>
std::int64_t Evaluator<Number>::cost() const {
  const std::int64_t adder = chain_ != nullptr ? chain_->stages() : circuit_->nodes() / 16;
  return std::is_same_v<Number, Word> ? 30 + 3 * adder : 2000 + 40 * adder + 10 * n_;
}

template <class Number>
void Evaluator<Number>::run_chain(Batch<Number>& batch) {
  const int m = chain_->m;
  const int size = batch.size;
  std::array<Number, batch_size>& sum = approximate_;
  if constexpr (std::is_same_v<Number, Word>) {
    if (chain_->k == 1) add_one_bit_stages(packed_tables_, batch, sum);
  }
  if (packed_tables_.empty()) {
    for (int i = 0; i < size; ++i)
      sum[i] = add_stages(*chain_, batch.a[i], batch.b[i], batch.carry_in[i]);
  }
  for (int i = 0; i < size; ++i) sum[i] += ((batch.a[i] >> m) + (batch.b[i] >> m)) << m;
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

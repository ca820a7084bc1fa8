#include "model/evaluate/evaluator.hpp"

#include <algorithm>

#include "model/evaluate/chain_gates.hpp"

namespace medcal {
namespace {

// A square's words are read and written in place, since WebAssembly is slow to copy a whole one.
std::uint64_t lane_word(const Square& square, int lane) {
  std::uint64_t word = 0;
  std::memcpy(&word, reinterpret_cast<const char*>(&square) + lane * sizeof word, sizeof word);
  return word;
}

void set_lane_word(Square& square, int lane, std::uint64_t word) {
  std::memcpy(reinterpret_cast<char*>(&square) + lane * sizeof word, &word, sizeof word);
}

std::uint64_t word_at(Word number, int position) { return number >> position; }

std::uint64_t word_at(const Integer& number, int position) {
  return (number >> position & ~std::uint64_t{0}).convert_to<std::uint64_t>();
}

/// A slice for each bit of the words that `word_of` gives for the first `count` lanes.
template <class WordOf>
Square sliced(int count, WordOf word_of) {
  Square square;
  for (int i = 0; i < slice_lanes; ++i) set_lane_word(square, i, i < count ? word_of(i) : 0);
  transpose(square);
  return square;
}

/// Puts `count` inputs of the batch into one slice of the gates' planes.
template <class Number>
void load_slice(const Batch<Number>& batch, int slice, int count, SlicedCircuit& gates) {
  const Number* a = &batch.a[slice * slice_lanes];
  const Number* b = &batch.b[slice * slice_lanes];
  const unsigned* carry_in = &batch.carry_in[slice * slice_lanes];
  // Half of a word holds bits of a, and the other half the same bits of b.
  for (int position = 0; position < gates.n(); position += 32) {
    const Square square = sliced(count, [&](int i) {
      return (word_at(a[i], position) & 0xFFFFFFFF) | word_at(b[i], position) << 32;
    });
    for (int bit = position; bit < std::min(gates.n(), position + 32); ++bit) {
      gates.a(bit).slices[slice] = square[bit - position];
      gates.b(bit).slices[slice] = square[bit - position + 32];
    }
  }
  unsigned any_carry = 0;
  for (int i = 0; i < count; ++i) any_carry |= carry_in[i];
  gates.carry_in().slices[slice] =
      any_carry == 0 ? Slice{} : sliced(count, [&](int i) { return carry_in[i]; })[0];
}

template <class Number>
void read_slice(const SlicedCircuit& gates, int slice, int count, Number* sums) {
  for (int position = 0; position < gates.result_bits(); position += 64) {
    Square square;
    for (int bit = position; bit < position + 64; ++bit)
      square[bit - position] = bit < gates.result_bits() ? gates.result(bit, slice) : Slice{};
    transpose(square);
    if (position == 0) {
      for (int i = 0; i < count; ++i) sums[i] = static_cast<Number>(lane_word(square, i));
    } else {
      for (int i = 0; i < count; ++i)
        sums[i] |= static_cast<Number>(lane_word(square, i)) << position;
    }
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

}  // namespace

template <class Number>
Evaluator<Number>::Evaluator(const Model& model, std::uint64_t inputs)
    : n_(model.n()),
      result_bits_(model.result_bits()),
      encoding_(model.encoding()),
      chain_(std::get_if<Chain>(&model.adder())) {
  if (chain_ == nullptr) {
    gates_.emplace(model.circuit());
  } else if (const auto circuit = chain_gates(*chain_, chain_->m, inputs)) {
    gates_.emplace(*circuit);
  }
}

template <class Number>
std::int64_t Evaluator<Number>::cost() const {
  constexpr bool in_words = std::is_same_v<Number, Word>;
  const std::int64_t adder = gates_ ? gates_->gates() / 64 : chain_->stages() * (in_words ? 3 : 40);
  return adder + (in_words ? 20 : 2000 + 10 * n_);
}

/// The adder's result bits.
template <class Number>
void Evaluator<Number>::approximate(const Batch<Number>& batch, std::vector<Number>& sums) {
  const int size = batch.size;
  if (gates_) {
    const auto count = [size](int slice) {
      return std::min(slice_lanes, size - slice * slice_lanes);
    };
    for (int slice = 0; count(slice) > 0; ++slice) load_slice(batch, slice, count(slice), *gates_);
    gates_->run();
    for (int slice = 0; count(slice) > 0; ++slice)
      read_slice(*gates_, slice, count(slice), &sums[slice * slice_lanes]);
  } else {
    for (int i = 0; i < size; ++i)
      sums[i] = add_stages(*chain_, batch.a[i], batch.b[i], batch.carry_in[i]);
  }
  if (chain_ == nullptr) return;
  const int m = chain_->m;
  for (int i = 0; i < size; ++i) sums[i] += ((batch.a[i] >> m) + (batch.b[i] >> m)) << m;
  if (encoding_ != Encoding::twos_complement) return;
  for (int i = 0; i < size; ++i) sums[i] ^= (batch.a[i] ^ batch.b[i]) >> (n_ - 1) << n_;
}

template <class Number>
void Evaluator<Number>::run(Batch<Number>& batch) {
  // The results wait in the errors' place until the exact sums are there.
  std::vector<Number>& sums = batch.error;
  approximate(batch, sums);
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
      sums[i] -= sums[i] >> (bits - 1) << bits;
    }
  }
  for (int i = 0; i < size; ++i) batch.error[i] = batch.exact[i] - sums[i];
}

template class Evaluator<Word>;
template class Evaluator<Integer>;

}  // namespace medcal

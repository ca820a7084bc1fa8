#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "engine/automaton/automaton.hpp"
#include "engine/fold/moments.hpp"
#include "medcal/work_limit.hpp"

/// Runs a fold whose step is linear in what each state keeps, with small coefficients.
///
/// A Fold has `size` numbers for each state, of which the first starts at 1; `apply`, which adds
/// one transfer's share; and a `degree`, such that no number grows faster than weight·error^degree.
namespace medcal {

/// Sums over the edges between two states, with weight w and digit d.
template <class Number>
struct Transfer {
  Number weight{};       // Σ w
  Number zero_weight{};  // Σ w where d = 0
  Number signs{};        // Σ w·sign(d)
  Number digits{};       // Σ w·d
  Number magnitudes{};   // Σ w·|d|
  Number squares{};      // Σ w·d²

  /// A sum above the fold's degree is left out: its bounds would not cover it.
  template <int Degree>
  void add(const Number& w, int d) {
    weight += w;
    zero_weight += w * static_cast<int>(d == 0);
    if constexpr (Degree >= 1) {
      signs += w * (static_cast<int>(d > 0) - static_cast<int>(d < 0));
      digits += w * d;
      magnitudes += w * std::abs(d);
    }
    if constexpr (Degree >= 2) squares += w * (d * d);
  }
};

/// For an edge of weight 1 whose digit is −1, 0 or 1.
template <class Number>
Transfer<Number> even_transfer(int digit) {
  const int odd = digit & 1;
  return {1, 1 - odd, digit, digit, odd, odd};
}

/// Gives a layer's transfers. Where that pays, it first merges the edges between each two states.
template <class Number, int Degree>
class Transfers {
 public:
  template <class Visit>
  void for_each(const Layer& layer, Visit visit) {
    const bool few_states = layer.states_before <= side && layer.states_after <= side;
    if (few_states && (layer.width > 1 || std::is_same_v<Number, Integer>)) {
      if (watch_.is_new(layer)) merge(layer);
      for (int pair = 0; pair < side * side; ++pair) {
        if (merged_[pair].weight != 0) visit(pair / side, pair % side, merged_[pair]);
      }
    } else if (layer.weights->of_input.empty()) {
      // Only a chain's layers are wider than a bit, so here the digit is −1, 0 or 1.
      for (const Edge& edge : layer.edges)
        visit(edge.from, edge.to, even_transfer<Number>(edge.digit));
    } else {
      for (const Edge& edge : layer.edges)
        visit(edge.from, edge.to, single(weight(layer, edge), edge.digit));
    }
  }

 private:
  static constexpr int side = 4;

  static Number weight(const Layer& layer, const Edge& edge) {
    const std::vector<Integer>& weights = layer.weights->of_input;
    return weights.empty() ? Number(1) : static_cast<Number>(weights[edge.input]);
  }

  static Transfer<Number> single(const Number& weight, int digit) {
    Transfer<Number> transfer;
    transfer.template add<Degree>(weight, digit);
    return transfer;
  }

  void merge(const Layer& layer) {
    WorkLimit::spend((std::is_same_v<Number, Integer> ? 200 : 6) *
                     static_cast<std::int64_t>(layer.edges.size()));
    merged_.assign(side * side, {});
    for (const Edge& edge : layer.edges)
      merged_[edge.from * side + edge.to].template add<Degree>(weight(layer, edge), edge.digit);
  }

  std::vector<Transfer<Number>> merged_;
  PatternWatch watch_;
};

template <class Fold>
using FoldResult = std::array<Integer, Fold::size>;

/// One layer of one bit in which every edge has the weight 1: the usual case. A state's share
/// then depends on the digit alone, so it is worked out for each of the three, not for each edge.
template <class Fold, class State>
void cross_even_layer(const Layer& layer, const State* before, State* after, State* shares) {
  for (int state = 0; state < layer.states_before; ++state) {
    std::array<State, 3> share{};
    Fold::apply(even_transfer<std::int64_t>(-1), 2, before[state], share[0]);
    Fold::apply(even_transfer<std::int64_t>(0), 2, before[state], share[1]);
    Fold::apply(even_transfer<std::int64_t>(1), 2, before[state], share[2]);
    for (int i = 0; i < 3; ++i) shares[3 * state + i] = share[i];
  }
  for (const Edge& edge : layer.edges) {
    const State share = shares[3 * edge.from + edge.digit + 1];
    State& target = after[edge.to];
    for (std::size_t q = 0; q < share.size(); ++q) target[q] += share[q];
  }
}

/// The fold with each number in one `Number`: an Integer, or a word that is proven wide enough.
template <class Fold, class Number>
FoldResult<Fold> fold_whole_numbers(Automaton& automaton) {
  using State = std::array<Number, Fold::size>;
  constexpr bool in_words = std::is_same_v<Number, std::int64_t>;
  std::vector<State> states((in_words ? 5 : 2) * static_cast<std::size_t>(automaton.most_states));
  State* before = states.data();
  State* after = before + automaton.most_states;
  State* const shares = after + automaton.most_states;
  before[0][0] = 1;
  Transfers<Number, Fold::degree> transfers;
  for (int index = 0; index < automaton.layers; ++index) {
    const Layer& layer = automaton.layer(index);
    const bool is_even = in_words && layer.width == 1 && layer.weights->of_input.empty();
    if constexpr (in_words) {
      if (is_even) cross_even_layer<Fold>(layer, before, after, shares);
    } else {
      spend_on_integers(automaton, 16 * Fold::size * layer.states_before);
    }
    if (!is_even) {
      transfers.for_each(
          layer, [=, scale = 1 << layer.width](int from, int to, const Transfer<Number>& transfer) {
            Fold::apply(transfer, scale, before[from], after[to]);
          });
    }
    std::fill_n(before, layer.states_before, State{});
    std::swap(before, after);
  }
  FoldResult<Fold> result;
  std::copy(before[0].begin(), before[0].end(), result.begin());
  return result;
}

namespace limbs {

/// A limb is worth 2^32 but lives in 64 bits, so it can take many additions before it must carry.
inline constexpr int radix_bits = 32;
inline constexpr int spare_bits = 62 - (radix_bits - 1);

/// Bounds the bits by which one layer can grow a limb: at most states·weight flows into a state,
/// and each fold's coefficients sum to at most (2^width)^degree.
inline int growth(int states, int weight_bits, int width, int degree) {
  int state_bits = 0;
  while (1 << state_bits < states) ++state_bits;
  return state_bits + weight_bits + degree * width;
}

/// Brings each limb into [−2^31, 2^31). The digits are balanced so that a negative number, like
/// a positive one, has only zeros above its length.
template <std::size_t Size>
void carry(std::array<std::int64_t, Size>* limbs, int count) {
  constexpr std::int64_t radix = std::int64_t{1} << radix_bits;
  std::array<std::int64_t, Size> carries{};
  for (int i = 0; i < count; ++i) {
    for (std::size_t q = 0; q < Size; ++q) {
      const std::int64_t value = limbs[i][q] + carries[q];
      carries[q] = (value + radix / 2) >> radix_bits;
      limbs[i][q] = value - carries[q] * radix;
    }
  }
}

}  // namespace limbs

/// The fold on long numbers. Being linear, it runs on each limb as if that were the whole number.
template <class Fold>
FoldResult<Fold> fold_limbs(Automaton& automaton) {
  using Limb = std::array<std::int64_t, Fold::size>;
  const auto limbs_for = [](int bits) { return bits / limbs::radix_bits + 2; };
  const std::size_t stride =
      limbs_for(automaton.weight_bits + Fold::degree * automaton.result_bits);
  std::vector<Limb> states(2 * stride * automaton.most_states);
  Limb* before = states.data();
  Limb* after = before + stride * automaton.most_states;
  before[0][0] = 1;
  int value_bits = 0;
  int used = 1;
  int spare = limbs::spare_bits;
  Transfers<std::int64_t, Fold::degree> transfers;
  for (int index = 0; index < automaton.layers; ++index) {
    const Layer& layer = automaton.layer(index);
    const int growth =
        limbs::growth(layer.states_before, layer.weights->bits, layer.width, Fold::degree);
    if (growth > spare) {
      used = limbs_for(value_bits);
      for (int state = 0; state < layer.states_before; ++state)
        limbs::carry(before + state * stride, used);
      spare = limbs::spare_bits;
    }
    spare -= growth;
    value_bits += layer.weights->bits + Fold::degree * layer.width;
    WorkLimit::spend(std::int64_t{4} * Fold::size * used * layer.states_before);
    const int scale = 1 << layer.width;
    transfers.for_each(layer, [=](int from, int to, const Transfer<std::int64_t> transfer) {
      const Limb* source = before + from * stride;
      Limb* target = after + to * stride;
      for (int i = 0; i < used; ++i) Fold::apply(transfer, scale, source[i], target[i]);
    });
    for (int state = 0; state < layer.states_before; ++state)
      std::fill_n(before + state * stride, used, Limb{});
    std::swap(before, after);
  }
  FoldResult<Fold> result;
  for (std::size_t q = 0; q < result.size(); ++q) {
    for (int i = used - 1; i >= 0; --i) {
      result[q] *= std::uint64_t{1} << limbs::radix_bits;
      result[q] += before[i][q];
    }
  }
  return result;
}

/// Runs the fold in the narrowest arithmetic that cannot overflow, but none narrower than `least`.
template <class Fold>
FoldResult<Fold> fold_linear(Automaton& automaton, Arithmetic least) {
  // A state's weight is at most the total, and |error| stays below 2^result_bits.
  if (least == Arithmetic::word &&
      automaton.weight_bits + Fold::degree * automaton.result_bits <= 61) {
    return fold_whole_numbers<Fold, std::int64_t>(automaton);
  }
  const int growth = limbs::growth(automaton.most_states, automaton.most_layer_weight_bits,
                                   automaton.widest_layer, Fold::degree);
  if (least != Arithmetic::integer && growth <= limbs::spare_bits)
    return fold_limbs<Fold>(automaton);
  return fold_whole_numbers<Fold, Integer>(automaton);
}

}  // namespace medcal

#include "open/identify.hpp"

#include <algorithm>

#include "base/text/words.hpp"
#include "engine/automaton/relation.hpp"
#include "model/adder_circuits.hpp"
#include "model/facts.hpp"
#include "simulate/sampler.hpp"

namespace medcal {
namespace {

/// One function may have several names: HEAA with m bits is LOAWA with m − 1.
constexpr std::size_t most_names = 3;

/// A word for each wire, with one input in each of its bits.
using Lanes = std::vector<std::uint64_t>;

/// The outputs for 64 inputs, with the carry-in at 0. `operands` holds a_0, b_0, a_1 and so on.
Lanes outputs_for(const Circuit& circuit, const Lanes& operands) {
  Lanes wires(circuit.nodes());
  std::copy(operands.begin(), operands.end(), wires.begin() + Circuit::a(0).node());
  evaluate_gates(circuit, wires);
  Lanes outputs;
  outputs.reserve(circuit.outputs.size());
  for (const Signal output : circuit.outputs) outputs.push_back(value_of(output, wires));
  return outputs;
}

Lanes random_operands(int n, Random& random) {
  Lanes operands(2 * static_cast<std::size_t>(n));
  for (std::uint64_t& word : operands) word = random();
  return operands;
}

/// The lowest bit from which the sum seems to ripple exactly. A lower part ends at it or just
/// above.
int lowest_exact_bit(const Circuit& circuit, Random& random) {
  int lowest = 0;
  for (int round = 0; round < 16; ++round) {
    const Lanes operands = random_operands(circuit.n(), random);
    const Lanes sum = outputs_for(circuit, operands);
    const auto carry_into = [&](int bit) {
      return sum[bit] ^ operands[2 * bit] ^ operands[2 * bit + 1];
    };
    for (int bit = lowest; bit + 1 < circuit.n(); ++bit) {
      const std::uint64_t a = operands[2 * bit];
      const std::uint64_t b = operands[2 * bit + 1];
      if (carry_into(bit + 1) != ((a & b) | ((a | b) & carry_into(bit)))) lowest = bit + 1;
    }
  }
  return lowest;
}

/// The sum for a = all ones and b = 2^start, in lane 0: a carry that runs up from `start`.
Lanes long_carry(const Circuit& circuit, int start) {
  Lanes operands(2 * static_cast<std::size_t>(circuit.n()));
  for (int bit = 0; bit < circuit.n(); ++bit) operands[2 * bit] = 1;
  operands[2 * start + 1] = 1;
  return outputs_for(circuit, operands);
}

/// The first bit that a long carry misses, and where it would have to start to reach that bit,
/// settle the keys of every block family but GDA's r.
void add_block_candidates(const Circuit& circuit, std::vector<Adder>& candidates) {
  const Lanes sum = long_carry(circuit, 0);
  int cut = 0;
  while (cut < circuit.n() && (sum[cut] & 1) == 0) ++cut;
  if (cut == 0 || cut == circuit.n()) return;
  int start = 1;
  for (int end = cut; start < end;) {
    const int middle = (start + end) / 2;
    if ((long_carry(circuit, middle)[cut] & 1) == 0) {
      end = middle;
    } else {
      start = middle + 1;
    }
  }
  const int p = cut - start;
  if (p == 0) candidates.emplace_back(Family{.name = "ESA", .r = cut});
  if (p == start) candidates.emplace_back(Family{.name = "ACA-II", .q = cut});
  if (start == 1) candidates.emplace_back(Family{.name = "ACA-I", .q = cut});
  candidates.emplace_back(Family{.name = "GeAr", .r = start, .p = p});
  for (int r = start; r <= cut; ++r) {
    if (cut % r == 0) candidates.emplace_back(Family{.name = "GDA", .r = r, .p = p});
  }
}

std::vector<Adder> candidates_for(const Circuit& circuit, Random& random) {
  const int n = circuit.n();
  std::vector<Adder> candidates{Chain{n, 1, {exact_cell()}}};
  const int lowest = lowest_exact_bit(circuit, random);
  for (int m = std::max(lowest, 1); m <= std::min(lowest + 2, n); ++m) {
    for (const FamilyInfo& info : families()) {
      if (info.kind != FamilyKind::lower_part || m < info.least_m) continue;
      candidates.emplace_back(Family{std::string(info.name), m});
      if (info.name == "TRUNC") candidates.emplace_back(Family{"TRUNC", m, 1});
    }
    for (const NamedCell& cell : named_cells().subspan(1))
      candidates.emplace_back(Chain{m, 1, {named_cell(cell.name)}});
  }
  add_block_candidates(circuit, candidates);
  return candidates;
}

bool proven_equal(const Circuit& netlist, const Circuit& named, std::optional<bool> carry_in) {
  Diagram diagram(4 * static_cast<std::size_t>(netlist.nodes()));
  const auto own = output_functions(diagram, netlist, carry_in);
  const auto other = output_functions(diagram, named, carry_in);
  return std::equal(own.begin(), own.end(), other.begin());
}

std::string name_with_keys(const Adder& adder) {
  if (const auto* chain = std::get_if<Chain>(&adder)) {
    if (is_exact(chain->cells[0])) return "the exact adder";
    return std::string(name_of(chain->cells[0]).value()) + " with m = " + std::to_string(chain->m);
  }
  const auto& family = std::get<Family>(adder);
  std::vector<std::string> keys;
  for (const char letter : family_info(family.name).keys) {
    keys.push_back(std::string(family_key(letter).name) + " = " +
                   std::to_string(family.*family_key(letter).member));
  }
  return family.name + " with " + joined(keys, ", ");
}

}  // namespace

std::optional<Twin> identify(const Design& design) {
  const Circuit& circuit = *std::get<Netlist>(design.adder).circuit;
  Random random(1);
  const Lanes operands = random_operands(circuit.n(), random);
  const Lanes expected = outputs_for(circuit, operands);
  std::optional<Design> first;
  std::vector<std::string> names;
  try {
    for (Adder& candidate : candidates_for(circuit, random)) {
      Design named{std::move(candidate), circuit.n(), design.encoding};
      const auto gates = design_circuit(named);
      const Lanes outputs = outputs_for(*gates, operands);
      if (!std::equal(expected.begin(), expected.end(), outputs.begin())) continue;
      if (!proven_equal(circuit, *gates, false)) continue;
      const bool for_any_carry =
          !circuit.has_carry_in || proven_equal(circuit, *gates, std::nullopt);
      names.push_back(name_with_keys(named.adder) +
                      (for_any_carry ? "" : " (when its carry-in is 0)"));
      if (!first) first = std::move(named);
      if (names.size() == most_names || names[0].starts_with("the exact")) break;
    }
  } catch (const Error& error) {
    // A netlist that is too complex to compare can still be simulated.
    if (error.code() != code::too_complex) throw;
  }
  if (!first) return std::nullopt;
  std::string sentence = "This is " + names[0];
  if (static_cast<int>(expected.size()) == circuit.n()) sentence += ", without the carry-out";
  if (names.size() > 1)
    sentence += ". The same function is " + joined(std::span(names).subspan(1), ", and ");
  return Twin{std::move(*first), sentence + "."};
}

}  // namespace medcal

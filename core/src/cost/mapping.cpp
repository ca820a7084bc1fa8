#include "cost/mapping.hpp"

#include <unordered_map>

#include "cost/stages.hpp"
#include "medcal/model/regroup.hpp"

namespace medcal {
namespace {

/// Gates by what they read, so that none is made twice.
using KnownSignals = std::unordered_map<std::uint64_t, Signal>;

std::uint64_t pair_key(Signal first, Signal second) {
  return std::uint64_t{first.literal} << 32 | second.literal;
}

Signal flipped_if(bool flip, Signal signal) { return flip ? !signal : signal; }

/// Copies AND and XOR gates one for one, with an inverter wherever a wire needs one.
/// The signals that it takes and gives are nets, perhaps inverted; net 0 stands for both constants.
class PlainMapper {
 public:
  PlainMapper(MappedCircuit& circuit, bool inverting) : circuit_(circuit), inverting_(inverting) {}

  Signal conjunction(Signal x, Signal y) {
    if (x.literal > y.literal) std::swap(x, y);
    if (x == low || x == !y) return low;
    if (x == high || x == y) return y;
    Signal& known = known_[pair_key(x, y)];
    if (known != low) return known;
    if (x.inverted() && y.inverted())
      return known =
                 flipped_if(!inverting_, add(inverting_ ? GateType::nor2 : GateType::or2, !x, !y));
    return known = flipped_if(inverting_, add(inverting_ ? GateType::nand2 : GateType::and2, x, y));
  }

  Signal parity(Signal x, Signal y) {
    if (x.node() == 0 || y.node() == 0 || x.node() == y.node()) return {x.literal ^ y.literal};
    const Signal first{2 * std::max(x.node(), y.node())};
    const Signal second{2 * std::min(x.node(), y.node())};
    Signal& known = known_[pair_key(first, second)];
    if (known == low) known = add(GateType::xor2, first, second);
    return flipped_if(x.inverted() != y.inverted(), known);
  }

  Net net_of(Signal signal) {
    if (signal.node() == 0) return signal.literal;
    if (!signal.inverted()) return signal.node();
    Signal& known = known_[pair_key(signal, signal)];
    if (known == low) known = add(GateType::inv, !signal, !signal);
    return known.node();
  }

 private:
  Signal add(GateType type, Signal x, Signal y) {
    const Net first = net_of(x);
    const Net second = net_of(y);
    return {2 * circuit_.add({type, {first, second, second}})};
  }

  MappedCircuit& circuit_;
  bool inverting_;
  KnownSignals known_;
};

/// With `inverting`, an AND starts as a NAND2 or a NOR2, and else as an AND2 or an OR2.
MappedCircuit plainly_mapped(const Circuit& circuit, std::optional<bool> carry_in, bool inverting) {
  MappedCircuit mapped(circuit.n());
  PlainMapper mapper(mapped, inverting);
  std::vector<Signal> signals{low};
  for (Net net = MappedCircuit::carry_in; net < mapped.first_gate(); ++net)
    signals.push_back({2 * net});
  if (carry_in) signals[1] = *carry_in ? high : low;
  const auto copy_of = [&](Signal old) { return flipped_if(old.inverted(), signals[old.node()]); };
  for (const Gate& gate : circuit.gates()) {
    signals.push_back(gate.kind == Gate::Kind::conjunction
                          ? mapper.conjunction(copy_of(gate.left), copy_of(gate.right))
                          : mapper.parity(copy_of(gate.left), copy_of(gate.right)));
  }
  for (const Signal output : circuit.outputs)
    mapped.outputs.push_back(mapper.net_of(copy_of(output)));
  return mapped.swept();
}

/// A table as its decision diagram, with the top bits at the root. In that order the carries
/// between its bits come out as shared nodes.
Circuit table_circuit(const Cell& cell) {
  const int inputs = 2 * cell.k() + 1;
  Circuit circuit(cell.k());
  std::vector<KnownSignals> known(inputs);
  for (int bit = 0; bit <= cell.k(); ++bit) {
    std::vector<Signal> level(std::size_t{1} << inputs);
    for (unsigned row = 0; row < level.size(); ++row) {
      unsigned a = 0;
      unsigned b = 0;
      for (int j = 0; j < cell.k(); ++j) {
        a |= (row >> (2 * j + 1) & 1) << j;
        b |= (row >> (2 * j + 2) & 1) << j;
      }
      level[row] = {cell(row & 1, a, b) >> bit & 1};
    }
    for (int input = 0; input < inputs; ++input) {
      for (std::size_t i = 0; 2 * i < level.size(); ++i) {
        const bool flip = level[2 * i].inverted();
        const Signal if_low = flipped_if(flip, level[2 * i]);
        const Signal if_high = flipped_if(flip, level[2 * i + 1]);
        Signal& choice = known[input][pair_key(if_high, if_low)];
        if (choice == low) choice = circuit.make_choice(Logic::input(input), if_high, if_low);
        level[i] = flipped_if(flip, choice);
      }
      level.resize(level.size() / 2);
    }
    circuit.outputs.push_back(level[0]);
  }
  return circuit;
}

MappedCircuit map_stage(const Cell& cell, CellCircuits& cells) {
  if (cell.k() > 1) return map_circuit(table_circuit(cell), std::nullopt, cells);
  const CellTruths truths = truths_of(cell);
  const SmallCircuit small = cells.circuit(truths);
  // Slots and nets are numbered alike, but for the order of the inputs.
  const auto net_of = [](int slot) -> Net { return slot == 2 || slot == 4 ? 6 - slot : slot; };
  MappedCircuit stage(1);
  for (int slot = SmallCircuit::first_gate; slot < small.size; ++slot) {
    const auto& [type, pins, truth] = small.slots[slot];
    stage.add({type, {net_of(pins[0]), net_of(pins[1]), net_of(pins[2])}});
  }
  stage.outputs = {net_of(small.find(truths.sum)), net_of(small.find(truths.carry))};
  return stage;
}

}  // namespace

MappedCircuit map_chain(const Chain& chain, int n, std::optional<bool> carry_in, bool has_carry_out,
                        CellCircuits& cells) {
  for (int k = 1; k < chain.k; ++k) {
    const std::optional<Chain> finer = chain.k % k == 0 ? regroup(chain, k) : std::nullopt;
    if (finer) return map_chain(*finer, n, carry_in, has_carry_out, cells);
  }
  const std::vector<Cell> stages = built_stages(chain, n, carry_in, has_carry_out);
  MappedCircuit whole(n);
  MappedCircuit part(1);
  Net carry = MappedCircuit::carry_in;
  for (std::size_t i = 0; i < stages.size(); ++i) {
    if (i == 0 || stages[i] != stages[i - 1]) part = map_stage(stages[i], cells);
    std::vector<Net> nets{0, 1, stages[i].is_half_adder() ? 0 : carry};
    const Net first = MappedCircuit::a(static_cast<int>(whole.outputs.size()));
    for (int input = 0; input < 2 * part.n; ++input) nets.push_back(first + input);
    const std::vector<Net> outputs = whole.add(part, std::move(nets));
    whole.outputs.insert(whole.outputs.end(), outputs.begin(), outputs.end() - 1);
    carry = outputs.back();
  }
  if (has_carry_out) whole.outputs.push_back(carry);
  return whole;
}

MappedCircuit map_circuit(const Circuit& circuit, std::optional<bool> carry_in,
                          CellCircuits& cells) {
  // Rewriting ends at the first circuit that no small change improves, so a second start can help.
  constexpr std::size_t most_gates_for_two_starts = 5000;
  MappedCircuit first = rewritten(plainly_mapped(circuit, carry_in, true), cells);
  if (first.gates.size() > most_gates_for_two_starts) return first;
  MappedCircuit second = rewritten(plainly_mapped(circuit, carry_in, false), cells);
  return second.area(cells.prices()) < first.area(cells.prices()) ? second : first;
}

}  // namespace medcal

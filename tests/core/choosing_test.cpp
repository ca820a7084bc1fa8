#include <algorithm>

#include "cost/amounts.hpp"
#include "cost/cost.hpp"
#include "cost/stages.hpp"
#include "medcal/cost.hpp"
#include "medcal/metrics.hpp"
#include "medcal/read.hpp"
#include "medcal/search.hpp"
#include "model/families/family.hpp"
#include "open/design_cost.hpp"
#include "support/data.hpp"
#include "support/oracle.hpp"

namespace medcal {
namespace {

Fraction in_kit_units(int units) { return Fraction(units * 4693, 10'000); }

/// Each gate's function, written out again from its name.
bool run_gate(GateType type, bool x, bool y, bool z) {
  const int ones = int{x} + int{y} + int{z};
  const std::array outputs{!x,
                           !(x && y),
                           !(x || y),
                           x && y,
                           x || y,
                           ones != 3,
                           ones == 0,
                           !((x && y) || z),
                           !((x || y) && z),
                           x != y,
                           x == y,
                           ones % 2 == 1,
                           ones > 1,
                           x};
  return outputs[static_cast<int>(type)];
}

std::int64_t run_gates(const MappedCircuit& circuit, std::int64_t a, std::int64_t b, int carry_in) {
  std::vector<bool> nets{false, true, carry_in == 1};
  for (int bit = 0; bit < circuit.n; ++bit)
    nets.insert(nets.end(), {(a >> bit & 1) == 1, (b >> bit & 1) == 1});
  while (nets.size() < circuit.gates.size()) {
    const auto& [type, pins] = circuit.gates[nets.size()];
    nets.push_back(run_gate(type, nets.at(pins[0]), nets.at(pins[1]), nets.at(pins[2])));
  }
  std::int64_t sum = 0;
  for (std::size_t bit = 0; bit < circuit.outputs.size(); ++bit)
    sum |= std::int64_t{nets[circuit.outputs[bit]]} << bit;
  return circuit.needs_sign ? sum ^ ((a ^ b) >> (circuit.n - 1) & 1) << circuit.n : sum;
}

void expect_same_adder(const Design& design, const oracle::AdderFunction& adder,
                       const GateLibrary& library) {
  const Model model(design);
  const MappedCircuit circuit = design_gates(model, library);
  const std::optional<bool> constant = constant_carry_in(design.inputs);
  for (int input = 0; input < 2 << 2 * model.n(); ++input) {
    const int a = input >> (model.n() + 1);
    const int b = input >> 1 & ((1 << model.n()) - 1);
    // A constant carry is built in, so the circuit must not read its pin.
    const int carry_in = constant ? int{*constant} : input & 1;
    ASSERT_EQ(run_gates(circuit, a, b, input & 1), adder(a, b, carry_in)) << to_json(design);
  }
}

/// Libraries that turn the usual prices round: a cheap full adder, and a dear inverter.
const std::vector<OwnGates>& odd_libraries() {
  static const std::vector<OwnGates> libraries{
      {{"FA", {Fraction(4)}}},
      {{"INV", {Fraction(50)}}, {"nand2", {Fraction(9)}}, {"FA", {Fraction(7)}}}};
  return libraries;
}

TEST(Cost, MatchesTheReferenceAreas) {
  for (const auto& entry : test_json("cases/areas.json")) {
    EXPECT_EQ(cost(parse_design(entry["design"].dump())).area, in_kit_units(entry["units"]))
        << entry["design"];
  }
}

TEST(Cost, EveryCellHasACircuitOfItsOwnArea) {
  const GateLibrary library;
  CellCircuits& cells = library.cells();
  int cheaper = 0;
  for (int index = 0; index < 1 << 16; ++index) {
    const CellTruths cell{static_cast<Truth>(index), static_cast<Truth>(index >> 8)};
    const SmallCircuit circuit = cells.circuit(cell);
    Ticks area = 0;
    SmallCircuit again;
    for (int slot = SmallCircuit::first_gate; slot < circuit.size; ++slot) {
      area += library.prices().area(circuit.slots[slot].type);
      again.add(circuit.slots[slot].type, circuit.slots[slot].pins);
    }
    ASSERT_EQ(area, cells.area(cell));
    ASSERT_LT(std::max(again.find(cell.sum), again.find(cell.carry)), again.size) << index;
    cheaper += area < cells.area(full_adder) ? 1 : 0;
  }
  EXPECT_EQ(cheaper, 21'138);
}

TEST(Cost, TheGatesOfChainsAndNetlistsAddAsTheyDo) {
  Dice dice(13);
  std::vector<GateLibrary> libraries(1);
  for (const OwnGates& gates : odd_libraries()) libraries.emplace_back(gates);
  for (const GateLibrary& library : libraries) {
    for (int round = 0; round < 30; ++round) {
      const int k = dice(1, 3);
      const Chain chain = dice.chain(dice(1, 4 / k), k);
      const Encoding encoding =
          dice.one_in(3) ? Encoding::twos_complement : Encoding::unsigned_binary;
      const Design design{chain, dice(chain.m, 4), encoding, dice.inputs(1, true)};
      expect_same_adder(design, oracle::named_adder(design), library);

      const oracle::RandomNetlist netlist = oracle::random_netlist(dice, dice(2, 4));
      Design gates = open_file(netlist.blif, {.encoding = encoding}).design;
      gates.inputs = dice.inputs(1, netlist.has_carry_in);
      expect_same_adder(gates, netlist.function, library);
    }
  }
}

TEST(Cost, TheGatesOfEveryFamilyAddAsItDoes) {
  const GateLibrary library;
  for (const FamilyRow& row : family_rows()) {
    const auto [family, n] = example_of(row, 6);
    const Design design{family, n, Encoding::twos_complement};
    expect_same_adder(design, oracle::named_adder(design), library);
  }
}

TEST(Cost, OwnFiguresChangeWhichCircuitIsCheapest) {
  const Design exact{Chain{8, 1, {exact_cell()}}};
  // At this price a full adder with a pin tied to 0 is cheaper than an XOR2 and an AND2.
  const Cost cheap = cost(exact, {{"FA", {Fraction(4), Fraction(80)}}});
  EXPECT_EQ(cheap.area, Fraction(32));
  EXPECT_EQ(cheap.delay, Fraction(640));
  // With an inverter at 50, a NAND2 with its pins joined does its work.
  const Design inverts{Chain{1, 1, {Cell(1, {1, 1, 0, 0})}}};
  const Cost joined = cost(inverts, {{"INV", {Fraction(50)}}});
  EXPECT_EQ(joined.gates, (decltype(joined.gates){{"NAND2", 1}}));
}

using AreasAndErrors = std::vector<std::pair<Fraction, Fraction>>;

AreasAndErrors figures_of(const Search& found) {
  AreasAndErrors figures;
  for (const FrontPoint& point : found.front) figures.emplace_back(point.area, point.error);
  return figures;
}

/// The front of every chain of the listed cells, each of which the engine analyses.
AreasAndErrors front_by_brute_force(const SearchOptions& options, int m) {
  const std::vector<CellCost>& cells = options.cells.value();
  AreasAndErrors all;
  std::vector<std::size_t> choice(m);
  for (int carried = 0; carried < m;) {
    Chain chain{m, 1, {}};
    Fraction area = plus_times({}, options.n - m, cells[0].cost);
    for (const std::size_t index : choice) {
      chain.cells.push_back(cells[index].cell);
      area = plus_times(area, 1, cells[index].cost);
    }
    const Design design{chain, options.n, options.encoding, options.inputs};
    all.emplace_back(area, analyze(design, {options.metric})[options.metric]);
    for (carried = 0; carried < m && ++choice[carried] == cells.size(); ++carried)
      choice[carried] = 0;
  }
  std::sort(all.begin(), all.end(), [](const auto& x, const auto& y) {
    return x.first == y.first ? is_below(x.second, y.second) : is_below(x.first, y.first);
  });
  AreasAndErrors front;
  for (const auto& point : all) {
    if (front.empty() || is_below(point.second, front.back().second)) front.push_back(point);
  }
  return front;
}

TEST(Search, AgreesWithBruteForceOnRandomListsOfCells) {
  Dice dice(2);
  for (int round = 0; round < 90; ++round) {
    SearchOptions options{.n = dice(2, 5), .metric = dice.one_in(2) ? Metric::med : Metric::mse};
    options.encoding = dice.pick<Encoding>({Encoding::unsigned_binary, Encoding::unsigned_binary,
                                            Encoding::twos_complement, Encoding::carry_sign});
    int m = options.encoding == Encoding::twos_complement ? options.n - 1 : options.n;
    if (options.encoding != Encoding::carry_sign && dice.one_in(3)) options.m = m = dice(1, m);
    const auto chance = [&] { return Fraction(dice(0, 10), 10); };
    if (dice.one_in(2)) options.inputs = {{chance(), chance()}, {chance()}, chance()};
    options.cells.emplace();
    if (m < options.n || dice.one_in(2)) options.cells->push_back({exact_cell(), Fraction(10)});
    while (static_cast<int>(options.cells->size()) < (m < 4 ? 6 : 8 - m)) {
      const Cell cell = dice.cell(1);
      if (!is_exact(cell)) options.cells->push_back({cell, Fraction(dice(0, 30), 3)});
    }
    const Search found = search(options);
    EXPECT_TRUE(found.optimal);
    ASSERT_EQ(figures_of(found), front_by_brute_force(options, m)) << "round " << round;
  }
}

TEST(Search, NoRandomChainOfCheapCellsBeatsTheFront) {
  Dice dice(5);
  const Inputs inputs{{Fraction(1, 3)}, {Fraction(3, 4), Fraction(1, 2)}, Fraction(1)};
  const Search found = search({.n = 4, .m = 3, .inputs = inputs});
  for (const FrontPoint& point : found.front) {
    EXPECT_EQ(cost(point.design).area, point.area);
    EXPECT_LE(std::get<Chain>(point.design.adder).m, 3);
    // Its neighbours are the chains most likely to beat it.
    for (int round = 0; round < 20; ++round) {
      Design other = point.design;
      auto& cells = std::get<Chain>(other.adder).cells;
      Cell& changed = cells[dice(0, static_cast<int>(cells.size()) - 1)];
      changed = dice.noise(1, true);
      const Fraction area = cost(other).area;
      const Fraction error = analyze(other, {Metric::med})[Metric::med];
      EXPECT_TRUE(std::any_of(found.front.begin(), found.front.end(), [&](const FrontPoint& best) {
        return !is_below(area, best.area) && !is_below(error, best.error);
      })) << to_json(other);
    }
  }
}

TEST(Search, IsNotOptimalWhenItStopsOrRunsOutOfMemory) {
  const Search stopped = search({.n = 5}, [](int done, int, const Search*) { return done < 2; });
  const Search cramped = search({.n = 5, .memory_bytes = 20'000});
  for (const Search& found : {stopped, cramped}) {
    EXPECT_FALSE(found.optimal);
    ASSERT_GT(found.front.size(), 5U);
    EXPECT_EQ(found.front.back().error, Fraction());
  }
  EXPECT_TRUE(contains(stopped.notes[0], "stopped"));
  EXPECT_TRUE(contains(cramped.notes[0], "memory"));
}

}  // namespace
}  // namespace medcal

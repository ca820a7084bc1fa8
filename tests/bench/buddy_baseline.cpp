#include "buddy_baseline.hpp"

#include <bdd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <cmath>
#include <limits>

#include "model/logic/circuit.hpp"
#include "model/model.hpp"

namespace medcal::bench {
namespace {

using Bits = std::vector<bdd>;

/// With one `ite` on the carry for each output, which is cheaper than going through gates.
Bits chain_outputs(const Chain& chain, const Bits& a, const Bits& b) {
  Bits sum;
  bdd carry = bddfalse;
  for (int bit = 0; bit < chain.m; ++bit) {
    const auto output = [&](unsigned carry_in, int which) {
      const auto entry = [&](unsigned x, unsigned y) {
        return (chain.cell(bit)(carry_in, x, y) >> which & 1) != 0 ? bddtrue : bddfalse;
      };
      return bdd_ite(a[bit], bdd_ite(b[bit], entry(1, 1), entry(1, 0)),
                     bdd_ite(b[bit], entry(0, 1), entry(0, 0)));
    };
    sum.push_back(bdd_ite(carry, output(1, 0), output(0, 0)));
    carry = bdd_ite(carry, output(1, 1), output(0, 1));
  }
  sum.push_back(carry);
  return sum;
}

/// BuDDy has no complement edges, so inverted wires are folded into its operators.
bdd gate_function(const Gate& gate, const Bits& nodes) {
  const bool left = gate.left.inverted();
  const bool right = gate.right.inverted();
  int operation = left == right ? bddop_xor : bddop_biimp;
  if (gate.kind == Gate::Kind::conjunction)
    operation = left ? (right ? bddop_nor : bddop_less) : (right ? bddop_diff : bddop_and);
  return bdd_apply(nodes[gate.left.node()], nodes[gate.right.node()], operation);
}

Bits circuit_outputs(const Circuit& circuit, const Bits& a, const Bits& b) {
  Bits nodes{bddfalse, bddfalse};
  nodes.reserve(circuit.nodes());
  for (int bit = 0; bit < circuit.n(); ++bit) nodes.insert(nodes.end(), {a[bit], b[bit]});
  for (const Gate& gate : circuit.gates()) nodes.push_back(gate_function(gate, nodes));
  Bits sum;
  for (const Signal output : circuit.outputs)
    sum.push_back(output.inverted() ? !nodes[output.node()] : nodes[output.node()]);
  return sum;
}

double mean_distance(const Design& design, const Circuit& circuit, bool highest_bit_first) {
  const int n = circuit.n();
  Bits a;
  Bits b;
  for (int bit = 0; bit < n; ++bit) {
    const int place = 2 * (highest_bit_first ? n - 1 - bit : bit);
    a.push_back(bdd_ithvar(place));
    b.push_back(bdd_ithvar(place + 1));
  }
  const auto* chain = std::get_if<Chain>(&design.adder);
  const Bits approximate =
      chain != nullptr ? chain_outputs(*chain, a, b) : circuit_outputs(circuit, a, b);

  Bits difference;
  bdd carry = bddfalse;
  bdd borrow = bddfalse;
  for (int bit = 0; bit < static_cast<int>(approximate.size()); ++bit) {
    const bdd propagate = bit < n ? a[bit] ^ b[bit] : bddfalse;
    const bdd differs = (propagate ^ carry) ^ approximate[bit];
    difference.push_back(differs ^ borrow);
    borrow = bdd_ite(differs, approximate[bit], borrow);
    if (bit < n) carry = bdd_ite(propagate, carry, a[bit]);
  }
  // |d| is d with every bit flipped, plus 1, where d is negative: no second adder is needed.
  double total = bdd_satcount(borrow);
  for (std::size_t bit = 0; bit < difference.size(); ++bit)
    total += std::ldexp(bdd_satcount(difference[bit] ^ borrow), static_cast<int>(bit));
  return std::ldexp(total, -2 * n);
}

/// Runs in a child process, since a poor order can take hours and BuDDy cannot be interrupted.
std::optional<BuddyRun> trial(const Design& design, BuddySetup setup, double most_seconds) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw std::runtime_error("cannot make a pipe");
  const pid_t child = fork();
  if (child == 0) {
    alarm(static_cast<unsigned>(std::ceil(most_seconds)));
    // The first run pays for the pages that the child does not yet have.
    buddy_med(design, setup);
    const BuddyRun run = buddy_med(design, setup);
    _exit(write(ends[1], &run, sizeof run) == sizeof run ? 0 : 1);
  }
  close(ends[1]);
  BuddyRun run{};
  const bool finished = read(ends[0], &run, sizeof run) == sizeof run;
  close(ends[0]);
  waitpid(child, nullptr, 0);
  return finished ? std::optional(run) : std::nullopt;
}

}  // namespace

BuddyRun buddy_med(const Design& design, BuddySetup setup) {
  const Model model(design);
  const Circuit* circuit = &model.circuit();
  bdd_init(setup.nodes, setup.cache);
  bdd_gbc_hook(nullptr);
  bdd_setmaxincrease(1 << 24);
  bdd_setvarnum(2 * circuit->n());
  const auto start = std::chrono::steady_clock::now();
  const double med = mean_distance(design, *circuit, setup.highest_bit_first);
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
  bddStat statistics;
  bdd_stats(&statistics);
  bdd_done();
  return {med, elapsed.count(), statistics.produced};
}

BuddySetup fastest_buddy_setup(const Design& design) {
  BuddySetup best{};
  double least = std::numeric_limits<double>::infinity();
  for (const bool highest_bit_first : {true, false}) {
    const std::optional<BuddyRun> roomy =
        trial(design, {highest_bit_first, 1 << 20, 1 << 18}, std::min(1 + 10 * least, 60.0));
    if (!roomy || roomy->seconds > 10 * least) continue;
    // Smaller tables stay in the processor's cache, but must hold every node.
    for (const int room : {1, 2, 4}) {
      for (const int cache_share : {1, 4}) {
        const int nodes = room * static_cast<int>(roomy->nodes_made + 1000);
        const BuddySetup setup{highest_bit_first, nodes, nodes / cache_share};
        const std::optional<BuddyRun> run = trial(design, setup, 1 + 10 * roomy->seconds);
        if (!run || run->seconds >= least) continue;
        best = setup;
        least = run->seconds;
      }
    }
  }
  if (best.nodes == 0)
    throw std::runtime_error("BuDDy needs more than a minute for " + summary(design));
  return best;
}

}  // namespace medcal::bench

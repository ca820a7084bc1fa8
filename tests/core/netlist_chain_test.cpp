#include <set>

#include "medcal/read.hpp"
#include "medcal/read/netlist.hpp"
#include "model/model.hpp"
#include "support/data.hpp"
#include "support/oracle.hpp"

namespace medcal {
namespace {

/// A function as a netlist with one row for each input, so that no gate hints at its stages.
std::string blif_of_rows(const oracle::AdderFunction& adder, int n, bool has_carry_in) {
  std::string inputs;
  for (int bit = 0; bit < 2 * n; ++bit)
    inputs += (bit < n ? " a[" : " b[") + std::to_string(bit % n) + "]";
  if (has_carry_in) inputs += " cin";
  const int width = 2 * n + (has_carry_in ? 1 : 0);
  std::string blif = ".inputs" + inputs + "\n";
  for (int bit = 0; bit <= n; ++bit) {
    const std::string name = " s[" + std::to_string(bit) + "]\n";
    blif.append(".outputs").append(name).append(".names").append(inputs).append(name);
    for (int row = 0; row < 1 << width; ++row) {
      if ((adder(row % (1 << n), (row >> n) % (1 << n), row >> 2 * n) >> bit & 1) == 0) continue;
      for (int input = 0; input < width; ++input) blif += (row >> input & 1) != 0 ? '1' : '0';
      blif += " 1\n";
    }
  }
  return blif;
}

/// What the bits from `cut` up give, for each value of the bits below, and whether the result's
/// low bits ignore the operands' high ones.
struct CutByEnumeration {
  std::set<std::vector<std::int64_t>> behaviours;
  bool is_causal = true;

  CutByEnumeration(const oracle::AdderFunction& adder, int n, bool has_carry_in, int cut) {
    const int low = 1 << cut;
    const int high = 1 << (n - cut);
    for (int below = 0; below < low * low * (has_carry_in ? 2 : 1); ++below) {
      const auto result = [&](int above) {
        return adder(above % high * low + below % low, above / high * low + below / low % low,
                     below / low / low);
      };
      std::vector<std::int64_t> upper;
      for (int above = 0; above < high * high; ++above) {
        upper.push_back(result(above) / low);
        is_causal = is_causal && result(above) % low == result(0) % low;
      }
      behaviours.insert(upper);
    }
  }

  [[nodiscard]] bool passes_one_carry() const { return is_causal && behaviours.size() <= 2; }

  [[nodiscard]] bool is_exact_above(int high) const {
    for (const std::vector<std::int64_t>& upper : behaviours) {
      for (int above = 0; above < high * high; ++above) {
        if (upper[0] > 1 || upper[above] != above % high + above / high + upper[0]) return false;
      }
    }
    return true;
  }
};

std::pair<int, int> least_k_and_m(const oracle::AdderFunction& adder, int n, bool has_carry_in) {
  for (int k = 1;; ++k) {
    for (int m = k; m <= n; m += k) {
      const CutByEnumeration cut(adder, n, has_carry_in, m);
      if (!cut.passes_one_carry()) break;
      if (cut.is_exact_above(1 << (n - m))) return {k, m};
    }
  }
}

void expect_least_chain(const std::string& blif, const oracle::AdderFunction& adder, int n,
                        bool has_carry_in) {
  const Model model(Design{read_netlist(NetlistFormat::blif, blif)});
  ASSERT_NE(model.chain(), nullptr);
  EXPECT_EQ(std::pair(model.chain()->k, model.chain()->m), least_k_and_m(adder, n, has_carry_in));
  const oracle::AdderFunction found = oracle::named_adder({*model.chain(), n});
  for (int row = 0; row < (has_carry_in ? 2 : 1) << 2 * n; ++row) {
    const int a = row % (1 << n);
    const int b = (row >> n) % (1 << n);
    ASSERT_EQ(found(a, b, row >> 2 * n), adder(a, b, row >> 2 * n)) << row;
  }
}

TEST(NetlistChain, RandomChainsComeBackWithTheLeastKAndM) {
  Dice dice(31);
  for (int round = 0; round < 60; ++round) {
    SCOPED_TRACE(round);
    const int n = dice(1, 4);
    const int k = dice(1, std::min(n, 2));
    Chain chain{k * dice(1, n / k), k, {}};
    for (int stage = 0; stage < chain.stages(); ++stage) {
      std::vector<std::uint16_t> outputs = exact_cell(k).outputs();
      outputs.resize(outputs.size() / (dice.one_in(4) ? 2 : 1));
      for (int flips = dice(0, 4); flips > 0; --flips)
        outputs[dice(0, static_cast<int>(outputs.size()) - 1)] ^= 1U << dice(0, k);
      chain.cells.emplace_back(k, outputs);
    }
    const bool has_carry_in = dice.one_in(2);
    const oracle::AdderFunction adder = oracle::named_adder({chain, n});
    expect_least_chain(blif_of_rows(adder, n, has_carry_in), adder, n, has_carry_in);
  }
}

TEST(NetlistChain, RandomGatesAreAChainUnlessTheyLackACarryOut) {
  Dice dice(32);
  for (int round = 0; round < 60; ++round) {
    SCOPED_TRACE(round);
    const int n = dice(1, 4);
    const auto netlist = oracle::random_netlist(dice, n);
    if (netlist.result_bits > n) {
      expect_least_chain(netlist.blif, netlist.function, n, netlist.has_carry_in);
    } else {
      EXPECT_EQ(Model(Design{read_netlist(NetlistFormat::blif, netlist.blif)}).chain(), nullptr);
    }
  }
}

TEST(NetlistChain, ASignedNetlistIsTheChainWithItsSign) {
  const Design signed_chain{Chain{2, 1, {named_cell("AMA1")}}, 3, Encoding::twos_complement};
  const std::string blif = blif_of_rows(oracle::named_adder(signed_chain), 3, false);
  const Model model(Design{read_netlist(NetlistFormat::blif, blif), 3, Encoding::twos_complement});
  ASSERT_NE(model.chain(), nullptr);
  EXPECT_EQ(model.chain()->m, 2);
  EXPECT_EQ(model.chain()->cells, std::vector{named_cell("AMA1")});
}

}  // namespace
}  // namespace medcal

#include "model/adder_circuits.hpp"

#include <algorithm>

namespace medcal {
namespace {

/// The circuit under way, with each bit's OR (o), AND (g) and XOR (p) of the operands.
class FamilyBuilder {
 public:
  explicit FamilyBuilder(int n) : c(n) {
    for (int j = 0; j < n; ++j) {
      o.push_back(c.make_or(Circuit::a(j), Circuit::b(j)));
      g.push_back(c.make_and(Circuit::a(j), Circuit::b(j)));
      p.push_back(c.make_xor(Circuit::a(j), Circuit::b(j)));
    }
    c.outputs.resize(n + 1);
    c.carries.resize(n + 1);
  }

  /// Sets the m low result bits, and returns the carry into bit m.
  Signal lower_part(std::string_view name, int m, Signal fill) {
    std::vector<Signal>& sum = c.outputs;
    const int top = m - 1;
    const int next = m - 2;
    const auto set_below = [&](int end, Signal value) { std::fill_n(sum.begin(), end, value); };
    std::copy_n(o.begin(), m, sum.begin());

    if (name == "LOAWA") return low;
    if (name == "TRUNC" || name == "LZTA") {
      set_below(m, name == "TRUNC" ? fill : low);
      return name == "TRUNC" ? low : o[top];
    }
    if (name == "ETA-I") {
      Signal seen = low;
      for (int j = top; j >= 0; --j) {
        sum[j] = c.make_or(seen, o[j]);
        if (j > 0) seen = c.make_or(seen, g[j]);
      }
      return low;
    }
    if (name == "HEAA" || name == "M-HEAA") sum[top] = p[top];
    if (name == "HOERAA") sum[top] = c.make_or(p[top], c.make_and(g[top], g[next]));
    if (name == "HOAANED" || name.ends_with("HERLOA")) sum[top] = c.make_or(p[top], g[next]);
    if (name == "OLOCA" || name == "M-HEAA" || name == "HOERAA" || name == "HOAANED")
      set_below(next, high);
    if (name.ends_with("HERLOA")) {
      sum[next] = c.make_and(o[next], !c.make_and(g[next], !p[top]));
      const Signal lost = c.make_and(p[top], g[next]);
      for (int j = 0; j < next; ++j) sum[j] = c.make_or(o[j], lost);
    }
    if (name == "M-HERLOA") set_below(m - 4, high);
    return g[top];
  }

  Signal carry_out(int j, Signal carry) { return c.make_or(g[j], c.make_and(o[j], carry)); }

  /// Sets result bit j, and returns the carry out of it.
  Signal add_bit(int j, Signal carry) {
    c.carries[j] = carry;
    c.outputs[j] = c.make_xor(p[j], carry);
    return carry_out(j, carry);
  }

  Circuit finish(Signal carry) {
    c.carries.back() = carry;
    c.outputs.back() = carry;
    return std::move(c);
  }

 private:
  Circuit c;
  std::vector<Signal> o;
  std::vector<Signal> g;
  std::vector<Signal> p;
};

}  // namespace

int block_start(const Family& family, int bit) {
  const std::string_view name = family_info(family.name).name;
  const auto gear = [bit](int r, int p) { return std::max(0, (bit - p) / r * r); };
  const auto gda = [bit](int r, int p) { return std::max(0, bit / r * r - p); };
  if (name == "GeAr") return gear(family.r, family.p);
  if (name == "ACA-I") return gear(1, family.q - 1);
  if (name == "GDA") return gda(family.r, family.p);
  if (name == "ESA") return gda(family.r, 0);
  return gear(family.q / 2, family.q / 2);
}

Circuit family_circuit(const Family& family, int n) {
  const FamilyInfo& info = family_info(family.name);
  FamilyBuilder builder(n);
  Signal carry = low;
  if (info.kind == FamilyKind::lower_part) {
    carry = builder.lower_part(info.name, family.m, family.fill == 1 ? high : low);
    for (int j = family.m; j < n; ++j) carry = builder.add_bit(j, carry);
    return builder.finish(carry);
  }
  for (int j = 0, start = 0; j < n; ++j) {
    if (const int own_start = block_start(family, j); own_start != start) {
      start = own_start;
      carry = low;
      for (int i = start; i < j; ++i) carry = builder.carry_out(i, carry);
    }
    carry = builder.add_bit(j, carry);
  }
  return builder.finish(carry);
}

std::shared_ptr<const Circuit> design_circuit(const Design& design) {
  if (const auto* netlist = std::get_if<Netlist>(&design.adder)) return netlist->circuit;
  const int n = width(design);
  const auto* chain = std::get_if<Chain>(&design.adder);
  Circuit circuit = chain != nullptr ? chain_circuit(*chain, n)
                                     : family_circuit(std::get<Family>(design.adder), n);
  if (design.encoding == Encoding::twos_complement) {
    const Signal signs = circuit.make_xor(Circuit::a(n - 1), Circuit::b(n - 1));
    circuit.outputs[n] = circuit.make_xor(signs, circuit.outputs[n]);
  }
  return std::make_shared<const Circuit>(std::move(circuit));
}

}  // namespace medcal

#include "model/validate.hpp"

#include <string>

#include "medcal/limits.hpp"
#include "model/facts.hpp"
#include "model/logic/circuit.hpp"

namespace medcal {
namespace {

using std::to_string;

void check_range(int value, int least, int limit, const char* path, std::string_view subject) {
  if (value < least) {
    throw Error(code::bad_value,
                "must be at least " + to_string(least) + " for " + std::string(subject), path);
  }
  if (value > limit) {
    throw Error(code::limit,
                "is past the limit of " + to_string(limit) + " for " + std::string(subject), path);
  }
}

void validate_chain(const Chain& chain) {
  validate_sizes(chain.m, chain.k);
  validate_cell_count(chain.cells.size(), chain.stages());
  for (std::size_t i = 0; i < chain.cells.size(); ++i) {
    if (chain.cells[i].k() == chain.k) continue;
    throw Error(
        code::bad_table,
        "this is a " + to_string(chain.cells[i].k()) + "-bit cell, but k is " + to_string(chain.k),
        "adder.cells[" + to_string(i) + "]");
  }
}

void validate_width(const Design& design) {
  const int n = width(design);
  const bool is_chain = std::holds_alternative<Chain>(design.adder);
  check_range(n, 1, is_chain ? limits::chain_bits : limits::circuit_bits, "n",
              is_chain ? "a chain" : "a family or a netlist");
  if (const auto m = approximate_bits(design.adder); m && n < *m) {
    throw Error(code::bad_value,
                "must be at least m, but n is " + to_string(n) + " and m is " + to_string(*m), "n");
  }
  const auto* netlist = std::get_if<Netlist>(&design.adder);
  if (netlist != nullptr && netlist->circuit->n() != n) {
    throw Error(code::bad_value,
                "is " + to_string(n) + ", but the netlist's operands have " +
                    to_string(netlist->circuit->n()) + " bits",
                "n");
  }
  if (design.encoding == Encoding::carry_sign &&
      (!is_chain || n != approximate_bits(design.adder))) {
    throw Error(code::bad_value, R"("carry-sign" is only for chains with n = m)", "encoding");
  }
}

void validate_chances(const std::vector<Fraction>& chances, int n, const char* path) {
  if (chances.size() > static_cast<std::size_t>(n)) {
    throw Error(code::bad_value,
                "lists " + to_string(chances.size()) + " chances, but the operands have " +
                    to_string(n) + " bits",
                path);
  }
  for (std::size_t bit = 0; bit < chances.size(); ++bit) {
    try {
      validate_chance(chances[bit]);
    } catch (const Error& error) {
      throw error.at(path + ("[" + to_string(bit) + "]"));
    }
  }
}

void validate_carry_in(const Design& design) {
  if (design.inputs.carry_in.numerator().is_zero()) return;
  try {
    validate_chance(design.inputs.carry_in);
    if (!has_carry_in(design.adder))
      throw Error(code::bad_value, "must be 0, since this adder has no carry input");
  } catch (const Error& error) {
    throw error.at("inputs.carryIn");
  }
}

}  // namespace

void validate_sizes(int m, int k) {
  check_range(m, 1, limits::chain_bits, "adder.m", "a chain");
  check_range(k, 1, limits::cell_bits, "adder.k", "a sub-adder");
  if (m % k != 0) {
    throw Error(code::bad_value,
                "k must divide m, but " + to_string(k) + " does not divide " + to_string(m),
                "adder.k");
  }
}

void validate_cell_count(std::size_t cells, int stages) {
  if (cells == 0) throw Error(code::bad_value, "a chain needs at least one cell", "adder.cells");
  if (cells <= static_cast<std::size_t>(stages)) return;
  throw Error(code::bad_value,
              "lists " + to_string(cells) + " cells, but m/k is only " + to_string(stages),
              "adder.cells");
}

void validate_chance(const Fraction& chance) {
  if (chance.numerator().sign() < 0 || chance.numerator() > chance.denominator()) {
    throw Error(code::bad_value,
                "a chance lies from 0 to 1, and " + to_decimal(chance) + " does not");
  }
  static const Integer finest = pow(Integer(10), limits::chance_digits);
  if (chance.denominator() > finest) {
    throw Error(code::limit, "a chance is past the limit of " + to_string(limits::chance_digits) +
                                 " decimal places");
  }
}

void validate_family(const Family& family) {
  const FamilyInfo& info = family_info(family.name);
  const auto has = [&](char letter) { return info.keys.find(letter) != std::string_view::npos; };
  if (has('m')) check_range(family.m, info.least_m, limits::circuit_bits, "adder.m", info.name);
  if (has('r')) check_range(family.r, 1, limits::circuit_bits, "adder.r", info.name);
  if (has('p')) check_range(family.p, 0, limits::circuit_bits, "adder.p", info.name);
  if (has('q')) check_range(family.q, 1, limits::circuit_bits, "adder.q", info.name);
  if (has('f') && family.fill != 0 && family.fill != 1)
    throw Error(code::bad_value, "must be 0 or 1", "adder.fill");
  if (has('q') && info.name != "ACA-I" && family.q % 2 != 0) {
    throw Error(code::bad_value, "must be even for " + std::string(info.name), "adder.q");
  }
}

void validate(const Design& design) {
  if (const auto* chain = std::get_if<Chain>(&design.adder)) validate_chain(*chain);
  if (const auto* family = std::get_if<Family>(&design.adder)) validate_family(*family);
  if (const auto* netlist = std::get_if<Netlist>(&design.adder);
      netlist != nullptr && !netlist->circuit) {
    throw Error(code::bad_netlist, "this netlist was not made by read_netlist", "adder");
  }
  validate_width(design);
  validate_chances(design.inputs.a, width(design), "inputs.a");
  validate_chances(design.inputs.b, width(design), "inputs.b");
  validate_carry_in(design);
}

}  // namespace medcal

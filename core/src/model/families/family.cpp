#include "model/families/family.hpp"

#include <algorithm>

#include "base/text/words.hpp"
#include "medcal/error.hpp"
#include "model/chain_circuit.hpp"
#include "model/check_range.hpp"

namespace medcal {
namespace {

void check_key(const FamilyRow& row, const FamilyKey& key, std::span<const int> values) {
  const std::string path = "adder." + std::string(key.name);
  if (values.empty() && key.fallback == nullptr)
    throw Error(code::missing_key, "this key is missing", path);
  const bool is_list = key.type == FamilyKey::Type::list;
  if (values.size() > (is_list ? limits::circuit_bits : 1)) {
    throw Error(code::bad_value,
                is_list ? "lists more numbers than an adder has bits" : "must be one number", path);
  }
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (key.most == 1 && values[i] != 0 && values[i] != 1)
      throw Error(code::bad_value, "must be 0 or 1", path);
    check_range(values[i], key.least, key.most,
                is_list ? path + "[" + std::to_string(i) + "]" : path, row.name);
  }
}

/// Sets the m low result bits, and returns the carry into bit m.
Signal build_lower_part(const Settings& settings, BitGates& gates) {
  const int m = settings["m"];
  if (const auto* own = std::get_if<LowerGates>(&settings.row.gates)) return own->build(gates, m);
  const Chain chain = std::get<LowerCells>(settings.row.gates).chain(settings);
  Signal carry = low;
  for (int bit = 0; bit < m; ++bit) carry = add_stage(gates.circuit, chain.cell(bit), bit, carry);
  return carry;
}

Signal build_blocks(const Settings& settings, BitGates& gates) {
  Signal carry = low;
  for (int j = 0, start = 0; j < settings.n; ++j) {
    if (const int own_start = block_start(settings, j); own_start != start) {
      start = own_start;
      carry = low;
      for (int i = start; i < j; ++i) carry = gates.carry_out(i, carry);
    }
    carry = gates.add_bit(j, carry);
  }
  if (const auto repair = std::get<Blocks>(settings.row.gates).repair) repair(settings, gates);
  return carry;
}

/// Tries the keys from `index` on, each from its example down, until all fit.
bool find_example(const FamilyRow& row, Family& family, int n, std::size_t index = 0) {
  if (index == row.keys.size()) return keys_fit({row, family, n});
  const FamilyKey& key = row.keys[index];
  if (key.fallback != nullptr) return find_example(row, family, n, index + 1);
  for (int value = std::min(key.example, n); value >= key.least; --value) {
    set_values(family, key, {value});
    if (find_example(row, family, n, index + 1)) return true;
  }
  return false;
}

}  // namespace

void check_key_ranges(const FamilyRow& row, const Family& family) {
  for (const FamilyKey& key : row.keys) check_key(row, key, given_values(family, key));
  for (const auto& [name, values] : family.more) {
    const FamilyKey* key = row.find_key(name);
    if (key != nullptr && given_values(family, *key).data() == values.data()) continue;
    throw Error(code::unknown_key, std::string(row.name) + " does not read this key from `more`",
                "adder." + name);
  }
}

bool keys_fit(const Settings& settings) {
  try {
    if (settings.row.check != nullptr) settings.row.check(settings);
    return settings.row.is_block() || settings["m"] <= settings.n;
  } catch (const Error&) {
    return false;
  }
}

std::optional<Chain> as_chain(const Family& family) {
  const FamilyRow& row = family_row(family.name);
  check_key_ranges(row, family);
  const auto* cells = std::get_if<LowerCells>(&row.gates);
  if (cells == nullptr) return std::nullopt;
  const Settings settings(row, family, family.m);
  if (row.check != nullptr) row.check(settings);
  return cells->chain(settings);
}

int block_start(const Settings& settings, int bit) {
  return std::max(0, std::get<Blocks>(settings.row.gates).start(settings, bit));
}

Circuit family_circuit(const Settings& settings) {
  BitGates gates(settings.n);
  Signal carry = low;
  if (settings.row.is_block()) {
    carry = build_blocks(settings, gates);
  } else {
    carry = build_lower_part(settings, gates);
    for (int j = settings["m"]; j < settings.n; ++j) carry = gates.add_bit(j, carry);
  }
  gates.circuit.carries.back() = carry;
  gates.circuit.outputs.back() = carry;
  return std::move(gates.circuit);
}

std::string key_text(const Settings& settings, const FamilyKey& key) {
  const std::string name = std::string(key.name) + " = ";
  if (key.type == FamilyKey::Type::flag) return name + (settings[key.name] == 1 ? "true" : "false");
  if (key.type == FamilyKey::Type::whole) return name + std::to_string(settings[key.name]);
  std::vector<std::string> numbers;
  for (const int value : settings.list(key.name)) numbers.push_back(std::to_string(value));
  return name + "[" + joined(numbers, ", ") + "]";
}

std::pair<Family, int> example_of(const FamilyRow& row, int n) {
  Family family{std::string(row.name)};
  if (row.describe_blocks == nullptr) {
    while (!find_example(row, family, n)) ++n;
    return {family, n};
  }
  // Four bits and then blocks of four, each of which sees two bits below it.
  std::vector<int> starts(n);
  for (int j = 4; j < n; ++j) starts[j] = j / 4 * 4 - 2;
  row.describe_blocks(starts, family);
  return {family, n};
}

}  // namespace medcal

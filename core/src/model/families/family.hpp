#pragma once

#include <string>
#include <vector>

#include "model/families/row.hpp"

/// What follows from a family's row.
namespace medcal {

/// Throws Error, naming the key, unless each key is there and in its own range.
void check_key_ranges(const FamilyRow& row, const Family& family);

/// Whether keys that are in range also fit each other and n.
bool keys_fit(const Settings& settings);

/// The family's gates, for unsigned operands.
Circuit family_circuit(const Settings& settings);

/// For a block family: the lowest operand bit that result bit `bit` sees.
int block_start(const Settings& settings, int bit);

/// A key with its value, such as "r = 4" or "r = 4, 2, 2".
std::string key_text(const Settings& settings, const FamilyKey& key);

/// A valid member of the family to start from, at n bits, or at the least width above that has one.
std::pair<Family, int> example_of(const FamilyRow& row, int n);

}  // namespace medcal

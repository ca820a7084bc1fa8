#include "model/families/row.hpp"

#include <array>
#include <deque>
#include <stdexcept>

#include "base/text/words.hpp"
#include "medcal/error.hpp"

namespace medcal {
namespace {

/// The keys that have a member of their own in `Family`. All others live in `Family::more`.
int Family::*member_for(const FamilyKey& key) {
  if (key.type != FamilyKey::Type::whole) return nullptr;
  if (key.name == "m") return &Family::m;
  if (key.name == "r") return &Family::r;
  if (key.name == "p") return &Family::p;
  if (key.name == "q") return &Family::q;
  return key.name == "fill" ? &Family::fill : nullptr;
}

const FamilyKey& own_key(const FamilyRow& row, std::string_view name) {
  const FamilyKey* key = row.find_key(name);
  if (key == nullptr) throw std::logic_error("a family reads a key that its row does not list");
  return *key;
}

}  // namespace

const FamilyKey* FamilyRow::find_key(std::string_view key) const {
  for (const FamilyKey& own : keys) {
    if (own.name == key) return &own;
  }
  return nullptr;
}

const FamilyRow& family_row(std::string_view name) {
  for (const FamilyRow& row : family_rows()) {
    if (equal_ignoring_case(row.name, name)) return row;
  }
  std::vector<std::string_view> names;
  for (const FamilyRow& row : family_rows()) names.push_back(row.name);
  throw Error(code::unknown_name,
              "unknown family " + in_quotes(name) + "; " + suggestion(name, names), "adder.type");
}

std::span<const FamilyInfo> families() {
  static std::deque<std::string> letters;
  static const std::vector<FamilyInfo> infos = [] {
    std::vector<FamilyInfo> all;
    for (const FamilyRow& row : family_rows()) {
      std::string& own = letters.emplace_back();
      for (const FamilyKey& key : row.keys) {
        if (member_for(key) != nullptr) own += key.name[0];
      }
      all.push_back({row.name, row.is_block() ? FamilyKind::block : FamilyKind::lower_part, own,
                     row.is_block() ? 0 : own_key(row, "m").least,
                     std::holds_alternative<LowerCells>(row.gates), row.definition, row.credit});
    }
    return all;
  }();
  return infos;
}

const FamilyInfo& family_info(std::string_view name) {
  return families()[&family_row(name) - family_rows().data()];
}

std::span<const int> given_values(const Family& family, const FamilyKey& key) {
  if (const auto member = member_for(key)) return {&(family.*member), 1};
  const auto entry = family.more.find(key.name);
  return entry == family.more.end() ? std::span<const int>() : entry->second;
}

void set_values(Family& family, const FamilyKey& key, std::vector<int> values) {
  if (const auto member = member_for(key)) {
    family.*member = values.front();
  } else {
    family.more[std::string(key.name)] = std::move(values);
  }
}

int Settings::operator[](std::string_view name) const {
  const FamilyKey& key = own_key(row, name);
  const std::span<const int> values = given_values(family, key);
  return values.empty() ? key.fallback(*this) : values.front();
}

std::span<const int> Settings::list(std::string_view key) const {
  return given_values(family, own_key(row, key));
}

void Settings::require(bool holds, std::string_view key, const std::string& cause) const {
  if (holds) return;
  throw Error(code::bad_value, cause + " for " + std::string(row.name),
              "adder." + std::string(key));
}

}  // namespace medcal

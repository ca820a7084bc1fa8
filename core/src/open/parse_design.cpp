#include "open/parse_design.hpp"

#include "base/text/file_size.hpp"
#include "base/text/words.hpp"
#include "medcal/limits.hpp"
#include "medcal/open/opened.hpp"
#include "model/families/row.hpp"
#include "model/validate.hpp"
#include "open/inputs_document.hpp"
#include "open/netlist_document.hpp"
#include "open/open_cell.hpp"

namespace medcal {
namespace {

constexpr int current_version = 1;

void check_version(const json::Value& document) {
  const auto version = document.find("version");
  if (!version || version->whole() == current_version) return;
  if (version->whole() < current_version) version->refuse(code::bad_value, "must be 1");
  version->refuse(code::newer_version, "this design has version " + version->spelling() +
                                           ", from a later medcal; this one reads version 1");
}

/// The k whose tables come nearest to this size.
int width_for(std::size_t entries) {
  int k = 1;
  while (k < limits::cell_bits && entries > std::size_t{3} << 2 * k) ++k;
  return k;
}

Cell read_outputs(const json::Value& list, std::optional<int> wanted_k) {
  const std::vector<json::Value> entries = list.elements();
  const int k = wanted_k ? *wanted_k : width_for(entries.size());
  const int largest = (2 << k) - 1;
  std::vector<std::uint16_t> outputs(entries.size());
  for (std::size_t row = 0; row < entries.size(); ++row) {
    const std::int64_t output = entries[row].whole();
    if (output < 0 || output > largest) {
      entries[row].refuse(code::bad_table, entries[row].spelling() + " is out of range: with k = " +
                                               std::to_string(k) + " an output runs from 0 to " +
                                               std::to_string(largest));
    }
    outputs[row] = static_cast<std::uint16_t>(output);
  }
  return list.placing_errors([&] { return Cell(k, std::move(outputs)); });
}

Chain read_chain(const json::Value& adder, std::vector<std::string>& notes) {
  static const std::vector<std::string_view> keys{"type", "m", "k", "cells"};
  adder.expect_keys(keys);
  Chain chain;
  chain.m = adder.required("m").small_whole();
  if (const auto k = adder.find("k")) chain.k = k->small_whole();
  // The sizes come first, so that no table is built for a chain that will be refused.
  validate_sizes(chain.m, chain.k);
  const std::vector<json::Value> cells = adder.required("cells").elements();
  validate_cell_count(cells.size(), chain.stages());
  chain.cells.reserve(cells.size());
  for (const json::Value& cell : cells) chain.cells.push_back(read_cell(cell, chain.k, &notes));
  return chain;
}

std::vector<int> read_values(const json::Value& value, FamilyKey::Type type) {
  if (type == FamilyKey::Type::flag) return {value.boolean() ? 1 : 0};
  if (type == FamilyKey::Type::whole) return {value.small_whole()};
  std::vector<int> values;
  for (const json::Value& element : value.elements()) values.push_back(element.small_whole());
  if (values.empty()) value.refuse(code::bad_value, "the list needs at least one number");
  return values;
}

Family read_family(const json::Value& adder, const FamilyRow& row) {
  std::vector<std::string_view> keys{"type"};
  for (const FamilyKey& key : row.keys) keys.push_back(key.name);
  adder.expect_keys(keys);
  Family family{std::string(row.name)};
  for (const FamilyKey& key : row.keys) {
    if (key.fallback != nullptr && !adder.find(key.name)) continue;
    set_values(family, key, read_values(adder.required(key.name), key.type));
  }
  return family;
}

Adder read_adder(const json::Value& adder, std::vector<std::string>& notes) {
  const json::Value type = adder.required("type");
  const std::string_view name = type.string();
  if (equal_ignoring_case(name, "chain")) return read_chain(adder, notes);
  if (equal_ignoring_case(name, "netlist")) return read_netlist_adder(adder);
  std::vector<std::string_view> known{"chain", "netlist"};
  for (const FamilyRow& row : family_rows()) {
    if (equal_ignoring_case(name, row.name)) return read_family(adder, row);
    known.push_back(row.name);
  }
  for (const NamedCell& cell : named_cells()) {
    if (!equal_ignoring_case(name, cell.name)) continue;
    type.refuse(code::unknown_name, in_quotes(name) +
                                        R"( is a cell: use "type": "chain" with "cells": [)" +
                                        in_quotes(cell.name) + "]");
  }
  type.refuse(code::unknown_name,
              "unknown type " + in_quotes(name) + "; " + suggestion(name, known));
}

}  // namespace

Cell read_cell(const json::Value& cell, std::optional<int> k, std::vector<std::string>* notes) {
  if (cell.kind() == json::Kind::string) {
    if (equal_ignoring_case(cell.string(), "exact")) return exact_cell(k.value_or(1));
    return cell.placing_errors([&] { return named_cell(cell.string()); });
  }
  if (cell.kind() != json::Kind::object)
    cell.refuse_kind(R"(a cell's name, or an object with "outputs" or "table")");
  static const std::vector<std::string_view> keys{"outputs", "table"};
  cell.expect_keys(keys);
  const auto outputs = cell.find("outputs");
  const auto table = cell.find("table");
  if (outputs.has_value() == table.has_value()) {
    cell.refuse(code::bad_value, R"(a cell needs either "outputs" or "table")");
  }
  if (outputs) return read_outputs(*outputs, k);
  std::vector<std::string> unheard;
  return table->placing_errors(
      [&] { return read_stored_cell(table->string(), notes != nullptr ? *notes : unheard); });
}

Design read_design(const json::Value& document) {
  // A later version may have keys that this one does not know, so it is refused first.
  check_version(document);
  static const std::vector<std::string_view> keys{"version", "name",     "n",
                                                  "adder",   "encoding", "inputs"};
  document.expect_keys(keys);
  std::vector<std::string> notes;
  Design design{read_adder(document.required("adder"), notes)};
  design.reading_notes = std::move(notes);
  if (const auto name = document.find("name")) design.name = name->string();
  if (const auto n = document.find("n")) design.n = n->small_whole();
  if (const auto encoding = document.find("encoding")) {
    design.encoding = encoding->placing_errors([&] { return parse_encoding(encoding->string()); });
  }
  if (const auto inputs = document.find("inputs")) design.inputs = read_inputs(*inputs);
  return design;
}

json::Document design_document(std::string_view text) {
  check_design_size(text);
  return json::Document(text);
}

}  // namespace medcal

#pragma once

#include "base/json/document.hpp"
#include "medcal/model/design.hpp"

namespace medcal {

/// Parses the JSON of a design. Throws Error if it is broken or too large.
json::Document design_document(std::string_view text);

/// The design that a JSON value spells, not yet validated.
Design read_design(const json::Value& document);

/// A cell in any of its three forms. `k` is the width that it should have, if that is known.
/// `notes` hears of a "table" whose stored meaning is in doubt.
Cell read_cell(const json::Value& cell, std::optional<int> k,
               std::vector<std::string>* notes = nullptr);

}  // namespace medcal

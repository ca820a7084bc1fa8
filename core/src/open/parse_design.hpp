#pragma once

#include "base/json/document.hpp"
#include "medcal/design.hpp"

namespace medcal {

/// The design that a JSON value spells, not yet validated.
Design read_design(const json::Value& document);

/// A cell in any of its three forms. `k` is the width that it should have, if that is known.
Cell read_cell(const json::Value& cell, std::optional<int> k);

Ports read_ports(const json::Value& ports);

}  // namespace medcal

#pragma once

#include <string>

#include "model/model.hpp"

namespace medcal {

/// The design document, which `read_design` reads back.
std::string to_json(const Model& model);

}  // namespace medcal

#pragma once

#include <string>

#include "cost/gate_library.hpp"
#include "medcal/search/search.hpp"
#include "model/model.hpp"

namespace medcal {

/// One sentence on where a design with this area and error stands against a front. If it beats
/// the front, the sentence says why the search did not cover it.
std::string standing(const Model& model, const Fraction& area, const Fraction& error,
                     const Search& search, const GateLibrary& library);

}  // namespace medcal

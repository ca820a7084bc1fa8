#pragma once

#include <string>

#include "model/model.hpp"

namespace medcal {

/// A few words that tell what the adder is, such as "LOA, 4 of 8 bits".
std::string summary(const Model& model);

/// The design's name, or else its summary.
std::string title(const Model& model);

/// Whether this is the worked example of Roy and Dhar's paper.
bool is_paper_example(const Chain& chain);

}  // namespace medcal

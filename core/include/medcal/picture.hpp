#pragma once

#include "medcal/design.hpp"
#include "medcal/picture/filtering.hpp"
#include "medcal/picture/picture_file.hpp"

namespace medcal {

/// Filters a picture through the design's adder, read as unsigned, and through an exact one.
/// n is from 8 to 64, and at least 12 to blur or sharpen. Throws Error.
PictureResult picture(const Design& design, const PictureOptions& options);

}  // namespace medcal

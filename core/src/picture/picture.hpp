#pragma once

#include <cstdint>

#include "medcal/picture/filtering.hpp"
#include "model/model.hpp"

namespace medcal {

/// The public header medcal/picture.hpp describes it.
PictureResult picture(const Model& model, const PictureOptions& options);

/// Throws Error if a picture of this size is past the limits.
void check_picture_size(std::int64_t width, std::int64_t height);

}  // namespace medcal

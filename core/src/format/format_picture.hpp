#pragma once

#include <string>

#include "medcal/format/format.hpp"
#include "medcal/picture/filtering.hpp"
#include "model/model.hpp"

namespace medcal {

/// A filtered picture's figures as a document.
std::string format_picture(const Model& model, const PictureResult& result, Format format);

}  // namespace medcal

#include "medcal/picture.hpp"

#include "picture/picture.hpp"

namespace medcal {

PictureResult picture(const Design& design, const PictureOptions& options) {
  return picture(Model(design), options);
}

}  // namespace medcal

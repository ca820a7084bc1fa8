#include "medcal/picture/picture_file.hpp"
#include "target.hpp"

/// The parts to decode must lie within the file, in their order.
void fuzz(std::string_view bytes) {
  const medcal::PictureFile file = medcal::describe_picture(bytes);
  require(file.width > 0 && file.height > 0 && file.channels <= 4);
  std::size_t at = 0;
  for (const auto& [start, end] : file.parts) {
    require(at <= start && start < end && end <= bytes.size());
    at = end;
  }
}

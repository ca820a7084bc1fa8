#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace medcal {

/// What a PNG or JPEG file says of itself, found without decoding it.
struct PictureFile {
  /// "png" or "jpeg".
  std::string_view format;
  /// As stored, before `orientation` turns it.
  int width = 0;
  int height = 0;
  /// As in `Image`, once a palette or a transparent colour is spelled out.
  int channels = 1;
  /// Exif's number from 1 to 8; 1 is upright.
  int orientation = 1;

  struct Part {
    std::size_t start;
    std::size_t end;
  };
  /// These bytes together are the same file without colour profiles, Exif and further frames,
  /// which decoders treat in different ways.
  std::vector<Part> parts = {};
};

/// Throws Error if the file is of another kind, is cut short, or holds too large a picture.
PictureFile describe_picture(std::string_view bytes);

}  // namespace medcal

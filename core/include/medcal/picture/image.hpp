#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace medcal {

namespace limits {
/// Above the 50 or 64 million of a phone's camera.
inline constexpr std::int64_t picture_pixels = std::int64_t{1} << 26;
inline constexpr int picture_side = 65'535;
}  // namespace limits

/// A picture's values, row by row from the top, and within a row pixel by pixel.
template <class Bytes>
struct BasicImage {
  int width = 0;
  int height = 0;
  /// 1 is grey, 2 grey and alpha, 3 red, green and blue, and 4 those and alpha.
  int channels = 1;
  Bytes data = {};

  /// The channels without alpha.
  [[nodiscard]] int colours() const { return channels < 3 ? 1 : 3; }
  [[nodiscard]] bool has_alpha() const { return channels % 2 == 0; }
  [[nodiscard]] std::size_t pixels() const { return static_cast<std::size_t>(width) * height; }
};

using Image = BasicImage<std::vector<std::uint8_t>>;
/// A picture whose values belong to the caller.
using ImageView = BasicImage<std::span<const std::uint8_t>>;

}  // namespace medcal

#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "medcal/picture/image.hpp"

namespace medcal {

enum class Filter {
  /// The mean of two pictures.
  average,
  /// The 3 × 3 neighbours, weighted 1 2 1, 2 4 2, 1 2 1.
  blur,
  /// Twice the pixel, less the blurred one.
  sharpen,
};

std::string_view to_string(Filter filter);

/// The filter of that name. Throws Error if there is none.
Filter parse_filter(std::string_view name);

struct PictureOptions {
  /// Two of one size for `Filter::average`, and else one.
  std::vector<ImageView> images;
  /// Defaults to `average` for two pictures, and to `blur` for one.
  std::optional<Filter> filter = std::nullopt;
  /// Every term of a sum is multiplied by this. Defaults to the most that the adder has room for.
  std::optional<std::uint64_t> scale = std::nullopt;
  /// Called now and then. If it returns false, the call throws Error with `code::cancelled`.
  std::function<bool(std::uint64_t done, std::uint64_t total)> progress = {};
};

/// A filter's output on the approximate adder, against its output on an exact one.
struct PictureResult {
  Filter filter = Filter::blur;
  std::uint64_t scale = 1;
  /// In decibels; none if the two are equal.
  std::optional<double> psnr;
  /// None if the picture is smaller than the window of 11 × 11.
  std::optional<double> ssim;
  Image exact;
  Image approximate;
  /// Grey: each pixel's largest difference in any colour, times `gain`.
  Image difference;
  int largest_difference = 0;
  /// The largest whole factor that keeps the differences within 255; 1 if there are none.
  int gain = 1;
  std::vector<std::string> notes;
};

}  // namespace medcal

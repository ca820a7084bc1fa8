#include "medcal/picture/picture_file.hpp"

#include <algorithm>
#include <cstdint>
#include <string>

#include "medcal/limits.hpp"
#include "picture/picture.hpp"

namespace medcal {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";

/// The number in `size` bytes at `at`. Bytes past the end count as 0.
std::uint32_t number_at(std::string_view bytes, std::uint64_t at, int size,
                        bool big_endian = true) {
  std::uint32_t number = 0;
  for (int i = 0; i < size; ++i) {
    const std::uint64_t place = at + (big_endian ? i : size - 1 - i);
    number = number << 8 | (place < bytes.size() ? static_cast<unsigned char>(bytes[place]) : 0U);
  }
  return number;
}

/// Exif data is a TIFF file, whose first directory may have the orientation.
int exif_orientation(std::string_view tiff) {
  constexpr std::uint32_t orientation_tag = 0x112;
  const auto read = [&](std::uint64_t at, int size) {
    return number_at(tiff, at, size, tiff.starts_with("MM"));
  };
  const std::uint64_t directory = read(4, 4);
  for (std::uint32_t i = 0; i < read(directory, 2); ++i) {
    const std::uint64_t entry = directory + 2 + 12 * i;
    if (entry >= tiff.size()) break;
    const std::uint32_t value = read(entry + 8, 2);
    if (read(entry, 2) == orientation_tag && value >= 1 && value <= 8)
      return static_cast<int>(value);
  }
  return 1;
}

void keep(PictureFile& file, std::size_t start, std::size_t end) {
  if (!file.parts.empty() && file.parts.back().end == start) {
    file.parts.back().end = end;
  } else {
    file.parts.push_back({start, end});
  }
}

[[noreturn]] void refuse_broken(const PictureFile& file, std::string_view cause) {
  throw Error(code::bad_file, std::string("this ") + (file.format == "png" ? "PNG" : "JPEG") +
                                  " file is broken: " + std::string(cause));
}

void set_size(PictureFile& file, std::uint32_t width, std::uint32_t height) {
  if (width == 0 || height == 0) refuse_broken(file, "its picture has no size");
  check_picture_size(width, height);
  file.width = static_cast<int>(width);
  file.height = static_cast<int>(height);
}

/// A PNG file is a row of chunks: a length, a name, the data and a checksum.
PictureFile describe_png(std::string_view bytes) {
  PictureFile file{"png"};
  if (bytes.size() < 26) refuse_broken(file, "it is cut short");
  if (bytes.substr(12, 4) != "IHDR") refuse_broken(file, "it has no header");
  set_size(file, number_at(bytes, 16, 4), number_at(bytes, 20, 4));
  const std::uint32_t colour_type = number_at(bytes, 25, 1);
  file.channels = ((colour_type & 2) != 0 ? 3 : 1) + ((colour_type & 4) != 0 ? 1 : 0);
  keep(file, 0, png_signature.size());
  for (std::size_t at = png_signature.size();;) {
    const std::uint32_t length = number_at(bytes, at, 4);
    if (std::uint64_t{length} + 12 > bytes.size() - at) refuse_broken(file, "it is cut short");
    const std::string_view name = bytes.substr(at + 4, 4);
    const bool adds_alpha = name == "tRNS" && file.channels % 2 == 1;
    if (adds_alpha) ++file.channels;
    if (name == "eXIf") file.orientation = exif_orientation(bytes.substr(at + 8, length));
    const bool is_palette = name == "PLTE" && colour_type == 3;
    if (at == png_signature.size() || is_palette || adds_alpha || name == "IDAT" || name == "IEND")
      keep(file, at, at + 12 + length);
    if (name == "IEND") return file;
    at += 12 + length;
  }
}

/// The place of the next marker. Coded pixels hold none but those that restart the coding.
std::size_t next_marker(std::string_view bytes, std::size_t at) {
  for (; (at = bytes.find('\xFF', at)) != std::string_view::npos; ++at) {
    const std::uint32_t marker = number_at(bytes, at + 1, 1);
    if (marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD7)) break;
  }
  return at;
}

void read_frame(PictureFile& file, std::uint32_t marker, std::string_view data) {
  if (file.width != 0) refuse_broken(file, "it has two frames");
  set_size(file, number_at(data, 3, 2), number_at(data, 1, 2));
  if (marker > 0xC2 || number_at(data, 0, 1) != 8) {
    throw Error(code::bad_file,
                "this JPEG file is lossless, arithmetic-coded or of 12 bits, which browsers do not "
                "read; save it as PNG");
  }
  file.channels = number_at(data, 5, 1) == 1 ? 1 : 3;
}

/// A JPEG file is a row of segments: a marker, a length and the data. Pixels follow a scan's.
PictureFile describe_jpeg(std::string_view bytes) {
  constexpr std::uint32_t end_of_image = 0xD9;
  constexpr std::uint32_t start_of_scan = 0xDA;
  PictureFile file{"jpeg"};
  keep(file, 0, 2);
  bool has_scan = false;
  for (std::size_t at = next_marker(bytes, 2); at != std::string_view::npos;) {
    const std::uint32_t marker = number_at(bytes, at + 1, 1);
    if (marker == end_of_image) {
      if (file.width == 0 || !has_scan) refuse_broken(file, "it holds no picture");
      keep(file, at, at + 2);
      return file;
    }
    const std::size_t length = number_at(bytes, at + 2, 2);
    if (length < 2 || length + 2 > bytes.size() - at) break;
    const std::string_view data = bytes.substr(at + 4, length - 2);
    if (marker <= 0xCF && marker != 0xC4 && marker != 0xC8 && marker != 0xCC)
      read_frame(file, marker, data);
    if (marker == 0xE1 && data.starts_with("Exif\0\0"sv))
      file.orientation = exif_orientation(data.substr(6));
    has_scan = has_scan || marker == start_of_scan;
    const std::size_t end = at + 2 + length;
    const std::size_t next = next_marker(bytes, end);
    // Of the applications' segments, only JFIF's and Adobe's say how the colours are coded.
    if (marker <= 0xE0 || marker == 0xEE) keep(file, at, marker == start_of_scan ? next : end);
    at = next;
  }
  refuse_broken(file, "it is cut short");
}

}  // namespace

PictureFile describe_picture(std::string_view bytes) {
  if (bytes.size() > limits::sample_bytes) {
    throw Error(code::limit, "the file is larger than the limit of " +
                                 std::to_string(limits::sample_bytes >> 20) + " MiB for pictures");
  }
  if (bytes.starts_with(png_signature)) return describe_png(bytes);
  if (bytes.starts_with("\xFF\xD8\xFF")) return describe_jpeg(bytes);
  throw Error(code::bad_file,
              bytes.empty() ? "the file is empty"
                            : "this is not a PNG or JPEG file; save the picture as one of those");
}

}  // namespace medcal

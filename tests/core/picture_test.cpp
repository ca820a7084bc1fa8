#include "medcal/picture.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "medcal/read/samples.hpp"

namespace medcal {
namespace {

// LOA ORs its low bits, so with m = 4 it takes 6 + 6 for 6, and the mean for 3.
TEST(Picture, AveragesFlatPicturesAsWorkedByHand) {
  const std::vector<std::uint8_t> sixes(12 * 11, 6);
  const ImageView flat{12, 11, 1, sixes};
  const PictureResult result =
      picture({.adder = Family{.name = "LOA", .m = 4}, .n = 8}, {.images = {flat, flat}});
  EXPECT_EQ(result.exact.data, sixes);
  EXPECT_EQ(result.approximate.data, std::vector<std::uint8_t>(sixes.size(), 3));
  EXPECT_EQ(result.difference.data, std::vector<std::uint8_t>(sixes.size(), 255));
  EXPECT_NEAR(result.psnr.value_or(0), 20 * std::log10(255.0 / 3), 1e-9);
  constexpr double c1 = 2.55 * 2.55;
  EXPECT_NEAR(result.ssim.value_or(0), (2 * 6 * 3 + c1) / (6 * 6 + 3 * 3 + c1), 1e-9);
}

TEST(Picture, KeepsWhiteOnAnExactAdderOfAnyWidth) {
  const std::vector<std::uint8_t> white(5 * 3 * 3, 255);
  const ImageView image{5, 3, 3, white};
  for (const int k : {1, 2}) {
    for (const int n : {12, 62, 64}) {
      const Design design{.adder = Chain{n, k, {exact_cell(k)}}};
      EXPECT_EQ(picture(design, {.images = {image}}).approximate.data, white);
      EXPECT_EQ(picture(design, {.images = {image, image}}).approximate.data, white);
    }
  }
}

TEST(Samples, AreReadFromCpp) {
  const Samples samples = read_samples("time,a,b\n0,-3,0x10\n1,-3,16\n",
                                       {SampleKind::pairs, 8, Encoding::twos_complement});
  ASSERT_EQ(samples.pairs.size(), 1U);
  EXPECT_TRUE(samples.pairs[0].a == -3 && samples.pairs[0].b == 16);
  EXPECT_EQ(samples.pairs[0].count, 2U);
  EXPECT_EQ(samples.bits, 6);
}

}  // namespace
}  // namespace medcal

#include <cmath>

#include "support/data.hpp"
#include "support/random_designs.hpp"

namespace medcal {
namespace {

TEST(Number, DecimalsAreCorrectlyRounded) {
  EXPECT_EQ(to_decimal(Fraction(3, 2)), "1.5");
  EXPECT_EQ(to_decimal(Fraction(-2, 3)), "-0.66666666666666667");
  EXPECT_EQ(to_decimal(Fraction(1200)), "1200");
  EXPECT_EQ(to_decimal(Fraction(1, 1 << 30)), "9.3132257461547852e-10");
  EXPECT_EQ(to_decimal(Fraction(Integer(1) << 64)), "1.8446744073709552e+19");
  EXPECT_EQ(to_decimal(parse_fraction("0.999999999999999999")), "1");
  EXPECT_EQ(to_decimal(Fraction(125, 100), 2), "1.2");
  EXPECT_EQ(to_decimal(Fraction(135, 100), 2), "1.4");
  EXPECT_EQ(to_decimal(Fraction(1234567), 6), "1.23457e+6");
}

// IEEE division and square root are correctly rounded, so they serve as the reference.
TEST(Number, DoublesAreTheNearest) {
  Dice dice(11);
  for (int round = 0; round < 2000; ++round) {
    const int numerator = dice(0, 1 << 30);
    const int denominator = dice(1, 1 << dice(1, 30));
    ASSERT_EQ(to_double(Fraction(-numerator, denominator)),
              -static_cast<double>(numerator) / denominator);
    ASSERT_EQ(to_double(square_root(Fraction(numerator))), std::sqrt(numerator));
  }
  EXPECT_EQ(to_double(Fraction(Integer(1) << 1024)), std::nullopt);
  EXPECT_EQ(to_double(Fraction(1, Integer(1) << 1074)), 5e-324);
  EXPECT_EQ(to_double(Fraction(1, Integer(1) << 1080)), std::nullopt);
  EXPECT_NEAR(log10_magnitude(Fraction(-pow(Integer(10), 2000))), 2000, 1e-9);
}

TEST(Number, LongFractionsAreReduced) {
  const Integer common = pow(Integer(21), 900) * 1024;
  const Fraction reduced(-common * pow(Integer(5), 700), common * pow(Integer(11), 500));
  EXPECT_EQ(reduced.numerator(), -pow(Integer(5), 700));
  EXPECT_EQ(reduced.denominator(), pow(Integer(11), 500));
  EXPECT_EQ(Fraction(-common * pow(Integer(5), 700), common * pow(Integer(11), 500), 3 * 7 * 11),
            reduced);
}

TEST(Number, TextIsReadAsItIsSpelled) {
  EXPECT_EQ(parse_fraction("0.3"), Fraction(3, 10));
  EXPECT_EQ(parse_fraction(" 1/3 "), Fraction(1, 3));
  EXPECT_EQ(parse_fraction("-2.5E-3"), Fraction(-1, 400));
  EXPECT_EQ(parse_integer("010"), 10);
  EXPECT_EQ(parse_integer("0x1F"), 31);
  for (const char* text : {"", "1/0", "0,3", "1.2.3", "e5", "1e", "half", "1e999999999"}) {
    EXPECT_NE(refusal([&] { parse_fraction(text); }), "accepted") << text;
  }
}

}  // namespace
}  // namespace medcal

#include <gtest/gtest.h>

#include "multroot/error.hpp"
#include "multroot/ratio.hpp"
#include "read/numbers.hpp"
#include "read/reading.hpp"
#include "read/samples/all.hpp"

namespace multroot::testing_read {

void PrintTo(const SampleGroup& group, std::ostream* out) {
  *out << group.claim;
}  // NOLINT: GoogleTest's name

namespace {

using Forms = testing::TestWithParam<SampleGroup>;

TEST_P(Forms, Hold) {
  for (const Sample& sample : GetParam().samples) {
    const std::string reading = reading_of(sample.text, sample.settings);
    if (GetParam().refused) {
      EXPECT_PRED2(is_refused_with, reading, sample.expected) << sample.text;
    } else {
      EXPECT_EQ(reading, sample.expected) << sample.text;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Read, Forms, testing::ValuesIn(sample_groups()),
                         [](const auto& group) { return std::string(group.param.claim); });

std::string to_utf16(std::u16string_view text, bool little_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    const std::array<char, 2> pair{static_cast<char>(unit & 0xFFU), static_cast<char>(unit >> 8U)};
    bytes += {pair[little_endian ? 0 : 1], pair[little_endian ? 1 : 0]};
  }
  return bytes;
}

TEST(Encodings, Utf16IsReadInEitherOrderWithOrWithoutItsMark) {
  for (const bool little_endian : {true, false}) {
    EXPECT_EQ(reading_of(to_utf16(u"\uFEFF# 😀\r\n1\r\n−3\r\n", little_endian)), "1 -3");
    EXPECT_EQ(reading_of(to_utf16(u"x² − 4", little_endian)), "1 0 -4");
  }
}

TEST(Encodings, Utf16CutWithinACharacterIsRefused) {
  EXPECT_PRED2(is_refused_with, reading_of(to_utf16(u"1 23", true).substr(0, 7)), "not a number");
}

TEST(Encodings, AByteOrderMarkAndAnyLineEndArePassedOver) {
  EXPECT_EQ(reading_of("\xEF\xBB\xBF-1\r2\r\n3\n"), "-1 2 3");
  EXPECT_PRED2(is_refused_with, reading_of("1\r\n2\r3\n?"), "line 4, column 1");
}

TEST(Encodings, ALegacyCodePageIsRead) {
  EXPECT_EQ(reading_of("M\xE4rz\n1 # \xB5s\n2"), "1 2");
  EXPECT_EQ(reading_of("x\xB2 \x96 4"), "1 0 -4");
}

TEST(Encodings, AWorkbookIsRefusedAsBinary) {
  using std::string_view_literals::operator""sv;
  EXPECT_PRED2(is_refused_with, reading_of("PK\3\4\24 \0\6\0"sv), "binary data");
}

TEST(Messages, ColumnsCountCharactersNotBytes) {
  EXPECT_PRED2(is_refused_with, reading_of("λ² − 3λ + y"), "line 1, column 11");
}

TEST(Messages, QuotedTextIsShortAndHasNoControlCharacters) {
  const std::string message = reading_of("1 2 \x1B[31m" + std::string(1000, 'z'));
  EXPECT_PRED2(is_refused_with, message, "'?[31mzzz");
  EXPECT_LT(message.size(), 100U);
}

TEST(ReadPolynomial, GivesOnePolynomialOrThrows) {
  EXPECT_EQ(read_polynomial("0 1 -3 2").degree(), 2);
  EXPECT_EQ(read_polynomial("0 1 -3 2", {.ascending = true}).degree(), 3);
  EXPECT_THROW(std::ignore = read_polynomial("1 2O 3"), InputError);
  EXPECT_THROW(std::ignore = read_polynomial("[1, 2]\n[3, 4]\n"), InputError);
  EXPECT_THROW(std::ignore = read_polynomial("1/(s + 1)"), InputError);
}

TEST(ReadRatio, GivesAPolynomialTheDenominatorOne) {
  EXPECT_EQ(show(read_ratio("1/(s + 2)").denominator), "1 2");
  EXPECT_EQ(show(read_ratio("s + 2").denominator), "1");
}

TEST(ReadNumbers, KeepsTheOrderAndAllowsZeros) {
  const auto numbers = read_numbers("0,2-3i");
  ASSERT_EQ(numbers.size(), 2U);
  EXPECT_EQ(show(numbers[1].im), "-3");
  EXPECT_EQ(read_numbers("[0 0 0]").size(), 3U);
  EXPECT_THROW(std::ignore = read_numbers("1,x"), InputError);
}

}  // namespace
}  // namespace multroot::testing_read

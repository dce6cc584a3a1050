#include <gtest/gtest.h>

#include "read/reading.hpp"
#include "read/samples/all.hpp"
#include "read/text/limits.hpp"

namespace multroot::testing_read {
namespace {

using namespace reading;  // NOLINT: the limits

std::string repeated(std::string_view piece, std::size_t times) {
  std::string text;
  for (std::size_t i = 0; i < times; ++i) text += piece;
  return text;
}

/// `head`, then `size` digits, then `tail`, without holding them all.
ByteSource long_line(std::string_view head, std::size_t size, std::string_view tail) {
  return [before = source_of(head), size, after = source_of(tail)](std::span<char> room) mutable {
    if (const std::size_t given = before(room); given > 0) return given;
    const std::size_t filled = std::min(size, room.size());
    size -= filled;
    std::fill_n(room.begin(), filled, '1');
    return filled > 0 ? filled : after(room);
  };
}

TEST(RecordStream, GivesALineAsSoonAsItHasCome) {
  for (const Sample& sample : {Sample{"1 2\n", "", kBatch}, Sample{"1 2\r", "", kBatch},
                               Sample{"{\"coefficients\": [1, 2]}\n", ""}}) {
    int reads = 0;
    const auto a_line_a_read = [&](std::span<char> room) {
      ++reads;
      return sample.text.copy(room.data(), room.size());
    };
    RecordStream stream(a_line_a_read, sample.settings);
    for (int line = 1; line <= 3; ++line) {
      EXPECT_FALSE(stream.ready());
      EXPECT_EQ(stream.next().value_or(Record{.line = 0}).line, line);
      EXPECT_EQ(reads, line);
    }
  }
}

TEST(RecordStream, IsReadyWhileItHoldsAWholeRecord) {
  RecordStream stream(source_of("1 2\n3 4\n# note\n5"), kBatch);
  EXPECT_TRUE(stream.next());
  EXPECT_TRUE(stream.ready());
  EXPECT_TRUE(stream.next());
  EXPECT_FALSE(stream.ready());
  EXPECT_TRUE(stream.next());
  EXPECT_TRUE(stream.ready());
  EXPECT_FALSE(stream.next());
}

TEST(RecordStream, AnEmptyBatchIsAnError) {
  EXPECT_PRED2(is_refused_with, reading_of("# none\n", kBatch), "no coefficients");
}

TEST(RecordStream, NoRowIsReadUnderLabelsThatAreNotUnderstood) {
  const auto batch = parse_all(source_of("index,c1,c0\n5,1,2\n6,1,3"), kBatch);
  ASSERT_EQ(batch.size(), 2U);
  for (const ParsedRecord& parsed : batch) EXPECT_PRED2(is_refused_with, parsed.error, "in the header");
}

TEST(RecordStream, ACoefficientALineIsAnErrorInABatch) {
  const auto batch = parse_all(source_of("a2 = 1;\na1 = -3;\nc = 2;"), kBatch);
  ASSERT_EQ(batch.size(), 3U);
  for (const ParsedRecord& parsed : batch)
    EXPECT_PRED2(is_refused_with, parsed.error, "names one coefficient");
}

TEST(Notes, SayWhatWasIgnoredOrAssumed) {
  const auto note_of = [](std::string_view text) { return parse_all(source_of(text)).front().note; };
  EXPECT_EQ(note_of("dri 0 1\n1\n2\n3\n4"),
            "ignored 2 numbers after the last coefficient that the header calls for, from '3' on");
  EXPECT_EQ(note_of("sri 0 2 1\n2 1\n0 4"),
            "ignored the header's count of 1 terms, and read the 2 that the file holds");
  EXPECT_EQ(note_of("a0 = 2\na1 = 1"), "'a0' was taken for the constant term");
  EXPECT_TRUE(note_of("label,coefficient\na,1\n# b,2").starts_with("'# b,2' was taken for a comment"));
  EXPECT_TRUE(note_of("label,coefficient\na,1\n#b,2").starts_with("'#b,2' was taken for a row"));
  EXPECT_EQ(note_of("dri 0 1\n1\n2"), "");
}

TEST(Limits, TheHighestDegreeIsRead) {
  EXPECT_EQ(read_polynomial(repeated("1\n", kMaxDegree + 1)).degree(), kMaxDegree);
  EXPECT_EQ(read_polynomial("x^" + std::to_string(kMaxDegree) + " - 1").degree(), kMaxDegree);
}

TEST(Limits, AHigherDegreeIsRefusedInEveryForm) {
  for (const std::string& text :
       {repeated("1 ", kMaxDegree + 2), std::string("x^1000000000 - 1"),
        std::string("x^99999999999999999999"), std::string("x^100000*x"),
        std::string("sri 0 1000000000 1 1000000000 1"), std::string("power,coefficient\n1e12,1"),
        std::string("x^1000000000,1\n1,2")}) {
    EXPECT_PRED2(is_refused_with, reading_of(text), "limit of 100000") << text.substr(0, 40);
  }
}

TEST(Limits, TooManyNumbersAreRefused) {
  for (const std::string_view piece : {"1 ", "1\n", "1,", "+x"}) {
    EXPECT_PRED2(is_refused_with, reading_of(repeated(piece, kMaxCells + 2)), "more than 500000") << piece;
  }
}

TEST(Limits, ArithmeticPastThemIsRefused) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"(x+1)^999999999", "degree is past the limit"},
      {"((x^400+1)^400)^400", "degree is past the limit"},
      {"x^100000 + x^-100000", "degree is past the limit"},
      {"(x+1)^100000", "100 million digits"},
      {"9^(9^(9^9)) x", "power is past the limit"},
      {"x + 9^999999", "100000 digits"},
      {"x + 2*1e999999", "100000 digits"},
      {"x + ((1.000 - 1.000 + 9.999 - 9.999)*10^9999)^999999", "100000 digits"},
      {"[" + repeated("10^99999, ", 2000) + "1]", "100 million digits"},
  };
  for (const auto& [text, cause] : cases)
    EXPECT_PRED2(is_refused_with, reading_of(text), cause) << text.substr(0, 40);
}

TEST(Limits, DeepNestingIsRefused) {
  for (const std::string& text :
       {repeated("[", 1'000'000), repeated("(", 1'000'000) + "x", repeated("array(", 1000),
        repeated("sqrt(", 1000) + "x", repeated("x^(", 1000), repeated("{\"a\":", 1000)}) {
    EXPECT_PRED2(is_refused_with, reading_of(text), "nested past the limit") << text.substr(0, 12);
  }
}

TEST(Limits, LongNumbersAndLargeExponentsAreRefused) {
  EXPECT_EQ(read_polynomial("1 " + repeated("7", kMaxDigits)).degree(), 1);
  EXPECT_PRED2(is_refused_with, reading_of("1 " + repeated("7", kMaxDigits + 1)), "100000 digits");
  EXPECT_PRED2(is_refused_with, reading_of("1 1/" + repeated("7", kMaxDigits + 1)), "100000 digits");
  EXPECT_PRED2(is_refused_with, reading_of("1 1e1000001"), "exponent");
  EXPECT_PRED2(is_refused_with, reading_of("1 1e-99999999999999999999"), "exponent");
}

TEST(Limits, AnEndlessLineIsRefused) {
  constexpr std::size_t kEndless = std::string_view::npos;
  EXPECT_PRED2(is_refused_with, show(parse_all(long_line("", kEndless, ""))), "32 MiB");
  const auto batch = parse_all(long_line("1 2\n", kEndless, ""), kBatch);
  ASSERT_EQ(batch.size(), 2U);
  EXPECT_PRED2(is_refused_with, batch[1].error, "the rest was not read");
}

TEST(Limits, ALineTooLongCostsOnlyItself) {
  EXPECT_EQ(show(parse_all(long_line("{\"a\": ", kMaxRecordBytes + 200'000, "}\n[3, 4]\n"))),
            "#1 line 1, column 1: one polynomial's text is past the limit of 32 MiB | #2 3 4");
  EXPECT_EQ(show(parse_all(long_line("1 2\n", kMaxRecordBytes + 200'000, "\n3 4\n"), kBatch)),
            "#1 1 2 | #2 line 2, column 1: one polynomial's text is past the limit of 32 MiB | #3 3 4");
}

}  // namespace
}  // namespace multroot::testing_read

// Seeded random and mutated input, at its best under AddressSanitizer and UBSan.
#include <gtest/gtest.h>

#include <random>

#include "read/fuzz_settings.hpp"
#include "read/reading.hpp"
#include "read/samples/all.hpp"
#include "read/text/decode.hpp"

namespace multroot::testing_read {
namespace {

using namespace std::string_view_literals;

class Fuzz : public testing::Test {
 protected:
  static std::size_t trials() { return 10'000 * fuzz_effort(); }
  std::size_t below(std::size_t bound) { return random_() % bound; }

  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }

  /// A random byte, a piece of a sample, or a token that some reader cares about.
  std::string fragment() {
    static const std::vector<std::string_view> tokens{
        "\n", "\r",     "\t",      " ",   ",", ";",           "\"",      "'",       "[", "]", "(",
        ")",  "{",      "}",       "-",   "+", ".",           "...",     "*",       "/", "^", "=",
        "#",  "\\",     "\\ud800", "0",   "1", "99999999999", "e999999", "i",       "x", "²", "sqrt",
        "pi", "\\frac", "^-1",     "^99", "$", "---",         "\0"sv,    "\xFF\xFE"};
    if (below(8) == 0) return {static_cast<char>(below(256))};
    if (below(2) == 0) return std::string(pick(tokens));
    const std::string_view text = pick(pick(sample_groups()).samples).text;
    return std::string(text.substr(below(text.size() + 1), below(24)));
  }

  /// Every record has a sound polynomial or a printable message, however the bytes arrive.
  void check(const std::string& text, const ReadSettings& settings) {
    SCOPED_TRACE(testing::PrintToString(text));
    const auto records = parse_all(source_of(text), settings);
    ASSERT_FALSE(records.empty());
    for (const ParsedRecord& parsed : records) {
      ASSERT_TRUE(is_utf8(parsed.id.text));
      ASSERT_TRUE(parsed.polynomial ? is_sound(*parsed.polynomial) : is_message(parsed.error))
          << parsed.error;
      ASSERT_TRUE(!parsed.denominator || is_sound(*parsed.denominator));
      ASSERT_TRUE(is_printable(parsed.note));
      ++(parsed.polynomial ? read_ : refused_);
    }
    ASSERT_EQ(show(parse_all(source_of(text, 1 + below(7)), settings)), show(records));
  }

  /// Trials that nearly all end one way would test little.
  void expect_both_outcomes() const {
    EXPECT_GT(read_, trials() / 100);
    EXPECT_GT(refused_, trials() / 100);
  }

 private:
  static bool is_utf8(std::string_view text) {
    std::string again;
    for (std::string_view rest = text; !rest.empty();)
      reading::append_utf8(again, reading::take_character(rest));
    return again == text;
  }

  static bool is_message(const std::string& text) { return text.starts_with("line ") && is_printable(text); }

  static bool is_printable(const std::string& text) {
    const auto control = [](char c) { return static_cast<unsigned char>(c) < 0x20; };
    return text.size() < 400 && is_utf8(text) && std::none_of(text.begin(), text.end(), control);
  }

  static bool is_sound(const Polynomial& polynomial) {
    const auto normal = [](const Numeral& a) {
      const double size = std::abs(a.value.mantissa.hi);
      return (size == 0 || (size >= 1 && size < 2));
    };
    const WrittenPolynomial& written = PolynomialAccess::written(polynomial);
    const auto& list = written.coefficients;
    int factored = written.factors.empty() ? polynomial.degree() : 0;
    for (const WrittenFactor& factor : written.factors) factored += factor.polynomial.degree() * factor.power;
    return std::all_of(list.begin(), list.end(),
                       [&](const auto& c) { return normal(c.re) && normal(c.im); }) &&
           factored == polynomial.degree() &&
           (written.carried_errors.empty() || written.carried_errors.size() == list.size());
  }

  std::mt19937_64 random_{fuzz_seed()};
  std::size_t read_ = 0;
  std::size_t refused_ = 0;
};

TEST_F(Fuzz, MutatedSamplesAreReadOrRefused) {
  for (std::size_t trial = 0; trial < trials() && !HasFailure(); ++trial) {
    const Sample& sample = pick(pick(sample_groups()).samples);
    std::string text(sample.text);
    for (std::size_t edits = 1 + below(3); edits > 0; --edits) {
      const std::size_t at = below(text.size() + 1);
      const std::size_t cut = below(16) == 0 ? text.size() : below(3);
      text.replace(at, cut, below(3) == 0 ? "" : fragment());
    }
    check(text, sample.settings);
  }
  expect_both_outcomes();
}

TEST_F(Fuzz, RandomTextIsReadOrRefused) {
  for (std::size_t trial = 0; trial < trials() && !HasFailure(); ++trial) {
    std::string text;
    for (std::size_t pieces = below(10); pieces > 0; --pieces) text += fragment();
    check(text, {below(2) == 0, below(3) == 0, static_cast<Layout>(below(4))});
  }
  expect_both_outcomes();
}

TEST_F(Fuzz, ARandomListIsReadBackFromEveryStyle) {
  const std::vector<std::array<std::string_view, 3>> styles{{"", " ", ""},
                                                            {"", ", ", "\n"},
                                                            {"Title\n", "\r\n", ""},
                                                            {"", "\t", ""},
                                                            {"", ";", ""},
                                                            {"p = [", " ", "];"},
                                                            {"[", ";\n", "]"},
                                                            {"array([", ",\n ", "])"},
                                                            {"\"", "\",\"", "\""},
                                                            {"[1] ", "  ", ""},
                                                            {R"({"coefficients": [")", R"(", ")", R"("]})"}};
  const auto real = [&] {
    const double size = std::ldexp(static_cast<double>(1 + below(9999)), static_cast<int>(below(80)) - 40);
    return show(Numeral{extend(DoubleDouble{size})});
  };
  for (std::size_t trial = 0; trial < trials() / 4 && !HasFailure(); ++trial) {
    const auto& [opening, separator, closing] = pick(styles);
    std::string text(opening);
    std::string expected;
    for (std::size_t left = 2 + below(8); left > 0; --left) {
      std::string number = (below(2) == 0 ? "-" : "") + real();
      if (below(4) == 0) number += (below(2) == 0 ? "-" : "+") + real() + "i";
      text.append(number).append(left > 1 ? separator : closing);
      expected.append(number).append(left > 1 ? " " : "");
    }
    EXPECT_EQ(reading_of(text), expected) << text;
  }
}

}  // namespace
}  // namespace multroot::testing_read

#include "write/escape.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <random>

namespace multroot::writer {
namespace {

std::string csv_cell(std::string_view text) {
  std::string out;
  append_csv_cell(out, text);
  return out;
}

/// nlohmann-json refuses raw controls and anything that is not UTF-8.
std::string through_json(std::string_view text) {
  std::string out;
  append_json_string(out, text);
  return nlohmann::json::parse(out).get<std::string>();
}

TEST(Escape, OrdinaryTextInAnyScriptIsLeftAlone) {
  const std::string text = "pôles 根 𝑥.txt";
  EXPECT_EQ(printable(text), text);
  EXPECT_EQ(csv_cell(text), text);
  EXPECT_EQ(xml_text(text), text);
}

TEST(Escape, ControlsAndStrayBytesAreMadeVisible) {
  EXPECT_EQ(printable("a\n\r\t\x1b[2J\x7f"), R"(a\n\r\t\x1b[2J\x7f)");
  EXPECT_EQ(printable("\xc2\x9b \xe2\x80\xae \xe2\x80\xa8"), R"(\u009b \u202e \u2028)");
  EXPECT_EQ(printable("\xff \xc0\x80 \xed\xa0\x80 \xe2\x82"), R"(\xff \xc0\x80 \xed\xa0\x80 \xe2\x82)");
}

TEST(Escape, ACsvCellIsNeverAFormulaOrTwoCells) {
  for (const std::string formula : {"=1+1", "+1", "-1+1", "@SUM(A1)", "  =1"}) {
    EXPECT_EQ(csv_cell(formula), '\'' + formula);
  }
  EXPECT_EQ(csv_cell("\t=1"), "\\t=1");
  EXPECT_EQ(csv_cell("=\"a\",b\n"), R"("'=""a"",b\n")");
  EXPECT_EQ(csv_cell("-"), "-");
}

TEST(Escape, XmlTextHoldsNoMarkup) { EXPECT_EQ(xml_text("<a>&\"\x01"), R"(&#60;a&#62;&#38;&#34;\x01)"); }

TEST(Escape, JsonGivesValidTextBackAndReplacesTheRest) {
  using namespace std::string_literals;
  const std::string text = "\"\\\n\0\x7f\xc2\x9b é"s;
  EXPECT_EQ(through_json(text), text);
  EXPECT_EQ(through_json("a\xff"), "a\xef\xbf\xbd");
}

TEST(Escape, AnyBytesGiveUtf8WithoutControls) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 5000; ++trial) {
    std::string bytes(random() % 8, ' ');
    std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
    const std::string shown = printable(bytes);
    ASSERT_EQ(through_json(shown), shown);
    ASSERT_TRUE(std::ranges::none_of(shown, [](unsigned char c) { return c < ' ' || c == 0x7f; }));
    ASSERT_NO_THROW(through_json(bytes));
  }
}

}  // namespace
}  // namespace multroot::writer

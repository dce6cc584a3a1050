#include "write/plot/plot.hpp"

#include <gmock/gmock.h>

#include <limits>

#include "write/plot/view.hpp"

namespace multroot::writer {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using Point = std::complex<double>;

std::string plot(const std::vector<Root>& roots, const std::vector<Point>& ordinary = {},
                 std::string_view name = "p") {
  Result result;
  result.roots = roots;
  return plot_svg({name}, result, ordinary);
}

int marks_in(const std::string& svg, const std::string& group) {
  const std::size_t start = svg.find("class=\"" + group + '"');
  const std::size_t end = svg.find("</g>", start);
  int count = 0;
  for (std::size_t at = svg.find("<circle", start); at < end; at = svg.find("<circle", at + 1)) ++count;
  return count;
}

std::vector<std::string> labels(const Axis& axis) {
  std::vector<std::string> texts;
  for (const Axis::Tick& tick : axis.ticks) texts.push_back(tick.label);
  return texts;
}

TEST(Plot, MarksEachRootAndOnlyTheBoundsThatShow) {
  const std::string svg = plot({{1, 20, 1e-12}, {{2, 1}, 15, 0.2}}, {{1, 0.5}, {1, -0.5}, 1e9});
  EXPECT_EQ(marks_in(svg, "roots"), 2);
  EXPECT_EQ(marks_in(svg, "bounds"), 1);
  EXPECT_EQ(marks_in(svg, "ordinary"), 2);
  EXPECT_THAT(svg, AllOf(HasSubstr(">×20<"), HasSubstr(">×15<"), HasSubstr("1 of them out of view"),
                         Not(HasSubstr("close-up"))));
}

TEST(Plot, TwinsShareALabelAndGetACloseUp) {
  EXPECT_THAT(plot({{1, 3, 0}, {1 + 1e-6, 2, 0}, {5, 1, 0}}),
              AllOf(HasSubstr(">×3, ×2<"), HasSubstr("close-up"), HasSubstr(">×3<"), HasSubstr(">×2<")));
}

TEST(Plot, AmongManyRootsOnlyMultipleOnesAreLabelled) {
  std::vector<Root> roots{{0, 2, 0}};
  for (int i = 0; i < 1000; ++i) roots.push_back({std::polar(1.0, 1.0 * i), 1, 0});
  const std::string svg = plot(roots);
  EXPECT_EQ(marks_in(svg, "roots"), 1001);
  EXPECT_THAT(svg, AllOf(HasSubstr(">×2<"), Not(HasSubstr(">×1<"))));
}

TEST(Plot, SimpleRootsThatMergeIntoALineGetACloseUp) {
  std::vector<Root> roots;
  for (int i = 0; i < 1000; ++i) roots.push_back({std::polar(1.0, 0.006 * i), 1, 0});
  const std::string svg = plot(roots);
  ASSERT_THAT(svg, HasSubstr("close-up"));
  EXPECT_THAT(marks_in(svg.substr(svg.find("close-up")), "roots"), AllOf(testing::Gt(2), testing::Lt(30)));
}

TEST(Plot, AWideScatterDoesNotSqueezeManyRoots) {
  std::vector<Root> roots;
  for (int i = 0; i < 20; ++i) roots.push_back({std::polar(1.0, 0.3 * i), 32, 0});
  EXPECT_LT(overview(roots, std::vector<Point>{1.2, 5, {0, 8}}).reach, 2);
}

TEST(Plot, ShowsTheUnitCircleOnlyWhereItIsInView) {
  EXPECT_THAT(plot({{0.5, 1, 0}, {-0.7, 1, 0}}), HasSubstr("unit circle"));
  EXPECT_THAT(plot({{1, 2, 0}}, {1 - 1e-8, 1 + 1e-8}), HasSubstr("unit circle"));
  EXPECT_THAT(plot({{30, 1, 0}, {31, 1, 0}}), Not(HasSubstr("unit circle")));
  EXPECT_THAT(plot({{0.01, 1, 0}, {-0.01, 1, 0}}), Not(HasSubstr("unit circle")));
}

TEST(Plot, RootsOfAnySizeAreInViewAtFiniteCoordinates) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  const std::vector<std::vector<Root>> cases{{},
                                             {{0, 4, 0}},
                                             {{3, 1, kInfinity}},
                                             {{1e300, 1, 1e284}},
                                             {{-1e-320, 1, 0}},
                                             {{-1e300, 1, 0}, {1e-300, 1, 0}, {2e-300, 1, 0}},
                                             {{1, 1, 1}, {1, 1, 1}},
                                             {{1, 1, 0}, {1 + 0x1p-52, 1, 0}}};
  for (const std::vector<Root>& roots : cases) {
    const std::string svg = plot(roots);
    EXPECT_EQ(marks_in(svg, "roots"), roots.size());
    EXPECT_THAT(svg, Not(ContainsRegex("nan|inf|=\"-?[0-9]{6}")));
  }
}

TEST(Plot, AFileNameIsNotMarkup) {
  EXPECT_THAT(plot({}, {}, "<script>"), AllOf(Not(HasSubstr("<script")), HasSubstr("&#60;script")));
}

TEST(Plot, TicksAreRoundAndUseAnOffsetInADeepZoom) {
  EXPECT_THAT(labels(axis(0.1, 0.35, 4)), ElementsAre("-0.2", "0", "0.2", "0.4"));
  const Axis deep = axis(3.0000001, 1.5e-6, 4);
  EXPECT_THAT(labels(deep), ElementsAre("-1e-06", "0", "1e-06"));
  EXPECT_EQ(deep.offset, " − 3");
  EXPECT_EQ(axis(2.999993, 3e-5, 9).offset, " − 3");
  EXPECT_EQ(axis(-0.12345, 1e-6, 9).offset, " + 0.12345");
}

}  // namespace
}  // namespace multroot::writer

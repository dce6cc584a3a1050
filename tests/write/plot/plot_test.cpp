#include "write/plot/plot.hpp"

#include <gmock/gmock.h>

#include <limits>

#include "multroot/error.hpp"
#include "write/plot/axes.hpp"
#include "write/plot/overview.hpp"

namespace multroot::writer {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

constexpr double kInfinity = std::numeric_limits<double>::infinity();

Root root(Point value, int multiplicity = 1, double enclosure = 0) {
  return {value, multiplicity, 0, enclosure};
}

std::vector<Root> ring(int roots, int multiplicity = 1) {
  std::vector<Root> list;
  list.reserve(roots);
  for (int i = 0; i < roots; ++i) list.push_back(root(std::polar(1.0, 6.28 * i / roots), multiplicity));
  return list;
}

std::string plot(const std::vector<Root>& roots, const std::vector<Point>& ordinary = {},
                 const PlotOptions& options = {}, std::string_view name = "p") {
  Result result;
  result.roots = roots;
  return plot_svg({name}, result, ordinary, options);
}

Scene scene_of(const std::vector<Root>& roots, std::optional<Variable> variable = {}) {
  Scene scene{{}, {}, variable};
  for (const Root& r : roots) scene.marks.push_back({r.value, r.multiplicity, r.enclosure});
  return scene;
}

/// The elements in the first group of a class, outside the legend.
int drawn(const std::string& svg, const std::string& group) {
  const std::size_t start = svg.find("<g class=\"" + group + '"');
  if (start >= svg.find("<g class=\"legend")) return 0;
  const std::string text = svg.substr(start, svg.find("</g>", start) - start);
  return static_cast<int>(std::ranges::count(text, '<')) - 1;
}

std::vector<std::string> labels(const Axis& axis) {
  std::vector<std::string> texts;
  for (const Axis::Tick& tick : axis.ticks) texts.push_back(tick.label);
  return texts;
}

TEST(Plot, MarksEachRootAndOnlyTheEnclosuresThatShow) {
  const std::string svg = plot({root(1, 20, 1e-12), root({2, 1}, 15, 0.2)}, {{1, 0.5}, {1, -0.5}, 1e9});
  EXPECT_EQ(drawn(svg, "root"), 2);
  EXPECT_EQ(drawn(svg, "enclosure"), 1);
  EXPECT_EQ(drawn(svg, "ordinary"), 2);
  EXPECT_THAT(svg, AllOf(HasSubstr(">20<"), HasSubstr(">15<"), HasSubstr("leaves out 1 of"),
                         Not(HasSubstr("close-up"))));
}

TEST(Plot, TheLegendListsOnlyWhatIsDrawn) {
  EXPECT_THAT(plot({root(30), root(41)}, {30, 41}),
              AllOf(HasSubstr(">root<"),
                    Not(ContainsRegex(">enclosure|ordinary solver|>pole|circle<|multiplicity|>beyond"))));
}

TEST(Plot, AnEnclosureWiderThanTheViewIsCounted) {
  const std::string svg = plot({root(1, 1, 100), root(2, 1, kInfinity)});
  EXPECT_EQ(drawn(svg, "enclosure"), 0);
  EXPECT_THAT(svg, HasSubstr("2 enclosures are wider than the view"));
}

TEST(Plot, DrawsPolesZerosAndTheEdgeOfStabilityTogether) {
  RatioResult ratio;
  ratio.zeros = {root(-3.5)};
  ratio.poles = {root(-1, 2), root(-2)};
  ratio.common = {root(-5)};
  EXPECT_THAT(plot_svg({}, ratio), Not(HasSubstr("stab")));
  ratio.variable = Variable::s;
  ratio.stable = true;
  const std::string svg = plot_svg({}, ratio);
  EXPECT_EQ(drawn(svg, "zero"), 1);
  EXPECT_EQ(drawn(svg, "pole"), 2);
  EXPECT_THAT(svg,
              AllOf(HasSubstr(">cancelled pair<"), HasSubstr(">edge of stability<"), HasSubstr("; stable<")));
}

TEST(Plot, TwinsShareALabelAndGetACloseUp) {
  EXPECT_THAT(plot({root(1, 3), root(1 + 1e-6, 7), root(5)}),
              AllOf(HasSubstr(">3, 7<"), HasSubstr("close-up"), HasSubstr(">7<")));
}

TEST(Plot, ARingOfOrdinaryRootsUnderAMarkGetsACloseUp) {
  const std::string svg = plot({root(3, 2)}, {3 - 1e-8, 3 + 1e-8});
  ASSERT_THAT(svg, HasSubstr("close-up"));
  EXPECT_EQ(drawn(svg.substr(svg.find("close-up")), "ordinary"), 2);
}

TEST(Plot, TheUsualMultiplicityHasNoLabels) {
  EXPECT_THAT(plot(ring(3)), Not(HasSubstr("multiplicity")));
  std::vector<Root> roots = ring(100, 4);
  roots.push_back(root(0, 7));
  EXPECT_THAT(plot(roots), AllOf(HasSubstr(">7<"), Not(HasSubstr(">4<")), HasSubstr("has multiplicity 4")));
}

TEST(Plot, SimpleRootsThatMergeIntoALineGetACloseUp) {
  const std::string svg = plot(ring(1000));
  EXPECT_EQ(drawn(svg, "root"), 1000);
  ASSERT_THAT(svg, HasSubstr("close-up"));
  EXPECT_THAT(drawn(svg.substr(svg.find("close-up")), "root"), AllOf(testing::Gt(2), testing::Lt(60)));
}

TEST(Plot, ARootFromATinyEndTapIsAnArrowAtTheEdge) {
  std::vector<Root> roots = ring(8);
  roots.insert(roots.end(), {root(-1.25e15), root(-8e-16)});
  const View view = overview(scene_of(roots));
  EXPECT_FALSE(view.decades);
  EXPECT_LT(view.reach.real(), 1.2);
  EXPECT_THAT(plot(roots), AllOf(HasSubstr(">root at -1.25e15<"), HasSubstr(">unit circle<")));
}

TEST(Plot, AFewOutliersDoNotSqueezeManyRoots) {
  Scene scene = scene_of(ring(200));
  scene.marks.push_back({6});
  scene.ordinary = {1.2, 5, {0, 8}};
  EXPECT_LT(overview(scene).reach.real(), 1.5);
}

TEST(Plot, RootsOverManyDecadesGetALogarithmicRadius) {
  const std::vector<Root> roots{root(0), root(-0.01), root(-1), root({-5, 30}), root({-5, -30}), root(-1000)};
  EXPECT_TRUE(overview(scene_of(roots, Variable::s)).decades);
  EXPECT_THAT(plot(roots),
              AllOf(HasSubstr("logarithmic"), Not(HasSubstr("close-up")), Not(HasSubstr("beyond"))));
  EXPECT_FALSE(overview(scene_of({root(-1), root(-2), root(-20)}, Variable::s)).decades);
}

TEST(Plot, TheViewHoldsTheWholeEdgeOfStability) {
  const View discrete = overview(scene_of({root({0.99, 0.01}), root({0.99, -0.01})}, Variable::z));
  EXPECT_TRUE(contains(discrete, {1, 1}) && contains(discrete, {-1, -1}));
  EXPECT_TRUE(contains(overview(scene_of({root(-30), root(-31)}, Variable::s)), 0));
}

TEST(Plot, WithNoVariableTheUnitCircleIsWholeOrAbsent) {
  EXPECT_THAT(plot({root(0.5), root(0.7)}), HasSubstr("unit circle"));
  EXPECT_THAT(plot({root(1), root(4)}), Not(HasSubstr("unit circle")));
  EXPECT_THAT(plot({root(0.01), root(-0.01)}), Not(HasSubstr("unit circle")));
}

TEST(Plot, TheUserSetsTheTitleAndTheRange) {
  const PlotOptions options{"Inner loop", make_plot_range(std::vector{-10.0, 0.0, -1.0, 1.0})};
  const std::string svg = plot({root(-2), root(-20, 2), root({-3, 4})}, {}, options, "plant.txt");
  EXPECT_EQ(drawn(svg, "root"), 1);
  EXPECT_THAT(svg, AllOf(HasSubstr(">Inner loop<"), Not(HasSubstr("plant.txt")), HasSubstr(">-10<"),
                         HasSubstr(">2-fold root at -20<"), HasSubstr(">root at -3+4i<")));
  EXPECT_EQ(make_plot_range(std::vector{2.0}).low, Point(-2, -2));
}

TEST(Plot, ARangeThatCannotBeDrawnIsRefused) {
  const std::vector<std::vector<double>> lists{
      {}, {0}, {-1}, {1, 2}, {kInfinity}, {std::nan("")}, {0, 1, 1, 0}, {1, 1 + 1e-15, 0, 1}};
  for (const std::vector<double>& list : lists) EXPECT_THROW((void)make_plot_range(list), InputError);
}

TEST(Plot, RootsOfAnySizeAreDrawnAtFiniteCoordinates) {
  const std::vector<std::vector<Root>> cases{{},
                                             {root(0, 4)},
                                             {root(3, 1, kInfinity)},
                                             {root(1e300, 1, 1e284)},
                                             {root(-1.7e308)},
                                             {root(-1e-320)},
                                             {root(-1e300), root(1e-300)},
                                             {root(-1e300), root(1e-300), root(2e-300)},
                                             {root(1, 1, 1), root(1, 1, 1)},
                                             {root(1), root(1 + 0x1p-52)}};
  for (const std::vector<Root>& roots : cases) {
    for (const std::optional<Variable> variable : {std::optional<Variable>(), {Variable::s}, {Variable::z}}) {
      Result result;
      result.roots = roots;
      result.variable = variable;
      const std::string svg = plot_svg({}, result, {});
      EXPECT_TRUE(drawn(svg, "root") == std::ssize(roots) ||
                  svg.find("beyond the view") != std::string::npos);
      EXPECT_THAT(svg, Not(ContainsRegex("nan|inf|[\", ]-?[0-9]{6}")));
    }
  }
}

TEST(Plot, AFileNameOrATitleIsNotMarkup) {
  const auto is_escaped = AllOf(Not(HasSubstr("<script")), HasSubstr("&#60;script"));
  EXPECT_THAT(plot({}, {}, {}, "<script>"), is_escaped);
  EXPECT_THAT(plot({}, {}, {"<script>"}), is_escaped);
}

TEST(Plot, TicksAreRoundAndUseAnOffsetInADeepZoom) {
  EXPECT_THAT(labels(axis(0.1, 0.35, 4)), ElementsAre("-0.2", "0", "0.2", "0.4"));
  const Axis deep = axis(3.0000001, 1.5e-6, 4);
  EXPECT_THAT(labels(deep), ElementsAre("-1e-6", "0", "1e-6"));
  EXPECT_EQ(deep.offset, " − 3");
  EXPECT_EQ(axis(2.999993, 3e-5, 9).offset, " − 3");
  EXPECT_EQ(axis(-0.12345, 1e-6, 9).offset, " + 0.12345");
}

}  // namespace
}  // namespace multroot::writer

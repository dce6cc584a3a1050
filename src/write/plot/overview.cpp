#include "write/plot/overview.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace multroot::writer {
namespace {

constexpr double kMargin = 1.15;
/// A root beyond a gap of this factor from most others is round-off in an end coefficient. It never sets the
/// view.
constexpr double kRoundOffGap = 1e8;
/// The radius is logarithmic if the moduli span this factor, and a linear view shows under this share of
/// them.
constexpr double kLogarithmicSpan = 100;
constexpr double kEnoughShown = 0.7;
/// With no variable named, the unit circle is drawn if the roots reach to within this factor of it.
constexpr double kNearUnitCircle = 3;
/// Enclosures and ordinary roots may widen the view by this factor: more for a few roots, which need little
/// room.
double most_growth(std::size_t roots) { return roots > 10 ? 1.3 : 3; }

double longest_part(Point z) { return std::max(std::abs(z.real()), std::abs(z.imag())); }

bool is_discrete(const Scene& scene) { return scene.variable && scene.variable != Variable::s; }

/// Ascending, without zeros and round-off. For z the unit circle is always in view, so none counts as less.
std::vector<double> moduli_that_matter(const Scene& scene) {
  std::vector<double> moduli;
  for (const Mark& mark : scene.marks) {
    const double modulus = std::max(std::abs(mark.value), is_discrete(scene) ? 1.0 : 0.0);
    if (modulus > 0) moduli.push_back(std::clamp(modulus, kLeastReach, kMostReach));
  }
  if (moduli.empty()) return moduli;
  std::ranges::sort(moduli);
  auto first = moduli.begin() + (std::ssize(moduli) - 1) / 2;
  auto end = first + 1;
  while (first != moduli.begin() && *first / kRoundOffGap < *(first - 1)) --first;
  while (end != moduli.end() && *end / kRoundOffGap < *(end - 1)) ++end;
  const bool most = end - first > 1 && 2 * (end - first) >= std::ssize(moduli);
  return most || is_discrete(scene) ? std::vector(first, end) : moduli;
}

struct Cut {
  double radius = 0;
  double shown = 0;  ///< as a share of the roots
};

/// The radius that shows the roots best. One beyond it counts as not shown, and one far inside only in part,
/// since it is squeezed towards the centre. The more roots there are, the more room they need.
Cut best_cut(const std::vector<double>& moduli) {
  const auto roots = static_cast<double>(moduli.size());
  const double roomy_from = std::clamp(roots / 100, 0.25, 0.8);
  Cut best;
  double squeezed_sum = 0;
  for (std::size_t last = 0, squeezed = 0; last < moduli.size(); ++last) {
    const double roomy = roomy_from * moduli[last];
    for (; moduli[squeezed] < roomy; ++squeezed) squeezed_sum += moduli[squeezed];
    const double shown = (squeezed_sum / roomy + static_cast<double>(last + 1 - squeezed)) / roots;
    if (shown >= best.shown) best = {moduli[last], shown};
  }
  return best;
}

Decades decades_of(const std::vector<double>& moduli) {
  constexpr double kClear = 0.5;  // decades between the centre and the smallest root

  return {static_cast<int>(std::floor(std::log10(moduli.front()) - kClear)),
          static_cast<int>(std::ceil(std::log10(moduli.back())))};
}

View linear_view(const Scene& scene, double radius) {
  const auto is_shown = [&](const Mark& mark) { return std::abs(mark.value) <= radius * kMargin; };
  Box box;
  for (const Mark& mark : scene.marks) {
    if (is_shown(mark)) box.add(mark.value);
  }
  const bool near_circle = radius * kNearUnitCircle >= 1 && radius <= kNearUnitCircle;
  if (is_discrete(scene) || radius == 0 || (near_circle && !scene.variable)) box.add(0, 1);
  if (scene.variable || box.reach() <= kFinestReach * radius) box.add(0);

  const View widest = box.view(most_growth(scene.marks.size()));
  for (const Mark& mark : scene.marks) {
    const Point corner{mark.enclosure, mark.enclosure};
    if (is_shown(mark) && contains(widest, mark.value + corner) && contains(widest, mark.value - corner)) {
      box.add(mark.value, mark.enclosure);
    }
  }
  for (const Point z : scene.ordinary) {
    if (contains(widest, z)) box.add(z);
  }
  return box.view(kMargin);
}

}  // namespace

void Box::add(Point z, double radius) {
  if (!(std::abs(z) + radius < kMostReach)) return;
  low_ = {std::min(low_.real(), z.real() - radius), std::min(low_.imag(), z.imag() - radius)};
  high_ = {std::max(high_.real(), z.real() + radius), std::max(high_.imag(), z.imag() + radius)};
}

double Box::reach() const { return low_.real() > high_.real() ? 0 : longest_part(high_ - low_) / 2; }

View Box::view(double margin) const {
  const Point centre = (low_ + high_) / 2.0;
  const double half = std::max({margin * reach(), kFinestReach * longest_part(centre), kLeastReach});
  return {centre, {half, half}};
}

View overview(const Scene& scene) {
  const std::vector<double> moduli = moduli_that_matter(scene);
  const Cut cut = best_cut(moduli);
  const bool spread = !moduli.empty() && moduli.back() / kLogarithmicSpan >= moduli.front();
  if (spread && cut.shown < kEnoughShown && !is_discrete(scene)) return {0, 0, decades_of(moduli)};
  return linear_view(scene, cut.radius);
}

}  // namespace multroot::writer

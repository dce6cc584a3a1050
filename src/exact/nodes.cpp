#include "exact/nodes.hpp"

#include "support/vectorized.hpp"

namespace multroot::exact {
namespace {

/// A difference of rounded nodes is good to 52 bits until this many have cancelled.
constexpr int kMostCancelled = 50;
/// With nodes within this many binary orders of the unit, kRun differences multiply within a double's range.
constexpr int kPlainOrders = 150;
constexpr int kRun = 4;

/// Running products in lanes, each with an exponent of its own.
struct Products {
  Lanes<Complex> mantissa;
  std::array<std::int64_t, kLanes> exponent{};

  void normalize() {
    for (int l = 0; l < kLanes; ++l) {
      const std::int64_t shift = (std::bit_cast<std::int64_t>(largest_part(mantissa.get(l))) >> 52) - 1023;
      mantissa.set(l, mantissa.get(l) * std::bit_cast<double>((1023 - shift) << 52));
      exponent[l] += shift;
    }
  }
};

}  // namespace

Nodes::Nodes(std::vector<BigComplex> points) : points_(std::move(points)), rounded_(points_.size()) {
  std::ranges::transform(points_, rounded_.begin(), [](const BigComplex& z) { return to_extended(z); });
  const auto [lowest, highest] = std::ranges::minmax(rounded_, {}, &ExtendedComplex::exponent);
  unit_ = (lowest.exponent + highest.exponent) / 2;
  for (int i = 0; i < size(); ++i) not_plain_ += is_plain(i) ? 0 : 1;
}

bool Nodes::is_plain(int i) const { return std::abs(rounded_[i].exponent - unit_) <= kPlainOrders; }

void Nodes::move(int i, BigComplex point) {
  not_plain_ -= is_plain(i) ? 0 : 1;
  rounded_[i] = to_extended(point);
  points_[i] = std::move(point);
  not_plain_ += is_plain(i) ? 0 : 1;
}

Estimate Nodes::difference(int i, int j) const {
  const ExtendedComplex gap = rounded_[i] + -rounded_[j];
  if (is_zero(gap) || gap.exponent < rounded_[i].exponent - kMostCancelled)
    return estimate_difference(points_[i], points_[j]);
  return {rounded(gap.mantissa), gap.exponent};
}

void Nodes::survey(std::span<const int> nodes, std::span<Surroundings> results) const {
  const bool plain = not_plain_ == 0 && size() > 1;
  if (plain) vectorized([&] { survey_in_lanes(nodes, results); });
  for (int l = 0; l < count(nodes); ++l) {
    if (plain && results[l].gap > rounded_[nodes[l]].exponent - kMostCancelled) continue;
    results[l] = survey_carefully(nodes[l]);
  }
}

void Nodes::survey_in_lanes(std::span<const int> nodes, std::span<Surroundings> results) const {
  Lanes<ComplexDoubleDouble> z;
  std::array<double, kLanes> own{};
  std::array<double, kLanes> nearest{};
  Products products;
  nearest.fill(kInfinity);
  products.mantissa.re.fill(1);
  for (int l = 0; l < count(nodes); ++l) {
    z.set(l, in_units(rounded_[nodes[l]], unit_));
    own[l] = nodes[l];
  }
  for (int j = 0; j < size(); ++j) {
    const ComplexDoubleDouble other = in_units(rounded_[j], unit_);
#pragma GCC unroll 2
    for (int l = 0; l < kLanes; ++l) {
      const double re = (z.hi.re[l] - other.re.hi) + (z.lo.re[l] - other.re.lo);
      const double im = (z.hi.im[l] - other.im.hi) + (z.lo.im[l] - other.im.lo);
      const bool self = own[l] == j;
      nearest[l] = std::min(nearest[l], self ? kInfinity : re * re + im * im);
      products.mantissa.set(l, times(products.mantissa.get(l), {self ? 1 : re, im}));
    }
    if (j % kRun == 0) products.normalize();
  }
  for (int l = 0; l < count(nodes); ++l) {
    const auto exponent = static_cast<int>(products.exponent[l]) + (size() - 1) * unit_;
    results[l] = {extend(products.mantissa.get(l), exponent), 0.5 * std::log2(nearest[l]) + unit_};
  }
}

Surroundings Nodes::survey_carefully(int i) const {
  Surroundings found;
  for (int j = 0; j < size(); ++j) {
    if (j == i) continue;
    const Estimate gap = difference(i, j);
    found.product = found.product * gap;
    if (is_zero(gap) || gap.exponent < found.gap) found.gap = std::min(found.gap, log2_modulus(gap));
  }
  if (size() == 1) found.gap = rounded_[i].exponent;  // Any length serves.
  return found;
}

}  // namespace multroot::exact

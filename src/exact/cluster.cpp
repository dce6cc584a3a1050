#include "exact/cluster.hpp"

#include <numbers>

#include "exact/big_polynomial.hpp"

namespace multroot::exact {
namespace {

/// The least clearance over the width. Newton's step gains about that ratio, and the circle gives some back.
constexpr Log2 kApart = 12;
/// The least shrinking that is worth new places.
constexpr Log2 kLeastGain = 2;
/// The bits to which a place or a size is wanted, beyond the smallest radius in question.
constexpr Log2 kSpare = 8;

/// Taylor's coefficients t_k = p^(k)(c) / k! up to t_m, for a centre c among m roots.
class Taylor {
 public:
  Taylor(IntegerPolynomial p, const Nodes& nodes, const Cluster& cluster)
      : m_(count(cluster.members)), finest_(2 * cluster.width - cluster.clearance - kSpare) {
    last_size_ = log2_modulus(to_big(p.front().re));
    for (int j = 0; j < nodes.size(); ++j) {
      if (!std::ranges::binary_search(cluster.members, j))
        last_size_ += log2_modulus(nodes.difference(cluster.members.front(), j));
    }
    for (int k = 0; k <= m_; ++k, p = derivative(p)) {
      derivatives_.emplace_back(p);
      factorials_.push_back(k == 0 ? 0 : factorials_.back() + std::log2(k));
    }
  }

  /// Nothing if the mth derivative vanishes.
  [[nodiscard]] std::optional<BigComplex> newton_step(const BigComplex& c, Log2 width) const {
    const BigComplex slope = derivatives_[m_].value(c, error(m_) + finest_ - width);
    if (is_zero(slope.re) && is_zero(slope.im)) return std::nullopt;
    const Bits precision = whole_bits(width - finest_ + kSpare);
    return difference_within(c, quotient(derivatives_[m_ - 1].value(c, error(m_ - 1)), slope, precision),
                             finest_ - kSpare);
  }

  /// Fujiwara's bound on the roots of t_0 + ... + t_m x^m, or the finest radius if that is more.
  [[nodiscard]] Log2 radius(const BigComplex& c) const {
    const auto size = [&](int k) {
      return log2_modulus(derivatives_[k].value(c, error(k))) - factorials_[k];
    };
    const Log2 last = size(m_);
    Log2 radius = finest_;
    for (int k = 0; k < m_; ++k) radius = std::max(radius, 1 + (size(k) - last) / (m_ - k));
    return radius;
  }

 private:
  /// An error in the kth derivative that does not show at the finest radius.
  [[nodiscard]] Log2 error(int k) const { return last_size_ + (m_ - k) * finest_ + factorials_[k] - kSpare; }

  int m_;
  Log2 finest_;     ///< the smallest radius that one step can reach
  Log2 last_size_;  ///< of t_m, as the other nodes have it
  std::vector<BigPolynomial> derivatives_;
  std::vector<Log2> factorials_;
};

}  // namespace

std::optional<Cluster> cluster_around(const Nodes& nodes, int node) {
  std::vector<std::pair<Log2, int>> others;
  others.reserve(nodes.size());
  for (int j = 0; j < nodes.size(); ++j) {
    if (j != node) others.emplace_back(nodes.difference(node, j).exponent, j);
  }
  std::ranges::sort(others);
  others.emplace_back(log2_modulus(nodes[node]), -1);  // All nodes together stand apart from the origin.
  Cluster cluster{{node}};
  for (int k = 0; k + 1 < count(others); ++k) {
    cluster.members.push_back(others[k].second);
    cluster.width = others[k].first + 1;
    cluster.clearance = others[k + 1].first;
    if (cluster.clearance - cluster.width < kApart) continue;
    std::ranges::sort(cluster.members);
    return cluster;
  }
  return std::nullopt;
}

std::optional<std::vector<BigComplex>> tighter_circle(const IntegerPolynomial& p, const Nodes& nodes,
                                                      const Cluster& cluster) {
  const Taylor taylor(p, nodes, cluster);
  const std::optional<BigComplex> centre = taylor.newton_step(nodes[cluster.members.front()], cluster.width);
  if (!centre) return std::nullopt;
  const Log2 radius = taylor.radius(*centre);
  if (!(radius + 1 + kLeastGain < cluster.width)) return std::nullopt;

  constexpr double kOffAxis = 0.7;  // Places symmetric about the real axis would stay so.
  const int m = count(cluster.members);
  std::vector<BigComplex> places;
  for (int k = 0; k < m; ++k) {
    const Estimate spoke = extend(std::polar(1.0, (kOffAxis + 2 * std::numbers::pi * k) / m),
                                  static_cast<int>(std::ceil(radius)));
    places.push_back(difference_within(*centre, to_big(spoke), radius - std::log2(m) - kSpare));
  }
  return places;
}

}  // namespace multroot::exact

#include "enclose/comparison.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace multroot::enclosing {
namespace {

bool are_conjugate(const Node& a, const Node& b) {
  const auto same = [](DoubleDouble x, DoubleDouble y) { return x.hi == y.hi && x.lo == y.lo; };
  return a.power == b.power && same(a.place.re, b.place.re) && same(a.place.im, -b.place.im);
}

std::vector<int> exact_mirror(const std::vector<Node>& nodes) {
  std::vector<Complex> points(nodes.size());
  std::ranges::transform(nodes, points.begin(), [](const Node& node) { return rounded(node.place); });
  const std::vector<int> order = conjugates_together(points);
  std::vector<int> mirror(nodes.size());
  for (int at = 0; at < count(order); ++at) {
    const int i = order[at];
    if (points[i].imag() != 0) ++at;
    if (at == count(order) || !are_conjugate(nodes[i], nodes[order[at]])) return {};
    mirror[i] = order[at];
    mirror[order[at]] = i;
  }
  return mirror;
}

}  // namespace

std::vector<int> conjugates_together(std::span<const Complex> points) {
  std::vector<int> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {},
                    [&](int i) { return std::pair(points[i].real(), std::abs(points[i].imag())); });
  return order;
}

Comparison make_comparison(const Uncertain& q, std::vector<Node> nodes, std::vector<double> errors) {
  if (!q.trailing.empty()) nodes.push_back({{}, 0});
  std::vector<int> mirror = q.p.real ? exact_mirror(nodes) : std::vector<int>();
  const Magnitude leading = extend(modulus(rounded(q.p.coefficients[0])), q.p.exponent[0]);
  return {std::move(nodes), std::move(mirror), leading, Envelope(q, std::move(errors))};
}

std::vector<Node> nodes_of(const Guess& fit) {
  std::vector<Node> nodes;
  nodes.reserve(fit.roots.size() + 1);
  for (int i = 0; i < count(fit.roots); ++i) nodes.push_back({fit.roots[i], fit.multiplicities[i]});
  return nodes;
}

}  // namespace multroot::enclosing

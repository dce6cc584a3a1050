#include "exact/newton.hpp"

namespace multroot::exact {
namespace {

/// A step aims this many bits past what is asked, since its radius is a sum of several errors.
constexpr double kSpareBits = 6;

}  // namespace

// With Q = p(x) / (x - root), Q'/Q is the sum of 1 / (x - other root), which is under 1.1 n / gap, and
// p' = Q + (x - root) Q'. Hence the bend. The node's own value and slope pay for a first step.
IsolatedRoot::IsolatedRoot(const Node& node, int degree, Log2 slope_error)
    : disc_{node.point, correction_bound(node) + 1},
      bend_(std::log2(3.0 * degree) - node.gap),
      slope_(to_big(node.slope)),
      slope_error_(log2_sum(slope_error, disc_.radius + bend_)) {
  take(to_big(node.value.estimate / node.slope), node.value.error - log2_modulus(node.slope));
}

std::vector<IsolatedRoot> IsolatedRoot::from(const std::vector<Node>& nodes, bool real_polynomial) {
  // A node's slope has the other nodes where Q has their roots, which are within 1.1 |W_j| of them.
  double slope_error = 2 * rounding_of_products(count(nodes));
  for (const Node& node : nodes) slope_error += 2 * std::exp2(correction_bound(node) - node.gap);

  std::vector<IsolatedRoot> roots;
  roots.reserve(nodes.size());
  for (const Node& node : nodes) {
    // The conjugate of a root is a root. If it is that near, it can only be the same one.
    const bool real = real_polynomial && log2_modulus(node.point.im) < node.gap + kSettled / 2;
    if (real_polynomial && !real && mpfr_sgn(node.point.im) < 0) continue;
    IsolatedRoot& root = roots.emplace_back(IsolatedRoot(node, count(nodes), std::log2(slope_error)));
    if (!real) continue;
    root.disc_.real = true;
    mpfr_set_zero(root.disc_.centre.im, 1);
    mpfr_set_zero(root.slope_.im, 1);
  }
  return roots;
}

void IsolatedRoot::take(const BigComplex& step, Log2 error) {
  const Log2 radius = log2_sum(log2_modulus(step) + step_error(), error);
  disc_.centre = difference_within(disc_.centre, step, radius - 1);
  disc_.radius = radius + 1;
}

void IsolatedRoot::step(const NewtonPolynomials& p, double bits) {
  const Log2 target = log2_modulus(disc_.centre) - bits - kSpareBits;
  const Log2 slope_size = log2_modulus(slope_);
  if (const Log2 useful = std::max(disc_.radius + bend_, target - disc_.radius); slope_error_ > useful + 2) {
    slope_ = p.slope.value(disc_.centre, slope_size + useful);
    slope_error_ = log2_sum(useful + 0.5, disc_.radius + bend_);
  }
  const Log2 error = std::max(target, disc_.radius + step_error());
  const BigComplex value = p.value.value(disc_.centre, slope_size + error);
  take(quotient(value, slope_, whole_bits(disc_.radius - error + 4)), error + 1);
}

double IsolatedRoot::cost(const NewtonPolynomials& p) const {
  return 2 * p.value.cost(disc_.centre, log2_modulus(slope_) + 2 * disc_.radius + bend_);
}

}  // namespace multroot::exact

#include "ratio/refit.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "linalg/qr.hpp"
#include "pejroot/coefficient_operator.hpp"

namespace multroot {
namespace {

/// The start is within the error bounds of the answer, where the problem is all but linear.
constexpr int kSteps = 2;
/// Beyond this many operations, rows * columns^2, the gain over the weighted mean is not worth its time.
constexpr double kLargestRefit = 1e8;
constexpr int kFixed = -1;

/// Known to the last digit, or put at zero: no other side can improve on it.
bool is_pinned(const JointRoot& joint) {
  const Root& best = sharpest(joint);
  return best.value == 0.0 || is_round_off(best.error_bound, best.value);
}

bool members_disagree(const JointRoot& joint) {
  return std::ranges::any_of(joint.members, [&](const Member& member) {
    return !is_round_off(modulus(member.root->value - joint.value), joint.value);
  });
}

Complex weighted_mean(const JointRoot& joint) {
  const Root& best = sharpest(joint);
  Complex shift = 0;
  double total = 0;
  for (const Member& member : joint.members) {
    const double weight = squared(best.error_bound / member.root->error_bound);
    shift += weight * (member.root->value - best.value);
    total += weight;
  }
  return best.value + shift / total;
}

/// The rows that one side adds to the least-squares problem.
struct Block {
  ScaledPolynomial p;
  std::vector<double> weights{};
  /// The side's roots other than zero: where each is among the joint roots, and its multiplicity.
  std::vector<int> places{};
  std::vector<int> multiplicities{};
};

/// Nothing if the side was not solved from these coefficients, so that their weights are not known.
std::optional<Block> block_of(const Side& side, int index, const std::vector<JointRoot>& roots) {
  if (!side.written.factors.empty()) return std::nullopt;
  std::vector<ExtendedComplex> values = values_of(side.written);
  Block block;
  for (int i = 0; i < count(roots); ++i) {
    const auto member = std::ranges::find(roots[i].members, index, &Member::side);
    if (member == roots[i].members.end()) continue;
    if (roots[i].value == 0.0) {
      values.resize(values.size() - member->root->multiplicity);
    } else {
      block.places.push_back(i);
      block.multiplicities.push_back(member->root->multiplicity);
    }
  }
  if (is_zero(values.back())) return std::nullopt;
  block.p = make_scaled(values);
  const double relative = std::max(side.result.uncertainty.relative, kUnitRoundoff);
  for (const double size : block.p.polygon) block.weights.push_back(1 / (relative * size));
  return block;
}

/// Gauss-Newton. The unknowns are the relative moves of the free roots, and each side's leading coefficient.
class JointFit {
 public:
  JointFit(std::vector<Block> blocks, const std::vector<JointRoot>& roots)
      : blocks_(std::move(blocks)), column_(roots.size(), kFixed), columns_(count(blocks_)) {
    for (const JointRoot& root : roots) values_.push_back(root.value);
    for (const Block& block : blocks_) {
      rows_ += block.p.degree + 1;
      for (const int i : block.places) {
        if (column_[i] == kFixed && !is_pinned(roots[i])) column_[i] = columns_++;
      }
    }
  }

  [[nodiscard]] bool is_worthwhile() const {
    return columns_ > count(blocks_) && squared(static_cast<double>(columns_)) * rows_ <= kLargestRefit;
  }

  [[nodiscard]] const std::vector<Complex>& values() const { return values_; }

  void step() {
    Matrix<Complex> jacobian(rows_, columns_);
    std::vector<Complex> residual;
    for (int b = 0; b < count(blocks_); ++b) append_rows(b, jacobian, residual);
    const std::vector<Complex> moves = Qr<Complex>(std::move(jacobian)).solve(std::move(residual)).x;
    for (int i = 0; i < count(values_); ++i) {
      if (column_[i] != kFixed) values_[i] -= moves[column_[i]] * modulus(values_[i]);
    }
  }

 private:
  void append_rows(int b, Matrix<Complex>& jacobian, std::vector<Complex>& residual) const {
    const auto& [p, weights, places, multiplicities] = blocks_[b];
    Guess guess{{}, multiplicities};
    for (const int i : places) guess.roots.push_back(to_double_double(shifted(values_[i], -p.x_exponent)));
    const std::vector<ComplexDoubleDouble> g = expand(p, p.coefficients[0], guess.roots, factor_order(guess));
    Matrix<Complex> own(p.degree + 1, count(places));
    fill_jacobian(p, rounded(g), guess, weights, own);

    const int first = count(residual);
    for (int j = 0; j <= p.degree; ++j) {
      residual.push_back(weights[j] * rounded(g[j] - p.coefficients[j]));
      jacobian(first + j, b) = weights[j] * rounded(g[j]);
    }
    for (int k = 0; k < count(places); ++k) {
      if (column_[places[k]] == kFixed) continue;
      const Complex z = rounded(guess.roots[k]);
      const double unit = modulus(z) / root_scale(p, z);
      for (int j = 0; j <= p.degree; ++j) jacobian(first + j, column_[places[k]]) = unit * own(j, k);
    }
  }

  std::vector<Block> blocks_;
  std::vector<Complex> values_;
  std::vector<int> column_;
  int columns_;
  int rows_ = 0;
};

/// The roots of the joint fit, if there is one that keeps every root within its error bounds.
std::optional<std::vector<Complex>> fitted(std::span<const Side> sides, const std::vector<JointRoot>& roots) {
  std::vector<bool> shares(sides.size());
  for (const JointRoot& root : roots) {
    for (const Member& member : root.members) {
      const bool rough = !is_round_off(member.root->error_bound, root.value);
      if (root.members.size() > 1 && rough) shares[member.side] = true;
    }
  }
  std::vector<Block> blocks;
  for (int side = 0; side < count(sides); ++side) {
    if (!shares[side]) continue;
    std::optional<Block> block = block_of(sides[side], side, roots);
    if (!block) return std::nullopt;
    blocks.push_back(*std::move(block));
  }
  JointFit fit(std::move(blocks), roots);
  if (!fit.is_worthwhile()) return std::nullopt;
  for (int step = 0; step < kSteps; ++step) {
    fit.step();
    for (int i = 0; i < count(roots); ++i) {
      const Root& best = sharpest(roots[i]);
      if (!(modulus(fit.values()[i] - best.value) <= best.error_bound) || std::isinf(best.error_bound)) {
        return std::nullopt;
      }
    }
  }
  return fit.values();
}

/// Makes real again the roots that were real, and conjugate those that were conjugates.
void restore_symmetry(std::vector<JointRoot>& roots) {
  for (JointRoot& root : roots) {
    const Complex found = root.members.front().root->value;
    if (found.imag() == 0) root.value.imag(0);
    if (found.imag() >= 0 || root.value == found) continue;
    const auto mirror = std::ranges::find(roots, std::conj(found),
                                          [](const JointRoot& r) { return r.members.front().root->value; });
    if (mirror != roots.end()) root.value = std::conj(mirror->value);
  }
}

}  // namespace

void refit(std::span<const Side> sides, std::vector<JointRoot>& roots) {
  if (std::ranges::none_of(roots, members_disagree)) return;
  for (JointRoot& root : roots) {
    if (members_disagree(root) && !is_pinned(root)) root.value = weighted_mean(root);
  }
  if (const std::optional<std::vector<Complex>> values = fitted(sides, roots)) {
    for (int i = 0; i < count(roots); ++i) roots[i].value = (*values)[i];
  }
  if (std::ranges::all_of(sides, [](const Side& side) { return is_real(side); })) restore_symmetry(roots);
}

}  // namespace multroot

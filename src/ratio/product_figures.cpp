#include "ratio/product_figures.hpp"

#include <algorithm>

#include "pejroot/figures.hpp"
#include "ratio/side.hpp"

namespace multroot {
namespace {

/// Stands for a last coefficient that was rounded to zero and has a root that is not, since scaling needs a
/// size.
constexpr double kAllButZero = 0x1p-200;

/// The product without its roots at zero, and the other roots in its scaled variable.
struct Expanded {
  ScaledPolynomial p;
  int zeros = 0;
  Guess guess{};
};

Expanded expanded(const WrittenPolynomial& written, const std::vector<Root>& roots, double relative) {
  std::vector<ExtendedComplex> values = values_of(written);
  const int zeros = order_at_zero(roots);
  values.resize(values.size() - zeros);
  if (is_zero(values.back())) values.back() = extend(to_double_double(kAllButZero), values.front().exponent);
  Expanded product{make_scaled(values), zeros};
  for (const double size : product.p.polygon) product.p.noise.push_back(relative * size);
  product.guess = guess_of(product.p, roots);
  return product;
}

}  // namespace

void set_product_figures(const WrittenPolynomial& written, Result& result) {
  const auto [p, zeros, guess] = expanded(written, result.roots, result.uncertainty.relative);
  const Figures figures(p, zeros, guess);
  result.backward_error = figures.backward_error();
  result.relative_backward_error = figures.relative_backward_error();
  result.condition_number = figures.condition_number();
  result.forward_error =
      std::isinf(result.condition_number)
          ? kInfinity
          : 2 * result.condition_number * std::max(result.backward_error, figures.uncertainty());
  for (Alternative& other : result.alternatives) {
    const Expanded rival = expanded(written, other.roots, 0);
    other.backward_error = Figures(rival.p, rival.zeros, rival.guess).backward_error();
  }
}

}  // namespace multroot

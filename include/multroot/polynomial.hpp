#pragma once

#include <complex>
#include <memory>
#include <span>
#include <string_view>

namespace multroot {

namespace detail {
struct PolynomialAccess;
struct WrittenPolynomial;
}  // namespace detail

/// A polynomial as it was written: coefficients with all their digits and any exponent, and how each
/// was spelled, from which `solve` works out how good they are. Immutable, and cheap to copy.
///
/// Coefficients run from the highest power down, everywhere in this library.
class Polynomial {
 public:
  /// Each double counts as spelled with the fewest digits that give it back.
  /// Throws InputError if the list is empty, all zero, too long, or holds a value that is not finite.
  explicit Polynomial(std::span<const double> coefficients);
  explicit Polynomial(std::span<const std::complex<double>> coefficients);

  /// Leading zeros do not count.
  [[nodiscard]] int degree() const;

 private:
  friend struct detail::PolynomialAccess;
  explicit Polynomial(std::shared_ptr<const detail::WrittenPolynomial> written);

  std::shared_ptr<const detail::WrittenPolynomial> written_;
};

struct ReadOptions {
  /// A list gives the constant term first. Ignored where the text itself fixes the order.
  bool ascending = false;
};

/// Reads one polynomial from the bytes of a file, in any form that the command accepts.
/// Throws InputError, with line and column, for anything unreadable or ambiguous.
[[nodiscard]] Polynomial read_polynomial(std::string_view text, const ReadOptions& options = {});

}  // namespace multroot

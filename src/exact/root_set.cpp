#include "exact/root_set.hpp"

#include "exact/gcd.hpp"
#include "exact/square_free.hpp"
#include "support/trace.hpp"

namespace multroot::exact {
namespace {

bool is_within_limit(const IntegerPolynomial& p) {
  std::size_t bits = 0;
  for (const GaussianInteger& a : p) {
    bits = std::max({bits, mpz_sizeinbase(a.re.get_mpz_t(), 2), mpz_sizeinbase(a.im.get_mpz_t(), 2)});
  }
  const int degree_solved = degree(p) / stride_of(p);
  return static_cast<double>(bits) * degree_solved <= kMaxDegreeTimesBits;
}

/// The real roots of a complex polynomial are those that its real and imaginary parts share. With that
/// divisor as a factor of its own, they are proved real as any real polynomial's are.
void split_off_real_roots(std::vector<SquareFreeFactor>& factors, const Checkpoint& checkpoint) {
  for (int k = count(factors) - 1; k >= 0; --k) {
    IntegerPolynomial& p = factors[k].polynomial;
    if (is_real(p)) continue;
    IntegerPolynomial re(p.size());
    IntegerPolynomial im(p.size());
    for (int j = 0; j < count(p); ++j) {
      re[j].re = p[j].re;
      im[j].re = p[j].im;
    }
    IntegerPolynomial shared = gcd(re, normalized(std::move(im)), checkpoint);
    if (degree(shared) == 0) continue;
    p = normalized(quotient(std::move(p), shared, checkpoint).value());
    factors.push_back({std::move(shared), factors[k].multiplicity});
  }
}

/// Nothing if the time is up first.
std::optional<std::vector<SquareFreeFactor>> factors_of(IntegerPolynomial p, Pace& pace) {
  struct TimeIsUp {};
  const Checkpoint checkpoint = [&pace] {
    if (!pace.may_go_on()) throw TimeIsUp();
  };
  pace.begin("counting the multiplicities", 0);
  try {
    std::vector<SquareFreeFactor> factors = square_free_factors(std::move(p), checkpoint);
    split_off_real_roots(factors, checkpoint);
    return factors;
  } catch (const TimeIsUp&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<RootSet> RootSet::of(IntegerPolynomial p, Pace& pace) {
  std::optional<std::vector<SquareFreeFactor>> factors = factors_of(std::move(p), pace);
  if (!factors || !std::ranges::all_of(*factors, is_within_limit, &SquareFreeFactor::polynomial))
    return std::nullopt;
  RootSet set;
  set.factors_.reserve(factors->size());
  for (auto& [factor, multiplicity] : *factors) {
    pace.begin("finding the roots", 0);
    trace(pace.options(), "exact: a square-free factor of degree %d, to the power %d", degree(factor),
          multiplicity);
    for (int i = 0; i < degree(factor); ++i) set.places_.push_back({count(set.factors_), i, multiplicity});
    set.factors_.emplace_back(std::move(factor), pace);
  }
  return set;
}

void RootSet::want_all(double bits) {
  for (FactorRoots& factor : factors_) factor.want_all(bits);
}

bool RootSet::refine(Pace& pace) {
  bool finished = true;
  for (FactorRoots& factor : factors_) finished = factor.refine(pace) && finished;
  return finished;
}

}  // namespace multroot::exact

// Polynomials with known roots, and checks of an answer against them.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <numbers>
#include <random>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "multroot/multroot.hpp"
#include "poly/scaled.hpp"
#include "support/trace.hpp"

namespace multroot::known {

/// The coefficients to about 30 digits. Taking the roots in turn keeps the partial products small.
inline std::vector<ExtendedComplex> wide_coefficients(const Structure& s) {
  std::vector<ExtendedComplex> c{extend(to_double_double(1))};
  const int rounds = std::ranges::max(s.multiplicities);
  for (int round = 0; round < rounds; ++round) {
    for (int i = 0; i < count(s.roots); ++i) {
      const int m = s.multiplicities[i];
      if ((round + 1) * m / rounds == round * m / rounds) continue;
      c.emplace_back();
      for (int j = count(c) - 1; j > 0; --j) c[j] = c[j] + c[j - 1] * extend(to_double_double(-s.roots[i]));
    }
  }
  return c;
}

/// Rounded once to doubles, and exactly real if the roots come in conjugate pairs.
inline std::vector<Complex> coefficients(const Structure& s) {
  const bool real =
      std::ranges::all_of(s.roots, [&](Complex z) { return std::ranges::count(s.roots, std::conj(z)) > 0; });
  std::vector<Complex> c;
  for (const ExtendedComplex& wide : wide_coefficients(s)) {
    const Complex value = rounded(in_units(wide));
    c.push_back(real ? value.real() : value);
  }
  return c;
}

/// With the noise of rounding to doubles.
inline ScaledPolynomial scaled(const Structure& s) {
  std::vector<ExtendedComplex> c = wide_coefficients(s);
  for (ExtendedComplex& wide : c) wide.mantissa = to_double_double(rounded(wide.mantissa));
  ScaledPolynomial p = make_scaled(c);
  for (const double size : p.polygon) p.noise.push_back(kUnitRoundoff * size);
  return p;
}

inline Guess guess(const ScaledPolynomial& p, const Structure& s) {
  Guess g{{}, s.multiplicities};
  for (const Complex z : s.roots) g.roots.push_back(to_double_double(shifted(z, -p.x_exponent)));
  return g;
}

/// As printf would write the coefficients with `format` for each part.
inline Polynomial printed_as(const char* format, const std::vector<Complex>& list) {
  std::string text;
  for (const Complex c : list) {
    text += printed(format, c.real());
    if (c.imag() != 0) text += (c.imag() < 0 ? "-" : "+") + printed(format, std::abs(c.imag())) + "i";
    text += "\n";
  }
  return read_polynomial(text);
}

inline Result solve_text(std::string_view text, const Options& options = {}) {
  return solve(read_polynomial(text), options);
}

inline Polynomial example(const std::string& name) {
  std::ostringstream text;
  text << std::ifstream(MULTROOT_SOURCE_DIR "/data/" + name).rdbuf();
  return read_polynomial(text.str());
}

/// `seed`, moved on by the environment's MULTROOT_SEED if that is set, so that tests can run on fresh cases.
inline std::uint64_t fresh_seed(unsigned seed) {
  const char* const text = std::getenv("MULTROOT_SEED");  // NOLINT(concurrency-mt-unsafe): nothing sets it
  return seed + (text == nullptr ? 0 : std::strtoull(text, nullptr, 10) << 32U);
}

/// The same on every platform, which the standard's distributions are not.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(fresh_seed(seed)) {}
  double uniform(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11U) * 0x1p-53;
  }
  int integer(int low, int high) { return low + static_cast<int>(uniform(0, high - low + 1)); }

  /// Roots of modulus 0.3 to 2 and at least `gap` apart; real or in conjugate pairs half of the time.
  Structure structure(int roots, int highest, double gap) {
    Structure s;
    const bool real = integer(0, 1) == 0;
    while (count(s.roots) < roots) {
      const double radius = uniform(0.3, 2);
      Complex z = std::polar(radius, uniform(0, 2 * std::numbers::pi));
      if (real && std::abs(z.imag()) < 2 * gap) z = std::copysign(radius, z.real());
      if (std::ranges::any_of(s.roots, [&](Complex other) { return std::abs(other - z) < gap; })) continue;
      s.roots.push_back(z);
      if (real && z.imag() != 0) s.roots.push_back(std::conj(z));
      s.multiplicities.resize(s.roots.size(),
                              integer(s.multiplicities.empty() ? std::min(2, highest) : 1, highest));
    }
    return s;
  }

 private:
  std::mt19937_64 engine_;
};

inline std::vector<int> multiplicities(const std::vector<Root>& roots) {
  std::vector<int> list;
  list.reserve(roots.size());
  for (const Root& root : roots) list.push_back(root.multiplicity);
  return list;
}

/// Whether each true root has a root of its multiplicity within that root's bound and within `tolerance`
/// of its size. The truth is itself rounded, hence an ulp of grace.
inline testing::AssertionResult has_roots(const std::vector<Root>& roots, const Structure& truth,
                                          double tolerance = 1) {
  if (roots.size() != truth.roots.size())
    return testing::AssertionFailure() << roots.size() << " distinct roots";
  for (int i = 0; i < count(roots); ++i) {
    const Complex z = truth.roots[i];
    const Root found = std::ranges::min(roots, {}, [&](const Root& r) { return std::abs(r.value - z); });
    const double error = std::abs(found.value - z);
    if (found.multiplicity != truth.multiplicities[i] || error > tolerance * std::abs(z) ||
        error > found.error_bound + 2 * kUnitRoundoff * std::abs(z)) {
      return testing::AssertionFailure()
             << z << "^" << truth.multiplicities[i] << " came with multiplicity " << found.multiplicity
             << ", error " << error << ", bound " << found.error_bound;
    }
  }
  return testing::AssertionSuccess();
}

inline testing::AssertionResult is_right(const Result& result, const Structure& truth, double tolerance = 1) {
  if (result.status != Status::ok) return testing::AssertionFailure() << result.message;
  return has_roots(result.roots, truth, tolerance);
}

}  // namespace multroot::known

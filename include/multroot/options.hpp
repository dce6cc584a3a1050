#pragma once

#include <complex>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

namespace multroot {

enum class Method {
  automatic,  ///< Several routes propose structures, and one judge picks.
  paper,      ///< GcdRoot's full recursion and then PejRoot, with no other route.
};

/// What a list of coefficients is a list of.
enum class Variable {
  s,          ///< Continuous time: stable roots lie in the left half plane.
  z,          ///< Discrete time: stable roots lie inside the unit circle.
  z_inverse,  ///< As z, but lists start at the constant term and go on in powers of 1/z. Roots are in z.
};

/// The defaults suit nearly every polynomial. Later releases may append fields.
struct Options {
  // How good the coefficients are. Set at most one of these four; with none, it is inferred.

  /// Rounded to this many significant digits (1 or more).
  std::optional<int> digits{};
  /// |error| <= tolerance * size, with 0 < tolerance < 1. A coefficient's size is its modulus, or
  /// the Newton polygon's where it is small among its neighbours.
  std::optional<double> tolerance{};
  /// Exactly as written.
  bool exact = false;
  /// |error of coefficient j| <= uncertainties[j]; one for each coefficient, leading zeros included.
  std::vector<double> uncertainties{};

  /// Use this structure and search for no other. Positive, and summing to the degree.
  std::vector<int> multiplicities{};
  /// With `multiplicities`: run PejRoot alone from these roots, one for each multiplicity.
  std::vector<std::complex<double>> start{};

  Method method = Method::automatic;
  /// GcdRoot's theta: a singular value of the weighted Sylvester matrix, with columns of length one, counts
  /// as zero up to this.
  double rank_threshold = 1e-8;
  /// GcdRoot's rho: a refined GCD is accepted if its weighted residual is <= residual_tolerance * |W f|.
  double residual_tolerance = 1e-10;
  /// GcdRoot's phi: after each GCD, rho and theta grow to at least this many times what it needed.
  double growth_factor = 100;

  /// Threads for one polynomial of high degree. The answer does not depend on it.
  int threads = 1;
  /// Gets a line for each step of the search, on the calling thread. The wording may change.
  std::function<void(std::string_view line)> trace{};
  /// Called now and then on the calling thread with the current stage and the part of it done, 0 to 1.
  std::function<void(std::string_view stage, double done)> progress{};

  /// Asks for this many correct digits in each root's `decimal`, where the coefficients allow.
  std::optional<int> precision{};
  /// Asks for a verdict on stability. An expression in s, z or z^-1 needs none.
  std::optional<Variable> variable{};
  /// In seconds. Past it, the best answer so far is given as uncertain. Without it, no answer depends on the
  /// clock.
  std::optional<double> time_limit{};
};

}  // namespace multroot

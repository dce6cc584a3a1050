#include "routes/moves.hpp"

#include <numeric>
#include <utility>

#include "poly/geometry.hpp"

namespace multroot {
namespace {

/// Keeps the sum of all roots. False if `from` has too few units.
bool carry(Guess& guess, int from, int to, int units) {
  std::vector<int>& m = guess.multiplicities;
  if (m[from] < units || m[to] == 0) return false;
  const double share = static_cast<double>(units) / (m[from] + m[to]);
  const ComplexDoubleDouble shift = to_double_double(rounded(guess.roots[from] - guess.roots[to]) * share);
  guess.roots[from] = guess.roots[from] + shift;
  guess.roots[to] = guess.roots[to] + shift;
  m[from] -= units;
  m[to] += units;
  return true;
}

/// Keeps the sum of all roots; the two parts end up multiplicity * step apart.
void part(Guess& guess, int i, int units, Complex step) {
  const int rest = guess.multiplicities[i] -= units;
  guess.roots.push_back(guess.roots[i] + to_double_double(step * static_cast<double>(rest)));
  guess.multiplicities.push_back(units);
  guess.roots[i] = guess.roots[i] - to_double_double(step * static_cast<double>(units));
}

}  // namespace

Moves::Moves(Guess guess, bool real) : guess_(std::move(guess)), real_(real), mirror_(guess_.roots.size()) {
  std::iota(mirror_.begin(), mirror_.end(), 0);
  if (real) mirror_ = mirror_images(rounded(guess_.roots));
}

std::optional<Guess> Moves::transfer(int from, int to, int units) const {
  if (units == guess_.multiplicities[from] && mirror_[from] == from) {  // A real root takes in a pair.
    std::swap(from, to);
    units = guess_.multiplicities[from];
  }
  Guess guess = guess_;
  const bool has_image = mirror_[from] != to && (mirror_[from] != from || mirror_[to] != to);
  if (!carry(guess, from, to, units)) return std::nullopt;
  if (has_image && !carry(guess, mirror_[from], mirror_[to], units)) return std::nullopt;
  for (int i = count(guess.roots) - 1; i >= 0; --i) {
    if (guess.multiplicities[i] > 0) continue;
    guess.roots.erase(guess.roots.begin() + i);
    guess.multiplicities.erase(guess.multiplicities.begin() + i);
  }
  return guess;
}

std::optional<Guess> Moves::split(int i, Complex moment) const {
  const int m = guess_.multiplicities[i];
  const int units = m / 2;
  if (real_ && mirror_[i] == i) {  // A real root parts along the axis, or into equal halves across it.
    moment = 2 * units == m ? moment.real() : std::abs(moment.real());
  }
  const Complex step = std::sqrt(moment / (1.0 * units * (m - units) * m));
  if (!is_finite(step) || step == 0.0) return std::nullopt;
  Guess guess = guess_;
  part(guess, i, units, step);
  if (mirror_[i] != i) part(guess, mirror_[i], units, std::conj(step));
  return guess;
}

}  // namespace multroot

#include "select/root_prior.hpp"

#include <algorithm>
#include <numbers>

#include "select/log_sum.hpp"
#include "select/priors.hpp"

namespace multroot {
namespace {

using std::numbers::pi;

/// A root gathers about the nearest among this many listed before it, which keeps the cost linear.
constexpr int kLookBack = 32;
constexpr int kLongestDecimal = 4;
constexpr int kHighestRootOfUnity = 64;
/// A root this close to a round number, relative to its size, is that number for a double.
constexpr double kExactlyRound = 1e-12;
/// Two short decimals are adjacent if their gap is one unit in the last digit, to within this part of it.
constexpr double kExactlyAdjacent = 1e-6;
/// A round number further off than this many deviations has no say.
constexpr double kFarOff = 6;

/// The density at distance r from a centre, on the real axis or in the plane. The logarithm of r / unit
/// follows Cauchy's law, damped far out.
double about(const prior::Gathering& gathering, double r, double unit, bool on_axis) {
  const double decades = std::log(r / unit) * std::numbers::log10e - gathering.typical_decade;
  const double per_decade = gathering.share * gathering.decades / pi /
                            (squared(gathering.decades) + squared(decades)) /
                            (1 + squared(squared(decades / gathering.rarely_past)));
  const double density = per_decade * std::numbers::log10e / (on_axis ? 2 * r : pi * r * r);
  return std::isfinite(density) ? density : 0;
}

/// Polya's urn: each multiplicity is a copy of an earlier one, or fresh with a chance that falls as 1 / m^2.
double log_urn(std::vector<int> multiplicities, double multiple) {
  std::ranges::sort(multiplicities);
  LogProduct chance;
  for (int i = 0, alike = 0; i < count(multiplicities); ++i) {
    const int m = multiplicities[i];
    alike = i > 0 && multiplicities[i - 1] == m ? alike + 1 : 0;
    const double fresh = m == 1 ? 1 - multiple : multiple * prior::multiplicity(m);
    chance.multiply((prior::kFreshMultiplicity * fresh + alike) / (prior::kFreshMultiplicity + i));
  }
  return chance.log();
}

}  // namespace

double sampling_odds(const ScaledPolynomial& p, const Fit& fit) {
  const double one = scaled_one(p);
  const auto inside = [&](Complex z) { return squared(z) < squared(one * prior::kSampledOverhang); };
  const auto outside = [&](Complex z) { return squared(z) > squared(one / prior::kSampledOverhang); };
  int slow = 0;
  for (int i = 0; i < fit.distinct(); ++i) slow += fit.roots[i].real() > 0 ? fit.guess.multiplicities[i] : 0;
  const bool one_sided = std::ranges::all_of(fit.roots, inside) || std::ranges::all_of(fit.roots, outside);
  return one_sided && slow >= prior::kSlowPart * p.degree ? 1 : prior::kUnlessSampled;
}

double chance_of_multiple(const Observation& observation) {
  return observation.printers.front().given ? prior::kMultipleIfStated : prior::kMultiple;
}

RootPrior::RootPrior(const Observation& observation, const Fit& fit)
    : p_(observation.p),
      fit_(fit),
      one_(scaled_one(p_)),
      sampling_odds_(sampling_odds(p_, fit)),
      large_(p_.degree > 0 ? p_.radii[p_.degree / 4] : 1) {
  std::vector<int> listed;
  listed.reserve(fit.roots.size());
  for (int i = 0; i < fit.distinct(); ++i) {
    if (!p_.real || fit.roots[i].imag() >= 0) listed.push_back(i);
  }
  std::ranges::sort(listed, {}, [&](int i) { return fit.roots[i].real(); });

  std::vector<int> multiplicities(listed.size());
  sites_.reserve(listed.size());
  round_numbers_.reserve(listed.size() * (kLongestDecimal + 1));
  LogProduct orderings;
  for (int rank = 0; rank < count(listed); ++rank) {
    const Complex z = fit.roots[listed[rank]];
    Site site{.root = listed[rank],
              .rank = rank,
              .on_axis = p_.real && z.imag() == 0,
              .first_round = count(round_numbers_)};
    for (int before = std::max(0, rank - kLookBack); before < rank; ++before) {
      site.gap = std::min(site.gap, modulus(z - fit.roots[listed[before]]));
    }
    site.from_centre = std::min({modulus(z), modulus(z - one_), modulus(z + one_)});
    site.sharp_within =
        std::min({site.from_centre, site.gap, p_.real && !site.on_axis ? z.imag() : kInfinity});
    site.sharp_density = density(site, 0);
    add_round_numbers(site);
    site.end_round = count(round_numbers_);
    sites_.push_back(site);
    multiplicities[rank] = fit.guess.multiplicities[site.root];
    orderings.multiply(rank + 1);
  }
  log_multiplicities_ = log_urn(std::move(multiplicities), chance_of_multiple(observation));
  log_orderings_ = orderings.log();
}

double RootPrior::density(const Site& site, double blur) const {
  const Complex z = fit_.roots[site.root];
  const auto anywhere = [&](Complex at, bool on_axis) {
    const auto distance = [&](double r) { return std::max(r, blur); };
    return about(prior::kAboutZero, distance(modulus(at)), large_, on_axis) +
           sampling_odds_ * about(prior::kAboutOne, distance(modulus(at - one_)), one_, on_axis) +
           about(prior::kAboutMinusOne, distance(modulus(at + one_)), one_, on_axis) +
           about(prior::kAboutRoot, distance(site.gap), modulus(at), on_axis) / std::max(1, site.rank);
  };
  const double density = anywhere(z, site.on_axis);
  if (site.on_axis || !p_.real)
    return density / 2;  // Half of all roots are real, or in the upper half plane.
  if (4 * z.imag() > std::abs(z.real())) return density;
  // A pair close to the axis is a real root with another gathered about it.
  return density + 2 * anywhere(z.real(), true) *
                       about(prior::kAboutRoot, std::max(2 * z.imag(), blur), modulus(z), true);
}

void RootPrior::add_round_numbers(const Site& site) {
  const Complex z = shifted(fit_.roots[site.root], p_.x_exponent);
  const double radius = modulus(z);
  if (!(radius > 1e-100 && radius < 1e100)) return;
  const auto add = [&](Complex number, double chance, bool is_decimal) {
    round_numbers_.push_back({(z - number) * one_, chance, is_decimal});
  };
  constexpr double kNearTheCircle = 0.1;
  if (std::abs(radius - 1) < kNearTheCircle) {
    add(std::copysign(1.0, z.real()), prior::kAtOneOrMinusOne, false);
    // The fractions that come close to the angle are the convergents of its continued fraction.
    const double turns = std::abs(std::arg(z)) / (2 * pi);
    double rest = turns;
    for (double order = 1, before = 0; rest > 0 && !site.on_axis;) {
      const double quotient = std::floor(1 / rest);
      rest = 1 / rest - quotient;
      order = quotient * order + std::exchange(before, order);
      if (order > kHighestRootOfUnity) break;
      if (order <= 2) continue;
      const double angle = std::copysign(2 * pi * std::round(turns * order) / order, z.imag());
      add(std::polar(1.0, angle), prior::kAtRootOfUnity / (order * order), false);
    }
  }
  double place = std::pow(10.0, std::floor(std::log10(largest_part(z))) + 1);
  double chance = 1;
  for (int digits = 1; digits <= kLongestDecimal; ++digits) {
    place /= 10;
    chance *= prior::kLastDigit;
    const double cell = place * one_;
    const double in_cell = (cell < site.sharp_within ? site.sharp_density : density(site, cell)) * cell;
    const bool adjacent = site.on_axis && std::abs(site.gap / cell - 1) < kExactlyAdjacent;
    add(Complex(std::round(z.real() / place), std::round(z.imag() / place)) * place,
        chance * (site.on_axis ? in_cell : in_cell * cell * chance) + (adjacent ? prior::kNextShortRoot : 0),
        true);
  }
}

void RootPrior::places(const Linearization& linearization, double scale, bool exact_decimals,
                       std::vector<Place>& places) const {
  places.clear();
  for (const Site& site : sites_) {
    const double radius = modulus(fit_.roots[site.root]);
    const double blur = scale * linearization.deviation[site.root];
    const int freedom = p_.real && !site.on_axis ? 2 : 1;
    Place place{site.root, freedom, blur < site.sharp_within ? site.sharp_density : density(site, blur)};

    const Complex step = linearization.step.empty() ? 0 : linearization.step[site.root];
    // A pair's deviation is shared between its two parts, and the round number is held in a double.
    const double variance = squared(blur) / freedom + squared(2 * kUnitRoundoff * radius);
    // Distinct roots cannot be the same round number.
    const double gap = fit_.neighbours[site.root].distance;
    for (int n = site.first_round; n < site.end_round && kFarOff * blur < gap; ++n) {
      const RoundNumber& number = round_numbers_[n];
      const double square = squared(number.offset + step) / variance;
      if (!(square < squared(kFarOff) && squared(number.offset) < squared(gap / 3))) continue;
      if (number.is_decimal && !exact_decimals && modulus(number.offset) < kExactlyRound * radius) continue;
      const double norm = site.on_axis ? std::sqrt(2 * pi * variance) : 2 * pi * variance;
      const double round = number.chance * std::exp(-square / 2) / norm;
      if (round > place.round) place = {place.root, freedom, place.free, round, number.is_decimal};
    }
    place.from_centre = site.from_centre / blur;
    places.push_back(place);
  }
}

}  // namespace multroot

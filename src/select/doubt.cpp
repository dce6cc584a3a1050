#include "select/doubt.hpp"

#include <algorithm>

#include "select/priors.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

using Kind = Uncertainty::Kind;

std::string place_of(const Candidate& c, int root) {
  const Complex z = shifted(c.fit->roots[root], c.observation->p.x_exponent);
  if (z.imag() == 0) return printed("%.4g", z.real());
  if (c.observation->p.real) return printed("%.4g ± %.4gi", z.real(), std::abs(z.imag()));
  return printed("%.4g%+.4gi", z.real(), z.imag());
}

std::string remedy(const Choice& choice) {
  const Printer& printer = *choice.open.front()->printer;
  if (printer.kind == Kind::exact)
    return "; leave out the multiplicities, the start and the method to have them proved";
  if (printer.given) return "; give more accurate coefficients, or state the multiplicities if you know them";
  const bool has_more_digits = printer.kind != Kind::double_precision || printer.typed;
  return has_more_digits
             ? "; give the coefficients with more digits, or state that they are exact if they are"
             : "; give the factors or exact coefficients, or state the multiplicities if you know them";
}

/// The multiple root of c that `other` lacks most clearly, or -1 if c has none.
int distinctive_root(const Candidate& c, const Candidate& other) {
  int found = -1;
  int most = 0;
  const double unit = shifted(1.0, other.observation->p.x_exponent - c.observation->p.x_exponent);
  for (int i = 0; i < distinct(c) && distinct(other) > 0; ++i) {
    const int m = c.fit->guess.multiplicities[i];
    if (m == 1) continue;
    const int more = m - multiplicity_near(*other.fit, c.fit->roots[i] / unit);
    if (more > std::exchange(most, std::max(most, more))) found = i;
  }
  return found;
}

std::string may_be_cluster(const Candidate& c) {
  const Printer& printer = *c.model->printer;
  if (c.suspect.root < 0 || c.evidence.cluster < c.evidence.own + std::log(2 * printer.odds_of_small_roots)) {
    return "the zeros that end the list are zero only to the decimals shown, so the root at 0 may be "
           "distinct small roots";
  }
  return printed("the root of multiplicity %d near %s may be distinct roots within about %.1g of it",
                 c.fit->guess.multiplicities[c.suspect.root], place_of(c, c.suspect.root).c_str(),
                 shifted(c.suspect.hidden_within, c.observation->p.x_exponent));
}

std::string may_be_rival(const Candidate& answer, const Candidate& rival) {
  const int zeros = std::max(answer.observation->zeros, rival.observation->zeros);
  if (rival.observation != answer.observation) {
    return printed("the last %d coefficients may be round-off in place of zeros, or may be meant", zeros);
  }
  if (const int merged = distinctive_root(rival, answer); merged >= 0) {
    return printed("the digits also allow a root of multiplicity %d near %s",
                   rival.fit->guess.multiplicities[merged], place_of(rival, merged).c_str());
  }
  if (answer.suspect.root >= 0 && distinct(rival) > distinct(answer)) return may_be_cluster(answer);
  return "the digits also allow the multiplicities " + describe_structure(rival.fit->guess.multiplicities);
}

/// What is wrong with the answer itself, whatever else fits.
std::string own_doubt(const Choice& choice, const BoundedRoots& roots, const Limits& limits) {
  const Candidate& answer = *choice.answer;
  if (std::ranges::any_of(limits.ends.leading, [](const ExtendedReal& limit) { return !is_zero(limit); })) {
    return "the first coefficient is zero only within its uncertainty, so the degree may be higher; give it "
           "with more digits, or write a true zero as 0";
  }
  if (roots.overlapping >= 0) {
    return "the digits do not tell the roots near " + place_of(answer, roots.overlapping) + " apart" +
           remedy(choice);
  }
  return answer.fit->converged ? ""
                               : "the iteration did not converge; state the multiplicities if you know them";
}

std::string name_of(const Printer& printer, double relative) {
  const char* const plural = printer.digits == 1 ? "" : "s";
  switch (printer.kind) {
    case Kind::exact:
      return "exact";
    case Kind::double_precision:
      return "doubles";
    case Kind::single_precision:
      return "single-precision floats";
    case Kind::significant_digits:
      return printed("rounded to %d digit%s", printer.digits, plural);
    case Kind::decimals:
      return printed("rounded to %d decimal%s", printer.digits, plural);
    case Kind::tolerance:
      return printed("good to %.2g of their size", relative);
    case Kind::per_coefficient:
      break;
  }
  return printer.given ? "good to their own uncertainties"
                       : "good to the errors that their arithmetic carries";
}

std::string describe(const Printer& printer, double relative) {
  return (printer.given ? "coefficients given as " : "coefficients taken as ") + name_of(printer, relative);
}

/// The root of the mean square of c's residuals, as a part of the coefficients' size.
double needed_error(const Candidate& c) {
  const ScaledPolynomial& p = c.observation->p;
  double relative = 0;
  for (int j = 0; j <= p.degree; ++j) relative = std::max(relative, c.model->deviation[j] / p.polygon[j]);
  return relative * std::sqrt(c.linearization.misfit / (p.degree + 1));
}

}  // namespace

std::string doubt(const Choice& choice, const BoundedRoots& roots, const Limits& limits) {
  if (choice.is_sure()) return own_doubt(choice, roots, limits);
  const Candidate& answer = *choice.answer;
  const double rival_share = choice.rivals.empty() ? 0 : choice.rivals.front().share;
  if (choice.cluster_share > rival_share) return may_be_cluster(answer) + remedy(choice);
  if (std::string own = own_doubt(choice, roots, limits); !own.empty() && is_simple(answer)) return own;
  if (choice.rivals.empty()) return "the digits do not settle the multiplicities" + remedy(choice);
  return may_be_rival(answer, *choice.rivals.front().candidate) + remedy(choice);
}

std::string doubt_of_given(const Choice& choice, const BoundedRoots& roots, const Limits& limits) {
  const Candidate& c = *choice.answer;
  if (fits(c) && c.evidence.own + std::log(prior::kGivenStructure) > c.evidence.cluster)
    return own_doubt(choice, roots, limits);
  const char* const advice = c.fit->converged
                                 ? "state the tolerance if they can be that large"
                                 : "PejRoot did not converge, so give a start that is closer, or "
                                   "state the tolerance if they can be that large";
  return printed("the structure %s does not fit: it needs errors of %.1e in the coefficients; %s",
                 describe_structure(c.fit->guess.multiplicities).c_str(), needed_error(c), advice);
}

std::string note(const Rival& rival, const Choice& choice) {
  const Candidate& c = *rival.candidate;
  if (c.observation != choice.answer->observation) {
    return c.observation->zeros > choice.answer->observation->zeros
               ? "if the last coefficients are round-off: write them as 0"
               : "if the last coefficients are meant as written: state the number of digits";
  }
  if (is_simple(c)) return "if the coefficients are right as written: state that they are exact";
  const Printer& printer = *c.model->printer;
  const std::string odds = printed("has a probability of %.2g%%", 100 * rival.share);
  if (!c.model->ordinary) return odds + printed(", with errors of %.0e in the coefficients", c.model->level);
  return printer.given ? odds : odds + ", with the " + describe(printer, 0);
}

Uncertainty describe_uncertainty(const Choice& choice, const Limits& limits) {
  const ScaledPolynomial& p = choice.answer->observation->p;
  const auto largest = [&](const auto& limit_of) {
    double relative = 0;
    for (int j = 0; j <= p.degree; ++j) relative = std::max(relative, limit_of(j) / p.polygon[j]);
    return relative;
  };
  const double relative = largest([&](int j) { return limits.each[j]; });
  // The likeliest noise model, unless another is so much coarser that the figures rest on that one.
  constexpr double kAsWide = 0.03;
  const auto wide = std::ranges::find_if(choice.open, [&](const NoiseModel* model) {
    return largest([&](int j) { return model->limit(j); }) >= kAsWide * relative;
  });
  const Printer& printer = *(wide == choice.open.end() ? choice.open.front() : *wide)->printer;

  Uncertainty uncertainty{printer.kind, printer.given, printer.digits,
                          printer.kind == Kind::exact ? 0 : relative, describe(printer, relative)};
  // The error bounds leave out the noise models that only other structures keep open.
  if (wide != choice.open.end() && wide - choice.open.begin() >= count(choice.open_if_true)) {
    const std::string own = name_of(*choice.open.front()->printer, relative);
    if (own != name_of(printer, relative)) uncertainty.description += ", but for the error bounds as " + own;
  }
  if (!choice.answer->model->ordinary)
    uncertainty.description += printed(" with errors of %.0e", choice.answer->model->level);
  return uncertainty;
}

std::string describe_structure(std::vector<int> multiplicities) {
  constexpr int kLongestRun = 4;
  std::ranges::sort(multiplicities, std::greater());
  std::string text = "[";
  for (auto at = multiplicities.begin(); at != multiplicities.end();) {
    const auto run = std::count(at, multiplicities.end(), *at);
    text += (at == multiplicities.begin() ? "" : ", ") + std::to_string(*at);
    if (run > kLongestRun) text += 'x' + std::to_string(run);
    at += run > kLongestRun ? run : 1;
  }
  return text + "]";
}

}  // namespace multroot

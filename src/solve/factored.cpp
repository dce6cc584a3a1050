#include "solve/factored.hpp"

#include <algorithm>

#include "multroot/multroot.hpp"
#include "ratio/matching.hpp"
#include "ratio/product_figures.hpp"
#include "ratio/refit.hpp"
#include "support/trace.hpp"

namespace multroot {
namespace {

/// Each alternative costs an expansion of the whole product, and a reader weighs only the first few.
constexpr int kMostAlternatives = 4;

std::vector<Result> solve_each(const WrittenPolynomial& written, const Options& options) {
  Options own = options;
  if (written.variable) own.variable = written.variable;
  std::vector<Result> results;
  for (const WrittenFactor& factor : written.factors) {
    trace(options, "factor %d:", count(results) + 1);
    results.push_back(solve(factor.polynomial, own));
  }
  return results;
}

std::vector<Root> roots_of_product(const WrittenPolynomial& written, const std::vector<JointRoot>& joint) {
  std::vector<Root> roots;
  for (const JointRoot& root : joint) {
    int multiplicity = 0;
    for (const auto& [side, own] : root.members)
      multiplicity += own->multiplicity * written.factors[side].power;
    roots.push_back(as_root(root, multiplicity));
  }
  sort_roots(roots);
  return roots;
}

/// The roughest factor's, with the relative errors of all the factors added up, as they are in the product.
Uncertainty uncertainty_of_product(const WrittenPolynomial& written, const std::vector<Result>& results) {
  Uncertainty roughest = std::ranges::max_element(results, {}, [](const Result& r) {
                           return r.uncertainty.relative;
                         })->uncertainty;
  roughest.relative = 0;
  for (int i = 0; i < count(results); ++i) {
    roughest.relative += written.factors[i].power * results[i].uncertainty.relative;
  }
  return roughest;
}

std::optional<bool> stability_of_product(const std::vector<Result>& results) {
  if (std::ranges::any_of(results, [](const Result& r) { return r.stable == false; })) return false;
  if (std::ranges::all_of(results, [](const Result& r) { return r.stable == true; })) return true;
  return std::nullopt;
}

/// The product's roots with another structure for one factor. Only equal roots are joined.
std::vector<Root> roots_with(const WrittenPolynomial& written, const std::vector<Result>& results,
                             int changed, const std::vector<Root>& instead) {
  std::vector<Root> all;
  for (int i = 0; i < count(results); ++i) {
    for (const Root& root : i == changed ? instead : results[i].roots) {
      all.push_back(root);
      all.back().multiplicity *= written.factors[i].power;
    }
  }
  sort_roots(all);
  std::vector<Root> roots;
  for (const Root& root : all) {
    if (roots.empty() || roots.back().value != root.value) {
      roots.push_back(root);
    } else {
      roots.back().multiplicity += root.multiplicity;
      roots.back().enclosure = std::max(roots.back().enclosure, root.enclosure);
    }
  }
  return roots;
}

/// The first doubt, or else the first note, and the alternatives.
void take_remarks(const WrittenPolynomial& written, const std::vector<Result>& results, Result& product) {
  for (int i = 0; i < count(results); ++i) {
    const std::string place = results.size() > 1 ? printed("in factor %d, ", i + 1) : "";
    if (!results[i].message.empty() && (product.message.empty() || results[i].status > product.status)) {
      product.status = results[i].status;
      product.message = place + results[i].message;
    }
    for (const Alternative& other : results[i].alternatives) {
      if (count(product.alternatives) == kMostAlternatives) break;
      product.alternatives.push_back({roots_with(written, results, i, other.roots), 0, other.note});
    }
  }
}

bool has_plain_roots(const Result& result) {
  return std::ranges::all_of(result.roots, [](const Root& root) { return is_finite(root.value); });
}

}  // namespace

std::optional<Result> solve_factored(const WrittenPolynomial& written, const Options& options) {
  if (written.factors.empty() || !options.multiplicities.empty() || !options.uncertainties.empty() ||
      options.method == Method::paper) {
    return std::nullopt;
  }
  const std::vector<Result> results = solve_each(written, options);
  if (!std::ranges::all_of(results, has_plain_roots)) return std::nullopt;
  Result product;
  take_remarks(written, results, product);
  if (product.status == Status::error) return product;

  std::vector<Side> sides;
  for (int i = 0; i < count(results); ++i) {
    sides.push_back({PolynomialAccess::written(written.factors[i].polynomial), results[i]});
    product.degree += written.factors[i].power * results[i].degree;
  }
  Matching matching = match_roots(sides, SidesOf::product, options);
  if (product.status == Status::ok && !matching.doubt.empty()) {
    product.status = Status::uncertain;
    product.message = matching.doubt;
  }
  refit(sides, matching.roots);
  product.roots = roots_of_product(written, matching.roots);
  // Only the whole product's exact roots come with the digits that tell such neighbours apart.
  const bool has_twins = std::ranges::adjacent_find(product.roots, {}, &Root::value) != product.roots.end();
  if (has_twins && std::ranges::all_of(sides, is_exact)) return std::nullopt;
  product.uncertainty = uncertainty_of_product(written, results);
  product.stable = stability_of_product(results);
  set_product_figures(written, product);
  return product;
}

}  // namespace multroot

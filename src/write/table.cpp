#include "write/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <vector>

#include "write/number.hpp"

namespace multroot::writer {
namespace {

/// Roots shown in an abridged list, to keep its line readable. JSON has them all.
constexpr std::size_t kAbridgedRoots = 6;

constexpr std::size_t kColumns = 4;
using Row = std::array<std::string, kColumns>;
using Widths = std::array<std::size_t, kColumns>;

/// The bound is about the digits that are printed, so it takes in their distance from the double.
Row row_of(const Root& root) {
  std::string multiplicity = std::to_string(root.multiplicity);
  if (root.decimal) return {root.decimal->re, root.decimal->im, multiplicity, root.decimal->error_bound};
  Printed printed = print_at(root.value, last_place(root));
  return {std::move(printed.re), std::move(printed.im), std::move(multiplicity),
          rounded_up(root.error_bound + printed.distance)};
}

void append_row(std::string& out, char first, const Row& row, const Widths& widths) {
  const std::size_t start = out.size();
  for (std::size_t i = 0; i < kColumns; ++i) out.append(2 + widths[i] - row[i].size(), ' ').append(row[i]);
  out[start] = first;
  out += '\n';
}

/// To the nearest other root.
double gap(const Root& root, std::span<const Root> all) {
  double least = std::numeric_limits<double>::infinity();
  for (const Root& other : all) {
    if (other.value != root.value) least = std::min(least, std::abs(other.value - root.value));
  }
  return least;
}

std::string brief(const Root& root, std::span<const Root> all) {
  const std::string full = complex_text(root);
  const std::string cut = complex_text({root.value, root.multiplicity, telling_error(root, all)});
  // Roots within each other's bounds need more digits than those support, or they would look equal.
  return cut.size() < full.size() || root.error_bound > gap(root, all) ? cut : full;
}

}  // namespace

void append_table(std::string& out, std::span<const Section> sections) {
  std::vector<Row> rows{{"real", "imag", "multiplicity", "error bound"}};
  for (const Section& section : sections) {
    for (const Root& root : section.roots) rows.push_back(row_of(root));
  }
  if (rows.size() == 1) return;
  Widths widths{};
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < kColumns; ++i) widths[i] = std::max(widths[i], row[i].size());
  }

  auto row = rows.begin();
  append_row(out, '#', *row++, widths);
  for (const auto& [heading, roots] : sections) {
    if (!heading.empty() && !roots.empty()) out += fmt::format("# {}\n", heading);
    for (std::size_t i = 0; i < roots.size(); ++i) append_row(out, ' ', *row++, widths);
  }
}

double telling_error(const Root& root, std::span<const Root> all) {
  return std::min(1e-3 * std::abs(root.value), gap(root, all));
}

/// Where the list is cut, the multiple roots come first, since they tell one structure from another.
std::string abridged(std::vector<Root> roots) {
  const std::size_t shown = std::min(roots.size(), kAbridgedRoots);
  if (shown < roots.size()) std::ranges::stable_sort(roots, std::greater{}, &Root::multiplicity);
  std::string out;
  for (const Root& root : std::span(roots).first(shown)) {
    if (!out.empty()) out += ", ";
    out += brief(root, roots);
    if (root.multiplicity > 1) out += fmt::format(" (multiplicity {})", root.multiplicity);
  }
  if (shown < roots.size()) out += fmt::format(" and {} more", roots.size() - shown);
  return out;
}

}  // namespace multroot::writer

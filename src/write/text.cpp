#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <functional>
#include <iterator>
#include <span>
#include <vector>

#include "write/escape.hpp"
#include "write/number.hpp"
#include "write/record.hpp"

namespace multroot::writer {
namespace {

/// Roots shown of an alternative, to keep its line readable. JSON has them all.
constexpr std::size_t kAlternativeRoots = 6;

constexpr std::size_t kColumns = 4;
using Row = std::array<std::string, kColumns>;

Row row_of(const Root& root) {
  const int place = last_place(root);
  return {rounded_at(root.value.real(), place), rounded_at(root.value.imag(), place),
          std::to_string(root.multiplicity), rounded_up(root.error_bound)};
}

void append_table(std::string& out, const std::vector<Root>& roots) {
  std::vector<Row> rows;
  rows.reserve(roots.size() + 1);
  rows.push_back({"real", "imag", "multiplicity", "error bound"});
  std::ranges::transform(roots, std::back_inserter(rows), row_of);

  std::array<std::size_t, kColumns> widths{};
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < kColumns; ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  for (const Row& row : rows) {
    const std::size_t start = out.size();
    for (std::size_t i = 0; i < kColumns; ++i) out.append(2 + widths[i] - row[i].size(), ' ').append(row[i]);
    if (&row == rows.data()) out[start] = '#';
    out += '\n';
  }
}

/// About six digits, or as many more as tell the root from its neighbours.
std::string brief(const Root& root, const std::vector<Root>& all) {
  double enough = 1e-3 * std::abs(root.value);
  for (const Root& other : all) {
    if (other.value != root.value) enough = std::min(enough, std::abs(other.value - root.value));
  }
  const std::string full = complex_text(root);
  const std::string cut = complex_text({root.value, root.multiplicity, enough});
  return cut.size() < full.size() ? cut : full;
}

/// Where the list is cut, the multiple roots come first, since they tell one structure from another.
std::string abridged(std::vector<Root> roots) {
  const std::size_t shown = std::min(roots.size(), kAlternativeRoots);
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

}  // namespace

std::string title(const Origin& origin) {
  std::string out = printable(origin.source);
  if (origin.id_kind != Origin::Id::none) out += " [" + printable(origin.id) + ']';
  return out;
}

std::string summary(const Result& result) {
  const std::size_t count = result.roots.size();
  if (count == 0) return fmt::format("degree {}, no roots", result.degree);
  return fmt::format("degree {}, {} distinct root{}", result.degree, count, count == 1 ? "" : "s");
}

void append_text(std::string& out, const Origin& origin, const Result& result) {
  const auto to = std::back_inserter(out);
  if (result.status == Status::error) {
    fmt::format_to(to, "# {}: error: {}\n", title(origin), printable(result.message));
    return;
  }
  fmt::format_to(to, "# {}: {}; {}\n", title(origin), summary(result),
                 printable(result.uncertainty.description));
  if (!result.roots.empty()) {
    append_table(out, result.roots);
    fmt::format_to(to, "# backward error {}, condition number {}, forward error {}\n",
                   significant(result.backward_error, 2), significant(result.condition_number, 3),
                   significant(result.forward_error, 2));
  }
  if (!result.message.empty()) {
    fmt::format_to(to, "# {}: {}\n", result.status == Status::ok ? "note" : "uncertain",
                   printable(result.message));
  }
  for (const Alternative& other : result.alternatives) {
    fmt::format_to(to, "# alternative: {}; backward error {}{}{}\n", abridged(other.roots),
                   significant(other.backward_error, 2), other.note.empty() ? "" : "; ",
                   printable(other.note));
  }
}

}  // namespace multroot::writer

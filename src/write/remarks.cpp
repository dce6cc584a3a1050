#include "write/remarks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <iterator>
#include <vector>

#include "number/scalar.hpp"
#include "write/escape.hpp"
#include "write/number.hpp"
#include "write/table.hpp"

namespace multroot::writer {
namespace {

/// A figure misleads if it is this many times what the figures that do not depend on scale say.
constexpr double kMisleading = 1e3;
/// A forward error alarms the reader from this part of the smallest root up.
constexpr double kAlarming = 1e-3;
/// An enclosure this many times the error bound costs a digit, and is worth a line.
constexpr double kMuchWider = 10;
/// A whole number of up to this many digits is written out.
constexpr int kDigitsInProse = 4;
/// Enclosures named on that line.
constexpr std::size_t kNamedEnclosures = 3;

/// The paper's weights are absolute for small coefficients, so its figure can be too large or too small.
bool backward_error_misleads(const Result& result) {
  const auto [low, high] = std::minmax(result.backward_error, result.relative_backward_error);
  return high > kMisleading * std::max({low, result.uncertainty.relative, kUnitRoundoff});
}

/// The largest error bound relative to its root, if the forward error, one absolute figure for roots of
/// every size, casts doubt on roots that are right.
std::optional<double> fairer_forward_error(const Result& result) {
  double smallest = kInfinity;
  double relative = 0;
  for (const Root& root : result.roots) {
    const double size = modulus(root.value);
    if (!(size > 0)) continue;
    smallest = std::min(smallest, size);
    relative = std::max(relative, root.error_bound / size);
  }
  if (result.forward_error > smallest * std::max(kAlarming, kMisleading * relative)) return relative;
  return std::nullopt;
}

bool is_much_wider(const Root& root) {
  const double last_digit = 2 * kUnitRoundoff * modulus(root.value);
  return root.enclosure > kMuchWider * std::max(root.error_bound, last_digit);
}

/// A bound rounded up, as 0.08 and not 8e-02.
std::string in_prose(double bound) {
  std::string text = rounded_up(bound);
  const auto read = std::from_chars(text.data(), text.data() + text.size(), bound);
  if (read.ec != std::errc{}) return text;
  return std::isinf(bound) ? "any distance" : significant(bound, kDigitsInProse);
}

/// "0.2 from 0.9091", or "0.2 from 1.000+/-2.000i" for a root that stands for its conjugate too.
std::string reach(const Root& root, bool paired) {
  const Printed centre = print_at(root.value, last_place({root.value, 1, root.enclosure}));
  const std::string radius = in_prose(root.enclosure + centre.distance);
  if (root.value.imag() == 0) return fmt::format("{} from {}", radius, centre.re);
  const std::string_view sign = paired ? "+/-" : centre.im.starts_with('-') ? "" : "+";
  return fmt::format("{} from {}{}{}i", radius, centre.re, sign, centre.im);
}

/// The widest few, and a count of the rest.
std::string reaches(std::vector<Root> wide) {
  std::string text;
  for (std::size_t named = 0; named < kNamedEnclosures && !wide.empty(); ++named) {
    const auto widest = std::ranges::max_element(wide, {}, &Root::enclosure);
    Root root = *widest;
    wide.erase(widest);
    const bool paired = std::erase_if(wide, [&](const Root& other) {
                          return other.value == std::conj(root.value) && other.enclosure == root.enclosure;
                        }) > 0;
    if (paired) root.value.imag(std::abs(root.value.imag()));
    text += (named > 0 ? ", " : "") + reach(root, paired);
  }
  return wide.empty() ? text : fmt::format("{}, and no further than that from {} more", text, wide.size());
}

}  // namespace

void append_figures(std::string& out, std::string_view prefix, const Result& result) {
  if (result.roots.empty()) return;
  const std::optional<double> fairer = fairer_forward_error(result);
  const std::string backward =
      fairer || backward_error_misleads(result)
          ? "relative backward error " + significant(result.relative_backward_error, 2)
          : "backward error " + significant(result.backward_error, 2);
  const std::string condition = significant(result.condition_number, 3);
  if (fairer) {
    out += fmt::format("# {}{}, relative forward error {} (condition number {} at this scale)\n", prefix,
                       backward, significant(*fairer, 2), condition);
  } else {
    out += fmt::format("# {}{}, condition number {}, forward error {}\n", prefix, backward, condition,
                       significant(result.forward_error, 2));
  }
}

void append_enclosures(std::string& out, std::string_view noun, std::span<const Root> roots) {
  std::vector<Root> wide;
  std::ranges::copy_if(roots, std::back_inserter(wide), is_much_wider);
  if (wide.empty()) return;
  const bool multiple = std::ranges::any_of(wide, [](const Root& root) { return root.multiplicity > 1; });
  out += multiple ? fmt::format("# if the repeated {}s are not truly equal, they", noun)
                  : fmt::format("# at worst the {}s", noun);
  out += fmt::format(" may lie up to {}\n", reaches(std::move(wide)));
}

void append_stability(std::string& out, std::string_view noun, std::optional<Variable> variable,
                      std::optional<bool> stable) {
  if (!variable) return;
  const bool continuous = *variable == Variable::s;
  const std::string_view edge = continuous ? "the imaginary axis" : "the unit circle";
  if (!stable) {
    out += fmt::format(
        "# stability not decided: the digits may allow a {} on either side of {}; give more digits, or exact "
        "coefficients\n",
        noun, edge);
  } else if (*stable) {
    out += fmt::format("# stable: every {} is {} {}\n", noun, continuous ? "left of" : "inside", edge);
  } else {
    out +=
        fmt::format("# not stable: a {} is on or {} {}\n", noun, continuous ? "right of" : "outside", edge);
  }
}

void append_message(std::string& out, Status status, std::string_view message) {
  if (message.empty()) return;
  out += fmt::format("# {}: {}\n", status == Status::ok ? "note" : "uncertain", printable(message));
}

void append_alternatives(std::string& out, std::string_view prefix, const Result& result) {
  for (const Alternative& other : result.alternatives) {
    out += fmt::format("# {}alternative: {}; backward error {}{}{}\n", prefix, abridged(other.roots),
                       significant(other.backward_error, 2), other.note.empty() ? "" : "; ",
                       printable(other.note));
  }
}

}  // namespace multroot::writer

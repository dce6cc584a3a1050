// Compares what a page shows with what was printed, perhaps on another processor.
#pragma once

#include <algorithm>
#include <cctype>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>
#include <string_view>

namespace multroot {

struct Figure {
  double value = 0;
  std::string_view mantissa;
  std::string_view exponent;
  /// Significant digits.
  int digits = 0;
};

/// Skips blanks, and then takes a number if there is one that a double holds.
inline std::optional<Figure> take_figure(std::string_view& text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
  Figure figure;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), figure.value);
  if (error != std::errc{} || !std::isfinite(figure.value)) return std::nullopt;
  const std::string_view word(text.data(), end);
  text.remove_prefix(word.size());
  figure.mantissa = word.substr(0, word.find_first_of("eE"));
  figure.exponent = word.substr(figure.mantissa.size());
  for (const unsigned char c : figure.mantissa) {
    if (std::isdigit(c) != 0 && (c != '0' || figure.digits > 0)) ++figure.digits;
  }
  return figure;
}

inline bool same_figure(const Figure& shown, const Figure& printed) {
  // A figure printed in full has lost some of its last digits to the order in which sums were rounded.
  constexpr double kRelative = 1e-9;
  // Digits beyond a double's are proved, but for the few that follow the last one asked for.
  constexpr std::size_t kGuardDigits = 3;

  if (std::max(shown.digits, printed.digits) > std::numeric_limits<double>::max_digits10) {
    return shown.exponent == printed.exponent && shown.mantissa.size() == printed.mantissa.size() &&
           printed.mantissa.starts_with(shown.mantissa.substr(0, shown.mantissa.size() - kGuardDigits));
  }
  const double size = std::abs(shown.value);
  const double gap = std::abs(shown.value - printed.value);
  // An error such as 3.5e-16 may be rounded to its neighbour. With one digit, that is another figure.
  const bool is_rounded_error = shown.exponent.starts_with("e-") && shown.digits > 1;
  const double last_place = std::pow(10, std::floor(std::log10(size)) + 1 - shown.digits);
  return gap <= kRelative * size || (is_rounded_error && gap < 1.5 * last_place);
}

/// The same text, but for alignment and for the last digits of figures.
inline bool same_figures(std::string_view shown, std::string_view printed) {
  while (true) {
    const std::optional<Figure> x = take_figure(shown);
    const std::optional<Figure> y = take_figure(printed);
    if (x && y && same_figure(*x, *y)) continue;
    if (x || y) return false;
    if (shown.empty() || printed.empty() || shown[0] != printed[0]) return shown == printed;
    shown.remove_prefix(1);
    printed.remove_prefix(1);
  }
}

}  // namespace multroot

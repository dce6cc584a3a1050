#include "option_values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>

#include "multroot/error.hpp"
#include "read/numbers.hpp"
#include "settings.hpp"

namespace multroot::cli {
namespace {

template <class T, class Rule>
T number(std::string_view option, std::string_view text, std::string_view wanted, Rule holds) {
  T value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size() || !holds(value)) {
    throw UsageError(fmt::format("{} takes {}, not \"{}\"", option, wanted, text));
  }
  return value;
}

}  // namespace

int positive_integer(std::string_view option, std::string_view text) {
  return number<int>(option, text, "a whole number from 1 up", [](int n) { return n >= 1; });
}

double fraction(std::string_view option, std::string_view text) {
  return number<double>(option, text, "a number above 0 and below 1",
                        [](double x) { return x > 0 && x < 1; });
}

double factor(std::string_view option, std::string_view text) {
  return number<double>(option, text, "a number from 1 up",
                        [](double x) { return x >= 1 && std::isfinite(x); });
}

double seconds(std::string_view option, std::string_view text) {
  return number<double>(option, text, "a number of seconds above 0",
                        [](double x) { return x > 0 && std::isfinite(x); });
}

std::vector<int> positive_integers(std::string_view option, std::string_view text) {
  constexpr std::string_view kSeparators = ", \t\n[]";
  std::vector<int> values;
  for (std::size_t at = text.find_first_not_of(kSeparators); at != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(kSeparators, at);
    const std::string_view item = text.substr(at, end - at);
    const auto whole = [&](std::string_view digits) {
      return number<int>(option, digits, "whole numbers from 1 up", [](int n) { return n >= 1; });
    };
    const std::size_t times = item.find('x');
    const int copies = times == std::string_view::npos ? 1 : whole(item.substr(times + 1));
    if (copies > kMaxDegree - count(values))
      throw UsageError(fmt::format("{} lists more than {} roots", option, kMaxDegree));
    values.insert(values.end(), copies, whole(item.substr(0, times)));
    at = text.find_first_not_of(kSeparators, end);
  }
  if (values.empty()) throw UsageError(fmt::format("{} takes a list such as 4,3,1", option));
  return values;
}

std::vector<std::complex<double>> complex_numbers(std::string_view option, std::string_view text) {
  std::vector<std::complex<double>> values;
  try {
    for (const Coefficient& c : read_numbers(text)) {
      values.emplace_back(rounded(in_units(c.re.value)), rounded(in_units(c.im.value)));
      if (!is_finite(values.back())) throw InputError("a number is too large for a double");
      if (std::ranges::count(values, values.back()) > 1) throw InputError("the numbers must all differ");
    }
  } catch (const InputError& error) {
    throw UsageError(fmt::format("{}: {}", option, error.what()));
  }
  if (values.empty()) throw UsageError(fmt::format("{} takes a list such as 1.1,2-3i", option));
  return values;
}

writer::PlotRange plot_range(std::string_view option, std::string_view text) {
  std::vector<double> values;
  for (std::size_t at = 0; at <= text.size();) {
    const std::size_t end = std::min(text.find(',', at), text.size());
    const std::size_t start = std::min(text.find_first_not_of(' ', at), end);
    values.push_back(number<double>(option, text.substr(start, end - start), "numbers",
                                    [](double x) { return std::isfinite(x); }));
    at = end + 1;
  }
  try {
    return writer::make_plot_range(values);
  } catch (const InputError& error) {
    throw UsageError(fmt::format("{}: {}", option, error.what()));
  }
}

}  // namespace multroot::cli

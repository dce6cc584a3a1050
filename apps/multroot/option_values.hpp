// The values of options, from text. Each function throws UsageError, naming the option and the rule.
#pragma once

#include <complex>
#include <string_view>
#include <vector>

#include "write/plot/plot.hpp"

namespace multroot::cli {

[[nodiscard]] int positive_integer(std::string_view option, std::string_view text);
/// Above 0 and below 1.
[[nodiscard]] double fraction(std::string_view option, std::string_view text);
/// 1 or more.
[[nodiscard]] double factor(std::string_view option, std::string_view text);
/// Above 0.
[[nodiscard]] double seconds(std::string_view option, std::string_view text);

[[nodiscard]] std::vector<int> positive_integers(std::string_view option, std::string_view text);
/// All different, and spelled as in a list of coefficients.
[[nodiscard]] std::vector<std::complex<double>> complex_numbers(std::string_view option,
                                                                std::string_view text);
/// One number or four, with commas between.
[[nodiscard]] writer::PlotRange plot_range(std::string_view option, std::string_view text);

}  // namespace multroot::cli

// The pole-zero map as an SVG document. docs/plot.md describes it.
#pragma once

#include <complex>
#include <optional>
#include <span>
#include <string>

#include "multroot/ratio.hpp"
#include "multroot/result.hpp"
#include "write/record.hpp"

namespace multroot::writer {

/// Two opposite corners of the part of the plane to show.
struct PlotRange {
  std::complex<double> low;
  std::complex<double> high;
};

/// From one number R, for -R to R on both axes, or from four: the least and greatest real part, and the least
/// and greatest imaginary part. Throws InputError for any other list, or if the range is empty.
[[nodiscard]] PlotRange make_plot_range(std::span<const double> numbers);

struct PlotOptions {
  /// Any bytes. If empty, the heading names the origin.
  std::string title{};
  /// If empty, the plot picks a view that shows most roots.
  std::optional<PlotRange> range{};
};

/// The roots of one polynomial, over those that an ordinary solver returns, if any are given.
[[nodiscard]] std::string plot_svg(const Origin& origin, const Result& result,
                                   std::span<const std::complex<double>> ordinary,
                                   const PlotOptions& options = {});

/// The poles, zeros and cancelled roots of a transfer function.
[[nodiscard]] std::string plot_svg(const Origin& origin, const RatioResult& result,
                                   const PlotOptions& options = {});

}  // namespace multroot::writer

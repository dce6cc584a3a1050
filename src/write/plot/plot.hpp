#pragma once

#include <complex>
#include <span>
#include <string>

#include "multroot/result.hpp"
#include "write/record.hpp"

namespace multroot::writer {

/// An SVG document of the roots in the complex plane, over those that an ordinary solver returns.
[[nodiscard]] std::string plot_svg(const Origin& origin, const Result& result,
                                   std::span<const std::complex<double>> ordinary);

}  // namespace multroot::writer

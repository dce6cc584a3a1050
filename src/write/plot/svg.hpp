// The few SVG elements that the plot needs. A `style` is a list of attributes.
#pragma once

#include <fmt/core.h>

#include <complex>
#include <span>
#include <string>
#include <string_view>

#include "write/escape.hpp"

namespace multroot::writer {

/// In pixels: the real part runs right and the imaginary part down.
using Pixel = std::complex<double>;

class Svg {
 public:
  Svg(int width, int height)
      : out_(fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" )"
                         R"(viewBox="0 0 {0} {1}" font-family="sans-serif" font-size="12" fill="#222">)"
                         "\n"
                         R"(<rect width="{0}" height="{1}" fill="#fff"/>)"
                         "\n",
                         width, height)) {}

  void begin_group(std::string_view style) { out_ += fmt::format("<g {}>\n", style); }
  void end_group() { out_ += "</g>\n"; }

  /// A group that shows only within a square.
  void begin_clipped_group(Pixel corner, double side) {
    out_ += fmt::format("<clipPath id=\"clip{}\">\n", ++clips_);
    square(corner, side, "");
    out_ += "</clipPath>\n";
    begin_group(fmt::format("clip-path=\"url(#clip{})\"", clips_));
  }

  void square(Pixel corner, double side, std::string_view style) {
    add(fmt::format(R"(rect x="{0:.1f}" y="{1:.1f}" width="{2:.1f}" height="{2:.1f}")", corner.real(),
                    corner.imag(), side),
        style);
  }

  void circle(Pixel centre, double radius, std::string_view style = "") {
    add(fmt::format(R"(circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}")", centre.real(), centre.imag(), radius),
        style);
  }

  void line(std::span<const Pixel> points, std::string_view style) {
    std::string list;
    for (const Pixel point : points) list += fmt::format("{:.1f},{:.1f} ", point.real(), point.imag());
    add(fmt::format(R"(polyline fill="none" points="{}")", list), style);
  }

  /// `at` is on the middle of the line's height. The text may hold any bytes.
  void text(Pixel at, std::string_view text, std::string_view style = "") {
    out_ += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" {}>{}</text>\n", at.real(), at.imag() + 4, style,
                        xml_text(text));
  }

  [[nodiscard]] std::string document() const { return out_ + "</svg>\n"; }

 private:
  void add(std::string_view element, std::string_view style) {
    out_ += fmt::format("<{} {}/>\n", element, style);
  }

  std::string out_;
  int clips_ = 0;
};

}  // namespace multroot::writer

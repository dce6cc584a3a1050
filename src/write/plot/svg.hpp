// The few SVG elements that the plot needs. A `style` is a list of attributes.
#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <complex>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "support/utf8.hpp"
#include "write/escape.hpp"

namespace multroot::writer {

/// In pixels: the real part runs right and the imaginary part down.
using Pixel = std::complex<double>;

/// About the width of a text in the usual size, with room for a wide font.
inline double text_width(std::string_view text) {
  constexpr double kLetterWidth = 6.8;
  return kLetterWidth * static_cast<double>(std::ranges::count_if(text, std::not_fn(utf8::is_tail)));
}

class Svg {
 public:
  void begin_group(std::string_view style) { out_ += fmt::format("<g {}>\n", style); }
  void end_group() { out_ += "</g>\n"; }

  /// A group that shows only within a square. The id spells out the square, so that plots which share a web
  /// page cannot mix up their squares.
  void begin_clipped_group(Pixel corner, double side) {
    const std::string id = fmt::format("clip-{:.0f}-{:.0f}-{:.0f}", corner.real(), corner.imag(), side);
    out_ += fmt::format("<clipPath id=\"{}\">\n", id);
    square(corner, side, "");
    out_ += "</clipPath>\n";
    begin_group(fmt::format("clip-path=\"url(#{})\"", id));
  }

  void square(Pixel corner, double side, std::string_view style) {
    add(fmt::format(R"(rect x="{0:.1f}" y="{1:.1f}" width="{2:.1f}" height="{2:.1f}")", corner.real(),
                    corner.imag(), side),
        style);
  }

  void ellipse(Pixel centre, Pixel radii) {
    add(fmt::format(R"(ellipse cx="{:.1f}" cy="{:.1f}" rx="{:.1f}" ry="{:.1f}")", centre.real(),
                    centre.imag(), radii.real(), radii.imag()),
        "");
  }

  void cross(Pixel centre, double arm, std::string_view style = "") {
    add(fmt::format(R"(path d="M{0:.1f} {1:.1f}l{2:.1f} {2:.1f}m0 -{2:.1f}l-{2:.1f} {2:.1f}")",
                    centre.real() - arm, centre.imag() - arm, 2 * arm),
        style);
  }

  void circle(Pixel centre, double radius, std::string_view style = "") {
    add(fmt::format(R"(circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}")", centre.real(), centre.imag(), radius),
        style);
  }

  void line(std::span<const Pixel> points, std::string_view style) {
    add(fmt::format(R"(polyline fill="none" points="{}")", listed(points)), style);
  }

  void polygon(std::span<const Pixel> points, std::string_view style = "") {
    add(fmt::format(R"(polygon points="{}")", listed(points)), style);
  }

  /// `at` is on the middle of the line's height. The text may hold any bytes.
  void text(Pixel at, std::string_view text, std::string_view style = "") {
    out_ += fmt::format("<text x=\"{:.1f}\" y=\"{:.1f}\" {}>{}</text>\n", at.real(), at.imag() + 4, style,
                        xml_text(text));
  }

  /// With a white rim, which keeps it legible over lines and marks.
  void rimmed_text(Pixel at, std::string_view words, std::string_view style) {
    text(at, words, fmt::format(R"({} stroke="#fff" stroke-width="3" stroke-linejoin="round")", style));
    text(at, words, style);
  }

  [[nodiscard]] std::string document(double width, double height) const {
    return fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" )"
                       R"(viewBox="0 0 {0:.0f} {1:.0f}" font-family="sans-serif" font-size="12" fill="#222">)"
                       "\n"
                       R"(<rect width="{0:.0f}" height="{1:.0f}" fill="#fff"/>)"
                       "\n{2}</svg>\n",
                       width, height, out_);
  }

 private:
  static std::string listed(std::span<const Pixel> points) {
    std::string list;
    for (const Pixel point : points) list += fmt::format("{:.1f},{:.1f} ", point.real(), point.imag());
    return list;
  }

  void add(std::string_view element, std::string_view style) {
    out_ += fmt::format("<{} {}/>\n", element, style);
  }

  std::string out_;
};

}  // namespace multroot::writer

#include "read/formats/transfer_function.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "read/expressions/content.hpp"
#include "read/expressions/parser.hpp"
#include "read/formats/expression.hpp"
#include "read/formats/preamble.hpp"

namespace multroot::reading {
namespace {

/// A shorter bar must be as wide as both sides, or it would pass for a minus sign.
constexpr std::size_t kPlainBar = 3;

/// A line that the tools print around the formula.
bool is_caption(std::string_view line) {
  static constexpr std::array<std::string_view, 15> kOpenings{"Continuous-time ",
                                                              "Discrete-time ",
                                                              "Sample time:",
                                                              "Sampling time:",
                                                              "Static gain",
                                                              "Model Properties",
                                                              "Name:",
                                                              "From input ",
                                                              "Transfer function:",
                                                              "Transfer function '",
                                                              "Zero/pole/gain:",
                                                              "<TransferFunction>",
                                                              "Inputs (",
                                                              "Outputs (",
                                                              "dt = "};
  line = trim(line);
  return std::ranges::any_of(kOpenings, [&](std::string_view opening) { return line.starts_with(opening); });
}

/// The text above the captions at its end.
std::string_view above_captions(std::string_view text) {
  for (;;) {
    text = text.substr(0, text.find_last_not_of(" \t\n") + 1);
    const std::size_t start = text.rfind('\n');
    if (start == std::string_view::npos || !is_caption(text.substr(start))) return text;
    text = text.substr(0, start);
  }
}

/// The text below the last caption, title and name.
std::string_view below_headings(std::string_view text) {
  Cursor formula(text);
  for (Cursor cursor(text); !cursor.done();) {
    if (is_caption(cursor.line())) formula = cursor;
  }
  read_titles(formula);
  read_assignment(formula);
  return trim(formula.rest());
}

struct Display {
  std::string_view above;
  /// What stands before the bar: nothing, Octave's "y1:", "G(s) =", or MATLAB's delay "z^(-2) *".
  std::string_view label;
  std::string_view bar;
  std::string_view below;
};

std::optional<Display> find_bar(std::string_view text) {
  for (Cursor cursor(text); !cursor.done();) {
    const std::string_view above = cursor.since(Cursor(text));
    const std::string_view line = trim(cursor.line());
    const std::size_t start = line.find_last_not_of('-') + 1;
    const Display display{above, trim(line.substr(0, start)), line.substr(start), trim(cursor.rest())};
    if (display.bar.empty() || trim(above).empty()) continue;
    if (display.label.empty() || is_any(display.label.back(), ":=*")) return display;
  }
  return std::nullopt;
}

Fraction read_side(std::string_view side, ExpressionParser& parser) {
  for (Cursor lines(side); contains(side, "\n") && !lines.done();) {
    const std::string_view line = trim(lines.line());
    if (!line.empty() && line.find_first_not_of(" 0123456789") == std::string_view::npos) {
      fail(line, quote(line) + " may be a term or the powers of the line below; write the powers with '^'");
    }
  }
  Cursor cursor(side);
  Fraction value = parser.read(cursor);
  cursor.skip_space();
  if (!cursor.done()) cursor.expected("'+' or '-'");
  parser.variable().check(side);
  return value;
}

Content read_display(const Display& display, std::string_view numerator, Context& context) {
  if (const auto second = find_bar(display.below)) {
    fail(second->bar, "this is a second transfer function; give one at a time");
  }
  ExpressionParser parser(context.arithmetic, '.');
  Fraction value = read_side(numerator, parser);
  Fraction denominator = read_side(display.below, parser);
  Cursor label(display.label);
  read_assignment(label);
  if (const std::string_view delay = trim(label.rest()); delay.ends_with('*')) {
    Fraction factor = read_side(delay.substr(0, delay.size() - 1), parser);
    multiply(value, std::move(factor), context.arithmetic);
  } else if (!delay.empty()) {
    label.expected("only a name before the bar");
  }
  context.arithmetic.locate(display.bar);
  divide(value, std::move(denominator), context.arithmetic);
  return to_content(std::move(value), parser.variable().text(), false, context.arithmetic);
}

}  // namespace

std::optional<Content> read_transfer_function(std::string_view text, Context& context) {
  if (!contains(trim(text), "\n")) return std::nullopt;
  const std::string_view formula = above_captions(text);
  const bool captioned = trim(formula).size() < trim(text).size();
  const auto display = find_bar(formula);
  if (!display) {
    // MATLAB draws no bar over a denominator of 1.
    const std::string_view numerator = captioned ? below_headings(formula) : std::string_view();
    if (!captioned || !(is_expression(numerator) || contains(text, "Static gain"))) return std::nullopt;
    return read_whole_expression(numerator, context);
  }
  const std::string_view numerator = below_headings(display->above);
  const std::size_t width = std::max(numerator.size(), display->below.size());
  if (display->bar.size() < std::min(kPlainBar, width) || has_prose(numerator)) return std::nullopt;
  return read_display(*display, numerator, context);
}

}  // namespace multroot::reading

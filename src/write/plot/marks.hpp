// What a plot shows, and the symbol for each kind of root.
#pragma once

#include <array>
#include <complex>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "multroot/options.hpp"
#include "write/plot/svg.hpp"

namespace multroot::writer {

using Point = std::complex<double>;

/// In the order of drawing, so that poles lie on top.
enum class Kind : std::uint8_t { cancelled, root, zero, pole };
inline constexpr std::array kKinds{Kind::cancelled, Kind::root, Kind::zero, Kind::pole};

struct Mark {
  Point value;
  int multiplicity = 1;
  double enclosure = 0;
  Kind kind = Kind::root;
};

struct Scene {
  std::vector<Mark> marks;
  /// The roots that an ordinary solver returns.
  std::vector<Point> ordinary{};
  std::optional<Variable> variable{};
};

inline constexpr double kSymbolRadius = 5;
inline constexpr double kOrdinaryRadius = 2.6;
inline constexpr std::string_view kOrdinaryStyle = R"(fill="#d9822b" opacity="0.6")";
inline constexpr std::string_view kEnclosureStyle = R"(fill="#7fa6d4" stroke="#2f66a8" opacity="0.3")";
inline constexpr std::string_view kEdgeStyle = R"(stroke="#444" stroke-dasharray="6 4")";

[[nodiscard]] std::string_view name(Kind kind);
[[nodiscard]] std::string_view colour(Kind kind);

/// A dot for a root, a ring for a zero, a cross for a pole, and both for a cancelled pair.
void draw_symbols(Svg& svg, Kind kind, std::span<const Pixel> places, double radius);

/// Points in `direction`, which has length 1.
void draw_arrow(Svg& svg, Pixel tip, Pixel direction, std::string_view fill);

}  // namespace multroot::writer

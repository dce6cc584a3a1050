// Points in many digits, and their differences in few.
#pragma once

#include <span>
#include <vector>

#include "number/big_float.hpp"
#include "number/lanes.hpp"

namespace multroot::exact {

/// What the other nodes are to one.
struct Surroundings {
  Estimate product{1};   ///< of b_i - b_j over the others; zero if one coincides with it
  Log2 gap = kInfinity;  ///< the distance to the nearest
};

class Nodes {
 public:
  explicit Nodes(std::vector<BigComplex> points);

  [[nodiscard]] int size() const { return count(points_); }
  [[nodiscard]] const BigComplex& operator[](int i) const { return points_[i]; }
  void move(int i, BigComplex point);
  std::vector<BigComplex> release() && { return std::move(points_); }

  /// b_i - b_j, to 52 bits.
  [[nodiscard]] Estimate difference(int i, int j) const;

  /// For up to kLanes nodes.
  void survey(std::span<const int> nodes, std::span<Surroundings> results) const;

 private:
  void survey_in_lanes(std::span<const int> nodes, std::span<Surroundings> results) const;
  [[nodiscard]] Surroundings survey_carefully(int i) const;
  [[nodiscard]] bool is_plain(int i) const;

  std::vector<BigComplex> points_;
  /// The same to 106 bits, which serve for all but close neighbours.
  std::vector<ExtendedComplex> rounded_;
  /// The unit in which most polynomials' nodes are plain double-doubles, and how many are not.
  int unit_ = 0;
  int not_plain_ = 0;
};

}  // namespace multroot::exact

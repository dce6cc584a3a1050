#include "select/noise_model.hpp"

#include <algorithm>
#include <utility>

#include "select/log_sum.hpp"
#include "select/priors.hpp"

namespace multroot {
namespace {

/// An error under this part of every cell changes nothing.
constexpr double kHiddenByRounding = 0.15;
/// Errors are believed up to this level, or up to this many cells if that is more.
constexpr double kHighestLevel = 1e-5;
constexpr double kHighestInCells = 3;
constexpr int kUsualRungs = 24;
/// Weights further apart than this are more than least squares in double can honour.
constexpr double kWidestSpread = 1e-12;

std::vector<double> deviations(const NoiseModel& model) {
  const std::vector<double>& cell = model.printer->cell;
  std::vector<double> deviation(cell.size());
  for (int j = 0; j < count(cell); ++j) {
    deviation[j] = std::sqrt(squared(cell[j] / kCellPerDeviation) + squared(model.level * (*model.shape)[j]));
  }
  const double least = kWidestSpread * std::min(1.0, std::ranges::max(deviation));
  for (int j = 0; j < count(model.printer->round_off); ++j) {
    deviation[j] = std::max(deviation[j], model.printer->round_off[j]);
  }
  if (model.monic) deviation[0] *= NoiseModel::kHeldLead;
  for (double& s : deviation) s = std::max(s, least);
  return deviation;
}

}  // namespace

double NoiseModel::limit(int j) const { return printer->limit[j] + kLimitPerDeviation * level * (*shape)[j]; }

DeviationRatio ratio_of(const NoiseModel& model, const NoiseModel& other) {
  double least = kInfinity;
  double most = 0;
  LogProduct ratios;
  for (int j = 0; j < count(model.deviation); ++j) {
    const double ratio = model.deviation[j] / other.deviation[j];
    least = std::min(least, ratio);
    most = std::max(most, ratio);
    ratios.multiply(ratio);
  }
  return {std::exp(ratios.log() / count(model.deviation)), most / least};
}

NoiseLadder::NoiseLadder(const Printer& printer, std::vector<double> shape, double share, bool monic,
                         bool ordinary_only)
    : shape_(std::move(shape)) {
  if (printer.given || printer.typed) {
    models_.push_back({&printer, 1, 0, &shape_, true, monic});
    return;
  }
  double finest = kInfinity;
  double coarsest = 0;
  for (int j = 0; j < count(shape_); ++j) {
    finest = std::min(finest, printer.cell[j] / shape_[j]);
    coarsest = std::max(coarsest, printer.cell[j] / shape_[j]);
  }
  const double highest = std::max(kHighestLevel, kHighestInCells * finest);

  models_.reserve(kUsualRungs);
  double next = std::min(kUnitRoundoff, coarsest) / 2;
  for (int step = 0; next <= highest; ++step) {
    const double level = std::exchange(next, next * std::sqrt(kVarianceStep));
    const bool ordinary = step < count(prior::kLevels);
    const bool hidden = level < kHiddenByRounding * finest;
    if (!ordinary && (ordinary_only || hidden)) continue;
    if (!hidden || step == 0) models_.push_back({&printer, 0, level, &shape_, ordinary, monic, !hidden});
    models_.back().level = level;
    models_.back().chance += share * (ordinary ? prior::kLevels[step] : prior::kHighLevel);
  }
}

const NoiseModel& NoiseLadder::operator[](int rung) const {
  NoiseModel& model = models_[rung];
  if (model.deviation.empty()) model.deviation = deviations(model);
  return model;
}

}  // namespace multroot

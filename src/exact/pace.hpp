// Reports progress and watches the time limit during long work.
#pragma once

#include <chrono>
#include <string_view>

#include "multroot/options.hpp"
#include "support/parallel.hpp"

namespace multroot::exact {

class Pace {
 public:
  /// The time limit runs from now.
  explicit Pace(const Options& options) : options_(options) {}

  [[nodiscard]] const Options& options() const { return options_; }

  /// Names the work to come, which is `done` of the way through.
  void begin(std::string_view stage, double done) {
    stage_ = stage;
    done_ = done;
  }

  /// False once the time is up.
  bool may_go_on() {
    if (!options_.progress && !options_.time_limit) return true;
    const double seconds = std::chrono::duration<double>(Clock::now() - start_).count();
    if (options_.progress && seconds >= next_report_) {
      next_report_ = seconds + kSecondsBetweenReports;
      options_.progress(stage_, done_);
    }
    return !options_.time_limit || seconds < *options_.time_limit;
  }

  /// As parallel_for, and moves the progress on by `share`. False if the time was up before the last item.
  template <class Body>
  bool for_each(int items, double cost, double share, const Body& body) {
    const int batch = static_cast<int>(std::min<double>(items, options_.threads * (1 + kBatchCost / cost)));
    for (int first = 0; first < items; first += batch) {
      if (!may_go_on()) return false;
      const int size = std::min(batch, items - first);
      parallel_for(size, cost, options_.threads, [&](int i) { body(first + i); });
      done_ = std::min(1.0, done_ + share * size / items);
    }
    return true;
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr double kSecondsBetweenReports = 0.05;
  /// The operations of a thread between two looks at the clock: some milliseconds.
  static constexpr double kBatchCost = 2e7;

  const Options& options_;
  Clock::time_point start_ = Clock::now();
  double next_report_ = kSecondsBetweenReports;
  std::string_view stage_ = "finding the roots";
  double done_ = 0;
};

}  // namespace multroot::exact

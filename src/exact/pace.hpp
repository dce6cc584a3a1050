// Reports progress and watches the time limit during long work.
#pragma once

#include <string_view>

#include "multroot/options.hpp"
#include "support/deadline.hpp"
#include "support/parallel.hpp"

namespace multroot::exact {

class Pace {
 public:
  explicit Pace(const Options& options) : options_(options) {}

  [[nodiscard]] const Options& options() const { return options_; }

  /// Names the work to come, which is `done` of the way through.
  void begin(std::string_view stage, double done) {
    stage_ = stage;
    done_ = done;
  }

  /// False once the time is up.
  bool may_go_on() {
    report_progress(options_, 0, stage_,
                    done_);  // The degree says little of the time, so let the clock decide.
    return !is_past_deadline();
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
  /// The operations of a thread between two looks at the clock: some milliseconds.
  static constexpr double kBatchCost = 2e7;

  const Options& options_;
  std::string_view stage_;
  double done_ = 0;
};

}  // namespace multroot::exact

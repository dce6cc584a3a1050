#include "support/progress.hpp"

#include <utility>

namespace multroot {
namespace {

using Clock = std::chrono::steady_clock;

constexpr auto kLongestSilence = std::chrono::milliseconds(100);
constexpr int kLongDegree = 2000;

/// Null if there is no scope, or no callback to report to.
ProgressScope*& current_scope() {
  thread_local ProgressScope* scope = nullptr;  // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)
  return scope;
}

}  // namespace

ProgressScope::ProgressScope(const Options& options)
    : options_(options), outer_(std::exchange(current_scope(), options.progress ? this : nullptr)) {
  if (options.progress) last_call_ = outer_ != nullptr ? outer_->last_call_ : Clock::now();
}

ProgressScope::~ProgressScope() { current_scope() = outer_; }

void checkpoint() {
  ProgressScope* const scope = current_scope();
  if (scope == nullptr || Clock::now() - scope->last_call_ < kLongestSilence) return;
  scope->last_call_ = Clock::now();
  scope->options_.progress(scope->stage_, scope->done_);
}

void report_progress(const Options& options, int degree, std::string_view stage, double done) {
  if (!options.progress) return;
  if (ProgressScope* const scope = current_scope()) {
    scope->stage_ = stage;
    scope->done_ = done;
  }
  if (degree >= kLongDegree) return options.progress(stage, done);
  checkpoint();
}

}  // namespace multroot

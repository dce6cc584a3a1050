// All the sources as one stream of records, handed out a chunk at a time.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "console.hpp"
#include "descriptor.hpp"
#include "read/records.hpp"
#include "settings.hpp"

namespace multroot::cli {

struct Question {
  const Source* source = nullptr;
  Record record{};
  /// Why the source could not be opened or read further; if there is a reason, there is no record.
  std::string failure{};
  /// Counted from 0 over all the sources.
  std::size_t index = 0;
};

/// For one thread at a time.
class Inputs {
 public:
  Inputs(const Settings& settings, Console& console) : settings_(settings), console_(console) {}

  /// Waits for one question and adds those already at hand, up to `most`. Empty at the end.
  [[nodiscard]] std::vector<Question> take(std::size_t most);
  /// Whether it is known, without waiting, that nothing is left.
  [[nodiscard]] bool exhausted();

 private:
  void open(const Source& source);
  /// Tries to fill `ahead_` from the open source, and closes that at its end.
  void advance();
  bool has_question_at_hand();

  const Settings& settings_;
  Console& console_;
  std::size_t sources_opened_ = 0;
  std::size_t questions_asked_ = 0;
  std::optional<Descriptor> file_;
  std::optional<RecordStream> stream_;
  bool may_wait_ = false;
  std::optional<Question> ahead_;
};

}  // namespace multroot::cli

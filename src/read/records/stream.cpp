// Cuts the input into records as its bytes come.
#include "read/records.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "read/formats/json.hpp"
#include "read/records/batch_header.hpp"
#include "read/records/framing.hpp"
#include "read/text/clean.hpp"
#include "read/text/decode.hpp"
#include "read/text/limits.hpp"
#include "read/text/quotes.hpp"

namespace multroot {
namespace {

using reading::kByteOrderMark;
using reading::kMaxRecordBytes;

constexpr std::size_t kReadSize = std::size_t{1} << 16U;
/// JSON Lines has to show itself within this many lines.
constexpr std::int64_t kLinesWatched = 1000;

Record too_large(std::int64_t line, bool numbered, const std::string& ending) {
  const std::string cause =
      "one polynomial's text is past the limit of " + std::to_string(kMaxRecordBytes >> 20U) + " MiB";
  return {Record::Kind::too_large, cause + ending, line, 1, numbered};
}

std::string_view without_mark(std::string_view text) {
  return text.substr(text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0);
}

}  // namespace

/// Holds the decoded text that is not yet cut. `cut` works on that alone, and `fill` alone reads.
class RecordStream::Cutter {
 public:
  Cutter(ByteSource source, bool batch)
      : source_(std::move(source)), mode_(batch ? Mode::lines : Mode::watching) {}

  bool ready() {
    while (!record_ && mode_ != Mode::finished && cut()) {
    }
    return record_ || mode_ == Mode::finished;
  }

  std::optional<Record> next() {
    while (!ready()) fill();
    if (!std::exchange(any_, true) && !record_) return Record{};
    return std::exchange(record_, std::nullopt);
  }

 private:
  enum class Mode : std::uint8_t { watching, whole, objects, lines, finished };

  void fill() {
    if (mode_ == Mode::lines) {
      text_.erase(0, start_);
      searched_ -= std::exchange(start_, 0);
    }
    bytes_.resize(kReadSize);
    const std::size_t size = source_(bytes_);
    ended_ = size == 0;
    if (ended_) {
      decoder_.finish(text_);
    } else {
      decoder_.feed({bytes_.data(), size}, text_);
    }
  }

  /// Takes one step, or returns false if that needs more input.
  bool cut() {
    if (mode_ == Mode::watching) return watch();
    if (mode_ == Mode::whole) return cut_whole();
    if (mode_ == Mode::lines) return cut_line();
    record_ = objects_->next();
    if (!record_) mode_ = Mode::finished;
    return true;
  }

  /// The next line, if its end has come. The end of the input ends a line only if `or_last`.
  std::optional<std::string_view> take_line(bool or_last) {
    const std::size_t end = text_.find('\n', searched_);
    searched_ = end == std::string::npos ? text_.size() : end + 1;
    if (end == std::string::npos && !(or_last && ended_ && (start_ < text_.size() || skipped_ > 0))) {
      return std::nullopt;
    }
    ++line_;
    const std::size_t start = std::exchange(start_, searched_);
    return without_mark(std::string_view(text_).substr(start, end - start));
  }

  /// The next line, with those after it that a quoted cell of a table runs over.
  std::optional<std::string_view> take_row() {
    const auto line = take_line(true);
    const bool table = kind_ == Record::Kind::line && header_.may_have_text() && skipped_ == 0;
    if (!line || !table || line->size() > reading::kMaxQuotedBytes || !reading::contains(*line, "\"") ||
        reading::is_empty_line(*line)) {
      return line;
    }
    const auto start = static_cast<std::size_t>(line->data() - text_.data());
    const std::string_view rest = std::string_view(text_).substr(start);
    const auto length = reading::row_length(rest, ended_);
    if (!length) {
      start_ = searched_ = start;
      --line_;
      return std::nullopt;
    }
    const std::string_view row = rest.substr(0, *length);
    line_ += std::ranges::count(row, '\n');
    start_ = searched_ = std::min(start + row.size() + 1, text_.size());
    return row;
  }

  bool watch() {
    // A sole line without an end is the whole input, and needs no line number for an id.
    const auto line = take_line(line_ > 0);
    if (!line && !ended_ && text_.size() <= kMaxRecordBytes) return false;
    const bool huge_object = !line && !ended_ && line_ == 0 && reading::starts_json_object(text_);
    if (huge_object || (line && !reading::is_empty_line(*line) && detector_.take(*line))) {
      mode_ = Mode::lines;
      kind_ = Record::Kind::json;
      start_ = searched_ = 0;
      line_ = 0;
    } else if (!line || line_ >= kLinesWatched) {
      mode_ = Mode::whole;
    }
    return true;
  }

  bool cut_whole() {
    if (!ended_ && text_.size() <= kMaxRecordBytes) return false;
    mode_ = Mode::finished;
    text_.erase(0, text_.size() - without_mark(text_).size());
    if (text_.size() > kMaxRecordBytes || !ended_) {
      record_ = too_large(1, false, "; for one polynomial a line, read it as a batch");
    } else if (reading::ObjectSplitter::suits(text_)) {
      objects_ = std::make_unique<reading::ObjectSplitter>(std::move(text_));
      mode_ = Mode::objects;
    } else {
      record_ = Record{Record::Kind::whole, std::move(text_)};
    }
    return true;
  }

  bool cut_line() {
    const std::int64_t number = line_ + 1;
    const auto line = take_row();
    if (!line) return wait_for_line();
    if (std::exchange(skipped_, 0) > 0 || line->size() > kMaxRecordBytes) {
      record_ = too_large(number, true, "");
    } else if (kind_ == Record::Kind::json ? !reading::is_empty_line(*line) : header_.is_record(*line)) {
      record_ = Record{kind_, std::string(*line), number, 1, true, header_.text()};
    }
    return true;
  }

  /// Drops the text of a line that is too long, so that the lines after it are still read.
  bool wait_for_line() {
    if (skipped_ > 0 || text_.size() - start_ > kMaxRecordBytes) {
      skipped_ += text_.size() - start_;
      text_.clear();
      start_ = searched_ = 0;
    }
    const bool endless = skipped_ > reading::kMaxSkippedBytes;
    if (endless) record_ = too_large(line_ + 1, true, ", and the line does not end; the rest was not read");
    if (endless || ended_) mode_ = Mode::finished;
    return mode_ == Mode::finished;
  }

  ByteSource source_;
  Mode mode_;
  Record::Kind kind_ = Record::Kind::line;
  std::vector<char> bytes_;
  reading::Decoder decoder_;
  reading::JsonLinesDetector detector_;
  std::unique_ptr<reading::ObjectSplitter> objects_;
  reading::BatchHeader header_;

  std::string text_;
  /// Where the next line starts in `text_`, and how far it is known to have no end.
  std::size_t start_ = 0;
  std::size_t searched_ = 0;
  /// Bytes dropped from the current line.
  std::size_t skipped_ = 0;
  std::int64_t line_ = 0;
  bool ended_ = false;

  std::optional<Record> record_;
  /// Whether `next` has returned before.
  bool any_ = false;
};

ByteSource bytes_of(std::string_view text) {
  return [rest = reading::Cursor(text)](std::span<char> room) mutable {
    return rest.take(room.size()).copy(room.data(), room.size());
  };
}

RecordStream::RecordStream(ByteSource source, const ReadSettings& settings)
    : cutter_(std::make_unique<Cutter>(std::move(source), settings.batch)) {}
RecordStream::RecordStream(RecordStream&& other) noexcept = default;
RecordStream& RecordStream::operator=(RecordStream&& other) noexcept = default;
RecordStream::~RecordStream() = default;

std::optional<Record> RecordStream::next() { return cutter_->next(); }
bool RecordStream::ready() { return cutter_->ready(); }

}  // namespace multroot

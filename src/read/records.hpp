// Cuts a stream of bytes into records, one a polynomial, and reads each. Cutting is cheap and serial;
// parsing is the costly part, and any thread may do it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "multroot/polynomial.hpp"

namespace multroot {

/// How to read bare numbers that stand in several rows and columns: the command's `--layout`.
enum class Layout : std::uint8_t {
  automatic,      ///< Refuse, unless the text itself settles it.
  wrapped,        ///< `--layout wrapped`: one list, row after row.
  re_im,          ///< `--layout re-im`: real and imaginary parts, in turn.
  decimal_comma,  ///< `--layout decimal-comma`: a comma is a decimal mark, never a separator.
};

struct ReadSettings {
  bool ascending = false;
  /// Each line is a polynomial. JSON Lines is recognised without this.
  bool batch = false;
  Layout layout = Layout::automatic;
  /// The coefficients are of powers of z^-1, which the library takes from the constant term on. Lists start
  /// there, and powers that the text names are those of z^-1.
  bool delays = false;
};

/// Fills the front of the span with what one read() gives and returns the count, 0 at the end.
/// An exception from it passes through `RecordStream::next`.
using ByteSource = std::function<std::size_t(std::span<char>)>;

/// Gives `text`, which must outlive it.
[[nodiscard]] ByteSource bytes_of(std::string_view text);

/// The unparsed text of one polynomial.
struct Record {
  enum class Kind : std::uint8_t {
    whole,      ///< all of the input
    line,       ///< one line of a batch
    json,       ///< one of several JSON values
    too_large,  ///< past the limit on size; `text` says so
  };

  Kind kind = Kind::whole;
  std::string text{};
  /// Where `text` starts in the input, counted from 1.
  std::int64_t line = 1;
  std::int64_t column = 1;
  /// Whether the input may hold other records, so that `line` serves as an id.
  bool numbered = false;
  /// The line that names the columns of a batch, if it has one.
  std::shared_ptr<const std::string> header{};
};

struct RecordId {
  enum class Kind : std::uint8_t { none, string, number };

  Kind kind = Kind::none;
  /// A string in UTF-8, unescaped, so it may hold control characters; or a valid JSON number.
  std::string text{};
};

struct ParsedRecord {
  RecordId id{};
  /// Empty if the record could not be read; then `error` says why.
  std::optional<Polynomial> polynomial{};
  /// Such as "line 3, column 1: ...". Valid UTF-8 without control characters.
  std::string error{};
  /// Set if the record is a ratio; `polynomial` is then its numerator.
  std::optional<Polynomial> denominator{};
  /// What the reader ignored or assumed, as a sentence for the user; usually empty. Printable, like `error`.
  std::string note{};
};

class RecordStream {
 public:
  RecordStream(ByteSource source, const ReadSettings& settings);
  RecordStream(RecordStream&& other) noexcept;
  RecordStream& operator=(RecordStream&& other) noexcept;
  RecordStream(const RecordStream&) = delete;
  RecordStream& operator=(const RecordStream&) = delete;
  ~RecordStream();

  /// The next record, or none at the end. Calls the source only while it lacks a whole record.
  /// Every input gives at least one record: an empty one gives a record that fails to parse.
  std::optional<Record> next();

  /// Whether `next` would return without calling the source. Never calls it itself.
  [[nodiscard]] bool ready();

 private:
  class Cutter;
  std::unique_ptr<Cutter> cutter_;
};

/// Bad input is reported in the result, not thrown.
[[nodiscard]] ParsedRecord parse(const Record& record, const ReadSettings& settings);

/// The one polynomial or ratio in `text`, so `polynomial` is set. Throws InputError for anything else.
[[nodiscard]] ParsedRecord read_single_record(std::string_view text, const ReadSettings& settings);

}  // namespace multroot

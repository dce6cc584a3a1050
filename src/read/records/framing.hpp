// Where one JSON value ends and the next begins, told without parsing them.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "read/records.hpp"

namespace multroot::reading {

/// Watches the first lines of an input for the signs of JSON Lines. A bad line among them, even the
/// first, only delays the answer.
class JsonLinesDetector {
 public:
  /// Takes the next line that is not empty, and returns whether the input is JSON Lines.
  bool take(std::string_view line);

 private:
  int lines_ = 0;
  int arrays_ = 0;
  /// The last line left an array or an object open for what follows.
  bool continued_ = false;
  bool array_document_ = false;
};

/// Cuts an array of objects, or objects that follow each other over many lines, into records.
class ObjectSplitter {
 public:
  explicit ObjectSplitter(std::string text);

  /// Whether the text starts with an object, or an array of them, after any comments.
  static bool suits(std::string_view text);
  std::optional<Record> next();

 private:
  void advance(std::size_t size);
  void skip_filler();

  std::string text_;
  std::size_t at_ = 0;
  std::int64_t line_ = 1;
  std::int64_t column_ = 1;
  bool in_array_ = false;
  bool several_ = false;
};

}  // namespace multroot::reading

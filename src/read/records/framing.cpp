#include "read/records/framing.hpp"

#include <utility>

#include "read/formats/json.hpp"
#include "read/text/clean.hpp"
#include "support/utf8.hpp"

namespace multroot::reading {
namespace {

/// The length of the bracketed value that `text` starts with, if it is closed.
std::optional<std::size_t> value_length(std::string_view text) {
  std::size_t depth = 0;
  bool quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (quoted) {
      if (c == '\\') ++i;
      quoted = c != '"' && c != '\n';
    } else if (c == '"') {
      quoted = true;
    } else if (c == '[' || c == '{') {
      ++depth;
    } else if ((c == ']' || c == '}') && depth > 0 && --depth == 0) {
      return i + 1;
    }
  }
  return std::nullopt;
}

/// The length of the white space and the comment lines that `text` starts with.
std::size_t filler_length(std::string_view text) {
  Cursor cursor(text);
  for (cursor.skip_space(); is_any(cursor.peek(), "#%/`!"); cursor.skip_space()) {
    Cursor ahead = cursor;
    if (!is_empty_line(ahead.line())) break;
    cursor = ahead;
  }
  return text.size() - cursor.rest().size();
}

bool has_list_key(std::string_view object) {
  return contains(object, "\"coefficients\"") || contains(object, "\"numerator\"");
}

}  // namespace

bool JsonLinesDetector::take(std::string_view line) {
  const std::string_view text = trim(line);
  const bool first = lines_++ == 0;
  if (first)
    array_document_ = text == "[" || (text.starts_with('[') && trim(text.substr(1)).starts_with('{'));
  const bool continued = std::exchange(continued_, text.ends_with(',') || text.ends_with('['));
  const bool complete = is_any(text.front(), "[{") && value_length(text) == text.size();
  if (array_document_) return false;
  if (complete && starts_json_object(text) && (first || has_list_key(text))) return true;
  if (line.starts_with('[') && (first || (complete && !continued))) ++arrays_;
  return arrays_ > 1;
}

ObjectSplitter::ObjectSplitter(std::string text) : text_(std::move(text)) {
  skip_filler();
  in_array_ = text_[at_] == '[';
  several_ = in_array_;
  if (in_array_) advance(1);
}

bool ObjectSplitter::suits(std::string_view text) {
  Cursor cursor(text.substr(filler_length(text)));
  cursor.eat('[');
  return starts_json_object(cursor.rest());
}

void ObjectSplitter::advance(std::size_t size) {
  for (const char c : std::string_view(text_).substr(at_, size)) {
    if (c == '\n') {
      ++line_;
      column_ = 1;
    } else if (!utf8::is_tail(c)) {
      ++column_;
    }
  }
  at_ += size;
}

void ObjectSplitter::skip_filler() { advance(filler_length(std::string_view(text_).substr(at_))); }

std::optional<Record> ObjectSplitter::next() {
  const auto rest = [&] { return std::string_view(text_).substr(at_); };
  const auto pass = [&](char c) {
    const bool found = rest().starts_with(c);
    if (found) advance(1);
    skip_filler();
    return found;
  };
  skip_filler();
  // An array that is never closed was cut short: the empty record at its end reports that.
  if (rest().empty() && !std::exchange(in_array_, false)) return std::nullopt;
  const std::size_t length = value_length(rest()).value_or(rest().size());
  Record record{Record::Kind::json, std::string(rest().substr(0, length)), line_, column_};
  advance(length);
  skip_filler();
  pass(',');
  if (in_array_ && pass(']')) in_array_ = false;
  several_ = several_ || !rest().empty();
  record.numbered = several_;
  return record;
}

}  // namespace multroot::reading

#include "inputs.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <system_error>
#include <utility>

namespace multroot::cli {
namespace {

/// Text in a chunk of several records. It bounds the memory of the chunks under way.
constexpr std::size_t kChunkBytes = std::size_t{64} << 10;

/// A name such as -3 or x^2-1 was probably meant as the polynomial itself.
std::string unreadable(const std::string& name, std::error_code code) {
  const bool polynomial = name.find_first_not_of("0123456789+-.,[] ") == std::string::npos ||
                          name.find_first_of("^+") != std::string::npos;
  const bool hint = polynomial && code == std::errc::no_such_file_or_directory;
  return "cannot be read: " + code.message() +
         (hint ? "; to give a polynomial, put it in quotes after -e" : "");
}

}  // namespace

std::vector<Question> Inputs::take(std::size_t most) {
  while (!ahead_ && (stream_ || sources_opened_ < settings_.sources.size())) advance();
  std::vector<Question> chunk;
  for (std::size_t bytes = 0; chunk.size() < most && bytes < kChunkBytes && has_question_at_hand();) {
    chunk.push_back(*std::exchange(ahead_, std::nullopt));
    chunk.back().index = questions_asked_++;
    bytes += chunk.back().record.text.size();
  }
  return chunk;
}

bool Inputs::exhausted() {
  return !has_question_at_hand() && !stream_ && sources_opened_ == settings_.sources.size();
}

bool Inputs::has_question_at_hand() {
  if (!ahead_ && stream_ && (!may_wait_ || stream_->ready())) advance();
  return ahead_.has_value();
}

void Inputs::open(const Source& source) {
  if (source.text) {
    may_wait_ = false;
    stream_.emplace(bytes_of(*source.text), settings_.read);
    return;
  }
  const Descriptor& file =
      source.name == "-" ? file_.emplace(STDIN_FILENO) : file_.emplace(source.name, O_RDONLY);
  may_wait_ = !file.is_regular_file();
  if (may_wait_ && file.is_terminal()) console_.prompt();
  stream_.emplace([&file](std::span<char> buffer) { return file.read_some(buffer); }, settings_.read);
}

void Inputs::advance() {
  if (!stream_) ++sources_opened_;
  const Source& source = settings_.sources[sources_opened_ - 1];
  try {
    if (!stream_) open(source);
    if (std::optional<Record> record = stream_->next()) {
      ahead_ = {.source = &source, .record = std::move(*record)};
      return;
    }
  } catch (const std::system_error& error) {
    // Assigning a whole Question here draws a false maybe-uninitialized warning from GCC.
    ahead_.emplace().source = &source;
    ahead_->failure = unreadable(source.name, error.code());
  }
  stream_.reset();
  file_.reset();
}

}  // namespace multroot::cli

// Plain reads and writes. Unlike streams they never wait to fill a buffer, and they keep errno.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace multroot::cli {

/// An open file. Every failure throws std::system_error.
class Descriptor {
 public:
  /// Borrows one of the standard streams.
  explicit Descriptor(int number) : number_(number) {}
  /// Opens with open()'s flags.
  Descriptor(const std::string& path, int flags);
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor();

  /// What one read() gives; 0 at the end.
  [[nodiscard]] std::size_t read_some(std::span<char> buffer) const;
  void write_all(std::string_view bytes) const;

  [[nodiscard]] bool is_terminal() const;
  [[nodiscard]] bool is_regular_file() const;
  [[nodiscard]] bool is_pipe() const;

 private:
  int number_;
  bool owned_ = false;
};

}  // namespace multroot::cli

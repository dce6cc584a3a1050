#include "descriptor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace multroot::cli {
namespace {

/// Repeats a read or a write that was interrupted, or that a parent has made non-blocking.
template <class Transfer>
std::size_t patiently(pollfd wanted, Transfer transfer) {
  while (true) {
    const ssize_t count = transfer();
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno == EAGAIN) {
      poll(&wanted, 1, -1);
    } else if (errno != EINTR) {
      throw std::system_error(errno, std::generic_category());
    }
  }
}

mode_t mode_of(int number) {
  struct stat status {};
  return fstat(number, &status) == 0 ? status.st_mode : 0;
}

}  // namespace

Descriptor::Descriptor(const std::string& path, int flags)
    : number_(open(path.c_str(), flags | O_CLOEXEC, 0666)), owned_(true) {
  if (number_ < 0) throw std::system_error(errno, std::generic_category());
}

Descriptor::~Descriptor() {
  if (owned_) close(number_);
}

std::size_t Descriptor::read_some(std::span<char> buffer) const {
  return patiently({number_, POLLIN, 0}, [&] { return read(number_, buffer.data(), buffer.size()); });
}

void Descriptor::write_all(std::string_view bytes) const {
  while (!bytes.empty()) {
    bytes.remove_prefix(
        patiently({number_, POLLOUT, 0}, [&] { return write(number_, bytes.data(), bytes.size()); }));
  }
}

bool Descriptor::is_terminal() const { return isatty(number_) == 1; }
bool Descriptor::is_regular_file() const { return S_ISREG(mode_of(number_)); }
bool Descriptor::is_pipe() const { return S_ISFIFO(mode_of(number_)); }

}  // namespace multroot::cli

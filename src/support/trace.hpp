// Messages, formatted as printf does, so that the library needs no formatting package.
#pragma once

#include <cstdio>
#include <string>

#include "multroot/options.hpp"

namespace multroot {

template <class First, class... Rest>
std::string printed(const char* format, First first, Rest... rest) {
  std::string text(static_cast<std::size_t>(std::snprintf(nullptr, 0, format, first, rest...)), ' ');
  text.resize(static_cast<std::size_t>(std::snprintf(text.data(), text.size() + 1, format, first, rest...)));
  return text;
}

template <class... Values>
void trace(const Options& options, const char* format, Values... values) {
  if (options.trace) options.trace(printed(format, values...));
}

}  // namespace multroot

#pragma once

#include <stdexcept>

namespace multroot {

/// Bad input: text that cannot be read, a coefficient that is not finite, an option out of range.
/// `what()` names the value and the rule; for text it starts with the place ("line 3, column 7: ").
class InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

}  // namespace multroot

// The names in an expression: its one variable, the imaginary unit, pi and sqrt.
#pragma once

#include <cstdint>
#include <string_view>

#include "read/text/cursor.hpp"

namespace multroot::reading {

enum class Meaning : std::uint8_t {
  none,  ///< no name starts here
  pi,
  square_root,
  latex_fraction,
  type,  ///< as in Rational(1, 2)
  imaginary_unit,
  other,  ///< a variable, or a function that is not read
};

struct Name {
  Meaning meaning = Meaning::none;
  std::string_view text{};
};

/// Passes a name, after any module such as "np.".
Name scan_name(Cursor& cursor);

/// Whether ^, **, .^ or a superscript comes next, after any spaces.
bool starts_power(Cursor cursor);

/// The x of x2.
inline std::string_view without_digits(std::string_view name) {
  return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

/// The first name that stands for no number, or nothing. An i or a j with a power is such a name.
std::string_view first_variable(std::string_view text);

inline bool has_variable(std::string_view text) { return !first_variable(text).empty(); }

/// The variable of one expression, and the checks that keep other things from passing for it.
class VariableName {
 public:
  [[nodiscard]] std::string_view text() const { return text_; }
  /// Whether it has had a written power. If so, superscripts were not lost in copying.
  [[nodiscard]] bool raised() const { return raised_; }

  /// Takes a name that is `other` or `imaginary_unit`, with the text after it. Returns whether it is the
  /// variable, and fails if it is neither that nor the imaginary unit.
  bool take(const Name& name, Cursor after);

  /// Fails if the variable of this whole expression is more likely a typing error.
  void check(std::string_view expression) const;

 private:
  [[noreturn]] void reject_second(std::string_view name) const;

  std::string_view text_;
  std::string_view imaginary_unit_;
  bool raised_ = false;
};

}  // namespace multroot::reading

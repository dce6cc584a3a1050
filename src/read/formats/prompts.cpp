#include "read/formats/prompts.hpp"

#include <optional>

#include "read/text/clean.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

/// What follows a tool's prompt, if the line starts with one.
std::optional<std::string_view> command_in(std::string_view line) {
  Cursor cursor(line);
  const std::string_view tool = cursor.take_while(is_alpha);
  cursor.take_while([&](char c) { return !tool.empty() && (is_digit(c) || is_any(c, " :[]")); });
  const bool prompt = tool == "In" ? contains(cursor.since(Cursor(line)), "]:")
                                   : is_one_of(tool, {"", "julia", "octave", "gp"}) &&
                                         (cursor.eat(">>>") || cursor.eat(">>") || cursor.eat_any(">?"));
  if (!prompt || (tool != "In" && !cursor.done() && !cursor.eat(' '))) return std::nullopt;
  return trim(cursor.rest());
}

/// Whether a line only declares the variable, as "s = tf('s');" does above a formula.
bool declares_variable(std::string_view line) {
  Cursor cursor(trim(line));
  const std::string_view name = cursor.name();
  cursor.take_while([](char c) { return is_any(c, " ="); });
  if (!cursor.eat("tf(") || !cursor.eat_any("'\"") || cursor.name() != name || !cursor.eat_any("'\""))
    return false;
  scan_argument(cursor, {}, false);
  return cursor.eat(')') && (cursor.done() || cursor.rest() == ";");
}

}  // namespace

void skip_commands(Cursor& cursor) {
  for (int commands = 0; skip_empty_lines(cursor), commands < kMaxTitles; ++commands) {
    Cursor ahead = cursor;
    const std::string_view line = ahead.line();
    const auto command = declares_variable(line) ? trim(line) : command_in(line);
    // After the first command, "> 1" may be a quotation.
    if (!command || trim(ahead.rest()).empty() || (commands > 0 && Cursor(*command).name().empty())) return;
    cursor = ahead;
  }
}

std::string_view without_last_prompt(std::string_view text) {
  const std::size_t start = text.rfind('\n', text.find_last_not_of(" \t\n"));
  if (start == std::string_view::npos) return text;
  const std::string_view last = trim(text.substr(start));
  if (last == "?" && !trim(text).starts_with('?')) return text;  // as likely an unknown number
  return command_in(last) == "" ? text.substr(0, start) : text;
}

std::string_view find_ascending_command(std::string_view preamble) {
  for (const std::string_view command :
       {"CoefficientList", "CoefficientVector", "Vecrev", "Colrev", "polyfromroots", "np.polynomial",
        "numpy.polynomial", "Polynomial(", "Polynomial.fit", "Polynomial.fromroots", "2poly(", ".list()",
        ".coefficients(", "coeffs(", "coef("}) {
    const std::size_t at = preamble.find(command);
    // SymPy's all_coeffs starts at the highest power.
    if (at != std::string_view::npos && !preamble.substr(0, at).ends_with("all_"))
      return preamble.substr(at, command.size());
  }
  return {};
}

}  // namespace multroot::reading

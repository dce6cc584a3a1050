#include "read/text/latex.hpp"

#include <algorithm>
#include <optional>
#include <string_view>

#include "read/text/cursor.hpp"

namespace multroot::reading {
namespace {

bool is_greek(std::string_view word) {
  return is_one_of(
      word, {"alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu",
             "nu",    "xi",   "pi",    "rho",   "sigma",   "tau",  "phi", "chi",   "psi",   "omega"});
}

/// Passes what follows a backslash, and returns the text that replaces it. None if it is not known.
std::optional<std::string_view> translate(Cursor& cursor) {
  if (Cursor ahead = cursor; ahead.eat('[')) {  // Mathematica's \[Lambda]
    const std::string_view letter = ahead.take_while(is_alpha);
    if (is_greek(letter) && ahead.eat(']')) return cursor = ahead, letter;
  }
  if (cursor.eat_any("()[],;:! ")) return "";
  const std::string_view word = cursor.take_while(is_alpha);
  if (is_greek(word)) return word;
  if (is_one_of(word, {"cdot", "times"})) return "*";
  if (is_one_of(word, {"frac", "dfrac", "tfrac", "cfrac"})) return "\\frac";
  if (is_one_of(word, {"begin", "end"}) && cursor.eat('{')) {
    const bool known =
        is_one_of(cursor.take_while(is_alpha), {"equation", "align", "aligned", "displaymath"});
    cursor.eat('*');
    return known && cursor.eat('}') ? std::optional("") : std::nullopt;
  }
  const bool blank = is_one_of(word, {"left", "right", "big", "bigl", "bigr", "bigg", "biggl", "biggr",
                                      "quad", "qquad", "displaystyle", "mathrm", "mathit"});
  return blank ? std::optional("") : std::nullopt;
}

/// Dollars that enclose the formula; those of prices stay, and are refused.
void blank_dollars(std::string& text) {
  const std::size_t first = text.find('$');
  if (first == std::string::npos) return;
  const std::size_t last = text.rfind('$');
  const std::size_t before = first == 0 ? std::string::npos : text.find_last_not_of(' ', first - 1);
  const std::size_t after = text.find_first_not_of(" .,;", last + 1);
  const bool opens = before == std::string::npos || is_any(text[before], "\n:=");
  if (first == last || !opens || (after != std::string::npos && text[after] != '\n')) return;
  for (const std::size_t at : {first, first + 1, last - 1, last}) {
    if (text[at] == '$') text[at] = ' ';
  }
}

/// x_{12} becomes x_12.
void lower_subscripts(std::string& text) {
  for (std::size_t at = text.find("_{"); at != std::string::npos; at = text.find("_{", at + 1)) {
    Cursor cursor(std::string_view(text).substr(at + 2));
    const std::string digits(cursor.digits());
    if (!digits.empty() && cursor.eat('}')) text.replace(at + 1, digits.size() + 2, digits + "  ");
  }
}

/// Overwrites the command at `at`, and returns whether it is known.
bool blank_command(std::string& text, std::size_t at) {
  Cursor cursor(std::string_view(text).substr(at + 1));
  const auto meaning = translate(cursor);
  if (!meaning) return false;
  const bool after_digit = at > 0 && is_digit(text[at - 1]);
  if (meaning->empty() && after_digit && is_digit(cursor.peek())) return false;  // 1\,000 is not two numbers
  const std::size_t length = text.size() - at - cursor.rest().size();
  // A name stays apart from a name before it, and close to a number: 1/2\pi is as ambiguous as 1/2pi.
  std::string plain(*meaning);
  plain.insert(after_digit ? plain.size() : 0, length - plain.size(), ' ');
  text.replace(at, length, plain);
  return true;
}

}  // namespace

void blank_latex(std::string& text) {
  bool latex = false;
  for (std::size_t at = text.find('\\'); at != std::string::npos; at = text.find('\\', at + 1)) {
    if (text.compare(at, 2, "\\\\") != 0) {
      latex = blank_command(text, at) || latex;
    } else if (latex) {
      text.replace(at, 2, "  ");
    } else {
      at = std::min(text.find('\n', at), text.size());  // a comment of PARI/GP
    }
  }
  for (std::size_t at = latex ? text.find('&') : std::string::npos; at != std::string::npos;
       at = text.find('&', at + 1)) {
    const std::size_t next = text.find_first_not_of(' ', at + 1);
    if (next != std::string::npos && text[next] == '=') text[at] = ' ';
  }
  blank_dollars(text);
  lower_subscripts(text);
}

}  // namespace multroot::reading

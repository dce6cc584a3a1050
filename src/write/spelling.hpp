// The library's messages speak of options by meaning. This adds each front end's spelling of them.
// It is all in the header and needs no fmt, so that the language modules can use it too.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "multroot/ratio.hpp"

namespace multroot::writer {

enum class FrontEnd : std::uint8_t { command, python };

/// A spelling that ends in a space or in '=' takes the value that follows the phrase as " as VALUE".
/// An empty one means that the front end has no such option.
struct OptionPhrase {
  std::string_view phrase;
  std::string_view command;
  std::string_view python;
};

inline constexpr std::array kOptionPhrases = {
    OptionPhrase{"state the number of digits", "--digits ", "digits="},
    OptionPhrase{"state the tolerance", "--tolerance ", "tolerance="},
    OptionPhrase{"state that they are exact", "--exact", "exact=True"},
    OptionPhrase{"state the multiplicities", "--multiplicities", "multiplicities="},
    OptionPhrase{"state the variable", "--variable", "variable="},
    OptionPhrase{"give a start", "--start", "start="},
    OptionPhrase{"ask for a precision", "--precision", "precision="},
    OptionPhrase{"the time limit", "--time-limit", "time_limit="},
    OptionPhrase{"the paper's method", "--method paper", ""},
    OptionPhrase{"read it as a batch", "--batch", ""},
    OptionPhrase{"state that the constant term comes first", "--ascending", "ascending=True"},
    OptionPhrase{"read it as one wrapped list", "--layout wrapped", ""},
    OptionPhrase{"read it as real and imaginary parts", "--layout re-im", ""},
    OptionPhrase{"read the comma as a decimal mark", "--layout decimal-comma", ""},
};

/// The number in a text that starts " as 1e-05", or nothing.
constexpr std::string_view stated_value(std::string_view text) {
  if (!text.starts_with(" as ") || text.find_first_of("0123456789") != 4) return {};
  const std::string_view value = text.substr(4, text.find_first_not_of("0123456789.e+-", 4) - 4);
  return value.substr(0, value.find_last_of("0123456789") + 1);
}

/// "state the number of digits as 7" becomes "state the number of digits (--digits 7)".
inline std::string with_spellings(std::string_view message, FrontEnd front_end) {
  std::string text(message);
  for (const OptionPhrase& option : kOptionPhrases) {
    const std::string_view spelling = front_end == FrontEnd::command ? option.command : option.python;
    if (spelling.empty()) continue;
    const bool takes_value = spelling.ends_with(' ') || spelling.ends_with('=');
    for (std::size_t at = text.find(option.phrase); at != std::string::npos;
         at = text.find(option.phrase, at)) {
      at += option.phrase.size();
      const std::string value(takes_value ? stated_value(std::string_view(text).substr(at)) : "");
      std::string added = " (" + std::string(spelling) + value;
      if (added.ends_with(' ')) added.pop_back();
      text.replace(at, value.empty() ? 0 : std::string_view(" as ").size() + value.size(), added + ')');
    }
  }
  return text;
}

inline void spell_options(std::string& message, FrontEnd front_end) {
  if (!message.empty()) message = with_spellings(message, front_end);
}

inline void spell_options(Result& result, FrontEnd front_end) {
  spell_options(result.message, front_end);
  for (Alternative& alternative : result.alternatives) spell_options(alternative.note, front_end);
}

inline void spell_options(RatioResult& result, FrontEnd front_end) {
  spell_options(result.message, front_end);
  spell_options(result.numerator, front_end);
  spell_options(result.denominator, front_end);
}

/// Adds the reader's note, if it has one, to the solver's message.
inline void add_note(std::string& message, std::string_view note) {
  if (!note.empty()) message.append(message.empty() ? "" : "; ").append(note);
}

}  // namespace multroot::writer

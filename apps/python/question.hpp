// What Python asks, and how it is put to the library. Nothing here needs the interpreter, so it all runs
// with the interpreter's lock released.
#pragma once

#include <complex>
#include <optional>
#include <string>
#include <vector>

#include "multroot/multroot.hpp"
#include "multroot/ratio.hpp"

namespace multroot::python {

/// A polynomial as multroot/_source.py hands it over.
struct Source {
  /// Text in any form that the command reads. If there is none, `values` are the coefficients.
  std::optional<std::string> text;
  std::vector<std::complex<double>> values;
  /// The text gives the constant term first.
  bool ascending = false;
  /// The text is a list that the caller never saw, with one coefficient a line.
  bool generated = false;
  /// What the coefficients' type says of their accuracy.
  bool exact = false;
  bool single = false;
  bool delays = false;  ///< as in ReadSettings
};

/// A result, with the polynomial that its plot needs.
struct Answer {
  Result result;
  std::optional<Source> source;
};

// These throw InputError, also where the library gives the status `error`. Messages spell options as Python
// does.
[[nodiscard]] Answer answer(Source source, const Options& options);
/// Without a denominator, the numerator's text may be a whole ratio.
[[nodiscard]] RatioResult answer_ratio(const Source& numerator, const std::optional<Source>& denominator,
                                       const Options& options);

[[nodiscard]] Answer failure(std::string message);

// What the command would print, and draw.
[[nodiscard]] std::string text_of(const Answer& answer);
[[nodiscard]] std::string text_of(const RatioResult& result);
[[nodiscard]] std::optional<std::string> plot_of(const Answer& answer);
[[nodiscard]] std::optional<std::string> plot_of(const RatioResult& result);

}  // namespace multroot::python

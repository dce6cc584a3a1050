#pragma once

#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "question.hpp"

namespace multroot::python {

/// A polynomial, or why a row is none.
using Row = std::variant<Source, std::string>;

/// An answer for each row, in order, from up to `jobs` threads. A bad row gets the status `error`.
/// The calling thread only waits, and calls `poll` often. If that throws, the work ends and so does this
/// call.
[[nodiscard]] std::vector<Answer> answer_all(std::vector<Row> rows, Options options, int jobs,
                                             const std::function<void()>& poll);

}  // namespace multroot::python

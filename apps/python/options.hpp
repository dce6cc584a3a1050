#pragma once

#include <pybind11/pybind11.h>

#include "multroot/options.hpp"

namespace multroot::python {

/// The keywords of multroot.solve; None leaves the default. Raises TypeError for another name or a wrong
/// type. Ranges are the library's to check.
[[nodiscard]] Options options_from(const pybind11::dict& keywords);

}  // namespace multroot::python

#pragma once

#include <pybind11/pybind11.h>

namespace multroot::python {

/// Adds Result, RatioResult and their parts. multroot/_core.pyi repeats their attributes for type checkers.
void define_results(pybind11::module_& module);

}  // namespace multroot::python

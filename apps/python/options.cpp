#include "options.hpp"

#include <pybind11/complex.h>
#include <pybind11/stl.h>

#include <string>
#include <string_view>

#include "write/record.hpp"

namespace py = pybind11;

namespace multroot::python {
namespace {

std::string complaint(std::string_view name, std::string_view expected, py::handle value) {
  return std::string(name) + " must be " + std::string(expected) + ", not " + std::string(py::repr(value));
}

template <class T>
T value_of(std::string_view name, std::string_view expected, py::handle value) {
  try {
    return value.cast<T>();
  } catch (const py::cast_error&) {
    throw py::type_error(complaint(name, expected, value));
  }
}

Variable variable_of(py::handle value) {
  constexpr std::string_view kExpected = "'s', 'z' or 'z^-1'";
  const auto word = value_of<std::string>("variable", kExpected, value);
  for (const Variable variable : {Variable::s, Variable::z, Variable::z_inverse}) {
    if (word == writer::name(variable)) return variable;
  }
  throw py::value_error(complaint("variable", kExpected, value));
}

void set_option(Options& options, std::string_view name, py::handle value) {
  const auto store = [&]<class T>(T& field, std::string_view expected) {
    if (!value.is_none()) field = value_of<T>(name, expected, value);
  };
  if (name == "digits") return store(options.digits, "an integer below 2**31");
  if (name == "tolerance") return store(options.tolerance, "a real number");
  if (name == "exact") return store(options.exact, "True or False");
  if (name == "precision") return store(options.precision, "an integer below 2**31");
  if (name == "multiplicities") return store(options.multiplicities, "a sequence of integers");
  if (name == "start") return store(options.start, "a sequence of numbers");
  if (name == "time_limit") return store(options.time_limit, "a number of seconds");
  if (name != "variable") throw py::type_error("there is no option '" + std::string(name) + "'");
  if (!value.is_none()) options.variable = variable_of(value);
}

}  // namespace

Options options_from(const py::dict& keywords) {
  Options options;
  for (const auto& [name, value] : keywords) set_option(options, name.cast<std::string_view>(), value);
  return options;
}

}  // namespace multroot::python

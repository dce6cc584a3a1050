// Each class keeps the library's record, and makes an attribute's Python value when it is asked for.
#include "results.hpp"

#include <pybind11/numpy.h>

#include <algorithm>
#include <functional>

#include "state.hpp"
#include "write/record.hpp"

namespace py = pybind11;

namespace multroot::python {
namespace {

using Complex = std::complex<double>;

template <class Number, class Item, class Get>
py::array column(const std::vector<Item>& items, Get get) {
  py::array_t<Number> array(std::ssize(items));
  std::ranges::transform(items, array.mutable_data(), get);
  return array;
}

/// A real array if all the numbers are real.
template <class Item, class Get>
py::array numbers(const std::vector<Item>& items, Get get) {
  const auto real = [&](const Item& item) { return std::invoke(get, item).real(); };
  const auto is_real = [&](const Item& item) { return std::invoke(get, item).imag() == 0; };
  return std::ranges::all_of(items, is_real) ? column<double>(items, real) : column<Complex>(items, get);
}

py::object number(Complex z) { return z.imag() == 0 ? py::cast(z.real()) : py::cast(z); }

std::optional<int> counted_digits(const Uncertainty& uncertainty) {
  using Kind = Uncertainty::Kind;
  const bool counted = uncertainty.kind == Kind::significant_digits || uncertainty.kind == Kind::decimals;
  return counted ? std::optional(uncertainty.digits) : std::nullopt;
}

const Result& record(const Answer& answer) { return answer.result; }
const auto& record(const auto& other) { return other; }

/// A class that cannot be changed, and that pickles and compares by value.
template <class T>
class Class {
 public:
  Class(py::module_& module, const char* name, const char* doc) : class_(module, name, doc) {
    class_.attr("__module__") = "multroot";
    class_.def(py::pickle([](T& self) { return pack(self); },
                          [](const py::object& state) { return unpacked<T>(state); }));
    class_.def(
        "__eq__", [](T& self, T& other) { return pack(self).equal(pack(other)); }, py::is_operator());
  }

  /// `get` is a field of the record, or a function of it.
  template <class Get>
  Class& attribute(const char* name, Get get, const char* doc) {
    class_.def_property_readonly(
        name, [get](const T& self) { return std::invoke(get, record(self)); }, doc);
    return *this;
  }

  Class& root_attributes() {
    const auto decimals = [](const auto& r) {
      std::vector<std::optional<Decimal>> list;
      for (const Root& root : r.roots) list.push_back(root.decimal);
      return list;
    };
    return attribute(
               "roots", [](const auto& r) { return numbers(r.roots, &Root::value); },
               "The distinct roots, sorted by real and then imaginary part. A real array if all are real.")
        .attribute(
            "multiplicities", [](const auto& r) { return column<py::ssize_t>(r.roots, &Root::multiplicity); },
            "One for each root.")
        .attribute(
            "error_bounds", [](const auto& r) { return column<double>(r.roots, &Root::error_bound); },
            "How far, to first order, the uncertainty can move each root while the multiplicities hold.")
        .attribute(
            "enclosures", [](const auto& r) { return column<double>(r.roots, &Root::enclosure); },
            "Radii of discs that are proved to hold the roots, whether or not the multiplicities hold.")
        .attribute("decimals", decimals,
                   "For each root, a Decimal if `precision` was given or a float is too short; else None.");
  }

  /// What Result and RatioResult share: the verdicts, the command's text, and its plot.
  Class& answer_attributes() {
    const auto variable = [](const auto& r) {
      return r.variable ? std::optional(writer::name(*r.variable)) : std::nullopt;
    };
    attribute(
        "status", [](const auto& r) { return writer::name(r.status); },
        "'ok' or 'uncertain'; in the list from solve_many, also 'error'.");
    attribute(
        "message", [](const auto& r) { return r.message; }, "Why the status is not 'ok', a note, or ''.");
    attribute("variable", variable, "'s', 'z' or 'z^-1' if an option or an expression named it; else None.");
    attribute(
        "stable", [](const auto& r) { return r.stable; },
        "True or False where that is proved. None if the digits do not decide, or the variable is unknown.");
    class_.def("__repr__", [](const T& self) { return py::str(text_of(self)).attr("rstrip")(); });
    class_.def(
        "_repr_svg_", [](const T& self) { return plot_of(self); }, py::call_guard<py::gil_scoped_release>());
    class_.def("_repr_html_", [](const py::object& self) {
      return py::module_::import("multroot._notebook").attr("html_of")(self);
    });
    return *this;
  }

  /// Prints as Name(a=..., b=...).
  Class& shown_as(std::vector<const char*> names) {
    class_.def("__repr__", [names = std::move(names)](const py::object& self) {
      py::list parts;
      for (const char* name : names) parts.append(py::str("{}={!r}").format(name, self.attr(name)));
      return py::str("{}({})").format(py::type::of(self).attr("__name__"), py::str(", ").attr("join")(parts));
    });
    return *this;
  }

 private:
  py::class_<T> class_;
};

void define_parts(py::module_& module) {
  Class<Decimal>(module, "Decimal", "A root in more digits than a float holds, as strings.")
      .attribute("re", &Decimal::re, "The real part.")
      .attribute("im", &Decimal::im, "The imaginary part.")
      .attribute("error_bound", &Decimal::error_bound, "How far the root may be from these digits.")
      .shown_as({"re", "im", "error_bound"});

  Class<Uncertainty>(module, "Uncertainty", "What was assumed of the coefficients.")
      .attribute(
          "kind", [](const Uncertainty& u) { return writer::name(u.kind); },
          "'exact', 'double_precision', 'single_precision', 'significant_digits', 'decimals' or 'tolerance'.")
      .attribute("given", &Uncertainty::given, "Stated by an option, a type or the text, and not inferred.")
      .attribute("digits", counted_digits, "The count for 'significant_digits' and 'decimals'; else None.")
      .attribute("relative", &Uncertainty::relative, "The largest error of a coefficient, over its size.")
      .attribute("description", &Uncertainty::description, "The same in words.")
      .shown_as({"kind", "given", "digits", "relative"});

  Class<Alternative>(module, "Alternative", "Another structure that fits, or would under another reading.")
      .root_attributes()
      .attribute("backward_error", &Alternative::backward_error, "As a Result's.")
      .attribute("note", &Alternative::note, "When this structure holds.")
      .shown_as({"roots", "multiplicities", "note"});

  Class<Roots>(module, "Roots", "The zeros, the poles or the common roots of a ratio.")
      .root_attributes()
      .shown_as({"roots", "multiplicities"});

  Class<Term>(module, "Term", "coefficient / (x - pole)**power, or / (1 - pole / z)**power for 'z^-1'.")
      .attribute(
          "pole", [](const Term& t) { return number(t.pole); }, "A float if it is real.")
      .attribute("power", &Term::power, "From 1 to the pole's multiplicity.")
      .attribute(
          "coefficient", [](const Term& t) { return number(t.coefficient); }, "A float if it is real.")
      .attribute("error_bound", &Term::error_bound, "How far, to first order, the coefficient can move.")
      .shown_as({"pole", "power", "coefficient", "error_bound"});
}

void define_result(py::module_& module) {
  Class<Answer>(module, "Result", "The roots of a polynomial, and how far they can be trusted.")
      .root_attributes()
      .answer_attributes()
      .attribute("degree", &Result::degree, "Leading zeros do not count.")
      .attribute("backward_error", &Result::backward_error,
                 "The weighted distance from the monic input to the polynomial with these roots.")
      .attribute("relative_backward_error", &Result::relative_backward_error,
                 "The largest misfit of a coefficient, over its size. Scaling does not change it.")
      .attribute("condition_number", &Result::condition_number,
                 "How much the roots magnify an error of the coefficients while the multiplicities hold.")
      .attribute("forward_error", &Result::forward_error, "One estimate of the error of all the roots.")
      .attribute("uncertainty", &Result::uncertainty, "What was assumed of the coefficients.")
      .attribute("alternatives", &Result::alternatives, "The rival structures.");
}

void define_ratio_result(py::module_& module) {
  const auto roots = [](auto field) { return [field](const RatioResult& r) { return Roots{r.*field}; }; };
  const auto side = [](auto field) { return [field](const RatioResult& r) { return Answer{r.*field, {}}; }; };
  Class<RatioResult>(module, "RatioResult", "The zeros, poles and partial fractions of a transfer function.")
      .answer_attributes()
      .attribute("zeros", roots(&RatioResult::zeros), "The numerator's roots, after cancelling.")
      .attribute("poles", roots(&RatioResult::poles), "The denominator's roots, after cancelling.")
      .attribute("common", roots(&RatioResult::common), "The roots that were taken from both sides.")
      .attribute(
          "gain", [](const RatioResult& r) { return number(r.gain); },
          "k in k * prod(x - zero) / prod(x - pole).")
      .attribute("terms", &RatioResult::terms, "The partial fractions: pole by pole, with rising powers.")
      .attribute(
          "direct", [](const RatioResult& r) { return numbers(r.direct, std::identity{}); },
          "The polynomial part: from the highest power down, or for 'z^-1' from the constant term on.")
      .attribute("numerator", side(&RatioResult::numerator), "Its own Result, before cancelling.")
      .attribute("denominator", side(&RatioResult::denominator), "Its own Result, before cancelling.");
}

}  // namespace

void define_results(py::module_& module) {
  define_parts(module);
  define_result(module);
  define_ratio_result(module);
}

}  // namespace multroot::python

// multroot._core: the library's functions, with the interpreter's lock released while they run.
#include <pybind11/pybind11.h>

#include <chrono>
#include <utility>

#include "batch.hpp"
#include "options.hpp"
#include "results.hpp"
#include "state.hpp"

namespace py = pybind11;

namespace multroot::python {
namespace {

/// Lets Python's signal handlers run during a long call, and throws what they raise, such as
/// KeyboardInterrupt.
class SignalCheck {
 public:
  void operator()() {
    if (Clock::now() < next_) return;
    const py::gil_scoped_acquire lock;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    next_ = Clock::now() + kInterval;
  }

 private:
  using Clock = std::chrono::steady_clock;
  /// Too short to notice, and far longer than the 5 ms that a busy interpreter takes to give up its lock.
  static constexpr std::chrono::milliseconds kInterval{100};

  Clock::time_point next_ = Clock::now() + kInterval;
};

Options interruptible(Options options) {
  options.progress = [check = SignalCheck()](std::string_view, double) mutable { check(); };
  return options;
}

Answer solve_one(const py::tuple& polynomial, const py::dict& keywords) {
  auto source = unpacked<Source>(polynomial);
  const Options options = interruptible(options_from(keywords));
  const py::gil_scoped_release unlocked;
  return answer(std::move(source), options);
}

RatioResult solve_one_ratio(const py::tuple& top, const py::object& bottom, const py::dict& keywords) {
  const auto numerator = unpacked<Source>(top);
  const auto denominator = unpacked<std::optional<Source>>(bottom);
  const Options options = interruptible(options_from(keywords));
  const py::gil_scoped_release unlocked;
  return answer_ratio(numerator, denominator, options);
}

std::vector<Answer> solve_many(const py::iterable& items, int jobs, const py::dict& keywords) {
  const Options options = options_from(keywords);
  std::vector<Row> rows;
  for (const py::handle item : items) {
    rows.push_back(py::isinstance<py::str>(item) ? Row(item.cast<std::string>()) : unpacked<Source>(item));
  }
  const py::gil_scoped_release unlocked;
  return answer_all(std::move(rows), options, jobs, SignalCheck());
}

}  // namespace
}  // namespace multroot::python

// InputError is a std::invalid_argument, which pybind11 raises as ValueError.
PYBIND11_MODULE(_core, module) {
  using namespace multroot::python;
  module.attr("__version__") = MULTROOT_VERSION;
  define_results(module);
  module.def("solve", solve_one, py::arg("source"), py::arg("options"));
  module.def("solve_ratio", solve_one_ratio, py::arg("numerator"), py::arg("denominator"),
             py::arg("options"));
  module.def("solve_many", solve_many, py::arg("rows"), py::arg("jobs"), py::arg("options"));
}

// Times multroot and GSL in process, for scripts/benchmark.
//
//   solvers_bench FILE [--benchmark_...]   one iteration solves every polynomial in FILE
//   solvers_bench FILE --answers           prints multroot's answers, for checking
//
// FILE has a polynomial a line, highest power first, each coefficient written as (re,im).
#include <benchmark/benchmark.h>
#include <gsl/gsl_poly.h>

#include <algorithm>
#include <complex>
#include <fstream>
#include <iostream>
#include <iterator>
#include <nlohmann/json.hpp>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "multroot/multroot.hpp"

namespace {

using Complex = std::complex<double>;

struct Problem {
  std::vector<Complex> complex;
  std::vector<double> real;  ///< the same, or empty if a coefficient is not real
};

std::vector<Problem> read_problems(const std::string& path) {
  std::vector<Problem> problems;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    std::istringstream words(line);
    Problem& p = problems.emplace_back();
    p.complex.assign(std::istream_iterator<Complex>(words), {});
    if (p.complex.size() < 2) throw std::runtime_error(path + " has a line with no polynomial");
    if (std::ranges::any_of(p.complex, [](Complex c) { return c.imag() != 0; })) continue;
    for (const Complex c : p.complex) p.real.push_back(c.real());
  }
  if (problems.empty()) throw std::runtime_error(path + " is missing or empty");
  return problems;
}

multroot::Result by_multroot(const Problem& p) {
  return p.real.empty() ? multroot::solve(p.complex) : multroot::solve(p.real);
}

/// GSL aborts if it fails.
std::vector<double> by_gsl(const Problem& p) {
  if (p.real.empty()) throw std::runtime_error("GSL takes only real coefficients");
  const std::vector<double> ascending(p.real.rbegin(), p.real.rend());
  std::vector<double> roots(2 * (ascending.size() - 1));
  gsl_poly_complex_workspace* workspace = gsl_poly_complex_workspace_alloc(ascending.size());
  gsl_poly_complex_solve(ascending.data(), ascending.size(), workspace, roots.data());
  gsl_poly_complex_workspace_free(workspace);
  return roots;
}

void print_answer(const multroot::Result& result) {
  nlohmann::json roots = nlohmann::json::array();
  for (const multroot::Root& root : result.roots) {
    roots.push_back(
        {{"re", root.value.real()}, {"im", root.value.imag()}, {"multiplicity", root.multiplicity}});
  }
  const char* status = result.status == multroot::Status::ok ? "ok" : "not ok";
  std::cout << nlohmann::json{{"status", status}, {"roots", roots}} << '\n';
}

template <class Solver>
void add_solver(const char* name, Solver solver, const std::vector<Problem>& problems) {
  // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the registry owns it.
  benchmark::RegisterBenchmark(name, [solver, &problems](benchmark::State& state) {
    while (state.KeepRunning()) {
      for (const Problem& p : problems) {
        auto answer = solver(p);
        benchmark::DoNotOptimize(answer);
      }
    }
  });
}

void run(const std::vector<std::string>& arguments) {
  const bool answers = arguments.size() == 2 && arguments[1] == "--answers";
  if (arguments.size() != 1 && !answers) throw std::runtime_error("usage: solvers_bench FILE [--answers]");
  const std::vector<Problem> problems = read_problems(arguments[0]);
  if (answers) {
    for (const Problem& p : problems) print_answer(by_multroot(p));
    return;
  }
  add_solver("multroot", by_multroot, problems);
  add_solver("gsl", by_gsl, problems);
  benchmark::RunSpecifiedBenchmarks();
}

}  // namespace

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  run({argv + 1, argv + argc});
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}

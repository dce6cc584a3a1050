#include "write/escape.hpp"
#include "write/number.hpp"
#include "write/record.hpp"

namespace multroot::writer {
namespace {

void append_number_cell(std::string& out, double x) {
  append_round_trip(out, x);
  out += ',';
}

/// The cells that start each row of a polynomial: source and id.
std::string first_cells(const Origin& origin) {
  std::string cells;
  append_csv_cell(cells, origin.source);
  cells += ',';
  if (origin.id_kind == Origin::Id::string) append_csv_cell(cells, origin.id);
  if (origin.id_kind == Origin::Id::number) cells += origin.id;
  cells += ',';
  return cells;
}

/// The cells that end them: backward error, condition number and status.
std::string last_cells(const Result& result) {
  std::string cells;
  if (result.status == Status::error) {
    cells += ",,";
  } else {
    append_number_cell(cells, result.backward_error);
    append_number_cell(cells, result.condition_number);
  }
  cells += name(result.status);
  cells += '\n';
  return cells;
}

}  // namespace

void append_csv(std::string& out, const Origin& origin, const Result& result) {
  const std::string first = first_cells(origin);
  const std::string last = last_cells(result);
  if (result.status == Status::error || result.roots.empty()) {
    out += first + ",,,," + last;
    return;
  }
  for (const Root& root : result.roots) {
    out += first;
    append_number_cell(out, root.value.real());
    append_number_cell(out, root.value.imag());
    out += std::to_string(root.multiplicity) + ',';
    append_number_cell(out, root.error_bound);
    out += last;
  }
}

}  // namespace multroot::writer

#include "write/escape.hpp"
#include "write/number.hpp"
#include "write/record.hpp"

namespace multroot::writer {
namespace {

void append_number_cell(std::string& out, double x) {
  append_round_trip(out, x);
  out += ',';
}

/// The cells that start each row of a record: source and id.
std::string first_cells(const Origin& origin) {
  std::string cells;
  append_csv_cell(cells, origin.source);
  cells += ',';
  if (origin.id_kind == Origin::Id::string) append_csv_cell(cells, origin.id);
  if (origin.id_kind == Origin::Id::number) cells += origin.id;
  cells += ',';
  return cells;
}

/// Backward error, condition number and status.
std::string figure_cells(const Result& figures, Status status) {
  std::string cells;
  if (status == Status::error) {
    cells += ",,";
  } else {
    append_number_cell(cells, figures.backward_error);
    append_number_cell(cells, figures.condition_number);
  }
  cells += name(status);
  cells += ',';
  return cells;
}

/// Real part, imaginary part, multiplicity and error bound.
void append_root_cells(std::string& out, const Root& root) {
  const std::string multiplicity = std::to_string(root.multiplicity) + ',';
  if (root.decimal) {
    out += root.decimal->re + ',' + root.decimal->im + ',' + multiplicity + root.decimal->error_bound + ',';
    return;
  }
  append_number_cell(out, root.value.real());
  append_number_cell(out, root.value.imag());
  out += multiplicity;
  append_number_cell(out, root.error_bound);
}

void append_rows(std::string& out, const std::string& first, const std::vector<Root>& roots,
                 const std::string& figures, std::string_view kind) {
  for (const Root& root : roots) {
    out += first;
    append_root_cells(out, root);
    out += figures;
    append_number_cell(out, root.enclosure);
    out += kind;
    out += '\n';
  }
}

void append_empty_row(std::string& out, const std::string& first, const std::string& figures) {
  out += first + ",,,," + figures + ",\n";
}

}  // namespace

void append_csv(std::string& out, const Origin& origin, const Result& result) {
  const std::string first = first_cells(origin);
  const std::string figures = figure_cells(result, result.status);
  if (result.status == Status::error || result.roots.empty()) return append_empty_row(out, first, figures);
  append_rows(out, first, result.roots, figures, "root");
}

void append_ratio_csv(std::string& out, const Origin& origin, const RatioResult& result) {
  const std::string first = first_cells(origin);
  const std::string below = figure_cells(result.denominator, result.status);
  const bool rootless = result.zeros.empty() && result.poles.empty() && result.common.empty();
  if (result.status == Status::error || rootless) return append_empty_row(out, first, below);
  append_rows(out, first, result.zeros, figure_cells(result.numerator, result.status), "zero");
  append_rows(out, first, result.poles, below, "pole");
  append_rows(out, first, result.common, below, "common");
}

}  // namespace multroot::writer

// Written by hand, since building a JSON tree would cost more than solving a small polynomial.
#include <cmath>
#include <vector>

#include "write/escape.hpp"
#include "write/number.hpp"
#include "write/record.hpp"

namespace multroot::writer {
namespace {

// `before` is all the punctuation and the key that come before the value.

void append_number(std::string& out, std::string_view before, double x) {
  out += before;
  if (std::isfinite(x)) {
    append_round_trip(out, x);
  } else {
    out += "null";
  }
}

void append_integer(std::string& out, std::string_view before, int n) {
  out += before;
  out += std::to_string(n);
}

void append_string(std::string& out, std::string_view before, std::string_view text) {
  out += before;
  append_json_string(out, text);
}

template <class T, class AppendItem>
void append_list(std::string& out, std::string_view before, const std::vector<T>& items, AppendItem append) {
  out += before;
  out += '[';
  for (const T& item : items) {
    if (&item != items.data()) out += ',';
    append(out, item);
  }
  out += ']';
}

void append_root(std::string& out, const Root& root) {
  append_number(out, R"({"re":)", root.value.real());
  append_number(out, R"(,"im":)", root.value.imag());
  append_integer(out, R"(,"multiplicity":)", root.multiplicity);
  append_number(out, R"(,"error_bound":)", root.error_bound);
  append_number(out, R"(,"enclosure":)", root.enclosure);
  if (root.decimal) {
    append_string(out, R"(,"decimal":{"re":)", root.decimal->re);
    append_string(out, R"(,"im":)", root.decimal->im);
    append_string(out, R"(,"error_bound":)", root.decimal->error_bound);
    out += '}';
  }
  out += '}';
}

void append_complex(std::string& out, std::complex<double> z) {
  append_number(out, R"({"re":)", z.real());
  append_number(out, R"(,"im":)", z.imag());
  out += '}';
}

void append_term(std::string& out, const Term& term) {
  append_complex(out += R"({"pole":)", term.pole);
  append_integer(out, R"(,"power":)", term.power);
  append_complex(out += R"(,"coefficient":)", term.coefficient);
  append_number(out, R"(,"error_bound":)", term.error_bound);
  out += '}';
}

void append_alternative(std::string& out, const Alternative& alternative) {
  append_list(out, R"({"roots":)", alternative.roots, append_root);
  append_number(out, R"(,"backward_error":)", alternative.backward_error);
  append_string(out, R"(,"note":)", alternative.note);
  out += '}';
}

void append_uncertainty(std::string& out, const Uncertainty& uncertainty) {
  using Kind = Uncertainty::Kind;
  const bool counted = uncertainty.kind == Kind::significant_digits || uncertainty.kind == Kind::decimals;
  append_string(out, R"(,"uncertainty":{"kind":)", name(uncertainty.kind));
  out += uncertainty.given ? R"(,"given":true,"digits":)" : R"(,"given":false,"digits":)";
  out += counted ? std::to_string(uncertainty.digits) : "null";
  append_number(out, R"(,"relative":)", uncertainty.relative);
  append_string(out, R"(,"description":)", uncertainty.description);
  out += '}';
}

/// Opens a record with the four keys that every one has.
void append_head(std::string& out, const Origin& origin, Status status, std::string_view message) {
  append_string(out, R"({"source":)", origin.source);
  out += R"(,"id":)";
  if (origin.id_kind == Origin::Id::string) {
    append_json_string(out, origin.id);
  } else {
    out += origin.id_kind == Origin::Id::number ? origin.id : "null";
  }
  append_string(out, R"(,"status":)", name(status));
  if (message.empty()) {
    out += R"(,"message":null)";
  } else {
    append_string(out, R"(,"message":)", message);
  }
}

void append_stable(std::string& out, std::optional<bool> stable) {
  out += R"(,"stable":)";
  out += !stable ? "null" : *stable ? "true" : "false";
}

void append_object(std::string& out, const Origin& origin, const Result& result) {
  append_head(out, origin, result.status, result.message);
  if (result.status != Status::error) {
    append_integer(out, R"(,"degree":)", result.degree);
    append_list(out, R"(,"roots":)", result.roots, append_root);
    append_number(out, R"(,"backward_error":)", result.backward_error);
    append_number(out, R"(,"condition_number":)", result.condition_number);
    append_number(out, R"(,"forward_error":)", result.forward_error);
    append_uncertainty(out, result.uncertainty);
    append_list(out, R"(,"alternatives":)", result.alternatives, append_alternative);
    append_number(out, R"(,"relative_backward_error":)", result.relative_backward_error);
    if (result.variable) append_stable(out, result.stable);
  }
  out += '}';
}

}  // namespace

void append_json(std::string& out, const Origin& origin, const Result& result) {
  append_object(out, origin, result);
  out += '\n';
}

void append_ratio_json(std::string& out, const Origin& origin, const RatioResult& result) {
  append_head(out, origin, result.status, result.message);
  if (result.status != Status::error) {
    append_list(out, R"(,"roots":)", result.zeros, append_root);
    append_list(out, R"(,"zeros":)", result.zeros, append_root);
    append_list(out, R"(,"poles":)", result.poles, append_root);
    append_list(out, R"(,"common":)", result.common, append_root);
    append_complex(out += R"(,"gain":)", result.gain);
    append_list(out, R"(,"terms":)", result.terms, append_term);
    append_list(out, R"(,"direct":)", result.direct, append_complex);
    append_object(out += R"(,"numerator":)", origin, result.numerator);
    append_object(out += R"(,"denominator":)", origin, result.denominator);
    if (result.variable) append_stable(out, result.stable);
  }
  out += "}\n";
}

}  // namespace multroot::writer

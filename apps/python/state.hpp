// Records as nested tuples of plain values, which is how they are pickled and compared.
#pragma once

#include <pybind11/complex.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <optional>
#include <tuple>
#include <type_traits>
#include <vector>

#include "question.hpp"

namespace multroot::python {

// Users keep pickles, so these lists may only grow at the end.
inline auto fields(Decimal& d) { return std::tie(d.re, d.im, d.error_bound); }
inline auto fields(Root& r) {
  return std::tie(r.value, r.multiplicity, r.error_bound, r.enclosure, r.decimal);
}
inline auto fields(Uncertainty& u) { return std::tie(u.kind, u.given, u.digits, u.relative, u.description); }
inline auto fields(Alternative& a) { return std::tie(a.roots, a.backward_error, a.note); }
inline auto fields(Term& t) { return std::tie(t.pole, t.power, t.coefficient, t.error_bound); }
inline auto fields(Source& s) {
  return std::tie(s.text, s.values, s.ascending, s.generated, s.exact, s.single, s.delays);
}
inline auto fields(Answer& a) { return std::tie(a.result, a.source); }
inline auto fields(Result& r) {
  return std::tie(r.status, r.message, r.degree, r.roots, r.backward_error, r.condition_number,
                  r.forward_error, r.uncertainty, r.alternatives, r.relative_backward_error, r.variable,
                  r.stable);
}
inline auto fields(RatioResult& r) {
  return std::tie(r.status, r.message, r.zeros, r.poles, r.common, r.gain, r.terms, r.direct, r.numerator,
                  r.denominator, r.variable, r.stable);
}

/// The zeros, the poles or the common roots of a ratio.
struct Roots {
  std::vector<Root> roots;
};
inline auto fields(Roots& r) { return std::tie(r.roots); }

template <class T>
concept IsRecord = requires(T& record) {
  fields(record);
};
template <class T>
concept IsList = std::is_same_v<T, std::vector<typename T::value_type>>;
template <class T>
concept IsOptional = std::is_same_v<T, std::optional<typename T::value_type>>;

template <class T>
pybind11::object pack(T& value) {
  if constexpr (IsRecord<T>) {
    return std::apply([](auto&... field) { return pybind11::make_tuple(pack(field)...); }, fields(value));
  } else if constexpr (IsList<T>) {
    pybind11::list items;
    for (auto& item : value) items.append(pack(item));
    return items;
  } else if constexpr (IsOptional<T>) {
    return value ? pack(*value) : pybind11::none();
  } else if constexpr (std::is_enum_v<T>) {
    return pybind11::int_(static_cast<int>(value));
  } else if constexpr (std::is_same_v<T, std::string>) {
    return pybind11::bytes(value);  // The text of a file need not be UTF-8.
  } else {
    return pybind11::cast(value);
  }
}

/// Fields that a shorter tuple lacks keep their defaults.
template <class T>
void unpack(pybind11::handle state, T& value) {
  if constexpr (IsRecord<T>) {
    const auto items = state.cast<pybind11::tuple>();
    std::size_t next = 0;
    std::apply([&](auto&... field) { ((next < items.size() ? unpack(items[next++], field) : void()), ...); },
               fields(value));
  } else if constexpr (IsList<T>) {
    for (const pybind11::handle item : state) unpack(item, value.emplace_back());
  } else if constexpr (IsOptional<T>) {
    if (!state.is_none()) unpack(state, value.emplace());
  } else if constexpr (std::is_enum_v<T>) {
    value = static_cast<T>(state.cast<int>());
  } else {
    value = state.cast<T>();
  }
}

template <class T>
T unpacked(pybind11::handle state) {
  T value{};
  unpack(state, value);
  return value;
}

}  // namespace multroot::python

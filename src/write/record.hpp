// The answer for one polynomial or ratio as text, JSON or CSV. docs/output.md describes each format.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "multroot/ratio.hpp"
#include "multroot/result.hpp"

namespace multroot::writer {

/// Where a polynomial came from. `source` and a string `id` may hold any bytes.
struct Origin {
  enum class Id : std::uint8_t { none, string, number };

  std::string_view source{};
  Id id_kind = Id::none;
  /// For `Id::number`, a valid JSON number.
  std::string_view id{};
};

inline constexpr std::string_view kCsvHeader =
    "source,id,re,im,multiplicity,error_bound,backward_error,condition_number,status,enclosure,kind\n";

// Each appends whole lines.
void append_text(std::string& out, const Origin& origin, const Result& result);
void append_json(std::string& out, const Origin& origin, const Result& result);
void append_csv(std::string& out, const Origin& origin, const Result& result);
void append_ratio_text(std::string& out, const Origin& origin, const RatioResult& result);
void append_ratio_json(std::string& out, const Origin& origin, const RatioResult& result);
void append_ratio_csv(std::string& out, const Origin& origin, const RatioResult& result);

/// "poles.txt" or "poles.txt [id]", safe to show on a terminal.
[[nodiscard]] std::string title(const Origin& origin);

/// "degree 5, 2 distinct roots"
[[nodiscard]] std::string summary(const Result& result);
/// "1 distinct zero, 2 distinct poles, 1 cancelled"
[[nodiscard]] std::string summary(const RatioResult& result);

constexpr std::string_view name(Status status) {
  if (status == Status::ok) return "ok";
  return status == Status::uncertain ? "uncertain" : "error";
}

constexpr std::string_view name(Uncertainty::Kind kind) {
  switch (kind) {
    case Uncertainty::Kind::exact:
      return "exact";
    case Uncertainty::Kind::double_precision:
      return "double_precision";
    case Uncertainty::Kind::single_precision:
      return "single_precision";
    case Uncertainty::Kind::significant_digits:
      return "significant_digits";
    case Uncertainty::Kind::decimals:
      return "decimals";
    case Uncertainty::Kind::tolerance:
      return "tolerance";
    case Uncertainty::Kind::per_coefficient:
      return "per_coefficient";
  }
  return "";
}

constexpr std::string_view name(Variable variable) {
  if (variable == Variable::s) return "s";
  return variable == Variable::z ? "z" : "z^-1";
}

}  // namespace multroot::writer

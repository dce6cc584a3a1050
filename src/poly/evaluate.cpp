#include "poly/evaluate.hpp"

#include "number/lanes.hpp"
#include "support/parallel.hpp"
#include "support/vectorized.hpp"

namespace multroot {
namespace {

template <class Number>
using Terms = std::span<const Evaluation<Number>>;

/// The same values with 2^shift moved into the exponent.
template <class Number>
Evaluation<Number> rescaled(const Evaluation<Number>& e, int shift) {
  return {shifted(e.value, -shift), shifted(e.slope, -shift), shifted(e.size, -shift),
          shifted(e.noise, -shift), e.exponent + shift};
}

template <class Number>
Evaluation<Number> normalized(const Evaluation<Number>& e) {
  return e.size > 0 ? rescaled(e, binary_exponent(e.size)) : e;
}

template <class Number, int Width, bool WithSlopes>
void evaluate_block(Terms<Number> terms, const Block& block, std::span<const Number> points,
                    std::span<Evaluation<Number>> results) {
  Lanes<Number> y;
  Lanes<Number> value;
  Lanes<Number> slope;
  std::array<double, kLanes> radius{};
  std::array<double, kLanes> size{};
  std::array<double, kLanes> noise{};
  for (int l = 0; l < block.size; ++l) {
    const Number& z = points[block.index[l]];
    y.set(l, block.outside ? reciprocal(z) : z);
    radius[l] = modulus(rounded(y.get(l)));
  }
  const int n = count(terms) - 1;
  for (int j = 0; j <= n; ++j) {
    const Evaluation<Number> term = terms[block.outside ? n - j : j];
#pragma GCC unroll 2
    for (int l = 0; l < Width; ++l) {
      value.set(l, multiply_add(value.get(l), y.get(l), term.value));
      if constexpr (WithSlopes) slope.set(l, multiply_add(slope.get(l), y.get(l), term.slope));
      size[l] = std::fma(size[l], radius[l], term.size);
      noise[l] = std::fma(noise[l], radius[l], term.noise);
    }
  }
  for (int l = 0; l < block.size; ++l) {
    results[block.index[l]] = normalized<Number>({value.get(l), slope.get(l), size[l], noise[l]});
  }
}

/// The same recurrence with a running exponent, for coefficients that do not fit in doubles.
template <class Number>
Evaluation<Number> evaluate_wide(Terms<Number> terms, const Number& z, bool outside) {
  const Extended<Number> y = extend(outside ? reciprocal(z) : z);
  const double radius = modulus(rounded(y.mantissa));
  const int n = count(terms) - 1;
  Evaluation<Number> sum = terms[outside ? n : 0];
  for (int j = 1; j <= n; ++j) {
    const Evaluation<Number>& next = terms[outside ? n - j : j];
    sum.exponent += y.exponent;
    const int exponent =
        radius == 0 ? next.exponent : std::max(next.exponent, sum.exponent + binary_exponent(sum.size));
    const Evaluation<Number> term = rescaled(next, exponent - next.exponent);
    sum = radius == 0 ? Evaluation<Number>{} : rescaled(sum, exponent - sum.exponent);
    sum = {multiply_add(sum.value, y.mantissa, term.value), multiply_add(sum.slope, y.mantissa, term.slope),
           sum.size * radius + term.size, sum.noise * radius + term.noise, exponent};
  }
  return normalized(sum);
}

}  // namespace

template <class Number>
Evaluator<Number>::Evaluator(const ScaledPolynomial& p, int threads)
    : p_(p), threads_(threads), terms_(p.degree + 1) {
  for (int j = 0; j <= p.degree; ++j) {
    const ComplexDoubleDouble& a = p.coefficients[j];
    const ComplexDoubleDouble slope = a * DoubleDouble{static_cast<double>(p.degree - j)};
    terms_[j] = {narrow_to<Number>(a), narrow_to<Number>(slope), p.polygon[j],
                 p.noise.empty() ? 0 : p.noise[j], p.exponent[j]};
    if (p.plain) terms_[j] = rescaled(terms_[j], -p.exponent[j]);
  }
}

template <class Number>
template <bool WithSlopes>
void Evaluator<Number>::run(std::span<const Number> points, std::span<Evaluation<Number>> results) const {
  const auto outside = [&](int i) { return is_outside(rounded(points[i])); };
  const auto run_block = [&](const Block& block) {
    if (p_.plain) {
      return with_lanes(block.size, [&]<int Width>() {
        vectorized([&] { evaluate_block<Number, Width, WithSlopes>(terms_, block, points, results); });
      });
    }
    vectorized([&] {
      for (const int i : std::span(block.index).first(block.size)) {
        results[i] = evaluate_wide<Number>(terms_, points[i], block.outside);
      }
    });
  };
  if (count(points) <= kLanes) return for_each_block(count(points), outside, run_block);
  const std::vector<Block> blocks = deal_blocks(count(points), outside);
  parallel_for(count(blocks), 10.0 * kLanes * p_.degree, threads_, [&](int b) { run_block(blocks[b]); });
}

template <class Number>
void Evaluator<Number>::evaluate(std::span<const Number> points,
                                 std::span<Evaluation<Number>> results) const {
  run<true>(points, results);
}

template <class Number>
void Evaluator<Number>::evaluate_without_slopes(std::span<const Number> points,
                                                std::span<Evaluation<Number>> results) const {
  run<false>(points, results);
}

template class Evaluator<Complex>;
template class Evaluator<ComplexDoubleDouble>;

}  // namespace multroot

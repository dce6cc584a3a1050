#include "linalg/norm.hpp"

namespace multroot {

// BLAS's nrm2 guards every term against overflow. Here only a sum that came out unsafe is redone.
template <class T>
double norm2(std::span<const T> x) {
  double square = 0;
#pragma omp simd reduction(+ : square)
  for (std::size_t i = 0; i < x.size(); ++i) square += squared(x[i]);
  if (is_safe_square(square) || std::isnan(square)) return std::sqrt(square);

  double largest = 0;
  for (const T entry : x) largest = std::max(largest, largest_part(entry));
  if (largest == 0 || std::isinf(largest)) return largest;
  double sum = 0;
  for (const T entry : x) sum += squared(entry / largest);
  return largest * std::sqrt(sum);
}

template double norm2(std::span<const double>);
template double norm2(std::span<const Complex>);

}  // namespace multroot

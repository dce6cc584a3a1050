#include "linalg/companion.hpp"
#include "linalg/lanczos.hpp"
#include "linalg/norm.hpp"
#include "linalg/qr.hpp"
#include "linalg/triangular.hpp"
#include "support/known.hpp"

namespace multroot {
namespace {

template <class T>
Matrix<T> random_matrix(int rows, int columns) {
  known::Random random(1);
  Matrix<T> a(rows, columns);
  for (int j = 0; j < columns; ++j) {
    for (T& entry : a.column(j)) entry = narrow_to<T>(Complex{random.uniform(-1, 1), random.uniform(-1, 1)});
  }
  return a;
}

/// The sensitivities must be the adjoint of a left inverse, and give the least-squares solution.
template <class T>
void check_least_squares(int rows, int columns) {
  const Matrix<T> a = random_matrix<T>(rows, columns);
  const Qr<T> qr(a);
  const Matrix<T> s = qr.sensitivities();
  const std::vector<T> b(rows, 1);
  const std::vector<T> x = qr.solve(b).x;
  for (int i = 0; i < columns; ++i) {
    T from_b = 0;
    T from_first_column = 0;
    for (int r = 0; r < rows; ++r) {
      from_b += conjugate(s(r, i)) * b[r];
      from_first_column += conjugate(s(r, i)) * a(r, 0);
    }
    EXPECT_LT(modulus(from_b - x[i]), 1e-12);
    EXPECT_LT(modulus(from_first_column - T(i == 0)), 1e-12);
  }
}

TEST(Qr, SolvesLeastSquaresAtSmallAndBlockedSizes) {
  for (const int columns : {1, 7, 150}) {
    check_least_squares<double>(2 * columns + 3, columns);
    check_least_squares<Complex>(2 * columns + 3, columns);
  }
}

TEST(Norm, NeitherOverflowsNorUnderflows) {
  EXPECT_DOUBLE_EQ(norm2<double>(std::vector{3e300, 4e300}), 5e300);
  EXPECT_DOUBLE_EQ(norm2<Complex>(std::vector{Complex(3e-300, 4e-300)}), 5e-300);
}

TEST(InverseIteration, FindsTheSmallestSingularValue) {
  Matrix<double> r(2, 2);
  r(0, 0) = r(0, 1) = r(1, 1) = 1;
  EXPECT_NEAR(smallest_singular_pair(r, 2).value, std::numbers::phi - 1, 1e-7);
}

TEST(Lanczos, FindsTheLargestEigenvalueAmongCloseOnes) {
  const double found = largest_eigenvalue<Complex>(50, [](std::span<Complex> x) {
    for (int i = 0; i < count(x); ++i) x[i] *= i + 1;
  });
  EXPECT_NEAR(found, 50, 0.01);
}

TEST(Companion, GivesSimpleRoots) {
  std::vector<Complex> roots = companion_roots<double>(std::vector{2.0, -6.0, 4.0});
  std::ranges::sort(roots, {}, [](Complex z) { return z.real(); });
  ASSERT_EQ(roots.size(), 2U);
  EXPECT_LT(std::abs(roots[0] - 1.0) + std::abs(roots[1] - 2.0), 1e-14);
}

}  // namespace
}  // namespace multroot

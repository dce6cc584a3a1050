#include "linalg/lapack.hpp"

#include <stdexcept>

#include "linalg/norm.hpp"
#include "linalg/triangular.hpp"
#include "support/known.hpp"

namespace multroot::lapack {
namespace {

template <class T>
class Lapack : public testing::Test {
 protected:
  /// Entries of modulus under 1.5, with `diagonal` added.
  Matrix<T> random_matrix(int rows, int columns, double diagonal = 0) {
    Matrix<T> a(rows, columns);
    for (int j = 0; j < columns; ++j) {
      for (T& entry : a.column(j))
        entry = narrow_to<T>(Complex{random_.uniform(-1, 1), random_.uniform(-1, 1)});
      if (j < rows) a(j, j) += diagonal;
    }
    return a;
  }

 private:
  known::Random random_{1};
};
using Scalars = testing::Types<double, Complex>;
TYPED_TEST_SUITE(Lapack, Scalars);

template <class T>
double distance(const Matrix<T>& a, const Matrix<T>& b) {
  double square = 0;
  for (int j = 0; j < a.columns(); ++j) {
    for (int i = 0; i < a.rows(); ++i) square += squared(a(i, j) - b(i, j));
  }
  return std::sqrt(square);
}

/// Entry (i, j) of op(A), where A has the entries entry(i, j).
template <class Entry>
auto entry_of(Op op, const Entry& entry, int i, int j) {
  if (op == Op::none) return entry(i, j);
  return op == Op::adjoint ? conjugate(entry(j, i)) : entry(j, i);
}

// 140 columns are enough for LAPACK's blocked code, and so for its largest workspace.
TYPED_TEST(Lapack, QTimesRRestoresARectangleInsideALargerMatrix) {
  using T = TypeParam;
  for (const auto& [m, n] : {std::pair{1, 1}, {5, 1}, {6, 6}, {9, 4}, {170, 140}}) {
    const Matrix<T> original = this->random_matrix(m + 3, n + 2);
    Matrix<T> a = original;
    std::vector<T> tau(n);
    geqrf<T>(a.view(2, 1, m, n), tau);
    Matrix<T> product = a;
    for (int j = 0; j < n; ++j) std::ranges::fill(product.column(j + 1).subspan(j + 3, m - j - 1), T{});
    const Matrix<T> r = product;
    unmqr<T>(Op::none, a.view(2, 1, m, n), tau, product.view(2, 1, m, n));
    EXPECT_LT(distance(product, original), 20 * kUnitRoundoff * m * n) << m << " x " << n;
    unmqr<T>(Op::adjoint, a.view(2, 1, m, n), tau, product.view(2, 1, m, n));
    EXPECT_LT(distance(product, r), 40 * kUnitRoundoff * m * n) << m << " x " << n;
  }
}

TYPED_TEST(Lapack, TheThinQIsTheReflectionsAppliedToTheIdentity) {
  using T = TypeParam;
  for (const auto& [m, n] : {std::pair{7, 3}, {170, 140}}) {
    Matrix<T> a = this->random_matrix(m, n);
    std::vector<T> tau(n);
    geqrf<T>(a.view(), tau);
    Matrix<T> q(m, n);
    for (int j = 0; j < n; ++j) {
      q(j, j) = 1;
      unmqr<T>(Op::none, a.view(), tau, as_column(q.column(j)));
    }
    ungqr<T>(a.view(), tau);
    EXPECT_LT(distance(a, q), 20 * kUnitRoundoff * m);
  }
}

TYPED_TEST(Lapack, AReflectionLeavesOnlyTheNormAtAnyScale) {
  using T = TypeParam;
  for (const double scale : {1e-300, 1.0, 1e300}) {
    Matrix<T> x = this->random_matrix(5, 1);
    for (T& entry : x.column(0)) entry *= scale;
    Matrix<T> v = x;
    const double norm = norm2<T>(x.column(0));
    const std::vector<T> tau{larfg(v.column(0))};
    unmqr<T>(Op::adjoint, v.view(), tau, x.view());
    EXPECT_NEAR(modulus(v(0, 0)) / norm, 1, 1e-14);
    EXPECT_LT(norm2<T>(x.column(0).subspan(1)) / norm, 1e-14);
  }
}

TYPED_TEST(Lapack, ARotationClearsTheLowerEntryAndKeepsInnerProducts) {
  using T = TypeParam;
  Matrix<T> rows = this->random_matrix(3, 2);
  const auto inner = [&](int i) {
    return conjugate(rows(0, 0)) * rows(i, 0) + conjugate(rows(0, 1)) * rows(i, 1);
  };
  const std::vector<T> before{inner(0), inner(1), inner(2)};
  lartg_rot(rows.column(0), rows.column(1));
  EXPECT_EQ(rows(0, 1), T{});
  for (int i = 0; i < 3; ++i) EXPECT_LT(modulus(inner(i) - before[i]), 1e-14);
}

TYPED_TEST(Lapack, TriangularSolvesReadOnlyTheirTriangle) {
  using T = TypeParam;
  constexpr int kSize = 6;
  constexpr int kBand = 3;
  const Matrix<T> a = this->random_matrix(kSize + 2, kSize + 1, 4);
  Matrix<T> band = this->random_matrix(kBand + 2, kSize);
  for (int j = 0; j < kSize; ++j) band(0, j) += 4;
  const auto upper = [&](int i, int j) { return i <= j ? a(i, j) : T{}; };
  const auto lower = [&](int i, int j) { return i >= j && i - j < kBand ? band(i - j, j) : T{}; };
  const Matrix<T> x = this->random_matrix(kSize, 2);
  for (const Op op : {Op::none, Op::transpose, Op::adjoint}) {
    Matrix<T> b(kSize, 2);
    for (int i = 0; i < kSize; ++i) {
      for (int j = 0; j < kSize; ++j) {
        b(i, 0) += entry_of(op, upper, i, j) * x(j, 0);
        b(i, 1) += entry_of(op, lower, i, j) * x(j, 1);
      }
    }
    EXPECT_TRUE(trtrs<T>(op, a.corner(kSize), as_column(b.column(0))));
    EXPECT_TRUE(tbtrs<T>(op, band.view(0, 0, kBand, kSize), b.column(1)));
    EXPECT_LT(distance(b, x), 1e-13);
  }
}

TYPED_TEST(Lapack, AZeroPivotIsReportedAndTheGuardedSolveStaysFinite) {
  using T = TypeParam;
  for (int zero = 0; zero < 9; ++zero) {
    Matrix<T> r = this->random_matrix(9, 9, 4);
    r(zero, zero) = r(0, zero) = 0;
    std::vector<T> b(9, 1);
    EXPECT_FALSE(trtrs<T>(Op::none, r.view(), as_column<T>(b)));
    EXPECT_FALSE(tbtrs<T>(Op::none, r.view(), b));
    EXPECT_EQ(b, std::vector<T>(9, 1));
    solve_upper<T>(r, b);
    EXPECT_TRUE(std::isfinite(norm2<T>(b)));
    EXPECT_GT(norm2<T>(b), 1e20);
  }
}

TYPED_TEST(Lapack, EmptySizesAreAccepted) {
  using T = TypeParam;
  for (const int rows : {0, 3}) {
    Matrix<T> none(rows, 0);
    std::vector<T> b(rows, 1);
    geqrf<T>(none.view(), {});
    ungqr<T>(none.view(), {});
    unmqr<T>(Op::adjoint, none.view(), {}, as_column<T>(b));
    trsm_right_adjoint<T>(none.corner(0), none.view());
    EXPECT_EQ(b, std::vector<T>(rows, 1));
  }
  EXPECT_EQ(larfg<T>({}), T{});
  EXPECT_TRUE(trtrs<T>(Op::none, {}, {}));
  EXPECT_TRUE(tbtrs<T>(Op::none, {}, {}));
  EXPECT_TRUE(geev(Matrix<T>()).empty());
}

TYPED_TEST(Lapack, EigenvaluesOfAMatrixThatIsNotFiniteAreRefused) {
  Matrix<TypeParam> a = this->random_matrix(3, 3);
  EXPECT_EQ(geev(a).size(), 3U);
  a(1, 2) = std::nan("");
  EXPECT_TRUE(geev(a).empty());
}

TEST(RealLapack, BisectionFindsTheLargestEigenvalueOfTheSecondDifference) {
  for (const int n : {1, 2, 30}) {
    EXPECT_NEAR(stebz_largest(std::vector(n, 2.0), std::vector(n - 1, -1.0), 1e-10),
                2 + 2 * std::cos(std::numbers::pi / (n + 1)), 1e-9);
  }
  EXPECT_TRUE(std::isnan(stebz_largest({}, {}, 1)));
}

// Reference LAPACK's error handler would stop the program, so the test brings one that returns.
extern "C" void xerbla_(const char* /*routine*/, const int* /*argument*/, std::size_t /*length*/) {}

TEST(RealLapack, ARefusedArgumentThrows) {
  std::vector<double> entries(9);
  std::vector<double> tau(3);
  EXPECT_THROW(geqrf<double>({.data = entries.data(), .rows = 3, .columns = 3, .stride = 2}, tau),
               std::logic_error);
}

}  // namespace
}  // namespace multroot::lapack

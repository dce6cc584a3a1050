// Complex numbers stored part by part, the layout in which loops over them become vector code.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "number/double_double.hpp"

namespace multroot {

/// Two AVX-512 vectors: enough independent work to hide the latency of a recurrence.
inline constexpr int kLanes = 16;

template <class Number>
struct Lanes;

template <>
struct Lanes<Complex> {
  alignas(64) std::array<double, kLanes> re{};
  alignas(64) std::array<double, kLanes> im{};

  [[nodiscard]] Complex get(int l) const { return {re[l], im[l]}; }
  void set(int l, Complex z) {
    re[l] = z.real();
    im[l] = z.imag();
  }
};

template <>
struct Lanes<ComplexDoubleDouble> {
  Lanes<Complex> hi;
  Lanes<Complex> lo;

  [[nodiscard]] ComplexDoubleDouble get(int l) const { return {{hi.re[l], lo.re[l]}, {hi.im[l], lo.im[l]}}; }
  void set(int l, const ComplexDoubleDouble& z) {
    hi.set(l, {z.re.hi, z.im.hi});
    lo.set(l, {z.re.lo, z.im.lo});
  }
};

/// a * b + c.
inline Complex multiply_add(Complex a, Complex b, Complex c) {
  return {std::fma(a.real(), b.real(), std::fma(-a.imag(), b.imag(), c.real())),
          std::fma(a.real(), b.imag(), std::fma(a.imag(), b.real(), c.imag()))};
}

/// Calls body.operator()<Width>() with the narrowest of a few widths that covers `used` lanes, so that a
/// polynomial of low degree does not pay for all of them.
template <class Body>
void with_lanes(int used, const Body& body) {
  if (used <= kLanes / 4) return body.template operator()<kLanes / 4>();
  if (used <= kLanes / 2) return body.template operator()<kLanes / 2>();
  return body.template operator()<kLanes>();
}

/// Up to kLanes points, all on one side of the unit circle. Horner's rule cannot overflow if it runs
/// in z inside the circle and in 1/z, from the other end, outside.
struct Block {
  bool outside = false;
  int size = 0;
  std::array<int, kLanes> index{};
};

/// Deals the indices 0 ... size - 1 into blocks, and calls `visit` with each.
template <class IsOutside, class Visit>
void for_each_block(int size, const IsOutside& is_outside, const Visit& visit) {
  std::array<Block, 2> open{Block{false}, Block{true}};
  for (int i = 0; i < size; ++i) {
    Block& block = open[is_outside(i) ? 1 : 0];
    block.index[block.size++] = i;
    if (block.size < kLanes) continue;
    visit(block);
    block.size = 0;
  }
  for (const Block& block : open) {
    if (block.size > 0) visit(block);
  }
}

/// The same blocks as a list.
template <class IsOutside>
std::vector<Block> deal_blocks(int size, const IsOutside& is_outside) {
  std::vector<Block> blocks;
  blocks.reserve(size / kLanes + 2);
  for_each_block(size, is_outside, [&](const Block& block) { blocks.push_back(block); });
  return blocks;
}

}  // namespace multroot

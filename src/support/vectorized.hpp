// Runs a loop nest as vector code for the processor at hand, so that one binary serves them all.
#pragma once

/// Tells the compiler that no iteration of the next loop reads what another writes.
#if defined(__clang__)
#define MULTROOT_INDEPENDENT_ITERATIONS _Pragma("clang loop vectorize(assume_safety)")
#else
#define MULTROOT_INDEPENDENT_ITERATIONS _Pragma("GCC ivdep")
#endif

namespace multroot {

enum class InstructionSet { portable, avx2, avx512 };

inline InstructionSet best_instruction_set() {
#if defined(__x86_64__)
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return InstructionSet::portable;
  const bool wide = __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
  return wide ? InstructionSet::avx512 : InstructionSet::avx2;
#else
  return InstructionSet::portable;
#endif
}

/// Only tests assign to this, to compare the paths.
inline InstructionSet& instruction_set() {
  static InstructionSet chosen = best_instruction_set();
  return chosen;
}

namespace detail {

// `flatten` inlines the body and all that it calls, which compiles them for the wrapper's target.
#if defined(__x86_64__)
template <class Body>
[[gnu::target("avx2,fma"), gnu::flatten]] auto run_avx2(const Body& body) {
  return body();
}

template <class Body>
[[gnu::target("avx512f,avx512dq,avx512vl,avx2,fma"), gnu::flatten]] auto run_avx512(const Body& body) {
  return body();
}
#endif

template <class Body>
[[gnu::flatten]] auto run_portable(const Body& body) {
  return body();
}

}  // namespace detail

template <class Body>
auto vectorized(const Body& body) {
#if defined(__x86_64__)
  if (instruction_set() == InstructionSet::avx512) return detail::run_avx512(body);
  if (instruction_set() == InstructionSet::avx2) return detail::run_avx2(body);
#endif
  return detail::run_portable(body);
}

}  // namespace multroot

#pragma once

#include <cstring>

namespace deltah {

/// Two doubles at once. The compiler's vector types become WebAssembly SIMD, SSE2 or NEON.
using Pair = double __attribute__((vector_size(16)));

inline Pair loadPair(const double* from) {
  Pair values;
  std::memcpy(&values, from, sizeof values);
  return values;
}

inline void storePair(double* to, Pair values) { std::memcpy(to, &values, sizeof values); }

}  // namespace deltah

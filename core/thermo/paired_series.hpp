#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "core/support/pair.hpp"
#include "core/thermo/piecewise.hpp"

/// A `Polynomial`'s Cp, H and S at two temperatures at once, for sweeps.
namespace deltah::paired {

/// ln x for positive, normal x, to about 1e-15: x = 2ᵏ m with m near 1, and
/// ln m = 2 artanh((m − 1)/(m + 1)) as a series.
inline Pair logarithm(Pair x) {
  using Bits = std::uint64_t __attribute__((vector_size(16)));
  constexpr std::uint64_t kHalfRootTwo = 0x3FE6A09E667F3BCD;
  constexpr std::uint64_t kTwoToThe52 = 0x4330000000000000;
  const Bits exponent = ((Bits)x - kHalfRootTwo + (1023ULL << 52)) >> 52;
  const Pair m = (Pair)((Bits)x - ((exponent - 1023) << 52));
  const Pair k = (Pair)(exponent | kTwoToThe52) - (0x1p52 + 1023);
  const Pair s = (m - 1) / (m + 1);
  const Pair z = s * s;
  const Pair z2 = z * z;
  const Pair series =
      (2 + z * (2. / 3)) + z2 * (2. / 5 + z * (2. / 7)) +
      z2 * z2 * ((2. / 9 + z * (2. / 11)) + z2 * (2. / 13 + z * (2. / 15) + z2 * (2. / 17)));
  return k * 0.6931471805599453 + s * series;
}

/// T, 1/T and ln T.
struct Point {
  Pair t;
  Pair inverse;
  Pair log;
};

/// Fills `points` from the first pairs of temperatures that lie in (above, upTo], and returns
/// those.
inline std::span<const Point> readPoints(std::span<const double> temperatures_K, double above_K,
                                         double upTo_K, std::span<Point> points) {
  const std::size_t most = std::min(points.size(), temperatures_K.size() / 2);
  std::size_t count = 0;
  for (const double* t = temperatures_K.data(); count < most; ++count, t += 2) {
    if (!(t[0] > above_K && t[0] <= upTo_K && t[1] > above_K && t[1] <= upTo_K)) break;
  }
  for (std::size_t i = 0; i < count; ++i) {
    const Pair t = loadPair(&temperatures_K[2 * i]);
    points[i] = {t, 1 / t, logarithm(t)};
  }
  return points.first(count);
}

inline auto heatCapacityOf(const Polynomial& polynomial) {
  return [a = polynomial.a](const Point& p) -> Pair {
    return (a[0] * p.inverse + a[1]) * p.inverse + a[2] +
           p.t * (a[3] + p.t * (a[4] + p.t * (a[5] + p.t * a[6])));
  };
}

inline auto enthalpyOf(const Polynomial& polynomial) {
  const auto& a = polynomial.a;
  const std::array c{a[0], a[1], a[2], a[3] / 2, a[4] / 3, a[5] / 4, a[6] / 5};
  return [c, constant = polynomial.enthalpyConstant](const Point& p) -> Pair {
    return c[1] * p.log - c[0] * p.inverse + constant +
           p.t * (c[2] + p.t * (c[3] + p.t * (c[4] + p.t * (c[5] + p.t * c[6]))));
  };
}

inline auto entropyOf(const Polynomial& polynomial) {
  const auto& a = polynomial.a;
  const std::array c{-a[0] / 2, -a[1],    a[2],    a[3] + polynomial.entropyDrift,
                     a[4] / 2,  a[5] / 3, a[6] / 4};
  return [c, constant = polynomial.entropyConstant](const Point& p) -> Pair {
    return (c[0] * p.inverse + c[1]) * p.inverse + c[2] * p.log + constant +
           p.t * (c[3] + p.t * (c[4] + p.t * (c[5] + p.t * c[6])));
  };
}

}  // namespace deltah::paired

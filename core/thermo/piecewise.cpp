#include "core/thermo/piecewise.hpp"

#include <algorithm>
#include <cmath>

#include "core/thermo/constants.hpp"

namespace deltah {

double Polynomial::heatCapacity(double temperature_K) const {
  const double t = temperature_K;
  return (a[0] / t + a[1]) / t + a[2] + t * (a[3] + t * (a[4] + t * (a[5] + t * a[6])));
}

double Polynomial::enthalpy(double temperature_K) const {
  const double t = temperature_K;
  const double logarithmic = a[1] == 0 ? 0 : a[1] * std::log(t);
  return enthalpyConstant - a[0] / t + logarithmic +
         t * (a[2] + t * (a[3] / 2 + t * (a[4] / 3 + t * (a[5] / 4 + t * a[6] / 5))));
}

double Polynomial::entropy(double temperature_K) const {
  const double t = temperature_K;
  return entropyConstant - (a[0] / (2 * t) + a[1]) / t + a[2] * std::log(t) +
         t * (a[3] + entropyDrift + t * (a[4] / 2 + t * (a[5] / 3 + t * a[6] / 4)));
}

void Polynomial::anchor(double temperature_K, double enthalpy_J, double entropy_J_K) {
  enthalpyConstant = entropyConstant = 0;
  enthalpyConstant = enthalpy_J - enthalpy(temperature_K);
  entropyConstant = entropy_J_K - entropy(temperature_K);
}

void Polynomial::add(const Polynomial& other, double factor) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += factor * other.a[i];
  enthalpyConstant += factor * other.enthalpyConstant;
  entropyConstant += factor * other.entropyConstant;
  entropyDrift += factor * other.entropyDrift;
}

const Segment* segmentAt(const Piecewise& curve, double temperature_K) {
  if (curve.empty() || !(temperature_K >= curve.front().from_K)) return nullptr;
  for (const Segment& segment : curve) {
    if (temperature_K <= segment.to_K) return &segment;
  }
  return nullptr;
}

Piecewise combine(const Piecewise& first, const Piecewise& second, double factor) {
  Piecewise sum;
  for (const Segment& one : first) {
    for (const Segment& other : second) {
      Segment both = one;
      both.from_K = std::max(one.from_K, other.from_K);
      both.to_K = std::min(one.to_K, other.to_K);
      if (both.from_K >= both.to_K) continue;
      both.polynomial.add(other.polynomial, factor);
      sum.push_back(both);
    }
  }
  return sum;
}

void shift(Piecewise& curve, double enthalpy_J, double entropy_J_K) {
  for (Segment& segment : curve) {
    segment.polynomial.enthalpyConstant += enthalpy_J;
    segment.polynomial.entropyConstant += entropy_J_K;
  }
}

Piecewise atRoomTemperature(Phase phase, double enthalpy_J, double entropy_J_K,
                            double heatCapacity_J_K) {
  Polynomial polynomial;
  polynomial.a[2] = heatCapacity_J_K;
  polynomial.anchor(kReferenceTemperature_K, enthalpy_J, entropy_J_K);
  return {{kRoomTemperatureFrom_K, kRoomTemperatureTo_K, polynomial, phase}};
}

bool holdsAtRoomTemperatureOnly(const Piecewise& curve) {
  return !curve.empty() && curve.front().from_K >= kRoomTemperatureFrom_K &&
         curve.back().to_K <= kRoomTemperatureTo_K;
}

}  // namespace deltah

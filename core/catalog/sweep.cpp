#include "core/catalog/sweep.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "core/support/pair.hpp"

namespace deltah {
namespace {

using PairBits = std::uint64_t __attribute__((vector_size(16)));

constexpr double kNone = std::numeric_limits<double>::quiet_NaN();

/// ln x for positive, normal x, to about 1e-15: x = 2ᵏ m with m near 1, and
/// ln m = 2 artanh((m − 1)/(m + 1)) as a series.
Pair logarithm(Pair x) {
  constexpr std::uint64_t kHalfRootTwo = 0x3FE6A09E667F3BCD;
  constexpr std::uint64_t kTwoToThe52 = 0x4330000000000000;
  const PairBits exponent = ((PairBits)x - kHalfRootTwo + (1023ULL << 52)) >> 52;
  const Pair m = (Pair)((PairBits)x - ((exponent - 1023) << 52));
  const Pair k = (Pair)(exponent | kTwoToThe52) - (0x1p52 + 1023);
  const Pair s = (m - 1) / (m + 1);
  const Pair z = s * s;
  const Pair z2 = z * z;
  const Pair series =
      (2 + z * (2. / 3)) + z2 * (2. / 5 + z * (2. / 7)) +
      z2 * z2 * ((2. / 9 + z * (2. / 11)) + z2 * (2. / 13 + z * (2. / 15) + z2 * (2. / 17)));
  return k * 0.6931471805599453 + s * series;
}

/// c₀/T² + c₁/T + c₂ + c₃T + … + c₇T⁵ + c₈ ln T: the form of each of Cp, H and S.
struct Series {
  std::array<Pair, 9> c;

  explicit Series(const std::array<double, 9>& terms) {
    std::transform(terms.begin(), terms.end(), c.begin(), both);
  }
  Pair at(Pair t, Pair inverse, Pair log) const {
    return (c[0] * inverse + c[1]) * inverse + c[8] * log + c[2] +
           t * (c[3] + t * (c[4] + t * (c[5] + t * (c[6] + t * c[7]))));
  }
};

Series heatCapacityOf(const Polynomial& polynomial) {
  const auto& a = polynomial.a;
  return Series({a[0], a[1], a[2], a[3], a[4], a[5], a[6], 0, 0});
}

Series enthalpyOf(const Polynomial& polynomial) {
  const auto& a = polynomial.a;
  return Series(
      {0, -a[0], polynomial.enthalpyConstant, a[2], a[3] / 2, a[4] / 3, a[5] / 4, a[6] / 5, a[1]});
}

Series entropyOf(const Polynomial& polynomial) {
  const auto& a = polynomial.a;
  return Series({-a[0] / 2, -a[1], polynomial.entropyConstant, a[3] + polynomial.entropyDrift,
                 a[4] / 2, a[5] / 3, a[6] / 4, 0, a[2]});
}

void storeOne(const SweepColumns& columns, std::size_t i, const Properties& properties) {
  columns.enthalpyOfFormation[i] = properties.enthalpyOfFormation.value_or(kNone);
  columns.enthalpyUncertainty[i] = properties.enthalpyUncertainty.value_or(kNone);
  columns.gibbsOfFormation[i] = properties.gibbsOfFormation.value_or(kNone);
  columns.logKf[i] = properties.logKf.value_or(kNone);
  columns.entropy[i] = properties.entropy.value_or(kNone);
  columns.heatCapacity[i] = properties.heatCapacity.value_or(kNone);
  columns.enthalpyContent[i] = properties.enthalpyContent.value_or(kNone);
}

/// Continues from the properties at `temperatures[index]` for as long as pairs of temperatures stay
/// in the same two segments, and returns the first index left undone. Each series takes its
/// constant from those properties, so the standard pressure and absent values (NaN) carry over.
std::size_t sweepSegment(const Curve& curve, const Properties& start,
                         std::span<const double> temperatures, std::size_t index,
                         const SweepColumns& columns) {
  const double t0 = temperatures[index++];
  const Segment* absolute = segmentAt(curve.absolute, t0);
  const Segment* formation = segmentAt(curve.formation, t0);
  if (absolute == nullptr || formation == nullptr) return index;
  const double above = std::max(absolute->from_K, formation->from_K);
  const double upTo = std::min(absolute->to_K, formation->to_K);

  Polynomial own = absolute->polynomial;
  own.anchor(t0, *start.enthalpy - referenceEnthalpy(curve), start.entropy.value_or(kNone));
  Polynomial formed = formation->polynomial;
  formed.anchor(t0, *start.enthalpyOfFormation,
                (*start.enthalpyOfFormation - start.gibbsOfFormation.value_or(kNone)) / t0);
  const Series sensibleHeat = enthalpyOf(own);
  const Series entropy = entropyOf(own);
  if (!curve.hasHeatCapacity) own.a[2] = kNone;
  const Series heatCapacity = heatCapacityOf(own);
  const Series enthalpyOfFormation = enthalpyOf(formed);
  const Series entropyOfFormation = entropyOf(formed);
  const Uncertainty uncertainty = curve.uncertainty.value_or(Uncertainty{kNone});
  const double contentAtReference = curve.enthalpyContentAtReference_J.value_or(kNone);

  for (; index + 1 < temperatures.size(); index += 2) {
    const Pair t{temperatures[index], temperatures[index + 1]};
    if (!(t[0] > above && t[0] <= upTo && t[1] > above && t[1] <= upTo)) break;
    const Pair inverse = 1 / t;
    const Pair log = logarithm(t);
    const Pair heat = sensibleHeat.at(t, inverse, log);
    const Pair formationHeat = enthalpyOfFormation.at(t, inverse, log);
    const Pair gibbs = formationHeat - t * entropyOfFormation.at(t, inverse, log);
    const Pair spread = heat * uncertainty.ofSensibleHeat;
    const Pair variance = spread * spread + uncertainty.atReference_J * uncertainty.atReference_J;
    storePair(columns.enthalpyOfFormation + index, formationHeat);
    storePair(columns.enthalpyUncertainty + index, Pair{std::sqrt(variance[0]), std::sqrt(variance[1])});
    storePair(columns.gibbsOfFormation + index, gibbs);
    storePair(columns.logKf + index, 0 - gibbs * inverse * (1 / (kGasConstant * kLn10)));
    storePair(columns.entropy + index, entropy.at(t, inverse, log));
    storePair(columns.heatCapacity + index, heatCapacity.at(t, inverse, log));
    storePair(columns.enthalpyContent + index, heat + contentAtReference);
  }
  return index;
}

}  // namespace

void sweep(const Substance& substance, const ReferenceElements& elements,
           double standardPressure_Pa, std::span<const double> temperatures_K,
           const SweepColumns& columns) {
  for (std::size_t i = 0; i < temperatures_K.size();) {
    const double t = temperatures_K[i];
    const Properties properties =
        holdsAt(substance.curve, t)
            ? propertiesAt(substance, elements, {t, standardPressure_Pa}).value_or(Properties{})
            : Properties{};
    storeOne(columns, i, properties);
    i = properties.enthalpy ? sweepSegment(substance.curve, properties, temperatures_K, i, columns)
                            : i + 1;
  }
}

std::vector<double> plottingTemperatures(std::span<const Curve* const> curves) {
  double from = 0;
  double to = std::numeric_limits<double>::infinity();
  for (const Curve* curve : curves) {
    from = std::max(from, curve->absolute.front().from_K);
    to = std::min(to, curve->absolute.back().to_K);
  }
  if (curves.empty() || from > to) return {};
  if (from >= kRoomTemperatureFrom_K && to <= kRoomTemperatureTo_K)
    return {kReferenceTemperature_K};

  constexpr double kJustPastJoin_K = 1e-6;
  std::vector<double> temperatures{from, to, kReferenceTemperature_K};
  for (double t = 10; t < std::min(to, 1e5); t += t < 1500 ? 10 : t < 6000 ? 50 : 1000) {
    temperatures.push_back(t);
  }
  for (const Curve* curve : curves) {
    for (const Piecewise* pieces : {&curve->absolute, &curve->formation}) {
      for (std::size_t i = 1; i < pieces->size(); ++i) {
        const double join = (*pieces)[i].from_K;
        const double jump =
            (*pieces)[i].polynomial.enthalpy(join) - (*pieces)[i - 1].polynomial.enthalpy(join);
        if (std::abs(jump) > 1)
          temperatures.insert(temperatures.end(), {join, join + kJustPastJoin_K});
      }
    }
  }
  std::erase_if(temperatures, [&](double t) { return t < from || t > to; });
  std::sort(temperatures.begin(), temperatures.end());
  temperatures.erase(std::unique(temperatures.begin(), temperatures.end()), temperatures.end());
  return temperatures;
}

}  // namespace deltah

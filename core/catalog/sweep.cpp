#include "core/catalog/sweep.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "core/thermo/paired_series.hpp"

namespace deltah {
namespace {

constexpr double kNone = std::numeric_limits<double>::quiet_NaN();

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
  const auto sensibleHeat = paired::enthalpyOf(own);
  const auto entropy = paired::entropyOf(own);
  if (!curve.hasHeatCapacity) own.a[2] = kNone;
  const auto heatCapacity = paired::heatCapacityOf(own);
  const auto enthalpyOfFormation = paired::enthalpyOf(formed);
  const auto entropyOfFormation = paired::entropyOf(formed);
  const Uncertainty uncertainty = curve.uncertainty.value_or(Uncertainty{kNone});
  const double contentAtReference = curve.enthalpyContentAtReference_J.value_or(kNone);

  // One short loop for each series keeps its coefficients in registers, which saves a third.
  std::array<paired::Point, 128> room;
  while (true) {
    const auto points = paired::readPoints(temperatures.subspan(index), above, upTo, room);
    if (points.empty()) return index;
    const auto fill = [&](double* column, const auto& valueAt) {
      double* out = column + index;
      for (std::size_t i = 0; i < points.size(); ++i) storePair(out + 2 * i, valueAt(points[i]));
    };
    fill(columns.entropy, entropy);
    fill(columns.heatCapacity, heatCapacity);
    fill(columns.enthalpyOfFormation, enthalpyOfFormation);

    const SweepColumns out = columns;
    for (std::size_t i = 0, at = index; i < points.size(); ++i, at += 2) {
      const Pair heat = sensibleHeat(points[i]);
      const Pair spread = heat * uncertainty.ofSensibleHeat;
      const Pair variance = spread * spread + uncertainty.atReference_J * uncertainty.atReference_J;
      storePair(out.enthalpyContent + at, heat + contentAtReference);
      storePair(out.enthalpyUncertainty + at, Pair{std::sqrt(variance[0]), std::sqrt(variance[1])});
    }
    for (const paired::Point point : points) {
      const Pair gibbs =
          loadPair(out.enthalpyOfFormation + index) - point.t * entropyOfFormation(point);
      storePair(out.gibbsOfFormation + index, gibbs);
      storePair(out.logKf + index, 0 - gibbs * point.inverse * (1 / (kGasConstant * kLn10)));
      index += 2;
    }
  }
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

}  // namespace deltah

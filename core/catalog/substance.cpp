#include "core/catalog/substance.hpp"

#include <cmath>

#include "core/support/format.hpp"

namespace deltah {
namespace {

Properties propertiesAtZero(const Curve& curve) {
  Properties properties{.phase = curve.absolute.front().phase};
  properties.enthalpyOfFormation = curve.enthalpyOfFormationAtZero_J;
  if (curve.uncertainty) properties.enthalpyUncertainty = curve.uncertainty->atReference_J;
  if (curve.hasEntropy) {
    properties.gibbsOfFormation = properties.enthalpyOfFormation;
    properties.entropy = 0;
  }
  if (curve.hasHeatCapacity) properties.heatCapacity = 0;
  if (curve.enthalpyContentAtReference_J) properties.enthalpyContent = 0;
  return properties;
}

}  // namespace

Result<void> checkConditions(const Conditions& conditions) {
  if (!std::isfinite(conditions.temperature_K) || conditions.temperature_K < 0) {
    return fail(ErrorCode::OutOfRange,
                text::format("The temperature must be a number of kelvins, 0 or more, not {:g}.",
                             conditions.temperature_K));
  }
  if (!std::isfinite(conditions.standardPressure_Pa) || conditions.standardPressure_Pa <= 0) {
    return fail(
        ErrorCode::OutOfRange,
        text::format("The standard pressure must be a positive number of pascals, not {:g}.",
                     conditions.standardPressure_Pa));
  }
  return {};
}

Result<Properties> propertiesAt(const Substance& substance, const ReferenceElements& elements,
                                const Conditions& conditions) {
  if (const auto checked = checkConditions(conditions); !checked) return failure(checked);
  const Curve& curve = substance.curve;
  const double t = conditions.temperature_K;
  if (t == 0 && curve.enthalpyOfFormationAtZero_J) return propertiesAtZero(curve);

  const Segment* segment = segmentAt(curve.absolute, t);
  if (segment == nullptr) {
    const Phase phase = curve.absolute.front().phase;
    const bool onePhase = phase == curve.absolute.back().phase;
    return fail(
        ErrorCode::OutOfRange,
        text::format("{:g} K is out of range: {} gives {}{} at {}.", t,
                     substance.method == "catalog"    ? "the catalogue"
                     : substance.method == "imported" ? "your data"
                                                      : substance.method,
                     substance.species.name, onePhase ? text::format(" ({})", nameOf(phase)) : "",
                     describeRange(curve)));
  }

  Properties properties{.phase = segment->phase};
  properties.enthalpy = segment->polynomial.enthalpy(t);
  const double sensibleHeat = *properties.enthalpy - referenceEnthalpy(curve);
  if (curve.uncertainty) {
    properties.enthalpyUncertainty = std::hypot(curve.uncertainty->atReference_J,
                                                curve.uncertainty->ofSensibleHeat * sensibleHeat);
  }
  if (curve.enthalpyContentAtReference_J) {
    properties.enthalpyContent = *curve.enthalpyContentAtReference_J + sensibleHeat;
  }
  if (curve.hasHeatCapacity) properties.heatCapacity = segment->polynomial.heatCapacity(t);

  // An ideal gas loses R ln(P/P°) of entropy; a liquid or solid loses next to none.
  const double perGasMole =
      -kGasConstant * std::log(conditions.standardPressure_Pa / kStandardPressure_Pa);
  const Formula& formula = substance.species.formula;
  const double gasMoles = segment->phase == Phase::Gas ? vapourMoles(curve, formula, elements) : 0;
  if (curve.hasEntropy) properties.entropy = segment->polynomial.entropy(t) + gasMoles * perGasMole;

  const Segment* formation = segmentAt(curve.formation, t);
  if (formation == nullptr) return properties;
  properties.enthalpyOfFormation = formation->polynomial.enthalpy(t);
  if (curve.hasEntropy && elementsHaveEntropy(formula, elements)) {
    const double entropyOfFormation =
        formation->polynomial.entropy(t) +
        (gasMoles - elementGasMoles(formula, elements, t)) * perGasMole;
    properties.gibbsOfFormation = *properties.enthalpyOfFormation - t * entropyOfFormation;
    properties.logKf = 0 - *properties.gibbsOfFormation / (kGasConstant * t * kLn10);
  }
  return properties;
}

std::vector<Warning> warningsAt(const Substance& substance, double temperature_K) {
  std::vector<Warning> warnings = substance.warnings;
  warnings.insert(warnings.end(), substance.curve.warnings.begin(), substance.curve.warnings.end());
  if (substance.condensedBelow_K && temperature_K > 0 &&
      temperature_K < *substance.condensedBelow_K) {
    warnings.push_back({"condensed-at-this-temperature",
                        substance.species.name +
                            " is taken as an ideal gas, but at 1 bar and this temperature it "
                            "is a liquid or solid. Write (l) or (s) after it for that phase."});
  }
  if (substance.boilsAt_K && temperature_K > *substance.boilsAt_K) {
    warnings.push_back(
        {"above-boiling-point",
         text::format(
             "{} is taken as a liquid, but at 1 bar it boils at {} K. These values are for "
             "the liquid kept from boiling.",
             substance.species.name, text::fixed(*substance.boilsAt_K, 0))});
  }
  return warnings;
}

}  // namespace deltah

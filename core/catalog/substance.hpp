#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/thermo/constants.hpp"
#include "core/thermo/curve.hpp"
#include "core/thermo/formation.hpp"

namespace deltah {

/// A species with the one curve that answers for it at all temperatures.
struct Substance {
  Species species;
  Curve curve;
  std::string method;  ///< the method that made the curve; never "best"
  /// From look-up and from the choice of method. The curve has its own.
  std::vector<Warning> warnings;
  /// Set when the gas was taken by default, and is not the stable phase below this temperature.
  std::optional<double> condensedBelow_K;
  /// Set for a liquid whose boiling point at 1 bar is known.
  std::optional<double> boilsAt_K;
};

struct Conditions {
  double temperature_K = kReferenceTemperature_K;
  double standardPressure_Pa = kStandardPressure_Pa;
};

/// In J/mol and J/(mol K). What the method does not give is absent, never zero.
struct Properties {
  Phase phase;
  std::optional<double> enthalpy;  ///< against the elements at 298.15 K; absent at 0 K
  std::optional<double> enthalpyOfFormation;
  std::optional<double> enthalpyUncertainty;
  std::optional<double> gibbsOfFormation;
  std::optional<double> logKf;
  std::optional<double> entropy;
  std::optional<double> heatCapacity;
  std::optional<double> enthalpyContent;  ///< H(T) − H(0)
};

/// Refuses a temperature that is negative or not finite, and a pressure that is not positive.
Result<void> checkConditions(const Conditions& conditions);

/// `OutOfRange`, with the range in the message, where the curve does not hold.
Result<Properties> propertiesAt(const Substance& substance, const ReferenceElements& elements,
                                const Conditions& conditions);

/// Every warning that goes with an answer at this temperature.
std::vector<Warning> warningsAt(const Substance& substance, double temperature_K);

}  // namespace deltah

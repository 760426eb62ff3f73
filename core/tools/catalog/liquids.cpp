#include "core/tools/catalog/liquids.hpp"

#include <algorithm>
#include <cmath>

#include "core/support/format.hpp"
#include "core/thermo/constants.hpp"

namespace deltah::evaluation {
namespace {

using reference::Saturation;
constexpr double kT0 = kReferenceTemperature_K;

/// Above this the vapour is too dense for a second virial coefficient.
constexpr double kHighestReduced = 0.8;
/// A little further is allowed where that brings in 25 °C, as for propane.
constexpr double kHighestReducedAt25C = 0.85;
/// The 95 % error of a heat of vaporization of Perry's.
constexpr double kVaporizationUncertainty_J = 2500;

struct Change {
  double enthalpy_J;
  double entropy_J_K;
};

const Saturation* saturationOf(const Dossier& dossier) {
  const auto& saturation = dossier.saturation;
  const bool usable = saturation && saturation->pressureTerms && saturation->enthalpyTerms &&
                      !dossier.decided("no-vaporization");
  return usable ? &*saturation : nullptr;
}

/// From the saturated liquid to the ideal gas at 1 bar, with the vapour's departure from ideality
/// by Pitzer's correlation of the second virial coefficient, in Abbott's form.
Change toIdealGas(const Saturation& liquid, double t) {
  const double critical_Pa = liquid.pressure_Pa(liquid.critical_K);
  const double acentric =
      -1 - std::log10(liquid.pressure_Pa(0.7 * liquid.critical_K) / critical_Pa);
  const double reduced = t / liquid.critical_K;
  const double pressure_Pa = liquid.pressure_Pa(t);
  const double virial =
      0.083 - 0.422 / std::pow(reduced, 1.6) + acentric * (0.139 - 0.172 / std::pow(reduced, 4.2));
  const double slope = 0.675 / std::pow(reduced, 2.6) + acentric * 0.722 / std::pow(reduced, 5.2);
  const double scale = kGasConstant * pressure_Pa / critical_Pa;
  const double latent_J = liquid.enthalpyOfVaporization_J(t);
  return {
      latent_J - scale * liquid.critical_K * (virial - reduced * slope),
      latent_J / t + scale * slope + kGasConstant * std::log(pressure_Pa / kStandardPressure_Pa)};
}

double highestTemperature_K(const Saturation& liquid) {
  const double usual_K = std::floor(kHighestReduced * liquid.critical_K);
  return 300 <= kHighestReducedAt25C * liquid.critical_K ? std::max(usual_K, 300.0) : usual_K;
}

/// Puts the measured values in place of the derived ones, where they are credible.
void preferMeasured(Record& liquid, const Record& known, const Record& gas, const Dossier& dossier,
                    Log& log) {
  if (known.enthalpy.measured || !liquid.enthalpy.measured) liquid.enthalpy = known.enthalpy;
  if (!known.entropy) return;
  // The WebBook often has S° at the boiling point in place of 298.15 K.
  if (std::abs(known.entropy->value - liquid.entropy->value) <= 8 ||
      gas.entropy->source == Source::Yaws) {
    liquid.entropy = known.entropy;
  } else {
    note(log, "rejected-entropy", dossier,
         text::format("l {} {:.1f}: the vapour pressure gives {:.1f}",
                      codeOf(known.entropy->source), known.entropy->value, liquid.entropy->value));
  }
}

/// An acid's vapour is far from ideal, so its heat of vaporization says little. Its measured Cp is
/// given the slope of the gas's, from the triple point to a little above boiling.
std::optional<Record> followVapour(const Dossier& dossier, const Record& gas, Record liquid) {
  const auto boiling_K = boilingPoint_K(dossier);
  if (!boiling_K || !liquid.heatCapacity || gas.target.empty() || dossier.saturation->from_K > kT0) {
    return std::nullopt;
  }
  const auto ofGas = gas.target.front().heatCapacity;
  const double shift = liquid.heatCapacity->value - ofGas(kT0);
  liquid.curveSource = Source::Vaporization;
  liquid.target = {{std::max(rounded(dossier.saturation->from_K, 1), gas.target.front().from_K),
                    std::max(300.0, std::ceil(*boiling_K + 10)), Phase::Liquid, 0,
                    [=](double t) { return ofGas(t) + shift; }}};
  return liquid;
}

}  // namespace

std::optional<double> standardVaporization_J(const Dossier& dossier) {
  const Saturation* liquid = saturationOf(dossier);
  if (liquid == nullptr || liquid->from_K > kT0 || highestTemperature_K(*liquid) < kT0) {
    return std::nullopt;
  }
  return toIdealGas(*liquid, kT0).enthalpy_J;
}

std::optional<double> boilingPoint_K(const Dossier& dossier) {
  if (!dossier.saturation || !dossier.saturation->pressureTerms) return std::nullopt;
  const Saturation& liquid = *dossier.saturation;
  double low_K = liquid.from_K;
  double high_K = liquid.critical_K;
  if (liquid.pressure_Pa(low_K) > kStandardPressure_Pa) return std::nullopt;
  while (high_K - low_K > 0.001) {
    const double middle_K = (low_K + high_K) / 2;
    (liquid.pressure_Pa(middle_K) < kStandardPressure_Pa ? low_K : high_K) = middle_K;
  }
  return low_K;
}

std::optional<Record> deriveLiquid(const Dossier& dossier, const Record& gas,
                                   const std::optional<Record>& known, Log& log) {
  const Saturation* saturation = saturationOf(dossier);
  if (saturation == nullptr) return known ? followVapour(dossier, gas, *known) : std::nullopt;
  if (!gas.entropy) return std::nullopt;
  const Piecewise vapour = gas.pieces();
  const double from_K = std::max(rounded(saturation->from_K, 1), vapour.front().from_K);
  const double to_K = std::min(highestTemperature_K(*saturation), vapour.back().to_K);
  const bool reaches25C = from_K <= kT0 && to_K >= kT0;
  if (!reaches25C && to_K < from_K + 10) return std::nullopt;

  const double anchor_K = std::clamp(kT0, from_K, to_K);
  const Polynomial& atAnchor = segmentAt(vapour, anchor_K)->polynomial;
  const Change change = toIdealGas(*saturation, anchor_K);
  Record liquid{.phase = Phase::Liquid, .anchor_K = anchor_K};
  liquid.enthalpy = {{Source::Vaporization, atAnchor.enthalpy(anchor_K) - change.enthalpy_J},
                     std::hypot(gas.enthalpy.uncertainty_J, kVaporizationUncertainty_J),
                     gas.enthalpy.measured};
  liquid.entropy = {Source::Vaporization, atAnchor.entropy(anchor_K) - change.entropy_J_K};
  if (known && reaches25C) {
    preferMeasured(liquid, *known, gas, dossier, log);
    liquid.heatCapacity = known->heatCapacity;
  }
  if (gas.target.empty()) return liquid;

  const auto derived = [vapour, liquid = *saturation](double t) {
    const double slope =
        toIdealGas(liquid, t + 0.5).enthalpy_J - toIdealGas(liquid, t - 0.5).enthalpy_J;
    const double inRange_K = std::clamp(t, vapour.front().from_K, vapour.back().to_K);
    return segmentAt(vapour, inRange_K)->polynomial.heatCapacity(t) - slope;
  };
  const auto measured =
      reaches25C ? selectHeatCapacity(dossier.reports, Phase::Liquid) : std::nullopt;
  const double shift = measured ? measured->value - derived(kT0) : 0;
  liquid.curveSource = Source::Vaporization;
  liquid.target = {{from_K, to_K, Phase::Liquid, 0, [=](double t) { return derived(t) + shift; }}};
  return liquid;
}

}  // namespace deltah::evaluation

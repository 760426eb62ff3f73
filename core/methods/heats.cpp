#include "core/methods/heats.hpp"

#include <cmath>

#include "core/support/format.hpp"
#include "core/thermo/constants.hpp"

namespace deltah {

Heat heatInKilocalories(double value, std::optional<double> uncertainty) {
  if (uncertainty) *uncertainty *= kKilocalorie_J;
  return {value * kKilocalorie_J, uncertainty};
}

double ChainUncertainty::at(int carbons) const {
  return std::sqrt(a + carbons * (b + carbons * c));
}

Curve roomTemperatureCurve(const PublishedHeats& heats, Phase phase) {
  Curve curve{.basis = heats.basis, .source = heats.source, .warnings = heats.warnings};
  curve.absolute = curve.formation = atRoomTemperature(phase, heats.formation->value_J);
  if (const auto uncertainty_J = heats.formation->uncertainty_J) {
    curve.uncertainty = {.atReference_J = *uncertainty_J, .inferred = heats.uncertaintyInferred};
  }
  curve.working = [steps = heats.steps](double) { return steps; };
  return curve;
}

std::string inBothUnits(double energy_J) {
  return text::format("{} kcal/mol ({} kJ/mol)", text::fixed(energy_J / kKilocalorie_J, 2),
                      text::fixed(energy_J / 1000, 2));
}

Failure notCovered(std::string_view method, const Species& species, std::string_view coverage) {
  return fail(ErrorCode::Unsupported,
              text::format("{} does not cover {}. It covers {}.", method, species.name, coverage));
}

Failure gasOnly(std::string_view method, const Species& species, Phase phase) {
  return fail(ErrorCode::Unsupported, text::format("{} gives {} as a gas only, not as a {}.",
                                                   method, species.name, nameOf(phase)));
}

}  // namespace deltah

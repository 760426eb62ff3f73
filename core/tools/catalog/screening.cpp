#include "core/tools/catalog/screening.hpp"

#include <algorithm>
#include <cmath>

#include "core/support/format.hpp"
#include "core/thermo/constants.hpp"
#include "core/tools/catalog/composition.hpp"
#include "core/tools/catalog/liquids.hpp"
#include "core/tools/catalog/selection.hpp"

namespace deltah::evaluation {
namespace {

using reference::Report;

struct Window {
  double least_J;
  double most_J;
};

/// What the change from `lower` to `upper` can take at 298.15 K. A CH2 group adds 5 kJ/mol to a
/// heat of vaporization, and an OH group 30.
Window plausibleChange(const Dossier& dossier, Phase lower, Phase upper) {
  const Formula& formula = dossier.formula;
  if (upper == Phase::Gas && lower == Phase::Liquid) {
    if (const auto known_J = standardVaporization_J(dossier)) {
      return {*known_J - 6000, *known_J + 6000};
    }
  }
  if (!isOrganic(formula) || hasMetal(formula))
    return {upper == Phase::Gas ? 5000.0 : -2000, INFINITY};
  const int bulk = bulkOf(formula);
  if (upper == Phase::Liquid) return {-3000, 25000 + 4000.0 * bulk};
  const int polar = bulk - formula.count(kCarbon);
  const double vaporization_J = 15000 + 6000.0 * bulk + 25000.0 * polar;
  return {std::min(8000 + 2300.0 * bulk, 70000.0),
          lower == Phase::Solid ? 1.4 * vaporization_J + 15000 : vaporization_J};
}

void reject(Dossier& dossier, Phase phase, double value_J, Log& log, std::string_view why) {
  for (Report& report : dossier.reports) {
    if (report.phase != phase || !report.enthalpy_J ||
        std::abs(*report.enthalpy_J - value_J) > kAgreement_J) {
      continue;
    }
    note(log, "rejected", dossier,
         text::format("{} {} {:.1f}: {}", symbolOf(phase), codeOf(report.source),
                      *report.enthalpy_J / 1000, why));
    report.enthalpy_J.reset();
  }
}

/// Rejects the less supported of two phases that do not fit, and says whether it did.
bool screenPair(Dossier& dossier, Phase lower, Phase upper, Log& log) {
  const auto low = selectEnthalpy(dossier.reports, lower, dossier.formula);
  const auto high = selectEnthalpy(dossier.reports, upper, dossier.formula);
  if (!low || !high) return false;
  const double change_J = high->chosen.value - low->chosen.value;
  const Window window = plausibleChange(dossier, lower, upper);
  if (change_J >= window.least_J && change_J <= window.most_J) return false;

  const std::string why =
      text::format("{} to {} would take {:.1f}", nameOf(lower), nameOf(upper), change_J / 1000);
  const bool tied = std::abs(low->support - high->support) < 0.01;
  // With nothing to choose between them, the gas is the one that was derived from the other.
  if (tied || high->support < low->support) {
    reject(dossier, upper, high->chosen.value, log, why);
  } else {
    reject(dossier, lower, low->chosen.value, log, why);
  }
  return true;
}

/// A gas has its entropy of translation (Sackur and Tetrode) and a bounded amount more for
/// each atom: an organic molecule lies between a rigid cage and a free chain.
void screenEntropies(Dossier& dossier, Log& log) {
  const int atoms = atomsIn(dossier.formula);
  const int hydrogens = dossier.formula.count(kHydrogen);
  const double translation =
      108.86 + 1.5 * kGasConstant * std::log(1000 * dossier.formula.molarMass_kg());
  const double least = translation - 1 + (atoms > 4 ? 20 + 4.0 * (atoms - hydrogens) : 0);
  const double most = translation + 50 + 38.0 * (atoms - hydrogens) + 8.0 * hydrogens;
  for (Report& report : dossier.reports) {
    if (!report.entropy_J_K || report.source == Source::Nasa) continue;
    const double entropy = *report.entropy_J_K;
    const bool isLikely = entropy <= most && (report.phase != Phase::Gas || entropy >= least);
    if (entropy > 0 && (isLikely || !isOrganic(dossier.formula))) continue;
    note(log, "rejected-entropy", dossier,
         text::format("{} {} {:.1f}", symbolOf(report.phase), codeOf(report.source), entropy));
    report.entropy_J_K.reset();
  }
}

/// The overrides of NASA's and TRC's reports, which come from curves and not from the tables.
void applyLateOverrides(Dossier& dossier) {
  for (const Override& decision : dossier.overrides) {
    for (Report& report : dossier.reports) {
      if (decision.value != text::format("{} {}", symbolOf(report.phase), codeOf(report.source)))
        continue;
      (decision.action == "reject" ? report.enthalpy_J : report.entropy_J_K).reset();
    }
  }
}

}  // namespace

void screenReports(Dossier& dossier, Log& log) {
  applyLateOverrides(dossier);
  screenEntropies(dossier, log);
  if (dossier.isReferenceElement()) return;
  while (screenPair(dossier, Phase::Liquid, Phase::Gas, log) ||
         screenPair(dossier, Phase::Solid, Phase::Gas, log) ||
         screenPair(dossier, Phase::Solid, Phase::Liquid, log)) {
  }
}

}  // namespace deltah::evaluation

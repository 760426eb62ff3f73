#include "core/tools/catalog/evaluate.hpp"

#include <algorithm>
#include <cmath>

#include "core/support/format.hpp"
#include "core/thermo/constants.hpp"
#include "core/tools/catalog/composition.hpp"
#include "core/tools/catalog/liquids.hpp"
#include "core/tools/catalog/screening.hpp"
#include "core/tools/catalog/states.hpp"
#include "core/tools/catalog/targets.hpp"

namespace deltah::evaluation {
namespace {

using reference::Report;
constexpr double kT0 = kReferenceTemperature_K;

/// H(298.15 K) − H(0) of the reference elements, per mole of atoms.
using EnthalpyContents = std::array<std::optional<double>, kElementSlots>;

EnthalpyContents enthalpyContentsOf(const std::vector<Dossier>& dossiers) {
  EnthalpyContents contents;
  for (const Dossier& dossier : dossiers) {
    const auto& nasa = dossier.nasaCondensed ? dossier.nasaCondensed : dossier.nasaGas;
    if (!dossier.isReferenceElement() || !nasa || !nasa->enthalpyContent_J) continue;
    const Formula::Part part = dossier.formula.parts().front();
    contents[part.element] = *nasa->enthalpyContent_J / part.count;
  }
  return contents;
}

/// TRC gives ΔfH° at 0 K, and sometimes zero for "unknown".
Report trcReport(const Dossier& dossier, const EnthalpyContents& contents) {
  const reference::TrcGas& gas = *dossier.trc;
  Report report{Phase::Gas, Source::Trc, {}, {}, gas.entropy(kT0)};
  const auto content_J = gas.enthalpyContent(kT0);
  if (!content_J || gas.enthalpyOfFormationAtZero_J.value_or(0) == 0) return report;
  double enthalpy_J = *gas.enthalpyOfFormationAtZero_J + *content_J;
  for (const auto& [element, count] : dossier.formula.parts()) {
    if (!contents[element]) return report;
    enthalpy_J -= count * *contents[element];
  }
  report.enthalpy_J = rounded(enthalpy_J, -2);
  return report;
}

/// The phase in which a source has the element at zero.
std::optional<Phase> referencePhase(const Dossier& dossier) {
  for (const Phase phase : {Phase::Solid, Phase::Liquid, Phase::Gas}) {
    for (const Report& report : dossier.reports) {
      if (report.phase == phase && report.enthalpy_J && std::abs(*report.enthalpy_J) < 1) {
        return phase;
      }
    }
  }
  return std::nullopt;
}

/// An error in an element's curve enters ΔfH° once for each atom, and one in a small molecule of
/// ATcT's would exceed its uncertainty.
double toleranceFraction(const Dossier& dossier, const Record& record) {
  if (dossier.isReferenceElement()) {
    return record.enthalpy.chosen.source == Source::Definition ? 0.1 : 0.5;
  }
  return record.enthalpy.chosen.source == Source::ATcT && record.enthalpy.uncertainty_J < 200 ? 0.25
                                                                                              : 1;
}

void fit(Record& record, const Dossier& dossier, Log& log) {
  if (record.target.empty()) return;
  const Fit fit = fitCurve(record.target, record.anchor_K, toleranceFraction(dossier, record));
  record.curve = fit.curve;
  if (fit.enthalpyError_J > kEnthalpyTolerance_J || fit.entropyError_J_K > kEntropyTolerance_J_K) {
    note(log, "poor-fit", dossier,
         text::format("{:.0f} J/mol, {:.2f} J/(mol K)", fit.enthalpyError_J, fit.entropyError_J_K));
  }
}

std::optional<Record> selectRecord(const Dossier& dossier, Phase phase) {
  const auto enthalpy = selectEnthalpy(dossier.reports, phase, dossier.formula);
  if (!enthalpy) return std::nullopt;
  Record record{phase, kT0, *enthalpy, selectEntropy(dossier.reports, phase),
                selectHeatCapacity(dossier.reports, phase)};
  const auto& nasa = phase == Phase::Gas ? dossier.nasaGas : dossier.nasaCondensed;
  if (nasa && segmentAt(nasa->pieces, kT0)->phase == phase) {
    record.target = targetOf(*nasa);
    record.enthalpyContent_J = nasa->enthalpyContent_J;
    if (phase == Phase::Gas && dossier.trc && continueDownwards(record.target, *dossier.trc)) {
      record.curveSource = Source::NasaAndTrc;
    }
  } else if (phase == Phase::Gas && dossier.trc && record.entropy) {
    record.target = targetOf(*dossier.trc);
    record.curveSource = Source::Trc;
    record.enthalpyContent_J = dossier.trc->enthalpyContent(kT0);
  }
  return record;
}

/// A measured liquid and its heat of vaporization are better than a compiler's gas.
void deriveGasEnthalpy(Record& gas, const Record& liquid, const Dossier& dossier) {
  const auto vaporization_J = standardVaporization_J(dossier);
  if (gas.enthalpy.measured || !liquid.enthalpy.measured || !vaporization_J) return;
  gas.enthalpy = {{Source::Vaporization, liquid.enthalpy.chosen.value + *vaporization_J},
                  std::hypot(liquid.enthalpy.uncertainty_J, kVaporizationUncertainty_J),
                  true};
}

/// NASA continues even bromine and hydrogen peroxide as liquids to 6000 K. A volatile liquid's
/// critical temperature is about 1.6 times its boiling point. Says whether the range was cut.
bool endNearCriticalPoint(Record& condensed, const Record& gas) {
  if (condensed.curveSource != Source::Nasa || condensed.target.empty()) return false;
  const auto boiling_K = crossing_K(gas.pieces(), condensed.pieces());
  if (gas.target.empty() || !boiling_K || *boiling_K > 1000) return false;
  endAt(condensed.target, 50 * std::ceil(1.6 * *boiling_K / 50));
  return true;
}

Phases selectPhases(const Dossier& dossier, Log& log) {
  Phases phases{selectRecord(dossier, Phase::Gas), selectRecord(dossier, Phase::Liquid),
                selectRecord(dossier, Phase::Solid)};
  dropUnrealPhases(phases, dossier);
  if (phases.gas && phases.liquid) deriveGasEnthalpy(*phases.gas, *phases.liquid, dossier);
  if (phases.gas) fit(*phases.gas, dossier, log);
  // NASA's hexane ends at 300 K.
  const bool reachesBoiling = dossier.nasaCondensed && dossier.nasaCondensed->pieces.back().to_K >
                                                           boilingPoint_K(dossier).value_or(0);
  if (phases.gas && !reachesBoiling) {
    if (auto liquid = deriveLiquid(dossier, *phases.gas, phases.liquid, log)) {
      // A value at 25 °C is worth more than a curve that ends below it.
      if (!phases.liquid || liquid->anchor_K >= kT0) phases.liquid = liquid;
    }
  }
  for (auto* condensed : {&phases.liquid, &phases.solid}) {
    if (!*condensed) continue;
    fit(**condensed, dossier, log);
    if (phases.gas && endNearCriticalPoint(**condensed, *phases.gas))
      fit(**condensed, dossier, log);
  }
  return phases;
}

struct HeldOut {
  int compared = 0;
  int covered = 0;
};

/// Tries the inferred uncertainty: selects without ATcT, and sees whether ATcT lies within it.
void compareWithHeldOut(const Dossier& dossier, HeldOut& tally, Log& log) {
  if (dossier.isReferenceElement()) return;
  std::vector<Report> others = dossier.reports;
  std::erase_if(others, [](const Report& report) { return report.source == Source::ATcT; });
  for (const Report& report : dossier.reports) {
    if (report.source != Source::ATcT || !report.enthalpy_J) continue;
    const auto selected = selectEnthalpy(others, report.phase, dossier.formula);
    if (!selected) continue;
    ++tally.compared;
    if (std::abs(selected->chosen.value - *report.enthalpy_J) <=
        std::hypot(selected->uncertainty_J, report.uncertainty_J.value_or(0))) {
      ++tally.covered;
    } else {
      note(log, "held-out-miss", dossier,
           text::format("{} {} {:.1f} ± {:.1f}, ATcT {:.1f}", symbolOf(report.phase),
                        codeOf(selected->chosen.source), selected->chosen.value / 1000,
                        selected->uncertainty_J / 1000, *report.enthalpy_J / 1000));
    }
  }
}

/// Lets an element boil into another entry where the overrides say so.
void chooseVapour(Evaluation& element, const std::vector<Evaluation>& all) {
  const auto name = element.dossier.decided("vapour");
  if (!name) return;
  for (const Evaluation& vapour : all) {
    if (vapour.dossier.known.name != *name) continue;
    Piecewise perAtom = vapour.records.front().pieces();
    perAtom = combine(perAtom, perAtom, 1.0 / vapour.dossier.formula.parts().front().count - 1);
    element.condensedBelow_K = rounded(*crossing_K(perAtom, element.records.front().pieces()), 3);
  }
}

}  // namespace

std::vector<Evaluation> evaluate(std::vector<Dossier> dossiers, Log& log) {
  const EnthalpyContents contents = enthalpyContentsOf(dossiers);
  std::vector<Evaluation> all;
  HeldOut heldOut;
  for (Dossier& dossier : dossiers) {
    if (dossier.trc) dossier.reports.push_back(trcReport(dossier, contents));
    if (dossier.isReferenceElement()) {
      const auto phase = referencePhase(dossier);
      if (phase) dossier.reports.push_back({*phase, Source::Definition, 0});
      if (!phase) dossier.reports.clear();
    }
    screenReports(dossier, log);
    compareWithHeldOut(dossier, heldOut, log);
    const Phases phases = selectPhases(dossier, log);
    Evaluation evaluation{.records = inOrderOfDefault(phases, dossier),
                          .condensedBelow_K = condensedBelow_K(phases, dossier)};
    if (evaluation.records.empty()) {
      note(log, "no-value", dossier);
      continue;
    }
    evaluation.dossier = std::move(dossier);
    all.push_back(std::move(evaluation));
  }
  log.push_back(text::format(
      "held-out\tATcT\t{} of {} lie within the uncertainty that the other sources give",
      heldOut.covered, heldOut.compared));
  for (Evaluation& evaluation : all) chooseVapour(evaluation, all);
  return all;
}

}  // namespace deltah::evaluation

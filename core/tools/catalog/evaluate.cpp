#include "core/tools/catalog/evaluate.hpp"

#include <algorithm>
#include <cmath>

#include "core/support/format.hpp"
#include "core/support/text.hpp"
#include "core/thermo/constants.hpp"
#include "core/tools/catalog/targets.hpp"

namespace deltah::evaluation {
namespace {

using reference::NasaSpecies;
using reference::Report;
constexpr double kT0 = kReferenceTemperature_K;

using EnthalpyContents = std::array<std::optional<double>, kElementSlots>;

void addReports(Dossier& dossier, const EnthalpyContents& contents) {
  for (auto* nasa : {&dossier.nasaGas, &dossier.nasaCondensed}) {
    if (!*nasa) continue;
    mendRanges(**nasa, kRoomTemperatureFrom_K);
    const Segment* piece = segmentAt((*nasa)->pieces, kT0);
    if (piece == nullptr) {
      nasa->reset();
      continue;
    }
    dossier.reports.push_back({piece->phase, Source::Nasa, piece->polynomial.enthalpy(kT0),
                               std::nullopt, piece->polynomial.entropy(kT0)});
  }
  if (dossier.trc) {
    Report report{Phase::Gas, Source::Trc, {}, {}, dossier.trc->entropy(kT0)};
    const auto content_J = dossier.trc->enthalpyContent(kT0);
    if (content_J && dossier.trc->enthalpyOfFormationAtZero_J) {
      report.enthalpy_J = *dossier.trc->enthalpyOfFormationAtZero_J + *content_J;
      for (const auto& [element, count] : dossier.formula.parts()) {
        *report.enthalpy_J -= count * contents[element].value_or(0);
      }
    }
    dossier.reports.push_back(report);
  }
  if (const auto phase = dossier.decided("reference")) {
    dossier.reports.push_back({phaseBySymbol(*phase), Source::Definition, 0});
  }
}

}  // namespace

Piecewise Record::pieces() const {
  const double entropy_J_K = entropy ? entropy->value : 0;
  if (curve.segments.empty()) return atRoomTemperature(phase, enthalpy.chosen.value, entropy_J_K);
  return integrate(curve, {anchor_K, enthalpy.chosen.value, entropy_J_K});
}

bool Evaluation::isReferenceElement() const { return dossier.decided("reference").has_value(); }

std::vector<Evaluation> evaluate(std::vector<Dossier> dossiers, Log& log) {
  EnthalpyContents contents;
  for (const Dossier& dossier : dossiers) {
    if (!dossier.decided("reference")) continue;
    const auto& nasa = dossier.nasaCondensed ? dossier.nasaCondensed : dossier.nasaGas;
    const Formula::Part part = dossier.formula.parts().front();
    if (nasa) contents[part.element] = *nasa->enthalpyContent_J / part.count;
  }
  std::vector<Evaluation> all;
  for (Dossier& dossier : dossiers) {
    addReports(dossier, contents);
    Evaluation evaluation{dossier};
    for (const Phase phase : {Phase::Gas, Phase::Solid, Phase::Liquid}) {
      const auto& nasa = phase == Phase::Gas ? dossier.nasaGas : dossier.nasaCondensed;
      if (nasa && segmentAt(nasa->pieces, kT0)->phase != phase) continue;
      const auto enthalpy = selectEnthalpy(dossier.reports, phase, dossier.formula);
      if (!enthalpy) continue;
      Record record{phase, kT0, *enthalpy, selectEntropy(dossier.reports, phase),
                    selectHeatCapacity(dossier.reports, phase)};
      if (nasa) {
        record.target = targetOf(*nasa);
        record.enthalpyContent_J = nasa->enthalpyContent_J;
      } else if (phase == Phase::Gas && dossier.trc) {
        record.target = targetOf(*dossier.trc);
        record.curveSource = Source::Trc;
        record.enthalpyContent_J = dossier.trc->enthalpyContent(kT0);
      }
      if (!record.target.empty()) {
        const Fit fit = fitCurve(record.target, kT0, evaluation.isReferenceElement() ? 0.05 : 1);
        record.curve = fit.curve;
        if (fit.enthalpyError_J > kEnthalpyTolerance_J) log.push_back("fit\t" + dossier.name);
      }
      evaluation.records.push_back(record);
    }
    auto& records = evaluation.records;
    if (records.empty()) continue;
    const bool condensedFirst = hasMetal(dossier.formula) || evaluation.isReferenceElement();
    if (records.size() > 1 && records[0].phase == Phase::Gas) {
      const Piecewise gas = records[0].pieces();
      const Piecewise condensed = records[1].pieces();
      for (double t = kT0; t < 6000 && dossier.nasaCondensed && dossier.nasaGas; t += 0.01) {
        const Segment* g = segmentAt(gas, t);
        const Segment* c = segmentAt(condensed, t);
        if (g == nullptr || c == nullptr) break;
        if (g->polynomial.enthalpy(t) - c->polynomial.enthalpy(t) <
            t * (g->polynomial.entropy(t) - c->polynomial.entropy(t))) {
          if (dossier.name != "sulfur" && dossier.name != "graphite") evaluation.condensedBelow_K = t;
          break;
        }
      }
      if (!evaluation.condensedBelow_K && !condensedFirst && dossier.formula.count(kCarbon) > 4) {
        evaluation.condensedBelow_K = kRoomTemperatureTo_K;
      }
      if (condensedFirst && dossier.decided("reference") != "g") {
        std::rotate(records.begin(), records.begin() + 1, records.end());
      }
    }
    all.push_back(std::move(evaluation));
  }
  return all;
}

}  // namespace deltah::evaluation

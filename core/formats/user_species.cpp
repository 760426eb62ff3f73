#include "core/formats/user_species.hpp"

#include <algorithm>

#include "core/formats/import.hpp"
#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah {
namespace {

/// "(S)" after a gas is a singlet, and "(a)" one of several crystal forms, so those stay.
std::string_view withoutPhase(std::string_view name, Phase phase) {
  const std::size_t bracket = name.rfind('(');
  if (bracket == std::string_view::npos) return name;
  const std::string suffix = text::toLower(name.substr(bracket));
  const bool marksPhase = suffix == text::format("({})", symbolOf(phase)) ||
                          (phase == Phase::Solid && suffix == "(cr)");
  return marksPhase ? text::trim(name.substr(0, bracket)) : name;
}

bool goesBy(const Entry& entry, const std::string& lowerName) {
  const std::string names = text::toLower(text::format("|{}|{}|", entry.name, entry.otherNames));
  return names.find('|' + lowerName + '|') != std::string::npos;
}

std::vector<Step> workingOf(const std::string& source, double statedFrom_K, double temperature_K) {
  std::string lines = source + '.';
  if (temperature_K < statedFrom_K) {
    lines += text::format("\nIts range begins at {:g} K, and is carried down to {:g} K.",
                          statedFrom_K, temperature_K);
  }
  return {{"Your data", lines}};
}

}  // namespace

std::optional<std::size_t> counterpartOf(const SpeciesRecord& record, const Library& library) {
  const std::string name = text::toLower(withoutPhase(record.name, record.thermo.front().phase));
  std::vector<std::size_t> byFormula;
  for (const std::size_t index : library.lookup().withFormula(record.formula)) {
    const Entry entry = library.catalog().entry(index);
    if (goesBy(entry, name)) return index;
    if (text::toLower(entry.formula) == name) byFormula.push_back(index);
  }
  if (byFormula.size() != 1) return std::nullopt;
  return byFormula[0];
}

std::optional<std::string_view> shadowedBy(const SpeciesRecord& record, const Library& library) {
  auto index = counterpartOf(record, library);
  // A look-up that fails is slow, as it searches for suggestions, so only a formula is tried.
  if (const auto formula = parseFormula(record.name);
      !index && formula && !library.lookup().withFormula(*formula).empty()) {
    const auto identity = library.lookup().identify(record.name);
    const Phase phase = record.thermo.front().phase;
    if (identity && identity->phase.value_or(phase) == phase) index = identity->entry;
  }
  if (!index) return std::nullopt;
  return library.catalog().entry(*index).name;
}

Result<Substance> substanceOf(const SpeciesRecord& record, const Library& library) {
  if (const auto checked = checkRecord(record); !checked) return failure(checked);
  Substance substance{.species = {.name = record.name,
                                  .formula = record.formula,
                                  .writtenFormula = record.formula.hill()},
                      .method = "imported"};
  if (const auto index = counterpartOf(record, library)) {
    const Entry entry = library.catalog().entry(*index);
    substance.species.writtenFormula = entry.formula;
    substance.species.cas = entry.cas;
    substance.species.smiles = entry.smiles;
  }

  Curve& curve = substance.curve;
  Piecewise thermo = record.thermo;
  const double statedFrom_K = thermo.front().from_K;
  if (statedFrom_K <= kExtendedFrom_K) {
    thermo.front().from_K = std::min(statedFrom_K, kRoomTemperatureFrom_K);
  }
  if (record.isFormation) {
    curve.formation = std::move(thermo);
    deriveAbsolute(curve, record.formula, library.elements());
  } else {
    curve.absolute = std::move(thermo);
    deriveFormation(curve, record.formula, library.elements());
  }
  if (curve.absolute.empty()) {
    return fail(ErrorCode::OutOfRange,
                text::format("The elements of {} have no data within its range.", record.name));
  }
  curve.hasEntropy = record.hasEntropy;
  curve.hasHeatCapacity = record.hasHeatCapacity;
  // H − H(0) is counted from H(298.15 K), which a phase that begins higher does not have.
  if (segmentAt(curve.absolute, kReferenceTemperature_K) != nullptr) {
    curve.enthalpyContentAtReference_J = record.enthalpyContentAtReference_J;
  }
  if (record.enthalpyUncertainty_J) curve.uncertainty = {{*record.enthalpyUncertainty_J}};
  curve.basis = Basis::User;
  curve.source = record.note.empty() ? "Your data" : "Your data: " + record.note;
  curve.warnings = warningsAbout(record);
  curve.working = [source = curve.source, statedFrom_K](double temperature_K) {
    return workingOf(source, statedFrom_K, temperature_K);
  };
  return substance;
}

}  // namespace deltah

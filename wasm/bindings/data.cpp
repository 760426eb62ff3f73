#include <emscripten/bind.h>

#include "core/catalog/catalog_curve.hpp"
#include "core/formats/definition.hpp"
#include "core/formats/export.hpp"
#include "core/formats/import.hpp"
#include "core/formats/janaf.hpp"
#include "core/formats/user_species.hpp"
#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {

using emscripten::val;

void write(Json& json, const Segment& segment) {
  const auto coefficients = nasaCoefficients(segment.polynomial, 1);
  json.object()
      .field("from", segment.from_K)
      .field("to", segment.to_K)
      .field("phase", symbolOf(segment.phase))
      .field("coefficients", std::vector<double>(coefficients.begin(), coefficients.end()));
}

void write(Json& json, const SpeciesRecord& record) {
  json.object()
      .field("name", record.name)
      .field("formula", record.formula.hill())
      .field("note", record.note)
      .field("isFormation", record.isFormation)
      .field("hasEntropy", record.hasEntropy)
      .field("hasHeatCapacity", record.hasHeatCapacity)
      .field("enthalpyContent", record.enthalpyContentAtReference_J)
      .field("enthalpyUncertainty", record.enthalpyUncertainty_J)
      .field("ranges", record.thermo);
}

void write(Json& json, const SkippedRecord& skipped) {
  json.object()
      .field("name", skipped.name)
      .field("line", skipped.line)
      .field("reason", skipped.reason);
}

void write(Json& json, const SpeciesFile& file) {
  json.object()
      .field("species", file.records)
      .field("skipped", file.skipped)
      .field("warnings", file.warnings);
}

void write(Json& json, const ExportedRecord& record) {
  json.object()
      .field("name", record.fullName)
      .field("recordName", record.name)
      .field("phase", symbolOf(record.thermo.front().phase))
      .field("from", record.thermo.front().from_K)
      .field("to", record.thermo.back().to_K)
      .field("enthalpyError", record.error.enthalpy_J)
      .field("entropyError", record.error.entropy_J_K)
      .field("heatCapacityError", record.error.heatCapacity_J_K);
}

void write(Json& json, const Export& file) {
  json.object()
      .field("text", file.text)
      .field("records", file.records)
      .field("warnings", file.warnings);
}

void write(Json& json, const JanafRow& row) {
  json.object()
      .field("T", row.temperature_K)
      .field("phase", symbolOf(row.properties.phase))
      .field("heatCapacity", row.properties.heatCapacity)
      .field("entropy", row.properties.entropy)
      .field("gibbsFunction", row.gibbsFunction_J_K)
      .field("enthalpyAbove298", row.enthalpyAboveReference_J)
      .field("enthalpyOfFormation", row.properties.enthalpyOfFormation)
      .field("gibbsOfFormation", row.properties.gibbsOfFormation)
      .field("logKf", row.properties.logKf);
}

namespace {

// The TypeScript side has checked the type of every field that these read.
std::string textOf(const val& value) { return value.as<std::string>(); }
double numberOf(const val& value) { return value.as<double>(); }

std::optional<double> optionalOf(const val& value) {
  if (!value.isNumber()) return std::nullopt;
  return numberOf(value);
}

template <typename T>
std::vector<T> listOf(const val& list, T (*item)(const val&)) {
  std::vector<T> items(list["length"].as<unsigned>());
  for (unsigned i = 0; i < items.size(); ++i) items[i] = item(list[i]);
  return items;
}

std::vector<double> numbersOf(const val& list) { return listOf(list, numberOf); }

std::pair<std::string, double> countOf(const val& pair) {
  return {textOf(pair[0]), numberOf(pair[1])};
}

SpeciesDefinition definitionOf(const val& object) {
  return {.name = textOf(object["name"]),
          .note = textOf(object["note"]),
          .line = object["line"].as<unsigned>(),
          .formula = textOf(object["formula"]),
          .composition = listOf(object["composition"], countOf),
          .phase = textOf(object["phase"]),
          .model = textOf(object["model"]),
          .temperatures_K = numbersOf(object["temperatures"]),
          .coefficients = listOf(object["coefficients"], numbersOf),
          .referencePressure_Pa = numberOf(object["referencePressure"]),
          .enthalpyOfFormation_J = optionalOf(object["enthalpyOfFormation"]),
          .entropy_J_K = optionalOf(object["entropy"]),
          .enthalpyUncertainty_J = optionalOf(object["enthalpyUncertainty"])};
}

Segment segmentOf(const val& object) {
  return {numberOf(object["from"]), numberOf(object["to"]),
          nasaPolynomial(numbersOf(object["coefficients"]), 1),
          phaseBySymbol(textOf(object["phase"]))};
}

Result<SpeciesRecord> recordOf(const val& object) {
  const std::string name = textOf(object["name"]);
  const auto formula = parseFormula(textOf(object["formula"]));
  if (!formula) return failAt(ErrorCode::Syntax, 0, name + ": " + formula.error().message);
  return SpeciesRecord{.name = name,
                       .note = textOf(object["note"]),
                       .formula = *formula,
                       .thermo = listOf(object["ranges"], segmentOf),
                       .isFormation = object["isFormation"].as<bool>(),
                       .hasEntropy = object["hasEntropy"].as<bool>(),
                       .hasHeatCapacity = object["hasHeatCapacity"].as<bool>(),
                       .enthalpyContentAtReference_J = optionalOf(object["enthalpyContent"]),
                       .enthalpyUncertainty_J = optionalOf(object["enthalpyUncertainty"])};
}

val replyConsolidated(Result<SpeciesFile> file, std::string_view input = {}) {
  if (!file) return replyError(file.error(), input);
  return reply(consolidate(std::move(*file)), input);
}

val readThermoText(const std::string& text, const val& referencePressure_Pa) {
  return replyConsolidated(readThermo(text, optionalOf(referencePressure_Pa)), text);
}

val readDefinitionList(const val& list) {
  return replyConsolidated(readDefinitions(listOf(list, definitionOf)));
}

/// Replaces all the user's species, or none. Replies with a description of each.
val setUserSpecies(const val& list) {
  std::vector<Substance> substances;
  std::vector<std::optional<std::string_view>> shadowed;
  for (unsigned i = 0, count = list["length"].as<unsigned>(); i < count; ++i) {
    const auto record = recordOf(list[i]);
    if (!record) return replyError(record.error());
    auto substance = substanceOf(*record, library());
    if (!substance) return replyError(substance.error());
    substances.push_back(std::move(*substance));
    shadowed.push_back(shadowedBy(*record, library()));
  }
  library().setImported(std::move(substances));
  return reply([&](Json& json) {
    json.open('[');
    for (std::size_t i = 0; i < shadowed.size(); ++i) {
      const Substance& own = library().imported()[i];
      json.object()
          .field("species", SpeciesInPhase{own.species, own.curve.absolute.front().phase})
          .field("source", own.curve.source)
          .field("range", describeRange(own.curve))
          .field("shadows", shadowed[i]);
    }
    json.close(']');
  });
}

val exportRecords(const val& names, const std::string& formatId, const std::string& method,
                  const val& range, const val& recordNames) {
  const auto format = exportFormatById(formatId);
  if (!format) return replyError(format.error());
  ExportOptions options{.format = *format, .method = method};
  options.from_K = optionalOf(range["from"]).value_or(options.from_K);
  options.to_K = optionalOf(range["to"]).value_or(options.to_K);
  options.recordNames = listOf(recordNames, textOf);
  return reply(exportSpecies(listOf(names, textOf), options, library()));
}

val janafRows(const std::string& text, const std::string& method, double standardPressure_Pa,
              const val& range) {
  const auto found = library().substance(text, {method});
  if (!found) return replyError(found.error(), text);
  TableRange chosen{optionalOf(range["from"]), optionalOf(range["to"])};
  chosen.step_K = optionalOf(range["step"]).value_or(chosen.step_K);
  return reply(janafTable(**found, library().elements(), chosen, standardPressure_Pa));
}

}  // namespace

EMSCRIPTEN_BINDINGS(data) {
  emscripten::function("readThermo", readThermoText);
  emscripten::function("readDefinitions", readDefinitionList);
  emscripten::function("setUserSpecies", setUserSpecies);
  emscripten::function("exportSpecies", exportRecords);
  emscripten::function("janafRows", janafRows);
}

}  // namespace deltah::wasm

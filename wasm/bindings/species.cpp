#include <emscripten/bind.h>

#include <cmath>

#include "core/catalog/sweep.hpp"
#include "core/support/text.hpp"
#include "core/thermo/quantities.hpp"
#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {
namespace {

using emscripten::val;

void writeRange(Json& json, const Curve& curve) {
  const bool spot = holdsAtRoomTemperatureOnly(curve.absolute);
  json.object()
      .field("from", spot ? kReferenceTemperature_K : curve.absolute.front().from_K)
      .field("to", spot ? kReferenceTemperature_K : curve.absolute.back().to_K)
      .field("zero", curve.enthalpyOfFormationAtZero_J.has_value())
      .field("text", describeRange(curve));
}

void describe(Json::Object& object, const Substance& substance, Phase phase) {
  const Curve& curve = substance.curve;
  object.field("species", SpeciesInPhase{substance.species, phase})
      .field("molarMass", substance.species.formula.molarMass_kg())
      .field("method", substance.method)
      .field("source", curve.source)
      .field("basis", nameOf(curve.basis))
      .field("uncertaintyInferred", curve.uncertainty && curve.uncertainty->inferred)
      .field("range", [&](Json& json) { writeRange(json, curve); });
}

val properties(const std::string& text, const std::string& method, double temperature_K,
               double standardPressure_Pa) {
  const auto found = library().substance(text, {method});
  if (!found) return replyError(found.error(), text);
  const Substance& substance = **found;
  const auto at =
      propertiesAt(substance, library().elements(), {temperature_K, standardPressure_Pa});
  if (!at) return replyError(at.error());
  const auto& working = substance.curve.working;
  return reply([&](Json& json) {
    auto object = json.object();
    describe(object, substance, at->phase);
    object.field("T", temperature_K)
        .field("enthalpyOfFormation", at->enthalpyOfFormation)
        .field("enthalpyUncertainty", at->enthalpyUncertainty)
        .field("gibbsOfFormation", at->gibbsOfFormation)
        .field("logKf", at->logKf)
        .field("entropy", at->entropy)
        .field("heatCapacity", at->heatCapacity)
        .field("enthalpyContent", at->enthalpyContent)
        .field("steps", working ? working(temperature_K) : std::vector<Step>{})
        .field("warnings", warningsAt(substance, temperature_K));
  });
}

val describeSpecies(const std::string& text, const std::string& method) {
  const auto found = library().substance(text, {method});
  if (!found) return replyError(found.error(), text);
  return reply([&](Json& json) {
    auto object = json.object();
    describe(object, **found, phaseNear((*found)->curve, kReferenceTemperature_K));
    object.field("warnings", warningsAt(**found, 0));
  });
}

val plottingGrid(const std::string& text, const std::string& method) {
  const auto found = library().substance(text, {method});
  if (!found) return replyError(found.error(), text);
  const Curve* curve = &(*found)->curve;
  return reply(plottingTemperatures({&curve, 1}));
}

/// A sweep goes through in blocks that stay in the cache, so memory does not grow with its length.
/// Columns a power of two apart would compete for the same lines of the cache.
constexpr std::size_t kSweepBlock = 2040;

/// The temperatures, then the seven columns in the order of SweepColumns.
double* sweepBlock() {
  static std::vector<double> block(8 * kSweepBlock);
  return block.data();
}

val sweepMemory() { return val(emscripten::typed_memory_view(8 * kSweepBlock, sweepBlock())); }

/// The species must have been accepted by `describeSpecies`.
void sweepTemperatures(const std::string& text, const std::string& method,
                       double standardPressure_Pa, unsigned count) {
  const auto column = [](std::size_t index) { return sweepBlock() + index * kSweepBlock; };
  sweep(**library().substance(text, {method}), library().elements(), standardPressure_Pa,
        {column(0), count},
        {column(1), column(2), column(3), column(4), column(5), column(6), column(7)});
}

/// For each line of `texts`, which all end in a line feed: the seven properties in the order of
/// SweepColumns, then the molar mass, which is NaN where there is no answer.
val propertyValues(const std::string& texts, const std::string& method, double temperature_K,
                   double standardPressure_Pa) {
  static std::vector<double> values;
  values.clear();
  std::vector<std::string_view> lines = text::split(texts, '\n');
  lines.pop_back();
  for (const std::string_view text : lines) {
    const auto found = library().substance(text, {method});
    const auto at =
        found && holdsAt((*found)->curve, temperature_K)
            ? propertiesAt(**found, library().elements(), {temperature_K, standardPressure_Pa})
            : Failure(Error{});
    if (!at) {
      values.insert(values.end(), 8, NAN);
      continue;
    }
    for (const auto& value :
         {at->enthalpyOfFormation, at->enthalpyUncertainty, at->gibbsOfFormation, at->logKf,
          at->entropy, at->heatCapacity, at->enthalpyContent}) {
      values.push_back(value.value_or(NAN));
    }
    values.push_back((*found)->species.formula.molarMass_kg());
  }
  return val(emscripten::typed_memory_view(values.size(), values.data()));
}

val checkPressure(double standardPressure_Pa) {
  const auto checked = checkConditions({.standardPressure_Pa = standardPressure_Pa});
  return checked ? reply(true) : replyError(checked.error());
}

val find(const std::string& text, unsigned limit) { return reply(library().find(text, limit)); }

/// The records of one catalogue entry: one for each of its phases.
val catalogRecords(unsigned index) {
  const Catalog& catalog = library().catalog();
  const Entry entry = catalog.entry(index);
  const Species species{std::string(entry.name), parseFormula(entry.formula).value_or(Formula{}),
                        std::string(entry.formula), std::string(entry.cas),
                        std::string(entry.smiles)};
  return reply([&](Json& json) {
    json.open('[');
    for (const Phase phase : catalog.phases(index)) {
      const auto curve = catalog.curve(index, phase);
      if (!curve) continue;
      auto object = json.object();
      describe(object, {species, *curve, "catalog"}, phase);
    }
    json.close(']');
  });
}

unsigned catalogSize() { return library().catalog().size(); }

val methods() { return reply(methodIds()); }

val readTemperature(const std::string& text, const std::string& unit) {
  return reply(parseTemperature(text, unit), text);
}

val readPressure(const std::string& text, const std::string& unit) {
  return reply(parsePressure(text, unit), text);
}

}  // namespace

EMSCRIPTEN_BINDINGS(species) {
  emscripten::function("properties", properties);
  emscripten::function("describeSpecies", describeSpecies);
  emscripten::function("plottingGrid", plottingGrid);
  emscripten::function("sweepMemory", sweepMemory);
  emscripten::function("sweepTemperatures", sweepTemperatures);
  emscripten::function("propertyValues", propertyValues);
  emscripten::function("checkPressure", checkPressure);
  emscripten::function("find", find);
  emscripten::function("catalogRecords", catalogRecords);
  emscripten::function("catalogSize", catalogSize);
  emscripten::function("methods", methods);
  emscripten::function("parseTemperature", readTemperature);
  emscripten::function("parsePressure", readPressure);
}

}  // namespace deltah::wasm

#include <emscripten/bind.h>

#include <algorithm>
#include <array>

#include "core/catalog/isomer_ranking.hpp"
#include "core/methods/groups.hpp"
#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {

void write(Json& json, const groups::Contribution& part) {
  constexpr std::array kKinds{"group", "ring", "interaction"};
  json.object()
      .field("name", part.name)
      .field("kind", kKinds[static_cast<std::size_t>(part.kind)])
      .field("count", part.count)
      .field("enthalpy", part.total.enthalpy_J)
      .field("entropy", part.total.entropy_J_K)
      .field("heatCapacity", part.total.heatCapacity_J_K[0])
      .field("fallback", part.fallsBack);
}

void write(Json& json, const OmittedIsomer& isomer) {
  json.object().field("name", isomer.name).field("reason", isomer.reason);
}

void write(Json& json, const RankedIsomer& isomer) {
  Species species = isomer.substance->species;
  species.name = isomer.listed->name;
  json.object()
      .field("species", SpeciesInPhase{species, Phase::Gas})
      .field("origin", isomer.listed->enumerated ? "enumerated" : "catalog")
      .field("branches", isomer.listed->branches)
      .field("rings", isomer.listed->rings)
      .field("method", isomer.substance->method)
      .field("basis", nameOf(isomer.substance->curve.basis))
      .field("enthalpyOfFormation", isomer.properties.enthalpyOfFormation)
      .field("enthalpyUncertainty", isomer.properties.enthalpyUncertainty)
      .field("entropy", isomer.properties.entropy)
      .field("gibbsOfFormation", isomer.properties.gibbsOfFormation)
      .field("relativeGibbs", isomer.relativeGibbs_J)
      .field("moleFraction", isomer.moleFraction);
}

namespace {

using emscripten::val;

void writeCatalogued(Json& json, Identity identity) {
  identity.phase = Phase::Gas;
  const auto substance = library().substance(identity, {"catalog"});
  const auto at =
      substance ? propertiesAt(*substance, library().elements(), {}) : failure(substance);
  if (!at) return json.literal("null");
  json.object()
      .field("enthalpyOfFormation", at->enthalpyOfFormation)
      .field("enthalpyUncertainty", at->enthalpyUncertainty)
      .field("entropy", at->entropy)
      .field("heatCapacity", at->heatCapacity)
      .field("basis", nameOf(substance->curve.basis))
      .field("source", substance->curve.source);
}

val estimate(const std::string& text) {
  const auto identity = library().lookup().identify(text);
  if (!identity) return replyError(identity.error(), text);
  auto found = groups::estimate(identity->species, identity->phase.value_or(Phase::Gas));
  if (!found) return replyError(found.error());
  found->warnings.insert(found->warnings.begin(), identity->warnings.begin(),
                         identity->warnings.end());
  return reply([&](Json& json) {
    json.object()
        .field("species", SpeciesInPhase{identity->species, Phase::Gas})
        .field("molarMass", identity->species.formula.molarMass_kg())
        .field("enthalpyOfFormation", found->total.enthalpy_J)
        .field("enthalpyUncertainty", found->uncertainty.atReference_J)
        .field("entropy", found->total.entropy_J_K)
        .field("heatCapacity", found->total.heatCapacity_J_K[0])
        .field("contributions", found->contributions)
        .field("symmetryNumber", found->symmetry.number)
        .field("opticalIsomers", found->symmetry.opticalIsomers)
        .field("symmetryEntropy", found->symmetryEntropy_J_K)
        .field("catalog", [&](Json& inner) { writeCatalogued(inner, *identity); })
        .field("warnings", found->warnings);
  });
}

/// A slider asks for one formula again and again, and enumeration is the slow part.
const Result<IsomerList>& recentList(const std::string& formula, bool withCatalog) {
  static std::optional<std::pair<std::string, bool>> key;
  static Result<IsomerList> list;
  if (key != std::pair(formula, withCatalog)) {
    key = {formula, withCatalog};
    list = listIsomers(library(), formula, withCatalog);
  }
  return list;
}

val isomers(const std::string& formula, bool withCatalog, const std::string& method,
            double temperature_K, double standardPressure_Pa, unsigned limit) {
  const Result<IsomerList>& list = recentList(formula, withCatalog);
  if (!list) return replyError(list.error(), formula);
  auto ranking = rankIsomers(library(), *list, method, {temperature_K, standardPressure_Pa});
  if (!ranking) return replyError(ranking.error());
  const std::size_t count = ranking->isomers.size();
  ranking->isomers.resize(std::min<std::size_t>(count, limit));
  return reply([&](Json& json) {
    json.object()
        .field("formula", list->formula.hill())
        .field("T", temperature_K)
        .field("molarMass", list->formula.molarMass_kg())
        .field("count", count)
        .field("contenders", ranking->contenders)
        .field("complete", list->complete && ranking->omitted.empty())
        .field("coverage", list->coverage)
        .field("range",
               [&](Json& inner) {
                 inner.object().field("from", ranking->from_K).field("to", ranking->to_K);
               })
        .field("isomers", ranking->isomers)
        .field("omitted", ranking->omitted)
        .field("warnings", ranking->warnings);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(estimates) {
  emscripten::function("estimate", estimate);
  emscripten::function("isomers", isomers);
}

}  // namespace deltah::wasm

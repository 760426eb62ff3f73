#include <emscripten/bind.h>

#include <cmath>

#include "core/catalog/method_choice.hpp"
#include "core/methods/das.hpp"
#include "core/methods/increments.hpp"
#include "core/methods/olefins.hpp"
#include "core/methods/yaws.hpp"
#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {

void write(Json& json, const Heat& heat) {
  json.object().field("value", heat.value_J).field("uncertainty", heat.uncertainty_J);
}

void write(Json& json, const increments::EndGroup& group) {
  json.object()
      .field("name", group.name)
      .field("intercept", group.intercept_J)
      .field("deviations", group.deviations);
}

void write(Json& json, const Quadratic& quadratic) {
  json.object().field("A", quadratic.a).field("B", quadratic.b).field("C", quadratic.c);
}

namespace {

using emscripten::val;

val endGroups() { return reply(increments::endGroups()); }

val homologue(const std::string& id, bool byMass, double size, double temperature_K) {
  const auto compound = seriesById(id).and_then([&](const Series& series) {
    return byMass ? das::byMolarMass(series, size) : das::byCarbons(series, size);
  });
  if (!compound) return replyError(compound.error());
  const auto answer = das::evaluate(*compound, temperature_K);
  if (!answer) return replyError(answer.error());
  return reply([&](Json& json) {
    json.object()
        .field("series", compound->series.id)
        .field("carbons", byMass ? compound->carbons() : size)
        .field("molarMass", compound->molarMass_kg)
        .field("T", temperature_K)
        .field("method", das::kId)
        .field("source", answer->source)
        .field("enthalpyOfFormation", answer->enthalpyOfFormation_J)
        .field("enthalpyUncertainty", answer->uncertainty_J)
        .field("steps", answer->steps)
        .field("warnings", answer->warnings);
  });
}

val publishedHeats(const std::string& text, const std::string& method) {
  if (method != olefins::kId && method != increments::kId) {
    return replyError(
        fail(ErrorCode::Unsupported,
             "The method must be olefins-1946 or increments-1946, not “" + method + "”.")
            .value());
  }
  const auto identity = library().lookup().identify(text);
  if (!identity) return replyError(identity.error(), text);
  const Phase phase = intendedPhase(library().catalog(), *identity);
  const auto heats =
      (method == olefins::kId ? olefins::heats : increments::heats)(identity->species, phase);
  if (!heats) return replyError(heats.error());
  std::vector<Warning> warnings = identity->warnings;
  warnings.insert(warnings.end(), heats->warnings.begin(), heats->warnings.end());
  return reply([&](Json& json) {
    json.object()
        .field("species", SpeciesInPhase{identity->species, phase})
        .field("T", kReferenceTemperature_K)
        .field("method", method)
        .field("source", heats->source)
        .field("olefinType",
               heats->olefinType.empty() ? std::nullopt : std::optional(heats->olefinType))
        .field("formation", heats->formation)
        .field("combustion", heats->combustion)
        .field("hydrogenation", heats->hydrogenation)
        .field("vaporization", heats->vaporization)
        .field("uncertaintyInferred", heats->uncertaintyInferred)
        .field("steps", heats->steps)
        .field("warnings", warnings);
  });
}

void describe(Json::Object& object, const QuadraticFit& fit) {
  object.field("A", fit.quadratic.a)
      .field("B", fit.quadratic.b)
      .field("C", fit.quadratic.c)
      .field("maxError", fit.maxError_J)
      .field("maxErrorAt", fit.maxErrorAt_K)
      .field("from", fit.from_K)
      .field("to", fit.to_K)
      .field("points", [&](Json& json) {
        json.open('[');
        for (const EnthalpyPoint& point : fit.points) {
          json.object()
              .field("T", point.temperature_K)
              .field("enthalpy", point.enthalpy_J)
              .field("fitted", fit.quadratic.at(point.temperature_K));
        }
        json.close(']');
      });
}

/// An end that is NaN was not given.
val fitSpecies(const std::string& text, const std::string& method, double from_K, double to_K) {
  const auto found = library().substance(text, {method});
  if (!found) return replyError(found.error(), text);
  const Substance& substance = **found;
  const auto given = [](double t) { return std::isnan(t) ? std::nullopt : std::optional(t); };
  const auto fit = yaws::fit(substance.curve, given(from_K), given(to_K));
  if (!fit) return replyError(fit.error());
  const Phase phase = segmentAt(substance.curve.formation, fit->from_K)->phase;
  return reply([&](Json& json) {
    auto object = json.object();
    describe(object, *fit);
    object.field("species", SpeciesInPhase{substance.species, phase})
        .field("method", substance.method)
        .field("source", "DeltaH's fit to: " + substance.curve.source)
        .field("printed",
               phase == Phase::Gas ? yaws::printedCoefficients(substance.species) : std::nullopt)
        .field("warnings", warningsAt(substance, fit->from_K));
  });
}

val fitPoints(const val& temperatures, const val& enthalpies) {
  const auto t = emscripten::vecFromJSArray<double>(temperatures);
  const auto h = emscripten::vecFromJSArray<double>(enthalpies);
  std::vector<EnthalpyPoint> points(t.size());
  for (std::size_t i = 0; i < t.size(); ++i) points[i] = {t[i], h[i]};
  const auto fit = fitQuadratic(std::move(points));
  if (!fit) return replyError(fit.error());
  return reply([&](Json& json) {
    auto object = json.object();
    describe(object, *fit);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(publications) {
  emscripten::function("endGroups", endGroups);
  emscripten::function("homologue", homologue);
  emscripten::function("publishedHeats", publishedHeats);
  emscripten::function("fitSpecies", fitSpecies);
  emscripten::function("fitPoints", fitPoints);
}

}  // namespace deltah::wasm

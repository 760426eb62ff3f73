#include <emscripten/bind.h>

#include <array>

#include "core/reaction/compound_reactions.hpp"
#include "core/reaction/equation.hpp"
#include "core/reaction/explosion.hpp"
#include "core/reaction/profile.hpp"
#include "core/reaction/steps.hpp"
#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {

void write(Json& json, const WrittenTerm& term) {
  json.object()
      .field("species", term.species)
      .field("coefficient", term.coefficient ? term.coefficient->text() : "")
      .field("product", term.product);
}

namespace {

using emscripten::val;

void writeTerms(Json& json, const Reaction& reaction, const ReactionProperties& at) {
  json.open('[');
  for (std::size_t i = 0; i < reaction.terms.size(); ++i) {
    const Term& term = reaction.terms[i];
    const Substance& substance = *term.substance;
    json.object()
        .field("species", SpeciesInPhase{substance.species, at.terms[i].phase})
        .field("text", term.text)
        .field("coefficient", term.coefficient.value())
        .field("coefficientText", term.coefficient.magnitude().text())
        .field("method", substance.method)
        .field("source", substance.curve.source)
        .field("basis", nameOf(substance.curve.basis))
        .field("molarMass", substance.species.formula.molarMass_kg())
        .field("enthalpyOfFormation", at.terms[i].enthalpyOfFormation)
        .field("enthalpyUncertainty", at.terms[i].enthalpyUncertainty)
        .field("entropy", at.terms[i].entropy);
  }
  json.close(']');
}

/// `steps` is "text", "latex" or "none".
val reaction(const std::string& text, const std::string& method, double temperature_K,
             double standardPressure_Pa, const std::string& unitsId, const std::string& steps) {
  const auto units = energyUnitsById(unitsId);
  if (!units) return replyError(units.error());
  const auto read = readReaction(library(), text, method);
  if (!read) return replyError(read.error(), text);
  const Conditions conditions{temperature_K, standardPressure_Pa};
  const auto at = propertiesAt(*read, library().elements(), conditions);
  if (!at) return replyError(at.error());

  const auto working = [&](Markup markup) {
    return workedSteps(*read, *at, library().elements(), conditions, *units, markup);
  };
  if (steps == "latex") return reply(latexDocument(working(Markup::Latex)));
  return reply([&](Json& json) {
    json.object()
        .field("equation", read->equation)
        .field("T", temperature_K)
        .field("terms", [&](Json& list) { writeTerms(list, *read, *at); })
        .field("enthalpy", at->enthalpy)
        .field("enthalpyUncertainty", at->enthalpyUncertainty)
        .field("heat", describeHeat(at->enthalpy))
        .field("entropy", at->entropy)
        .field("gibbs", at->gibbs)
        .field("logK", at->logK)
        .field("K", equilibriumConstant(*at))
        .field("reactantsEnthalpy", at->reactantsEnthalpy)
        .field("productsEnthalpy", at->productsEnthalpy)
        .field("steps", steps == "text" ? working(Markup::Text) : std::vector<Step>{})
        .field("warnings", warningsAt(*read, *at, temperature_K));
  });
}

val reactionProfile(const std::string& text, const std::string& method,
                    double standardPressure_Pa) {
  const auto read = readReaction(library(), text, method);
  if (!read) return replyError(read.error(), text);
  const ReactionProfile profile = profileOf(*read, library().elements(), standardPressure_Pa);
  return reply([&](Json& json) {
    json.object()
        .field("equation", read->equation)
        .field("T", profile.temperature_K)
        .field("enthalpy", profile.enthalpy)
        .field("entropy", profile.entropy)
        .field("gibbs", profile.gibbs)
        .field("logK", profile.logK)
        .field("signChanges", profile.signChanges_K);
  });
}

val explosion(const std::string& text, const std::string& method, double temperature_K,
              double standardPressure_Pa) {
  const auto read = readReaction(library(), text, method);
  if (!read) return replyError(read.error(), text);
  const auto energy =
      explosionOf(*read, library().elements(), {temperature_K, standardPressure_Pa});
  if (!energy) return replyError(energy.error());
  return reply([&](Json& json) {
    json.object()
        .field("equation", read->equation)
        .field("T", temperature_K)
        .field("enthalpy", energy->enthalpy)
        .field("internalEnergy", energy->internalEnergy)
        .field("entropy", energy->entropy)
        .field("entropyOfMixing", energy->entropyOfMixing)
        .field("helmholtz", energy->helmholtz)
        .field("energyLimit", energy->energyLimit)
        .field("fuel", read->terms[energy->fuel].substance->species.name)
        .field("limitPerMole", energy->limitPerMole)
        .field("limitPerKilogram", energy->limitPerKilogram)
        .field("partlyConfinedPerKilogram", energy->partlyConfinedPerKilogram)
        .field("unconfinedPerKilogram", energy->unconfinedPerKilogram)
        .field("warnings", energy->warnings);
  });
}

val splitEquation(const std::string& text) { return reply(parseEquation(text), text); }

val balance(const std::string& text) { return reply(balanceEquation(library(), text), text); }

val scale(const std::string& text, const std::string& factor) {
  return reply(scaleEquation(library(), text, factor), text);
}

val equationFor(const std::string& species, const std::string& kind) {
  constexpr std::array<std::pair<std::string_view, ReactionKind>, 4> kKinds{{
      {"formation", ReactionKind::Formation},
      {"combustion", ReactionKind::Combustion},
      {"net-combustion", ReactionKind::NetCombustion},
      {"hydrogenation", ReactionKind::Hydrogenation},
  }};
  for (const auto& [name, known] : kKinds) {
    if (name == kind) return reply(compoundReaction(library(), species, known), species);
  }
  return replyError(
      {ErrorCode::Unsupported,
       "The kinds of reaction are formation, combustion, net-combustion and hydrogenation."});
}

}  // namespace

EMSCRIPTEN_BINDINGS(reaction) {
  emscripten::function("reaction", reaction);
  emscripten::function("reactionProfile", reactionProfile);
  emscripten::function("explosion", explosion);
  emscripten::function("splitEquation", splitEquation);
  emscripten::function("balance", balance);
  emscripten::function("scale", scale);
  emscripten::function("equationFor", equationFor);
}

}  // namespace deltah::wasm

#include "wasm/bindings/equilibrium.hpp"

#include <emscripten/bind.h>

#include "core/equilibrium/products.hpp"

namespace deltah::wasm {
namespace {

using emscripten::val;
using equilibrium::Mixture;

equilibrium::Columns& keptColumns() {
  static equilibrium::Columns columns;
  return columns;
}

val equilibriumColumns() {
  const std::vector<double>& values = keptColumns().values();
  return val(emscripten::typed_memory_view(values.size(), values.data()));
}

/// Reads the request's problem, and replies with `answer(mixture)` or the error.
template <typename Answer>
val withMixture(const val& request, const Answer& answer) {
  auto names = emscripten::vecFromJSArray<std::string>(request["names"]);
  equilibrium::Problem problem{.feed = amountsOf(names, request["moles"]),
                               .method = request["method"].as<std::string>(),
                               .adiabatic = request["adiabatic"].as<bool>(),
                               .byEquivalenceRatio = request["byEquivalenceRatio"].as<bool>()};
  if (const val species = request["species"]; !species.isUndefined()) {
    problem.species = emscripten::vecFromJSArray<std::string>(species);
  }
  if (const val excluded = request["exclude"]; !excluded.isUndefined()) {
    problem.excluded = emscripten::vecFromJSArray<std::string>(excluded);
  }
  auto mixture = Mixture::read(library(), problem);
  if (mixture) return answer(*mixture);
  if (problem.species) names.insert(names.end(), problem.species->begin(), problem.species->end());
  names.insert(names.end(), problem.excluded.begin(), problem.excluded.end());
  return replyErrorAmong(mixture.error(), names);
}

void writeProducts(Json& json, const Mixture& mixture, double temperature_K) {
  json.open('[');
  for (const equilibrium::Product& product : mixture.products()) {
    auto object = json.object();
    describeParticipant(object, product.name, *product.substance, temperature_K);
  }
  json.close(']');
}

template <typename Amounts>
void writeAmounts(Json& json, const Amounts& amounts) {
  json.open('[');
  for (const auto& part : amounts)
    json.object().field("name", part.name).field("moles", part.moles);
  json.close(']');
}

void writeState(Json& json, const Mixture& mixture, const equilibrium::State& state) {
  const auto amounts = [&](bool gas) {
    return [&, gas](Json& inner) {
      auto object = inner.object();
      for (std::size_t j = 0; j < state.yields.size(); ++j) {
        const equilibrium::Yield& yield = state.yields[j];
        if (yield.segment == nullptr) continue;
        const bool inPhase = (yield.segment->phase == Phase::Gas) == gas;
        const double value = gas ? state.moleFraction(j) : yield.condensed_mol;
        if (inPhase || value > 0) object.field(mixture.products()[j].name, value);
      }
    };
  };
  json.object()
      .field("T", state.temperature_K)
      .field("P", state.pressure_Pa)
      .field("moleFractions", amounts(true))
      .field("condensedMoles", amounts(false))
      .field("gasMoles", state.gas_mol)
      .field("enthalpy", state.enthalpy_J)
      .field("feed", [&](Json& inner) { writeAmounts(inner, mixture.feed()); })
      .field("products", [&](Json& inner) { writeProducts(inner, mixture, state.temperature_K); })
      .field("warnings", mixture.warnings());
}

val equilibrate(const val& request, double temperature_K, double pressure_Pa, double ratio) {
  return withMixture(request, [&](Mixture& mixture) {
    const auto state = mixture.solve({temperature_K, pressure_Pa, ratio});
    if (!state) return replyError(state.error());
    return reply([&](Json& json) { writeState(json, mixture, **state); });
  });
}

val equilibriumProducts(const val& request) {
  return withMixture(request, [](const Mixture& mixture) {
    return reply([&](Json& json) { writeProducts(json, mixture, kReferenceTemperature_K); });
  });
}

val parseFeed(const std::string& text) {
  const auto amounts = equilibrium::parseFeed(text);
  if (!amounts) return replyError(amounts.error(), text);
  return reply([&](Json& json) { writeAmounts(json, *amounts); });
}

val checkIsomers(const val& species, const std::string& method) {
  const auto names = emscripten::vecFromJSArray<std::string>(species);
  const auto checked = equilibrium::checkIsomers(library(), names, method);
  return checked ? reply(true) : replyErrorAmong(checked.error(), names);
}

/// `triples` holds T, P and the equivalence ratio of each point in turn.
val equilibriumSweep(const val& request, const val& triples, bool warmStart) {
  const auto numbers = emscripten::convertJSArrayToNumberVector<double>(triples);
  std::vector<equilibrium::Point> points;
  for (std::size_t i = 0; i + 2 < numbers.size(); i += 3) {
    points.push_back({numbers[i], numbers[i + 1], numbers[i + 2]});
  }
  keepColumns({});
  return withMixture(request, [&](Mixture& mixture) {
    auto swept = equilibrium::sweep(mixture, points, warmStart);
    if (!swept) return replyError(swept.error());
    keepColumns(std::move(swept->columns));
    const auto parts = [&](Json& json) {
      json.open('[');
      for (const auto& part : swept->parts) {
        json.object().field("name", mixture.products()[part.product].name).field("gas", part.gas);
      }
      json.close(']');
    };
    return reply([&](Json& json) {
      json.object()
          .field("parts", parts)
          .field("products",
                 [&](Json& inner) { writeProducts(inner, mixture, kReferenceTemperature_K); })
          .field("gaps", swept->gaps)
          .field("warnings", mixture.warnings());
    });
  });
}

}  // namespace

std::vector<equilibrium::Amount> amountsOf(const std::vector<std::string>& names,
                                           const val& moles) {
  const auto numbers = emscripten::convertJSArrayToNumberVector<double>(moles);
  std::vector<equilibrium::Amount> amounts;
  amounts.reserve(names.size());
  for (std::size_t i = 0; i < names.size(); ++i) amounts.push_back({names[i], numbers[i]});
  return amounts;
}

val replyErrorAmong(const Error& error, const std::vector<std::string>& names,
                    std::string_view equation) {
  for (const std::string& name : names) {
    if (!error.position || equilibrium::isAir(name)) continue;
    const auto found = equilibrium::readSpecies(library(), name, "best");
    if (!found && found.error().message == error.message) return replyError(error, name);
  }
  return replyError(error, equation);
}

void keepColumns(equilibrium::Columns columns) { keptColumns() = std::move(columns); }

void write(Json& json, const equilibrium::Gap& gap) {
  json.object()
      .field("first", gap.first)
      .field("last", gap.last)
      .field("code", codeName(gap.error.code))
      .field("message", gap.error.message);
}

void describeParticipant(Json::Object& object, std::string_view name, const Substance& substance,
                         double temperature_K) {
  const Piecewise& curve = substance.curve.absolute;
  const Phase phase = phaseNear(substance.curve, temperature_K);
  object.field("name", name)
      .field("species", SpeciesInPhase{substance.species, phase})
      .field("method", substance.method)
      .field("source", substance.curve.source)
      .field("from", curve.front().from_K)
      .field("to", curve.back().to_K);
}

EMSCRIPTEN_BINDINGS(equilibrium) {
  emscripten::function("equilibrate", equilibrate);
  emscripten::function("equilibriumProducts", equilibriumProducts);
  emscripten::function("equilibriumSweep", equilibriumSweep);
  emscripten::function("parseFeed", parseFeed);
  emscripten::function("checkIsomers", checkIsomers);
  emscripten::function("equilibriumColumns", equilibriumColumns);
}

}  // namespace deltah::wasm

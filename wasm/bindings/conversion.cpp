#include "core/equilibrium/conversion.hpp"

#include <emscripten/bind.h>

#include "wasm/bindings/equilibrium.hpp"

namespace deltah::wasm {

void write(Json& json, const equilibrium::Outlet& outlet) {
  json.object()
      .field("conversion", outlet.conversion)
      .field("extent", outlet.extent_mol)
      .field("duty", outlet.duty_J)
      .field("dutyUncertainty", outlet.dutyUncertainty_J)
      .field("moles", outlet.moles);
}

namespace {

using emscripten::val;
using equilibrium::Reactor;

/// Reads the request's reactor, and replies with `answer(reactor)` or the error.
template <typename Answer>
val withReactor(const std::string& equation, const val& request, const Answer& answer) {
  const auto names = emscripten::vecFromJSArray<std::string>(request["names"]);
  const auto reactor = Reactor::read(library(), equation, amountsOf(names, request["moles"]),
                                     request["method"].as<std::string>());
  return reactor ? answer(*reactor) : replyErrorAmong(reactor.error(), names, equation);
}

void describeReactor(Json::Object& object, const Reactor& reactor, double temperature_K) {
  const auto streams = [&](Json& json) {
    json.open('[');
    for (const equilibrium::Stream& stream : reactor.streams()) {
      auto fields = json.object();
      describeParticipant(fields, stream.name, *stream.substance, temperature_K);
      fields.field("coefficient", stream.coefficient).field("fed", stream.fed_mol);
    }
    json.close(']');
  };
  object.field("equation", reactor.reaction().equation)
      .field("limiting",
             [&](Json& json) {
               const equilibrium::Stream& limiting = reactor.limitingReactant();
               json.object()
                   .field("name", limiting.name)
                   .field("fed", limiting.fed_mol)
                   .field("molarMass", limiting.substance->species.formula.molarMass_kg());
             })
      .field("streams", streams);
}

val conversion(const std::string& equation, const val& request, double temperature_K,
               double pressure_Pa, double feedTemperature_K) {
  return withReactor(equation, request, [&](const Reactor& reactor) {
    const equilibrium::ReactorConditions conditions{temperature_K, pressure_Pa, feedTemperature_K};
    const auto answer = reactor.convert(conditions);
    if (!answer) return replyError(answer.error());
    std::optional<std::vector<double>> interval;
    if (const auto& ends = answer->conversionInterval) interval = {(*ends)[0], (*ends)[1]};
    return reply([&](Json& json) {
      auto object = json.object();
      describeReactor(object, reactor, temperature_K);
      object.field("T", temperature_K)
          .field("P", pressure_Pa)
          .field("feedT", feedTemperature_K)
          .field("enthalpy", answer->reaction.enthalpy)
          .field("enthalpyUncertainty", answer->reaction.enthalpyUncertainty)
          .field("logK", answer->reaction.logK)
          .field("equilibrium", answer->equilibrium)
          .field("conversionInterval", interval)
          .field("complete", answer->complete)
          .field("warnings", reactor.warnings(conditions, *answer));
    });
  });
}

/// `triples` holds T, P and the feed's T of each point in turn. The columns are the conversion, the
/// duty at equilibrium and the duty at complete conversion.
val conversionSweep(const std::string& equation, const val& request, const val& triples) {
  const auto numbers = emscripten::convertJSArrayToNumberVector<double>(triples);
  return withReactor(equation, request, [&](const Reactor& reactor) {
    const std::size_t points = numbers.size() / 3;
    equilibrium::Columns columns(3, points);
    std::vector<equilibrium::Gap> gaps;
    equilibrium::Cautions cautions;
    for (std::size_t i = 0; i < points; ++i) {
      const equilibrium::ReactorConditions conditions{numbers[3 * i], numbers[3 * i + 1],
                                                      numbers[3 * i + 2]};
      const auto answer = reactor.convert(conditions, false);
      if (!answer) {
        noteGap(gaps, i, answer.error());
        continue;
      }
      for (const Warning& warning : reactor.warnings(conditions, *answer)) cautions.add(warning);
      columns.at(2, i) = answer->complete.duty_J;
      if (!answer->equilibrium) continue;
      columns.at(0, i) = answer->equilibrium->conversion;
      columns.at(1, i) = answer->equilibrium->duty_J;
    }
    keepColumns(std::move(columns));
    return reply([&](Json& json) {
      auto object = json.object();
      describeReactor(object, reactor, kReferenceTemperature_K);
      object.field("gaps", gaps).field("warnings", cautions.warnings());
    });
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(conversion) {
  emscripten::function("conversion", conversion);
  emscripten::function("conversionSweep", conversionSweep);
}

}  // namespace deltah::wasm

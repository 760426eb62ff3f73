#include "core/methods/series.hpp"

#include <emscripten/bind.h>

#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {

void write(Json& json, const Series& series) {
  json.object()
      .field("id", series.id)
      .field("label", series.label)
      .field("members", [&](Json& members) {
        members.open('[');
        for (int carbons = series.firstCarbons; carbons <= kLargestListedCarbons; ++carbons) {
          members.object()
              .field("carbons", carbons)
              .field("name", memberName(series, carbons))
              .field("formula", series.formula(carbons).hill());
        }
        members.close(']');
      });
}

namespace {

emscripten::val series() { return reply(std::vector(kSeries.begin(), kSeries.end())); }

}  // namespace

EMSCRIPTEN_BINDINGS(series) { emscripten::function("series", series); }

}  // namespace deltah::wasm

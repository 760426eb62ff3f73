#include <emscripten/bind.h>

#include "core/validation/tables.hpp"
#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {

void write(Json& json, const validation::Cell& cell) {
  json.object()
      .field("reference", cell.reference)
      .field("computed", cell.computed)
      .field("difference", cell.difference())
      .field("decimals", cell.decimals)
      .field("agrees",
             cell.tolerance && cell.difference() ? std::optional(cell.agrees()) : std::nullopt)
      .field("correction", unlessEmpty(cell.correction));
}

void write(Json& json, const validation::Row& row) {
  json.object().field("label", row.label).field("counted", row.counted).field("cells", row.cells);
}

void write(Json& json, const validation::Summary& summary) {
  json.object()
      .field("compared", summary.compared)
      .field("disagreeing", summary.disagreeing)
      .field("uncomputed", summary.uncomputed)
      .field("meanDifference", summary.meanDifference)
      .field("largestDifference", summary.largestDifference);
}

void write(Json& json, const validation::Check& check) {
  json.object().field("id", check.id).field("method", check.method).field("title", check.title);
}

void write(Json& json, const validation::PresetReaction& preset) {
  json.object()
      .field("title", preset.title)
      .field("equation", preset.equation)
      .field("method", preset.method);
}

namespace {

using emscripten::val;

val publishedTables() { return reply(validation::checks()); }

val recomputeTable(const std::string& id) {
  const auto check = validation::checkById(id);
  if (!check) return replyError(check.error());
  const validation::Comparison table = check->compare(library());
  return reply([&](Json& json) {
    json.object()
        .field("id", check->id)
        .field("method", check->method)
        .field("title", check->title)
        .field("unit", table.unit)
        .field("criterion", unlessEmpty(table.criterion))
        .field("note", unlessEmpty(table.note))
        .field("referenceName", table.referenceName)
        .field("columns", table.columns)
        .field("rows", table.rows)
        .field("summary", validation::summarise(table));
  });
}

val presetReactions() { return reply(validation::presetReactions()); }

}  // namespace

EMSCRIPTEN_BINDINGS(validation) {
  emscripten::function("publishedTables", publishedTables);
  emscripten::function("recomputeTable", recomputeTable);
  emscripten::function("presetReactions", presetReactions);
}

}  // namespace deltah::wasm

#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {
namespace {

Json& replyBuffer() {
  static Json json;
  return json;
}

/// JavaScript counts a string in UTF-16 units; the core counts UTF-8 bytes.
std::size_t utf16Length(std::string_view text) {
  std::size_t units = 0;
  for (const unsigned char byte : text) {
    if ((byte & 0xC0) != 0x80) units += byte >= 0xF0 ? 2 : 1;
  }
  return units;
}

void writeSpecies(Json& json, std::string_view name, std::string_view formula,
                  std::string_view phase, std::string_view cas, std::string_view smiles) {
  json.object()
      .field("name", name)
      .field("formula", formula)
      .field("phase", phase)
      .field("cas", unlessEmpty(cas))
      .field("smiles", unlessEmpty(smiles));
}

}  // namespace

Library& library() {
  static Library instance;
  return instance;
}

Phase phaseNear(const Curve& curve, double temperature_K) {
  const Segment* segment = segmentAt(curve.absolute, temperature_K);
  return (segment != nullptr ? *segment : curve.absolute.front()).phase;
}

void write(Json& json, const Candidate& candidate) {
  writeSpecies(json, candidate.name, candidate.formula, candidate.phase, candidate.cas,
               candidate.smiles);
}

void write(Json& json, const SpeciesInPhase& species) {
  const Species& named = species.species;
  writeSpecies(json, named.name, named.writtenFormula, symbolOf(species.phase), named.cas,
               named.smiles);
}

void write(Json& json, const Warning& warning) {
  json.object().field("code", warning.code).field("message", warning.message);
}

void write(Json& json, const Step& step) {
  json.object().field("title", step.title).field("text", step.text);
}

Json& startReply() {
  replyBuffer().clear();
  return replyBuffer();
}

emscripten::val finishReply() {
  const std::string_view text = replyBuffer().text();
  return emscripten::val(emscripten::typed_memory_view(
      text.size(), reinterpret_cast<const unsigned char*>(text.data())));
}

emscripten::val replyError(const Error& error, std::string_view input) {
  startReply().object().field("error", [&](Json& json) {
    auto object = json.object();
    object.field("code", codeName(error.code))
        .field("message", error.message)
        .field("candidates", error.candidates)
        .field("suggestions", error.suggestions);
    if (error.position && *error.position <= input.size()) {
      object.field("position", utf16Length(input.substr(0, *error.position)))
          .field("length", utf16Length(input.substr(*error.position, error.length)));
    }
  });
  return finishReply();
}

}  // namespace deltah::wasm

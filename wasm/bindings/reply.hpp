#pragma once

#include <emscripten/val.h>

#include "core/catalog/library.hpp"
#include "wasm/bindings/json.hpp"

/// What all bindings share. Each returns a view of UTF-8 JSON, {"value": …} or {"error": …}, which
/// is valid until the next call: one crossing per answer, and nothing for callers to free.
namespace deltah::wasm {

/// This WebAssembly instance's library. Each `load()` has its own instance.
Library& library();

/// A species in the phase that an answer is for.
struct SpeciesInPhase {
  const Species& species;
  Phase phase;
};

/// The phase at a temperature, or else the first.
Phase phaseNear(const Curve& curve, double temperature_K);

/// Empty text is written as null.
inline std::optional<std::string_view> unlessEmpty(std::string_view text) {
  return text.empty() ? std::nullopt : std::optional(text);
}

void write(Json& json, const Candidate& candidate);
void write(Json& json, const SpeciesInPhase& species);
void write(Json& json, const Warning& warning);
void write(Json& json, const Step& step);

Json& startReply();
emscripten::val finishReply();

template <typename T>
emscripten::val reply(const T& value) {
  startReply().object().field("value", value);
  return finishReply();
}

/// `input` is the text that the error's position refers to, if it has one.
emscripten::val replyError(const Error& error, std::string_view input = {});

template <typename T>
emscripten::val reply(const Result<T>& result, std::string_view input = {}) {
  return result ? reply(*result) : replyError(result.error(), input);
}

}  // namespace deltah::wasm

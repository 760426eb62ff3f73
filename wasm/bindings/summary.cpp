#include <emscripten/bind.h>

#include <array>
#include <cmath>
#include <functional>
#include <unordered_map>

#include "core/reaction/reaction.hpp"
#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {
namespace {

using emscripten::val;

/// ΔH, its uncertainty, ΔG, log K, S or ΔS, Cp, and a hash of the phase and warnings, which are all
/// the words of an answer that depend on the temperature. NaN where there is no value.
using RowValues = std::array<double, 7>;

constexpr std::size_t kMostReactionsKept = 1024;

std::unordered_map<std::string, Reaction>& keptReactions() {
  static std::unordered_map<std::string, Reaction> kept;
  return kept;
}

double hashOf(std::string words, const std::vector<Warning>& warnings) {
  for (const Warning& warning : warnings) words += warning.message;
  return static_cast<double>(std::hash<std::string>{}(words));
}

std::optional<RowValues> compoundValues(const std::string& text, const std::string& method,
                                        const Conditions& conditions) {
  const auto found = library().substance(text, {method});
  if (!found) return std::nullopt;
  const auto at = propertiesAt(**found, library().elements(), conditions);
  if (!at) return std::nullopt;
  return RowValues{
      at->enthalpyOfFormation.value_or(NAN),
      at->enthalpyUncertainty.value_or(NAN),
      at->gibbsOfFormation.value_or(NAN),
      at->logKf.value_or(NAN),
      at->entropy.value_or(NAN),
      at->heatCapacity.value_or(NAN),
      hashOf(std::string(symbolOf(at->phase)), warningsAt(**found, conditions.temperature_K))};
}

std::optional<RowValues> reactionValues(const std::string& text, const std::string& method,
                                        const Conditions& conditions) {
  auto& kept = keptReactions();
  const std::string key = method + '\n' + text;
  auto known = kept.find(key);
  if (known == kept.end()) {
    auto read = readReaction(library(), text, method);
    if (!read) return std::nullopt;
    if (kept.size() == kMostReactionsKept) kept.clear();
    known = kept.emplace(key, std::move(*read)).first;
  }
  const Reaction& reaction = known->second;
  const auto at = propertiesAt(reaction, library().elements(), conditions);
  if (!at) return std::nullopt;
  return RowValues{at->enthalpy,
                   at->enthalpyUncertainty.value_or(NAN),
                   at->gibbs.value_or(NAN),
                   at->logK.value_or(NAN),
                   at->entropy.value_or(NAN),
                   NAN,
                   hashOf({}, warningsAt(reaction, *at, conditions.temperature_K))};
}

/// The numbers of `properties` or `reaction` without the cost of their JSON. Null where those fail.
val rowValues(const std::string& text, bool isReaction, const std::string& method,
              double temperature_K, double standardPressure_Pa) {
  static std::optional<RowValues> values;
  values = (isReaction ? reactionValues : compoundValues)(text, method,
                                                          {temperature_K, standardPressure_Pa});
  return values ? val(emscripten::typed_memory_view(values->size(), values->data())) : val::null();
}

void forgetReactions() { keptReactions().clear(); }

}  // namespace

EMSCRIPTEN_BINDINGS(summary) {
  emscripten::function("rowValues", rowValues);
  emscripten::function("forgetReactions", forgetReactions);
}

}  // namespace deltah::wasm

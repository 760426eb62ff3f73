#include <emscripten/bind.h>

#include "core/methods/ethylbenzene.hpp"
#include "wasm/bindings/reply.hpp"

namespace deltah::wasm {

void write(Json& json, const Rotor& rotor) {
  json.object()
      .field("reducedMoment", rotor.reducedMoment_kg_m2)
      .field("symmetry", rotor.symmetry)
      .field("barrier", rotor.barrier_J);
}

namespace {

using emscripten::val;

/// The API has checked that every field is there and is a number.
MolecularConstants constantsOf(const val& molecule) {
  MolecularConstants constants{molecule["molarMass"].as<double>(),
                               emscripten::vecFromJSArray<double>(molecule["momentsOfInertia"]),
                               molecule["symmetryNumber"].as<int>(),
                               molecule["electronicDegeneracy"].as<int>(),
                               emscripten::vecFromJSArray<double>(molecule["wavenumbers"]),
                               {}};
  const val rotors = molecule["rotors"];
  for (int i = 0; i < rotors["length"].as<int>(); ++i) {
    constants.rotors.push_back({rotors[i]["reducedMoment"].as<double>(),
                                rotors[i]["symmetry"].as<int>(),
                                rotors[i]["barrier"].as<double>()});
  }
  return constants;
}

val ethylbenzeneConstants() {
  const MolecularConstants molecule = alkylbenzenes::ethylbenzene();
  return reply([&](Json& json) {
    json.object()
        .field("molarMass", molecule.molarMass_kg)
        .field("momentsOfInertia", molecule.moments_kg_m2)
        .field("symmetryNumber", molecule.symmetryNumber)
        .field("electronicDegeneracy", molecule.electronicDegeneracy)
        .field("wavenumbers", molecule.wavenumbers_cm)
        .field("rotors", molecule.rotors);
  });
}

val statisticalMechanics(const val& molecule, double temperature_K, double pressure_Pa) {
  const auto functions = statisticalFunctions(constantsOf(molecule), temperature_K, pressure_Pa);
  if (!functions) return replyError(functions.error());
  const auto describe = [&](Json::Object& object, const Contribution& part) {
    object.field("entropy", part.entropy)
        .field("heatCapacity", part.heatCapacity)
        .field("enthalpyContent", part.enthalpyContent)
        .field("gibbsFunction", part.gibbsFunction(temperature_K));
  };
  const auto writeParts = [&](Json& json) {
    const auto writePart = [&](const std::string& name, const Contribution& part) {
      auto object = json.object();
      describe(object.field("name", name), part);
    };
    json.open('[');
    writePart("translation", functions->translation);
    writePart("rotation", functions->rotation);
    writePart("vibration", functions->vibration);
    writePart("electronic", functions->electronic);
    for (std::size_t i = 0; i < functions->rotors.size(); ++i) {
      writePart("rotor " + std::to_string(i + 1), functions->rotors[i]);
    }
    json.close(']');
  };
  return reply([&](Json& json) {
    auto object = json.object();
    describe(object.field("T", temperature_K), functions->total);
    object.field("contributions", writeParts).field("warnings", functions->warnings);
  });
}

val impliedBarrier(const val& molecule, const val& rotors, double entropy_J_K,
                   double uncertainty_J_K, double temperature_K, double pressure_Pa) {
  const auto implied =
      barrierFromEntropy(constantsOf(molecule), emscripten::vecFromJSArray<int>(rotors),
                         {entropy_J_K, uncertainty_J_K, temperature_K, pressure_Pa});
  if (!implied) return replyError(implied.error());
  return reply([&](Json& json) {
    json.object()
        .field("barrier", implied->barrier_J)
        .field("lowest", implied->lowest_J)
        .field("highest", implied->highest_J)
        .field("freeRotorEntropy", implied->freeEntropy_J_K);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(statistical) {
  emscripten::function("ethylbenzeneConstants", ethylbenzeneConstants);
  emscripten::function("statisticalMechanics", statisticalMechanics);
  emscripten::function("barrierFromEntropy", impliedBarrier);
}

}  // namespace deltah::wasm

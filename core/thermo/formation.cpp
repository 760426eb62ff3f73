#include "core/thermo/formation.hpp"

#include <algorithm>

namespace deltah {
namespace {

Piecewise addElements(Piecewise curve, const Formula& formula, const ReferenceElements& elements,
                      double sign) {
  for (const auto& [element, count] : formula.parts()) {
    const Piecewise& known = elements[element].perAtom;
    curve =
        combine(curve, known.empty() ? atRoomTemperature(Phase::Solid, 0) : known, sign * count);
  }
  return curve;
}

}  // namespace

void deriveFormation(Curve& curve, const Formula& formula, const ReferenceElements& elements) {
  curve.formation = addElements(curve.absolute, formula, elements, -1);
}

void deriveAbsolute(Curve& curve, const Formula& formula, const ReferenceElements& elements) {
  curve.absolute = addElements(curve.formation, formula, elements, 1);
}

bool elementsHaveEntropy(const Formula& formula, const ReferenceElements& elements) {
  return std::none_of(formula.parts().begin(), formula.parts().end(),
                      [&](const auto& part) { return elements[part.element].perAtom.empty(); });
}

double elementGasMoles(const Formula& formula, const ReferenceElements& elements,
                       double temperature_K) {
  double moles = 0;
  for (const auto& [element, count] : formula.parts()) {
    const ReferenceElement& reference = elements[element];
    const Segment* segment = segmentAt(reference.perAtom, temperature_K);
    if (segment != nullptr && segment->phase == Phase::Gas) {
      moles += static_cast<double>(count) / reference.atomsPerGasMolecule;
    }
  }
  return moles;
}

double vapourMoles(const Curve& curve, const Formula& formula, const ReferenceElements& elements) {
  const bool boils =
      curve.absolute.front().phase != Phase::Gas && curve.absolute.back().phase == Phase::Gas;
  if (curve.basis != Basis::Definition || !boils) return 1;
  const auto [element, count] = formula.parts().front();
  return static_cast<double>(count) / elements[element].atomsPerGasMolecule;
}

}  // namespace deltah

#pragma once

#include <array>

#include "core/tools/catalog/fit.hpp"
#include "core/tools/catalog/selection.hpp"

namespace deltah::evaluation {

/// One row of the catalogue: a gas, or condensed phases that share a curve.
struct Record {
  Phase phase;  ///< at the anchor
  double anchor_K;
  SelectedEnthalpy enthalpy;
  std::optional<Value> entropy;
  std::optional<Value> heatCapacity;
  std::optional<double> enthalpyContent_J;
  Source curveSource = Source::Nasa;
  Target target;  ///< empty if it is known at 298.15 K only
  StoredCurve curve;

  Piecewise pieces() const;
};

struct Evaluation {
  Dossier dossier;
  std::vector<Record> records;  ///< the default first
  std::optional<double> condensedBelow_K;

  bool isReferenceElement() const;
};

/// Selects and fits. Substances with no usable heat of formation are left out.
std::vector<Evaluation> evaluate(std::vector<Dossier> dossiers, Log& log);

}  // namespace deltah::evaluation

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/methods/groups/model.hpp"
#include "core/tools/catalog/reference.hpp"

namespace deltah::groups {

using reference::Report;
using reference::Source;

/// What the sources say of one structure.
struct Sample {
  std::string name;
  std::string smiles;
  std::string skeleton;  ///< the SMILES without stereochemistry
  Decomposition decomposition;
  std::vector<Term> terms;
  double symmetryEntropy_J_K = 0;  ///< R ln(optical isomers / σ)

  std::vector<Report> reports;     ///< TRC's too, brought to 298.15 K; NASA's has only Cp°
  std::optional<Values> trcCurve;  ///< only its heat capacities are set

  bool isHydrocarbon() const { return decomposition.heteroatoms == 0; }
  int rings() const { return decomposition.benzenoidRings + decomposition.otherRings; }
  /// The gas's measured value: the median of three sources or more, else the preferred one's.
  std::optional<double> measured(std::optional<double> Report::* property) const;
};

struct Samples {
  std::vector<Sample> usable;
  /// Compounds of C, H, N and O with a measured ΔfH° of the gas that cannot be used, and why.
  std::vector<std::string> leftOut;
};

/// Whether a source reports measurements, or evaluates them.
bool isMeasurement(Source source);

Samples readSamples(const std::string& folder);

}  // namespace deltah::groups

#pragma once

#include <optional>
#include <vector>

#include "core/tools/catalog/dossier.hpp"

namespace deltah::evaluation {

using reference::Source;

struct Value {
  Source source;
  double value;
};

struct SelectedEnthalpy {
  Value chosen;
  double uncertainty_J = 0;
  bool measured = false;
  std::vector<Value> dissent;
};

/// ΔfH° at 298.15 K of one phase: the preferred source among those that agree with the most weight.
std::optional<SelectedEnthalpy> selectEnthalpy(const std::vector<reference::Report>& reports,
                                               Phase phase, const Formula& formula);
std::optional<Value> selectEntropy(const std::vector<reference::Report>& reports, Phase phase);
std::optional<Value> selectHeatCapacity(const std::vector<reference::Report>& reports, Phase phase);

}  // namespace deltah::evaluation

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
  double uncertainty_J = 0;  ///< 95 %
  bool measured = false;
  double support = 0;  ///< the weight of the sources that agree with it
  std::vector<Value> dissent;
};

/// Values this close are taken to be the same measurement, or to confirm one another.
constexpr double kAgreement_J = 3000;

/// ΔfH° at 298.15 K of one phase: the preferred source among those that agree with most weight.
std::optional<SelectedEnthalpy> selectEnthalpy(const std::vector<reference::Report>& reports,
                                               Phase phase, const Formula& formula);
std::optional<Value> selectEntropy(const std::vector<reference::Report>& reports, Phase phase);
std::optional<Value> selectHeatCapacity(const std::vector<reference::Report>& reports, Phase phase);

}  // namespace deltah::evaluation

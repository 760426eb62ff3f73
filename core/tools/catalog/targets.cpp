#include "core/tools/catalog/targets.hpp"

#include <algorithm>
#include <cmath>

#include "core/thermo/constants.hpp"

namespace deltah::evaluation {

void mendRanges(reference::NasaSpecies& species, double lowest_K) {
  Piecewise pieces;
  std::vector<bool> beginsRecord;
  for (std::size_t i = 0; i < species.pieces.size(); ++i) {
    Segment piece = species.pieces[i];
    if (piece.to_K <= std::max(piece.from_K, kReferenceTemperature_K) &&
        piece.to_K >= kReferenceTemperature_K) {
      continue;  // a phase that ends at 298.15 K would own that temperature
    }
    if (pieces.empty()) {
      if (piece.from_K >= kRoomTemperatureFrom_K && piece.from_K <= 300) piece.from_K = lowest_K;
    } else if (piece.from_K > pieces.back().to_K + 1) {
      break;
    } else {
      piece.from_K = pieces.back().to_K;
    }
    piece.to_K = std::min(piece.to_K, kHighestTemperature_K);
    if (piece.from_K >= piece.to_K) continue;
    pieces.push_back(piece);
    beginsRecord.push_back(species.beginsRecord[i]);
  }
  species.pieces = pieces;
  species.beginsRecord = beginsRecord;
}

Target targetOf(const reference::NasaSpecies& species) {
  constexpr double kLeastTransition_J = 5;
  constexpr double kMismatch_J = 500;  // between two intervals of one record
  constexpr double kLeastStep = 0.01;
  const Piecewise& pieces = species.pieces;
  Target target;
  Piecewise smooth;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const double t = pieces[i].from_K;
    const Polynomial& above = pieces[i].polynomial;
    const Polynomial& below = pieces[i == 0 ? 0 : i - 1].polynomial;
    double heat_J = above.enthalpy(t) - below.enthalpy(t);
    if (std::abs(heat_J) < (species.beginsRecord[i] ? kLeastTransition_J : kMismatch_J)) heat_J = 0;
    // Nothing melts without heat: the record of liquid AlN begins with 900 K of the solid.
    const Phase phase = i > 0 && heat_J == 0 ? target.back().phase : pieces[i].phase;
    const bool steps = !species.isGas() &&
                       std::abs(above.heatCapacity(t) / below.heatCapacity(t) - 1) > kLeastStep;
    if (i == 0 || heat_J != 0 || steps || species.beginsRecord[i]) {
      target.push_back({t, t, phase, heat_J});
      smooth.clear();
    }
    smooth.push_back(pieces[i]);
    target.back().to_K = pieces[i].to_K;
    target.back().heatCapacity = [smooth](double temperature_K) {
      const Segment* piece = segmentAt(smooth, temperature_K);
      return (piece != nullptr ? *piece : smooth.front()).polynomial.heatCapacity(temperature_K);
    };
  }
  return target;
}

Target targetOf(const reference::TrcGas& gas) {
  if (gas.from_K > 300 || gas.to_K <= 300) return {};
  return {{std::min(gas.from_K, kRoomTemperatureFrom_K), gas.to_K, Phase::Gas, 0,
           [gas](double temperature_K) { return gas.heatCapacity(temperature_K); }}};
}

bool continueDownwards(Target& target, const reference::TrcGas& gas) {
  Stretch& first = target.front();
  const double join_K = first.from_K;
  if (join_K < kRoomTemperatureFrom_K || gas.from_K >= kRoomTemperatureFrom_K) return false;
  const double scale = first.heatCapacity(join_K) / gas.heatCapacity(join_K);
  first.from_K = std::max(gas.from_K, 200.0);
  first.heatCapacity = [=, above = first.heatCapacity](double t) {
    return t < join_K ? scale * gas.heatCapacity(t) : above(t);
  };
  return true;
}

void endAt(Target& target, double highest_K) {
  std::erase_if(target, [&](const Stretch& stretch) { return stretch.from_K >= highest_K; });
  if (!target.empty()) target.back().to_K = std::min(target.back().to_K, highest_K);
}

}  // namespace deltah::evaluation

#pragma once

#include "core/tools/catalog/dossier.hpp"
#include "core/tools/catalog/fit.hpp"

namespace deltah::evaluation {

/// No curve goes higher.
constexpr double kHighestTemperature_K = 6000;

/// Mends the ranges of a NASA species: one that begins at 298.15 or 300 K begins at `lowest_K`, as
/// the fits are pinned at 298.15 K; overlaps are cut, and the curve ends at a gap.
void mendRanges(reference::NasaSpecies& species, double lowest_K);

/// Each is empty if the source's range is.
Target targetOf(const reference::NasaSpecies& species);
Target targetOf(const reference::TrcGas& gas);

/// Continues a gas that begins at 298 K down to 200 K with the shape of TRC's curve, if that goes
/// lower. Says whether it did.
bool continueDownwards(Target& target, const reference::TrcGas& gas);

/// Drops what lies above a temperature.
void endAt(Target& target, double highest_K);

}  // namespace deltah::evaluation

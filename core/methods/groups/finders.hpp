#pragma once

#include "core/methods/groups/parts.hpp"
#include "core/methods/groups/skeleton.hpp"

/// Each adds one family of parts to a decomposition.
namespace deltah::groups {

/// One Benson group for each site: C-(C)2(H)2.
void findGroups(const Skeleton& skeleton, Decomposition& found);
/// Small corrections for which groups are next to which.
void findNeighbours(const Skeleton& skeleton, Decomposition& found);
/// The strain of each ring by itself.
void findRings(const Skeleton& skeleton, Decomposition& found);
/// The strain of rings that share atoms: fused, bridged, spiro and caged.
void findJunctions(const Skeleton& skeleton, Decomposition& found);
/// Axial and eclipsed substituents of saturated rings.
void findRingSubstituents(const Skeleton& skeleton, Decomposition& found);
/// Gauche and 1,5 repulsions.
void findChainCrowding(const Skeleton& skeleton, Decomposition& found);
/// Cis, ortho, peri and bay repulsions.
void findPlanarCrowding(const Skeleton& skeleton, Decomposition& found);

/// Strain far beyond that of any ring with data. It is not estimated, only allowed for.
void addDistortion(Decomposition& found, const std::string& name, double severity);

}  // namespace deltah::groups

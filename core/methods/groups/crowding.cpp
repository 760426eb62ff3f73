#include <algorithm>
#include <array>

#include "core/methods/groups/finders.hpp"
#include "core/support/format.hpp"

namespace deltah::groups {
namespace {

/// Gauche pairs in the best staggered form of a bond whose ends have so many other ligands.
constexpr std::array<std::array<int, 4>, 4> kGauchePairs{
    {{0, 0, 0, 0}, {0, 0, 1, 2}, {0, 1, 2, 4}, {0, 2, 4, 6}}};

int carbonsAmong(const Skeleton& skeleton, const std::vector<int>& atoms) {
  return static_cast<int>(std::count_if(atoms.begin(), atoms.end(),
                                        [&](int atom) { return skeleton.element(atom) == "C"; }));
}

/// A small ring holds its atoms back from whatever they would crowd.
bool isInSmallRing(const Skeleton& skeleton, int atom) {
  const std::vector<Link>& ligands = skeleton.sites[atom].ligands;
  return std::any_of(ligands.begin(), ligands.end(), [&](const Link& link) {
    const Bond& bond = skeleton.molecule.bonds[link.bond];
    return bond.inRing() && bond.smallestRing < 6;
  });
}

Part& interaction(Decomposition& found, const std::string& name, int times = 1) {
  return found.count(PartKind::Interaction, name, times);
}

void findGauche(const Skeleton& skeleton, const Bond& bond, Decomposition& found) {
  const std::vector<int> near = skeleton.others(bond.first, bond.second);
  const std::vector<int> far = skeleton.others(bond.second, bond.first);
  const int pairs = kGauchePairs[near.size()][far.size()];
  if (pairs == 0) return;
  const std::string axis =
      unordered(skeleton.family(bond.first), "-", skeleton.family(bond.second));
  if (!skeleton.sites[bond.first].saturated || !skeleton.sites[bond.second].saturated) {
    Part& part = interaction(found, "gauche, at a trigonal atom", pairs);
    part.add("gauche " + axis, Tier::CrowdingDetail, pairs);
    return;
  }
  if (axis != "C-C") {
    interaction(found, "gauche, about " + axis, pairs).add("gauche " + axis, Tier::Crowding, pairs);
    return;
  }
  const int alkyl = kGauchePairs[carbonsAmong(skeleton, near)][carbonsAmong(skeleton, far)];
  interaction(found, "gauche, with N or O", pairs - alkyl)
      .add("gauche NO", Tier::Crowding, pairs - alkyl);
  Part& part = interaction(found, "gauche", alkyl);
  part.add("gauche", Tier::Crowding, alkyl);
  if (isInSmallRing(skeleton, bond.first) || isInSmallRing(skeleton, bond.second)) {
    part.add("gauche ring", Tier::CrowdingDetail, alkyl);
  }
  for (const auto* side : {&near, &far}) {
    for (const int atom : *side) {
      if (skeleton.sites[atom].saturated || skeleton.element(atom) != "C") continue;
      part.add(text::format("gauche to {}", skeleton.family(atom)), Tier::CrowdingDetail,
               static_cast<double>(alkyl) / carbonsAmong(skeleton, *side));
    }
  }
}

/// Branches on the two sides of one atom that no rotation can part, as in di-tert-butylmethane.
void findSynPentane(const Skeleton& skeleton, int centre, Decomposition& found) {
  const Site& site = skeleton.sites[centre];
  for (auto one = site.ligands.begin(); one != site.ligands.end(); ++one) {
    for (auto other = one + 1; other != site.ligands.end(); ++other) {
      const Site& first = skeleton.sites[one->atom];
      const Site& second = skeleton.sites[other->atom];
      const int ringBonds = skeleton.molecule.bonds[one->bond].inRing() +
                            skeleton.molecule.bonds[other->bond].inRing();
      if (!first.saturated || !second.saturated || ringBonds == 2) continue;
      const int fewer = std::min(first.degree(), second.degree());
      const int more = std::max(first.degree(), second.degree());
      const int clashes = more == 4 ? std::max(fewer - 2, 0) : 0;
      if (fewer < 2 || (clashes == 0 && fewer + more + site.degree() < 8)) continue;
      Part& part = interaction(found, clashes > 0 ? "1,5 repulsion" : "adjacent branches",
                               std::max(clashes, 1));
      part.add("1,5", Tier::Crowding, clashes);
      if (site.type != "C") part.add(text::format("1,5 {}", site.type), Tier::Crowding, clashes);
      const std::string detail =
          text::format("1,5 {}.{}{}.{}", fewer, skeleton.family(centre), site.degree(), more);
      if (clashes > 0) {
        part.define(detail, Tier::CrowdingDetail, clashes);
      } else {
        part.add(detail, Tier::Neighbours);
      }
    }
  }
}

/// Adds the repulsion of two ligands that a flat frame holds side by side.
void addSideBySide(const Skeleton& skeleton, std::string_view kind, int one, int other,
                   Decomposition& found) {
  Part& part = interaction(found, std::string(kind));
  const int bulky = skeleton.isQuaternary(one) + skeleton.isQuaternary(other);
  part.add(std::string(kind), Tier::Crowding);
  part.add(text::format("{} {}", kind, unordered(skeleton.role(one), "/", skeleton.role(other))),
           Tier::CrowdingDetail);
  if (skeleton.element(one) == "C" && skeleton.element(other) == "C") {
    part.define("beside tert", Tier::Junction, bulky);
    if (bulky == 2) part.define("tert beside tert", Tier::Junction);
  } else {
    part.define("NO beside tert", Tier::Crowding, bulky);
  }
}

void findCis(const Skeleton& skeleton, int index, Decomposition& found) {
  const Bond& bond = skeleton.molecule.bonds[index];
  const std::vector<int> near = skeleton.others(bond.first, bond.second);
  const std::vector<int> far = skeleton.others(bond.second, bond.first);
  const auto isLinear = [&](int atom) {
    const std::string_view type = skeleton.type(atom);
    return type == "Ca" || type == "CkO" || type == "N2";
  };
  if (near.empty() || far.empty() || isLinear(bond.first) || isLinear(bond.second)) return;
  const auto smallerFirst = [&](std::vector<int> atoms) {
    if (skeleton.sites[atoms.front()].degree() > skeleton.sites[atoms.back()].degree()) {
      std::swap(atoms.front(), atoms.back());
    }
    return atoms;
  };
  // Left unsaid, the largest ligands of the two ends are taken to be trans.
  const std::vector<int> left = smallerFirst(near);
  const std::vector<int> right = smallerFirst(far);
  const Geometry stated = geometryOf(skeleton.molecule, index, left.back(), right.back());
  if (stated == Geometry::Unspecified && near.size() + far.size() == 2) ++found.openGeometry;
  for (const int one : left) {
    for (const int other : right) {
      const bool likeLargest = (one == left.back()) == (other == right.back());
      if (likeLargest != (stated == Geometry::Cis)) continue;
      if (bond.inRing() && bond.smallestRing < 12) continue;
      addSideBySide(skeleton, "cis", one, other, found);
      if (near.size() + far.size() == 4)
        found.count(PartKind::Interaction, "cis", 0).add("cis twice", Tier::CrowdingDetail);
    }
  }
}

void findOrtho(const Skeleton& skeleton, int index, Decomposition& found) {
  const Bond& bond = skeleton.molecule.bonds[index];
  const std::vector<int> near = skeleton.pendants(bond.first);
  const std::vector<int> far = skeleton.pendants(bond.second);
  if (near.size() != 1 || far.size() != 1) return;
  addSideBySide(skeleton, skeleton.isBenzenoid(index) ? "ortho" : "cis, on a ring", near[0], far[0],
                found);
}

/// The neighbours of an atom along the outer edge of a benzenoid system.
std::vector<int> alongEdge(const Skeleton& skeleton, int atom) {
  std::vector<int> found;
  for (const Link& link : skeleton.sites[atom].ligands) {
    if (skeleton.benzenoidRingsOfBond[link.bond] == 1 &&
        skeleton.molecule.bonds[link.bond].smallestRing == 6)
      found.push_back(link.atom);
  }
  return found;
}

void findEdgeCrowding(const Skeleton& skeleton, int atom, Decomposition& found) {
  const std::vector<int> edge = alongEdge(skeleton, atom);
  if (edge.size() != 2) return;
  const auto isFused = [&](int other) { return skeleton.type(other) == "Cbf"; };
  const auto isSubstituted = [&](int other) { return !skeleton.pendants(other).empty(); };
  const int fused = isFused(edge[0]) + isFused(edge[1]);
  const int substituted = isSubstituted(edge[0]) + isSubstituted(edge[1]);
  const auto add = [&](const std::string& name, Tier tier, int times = 1) {
    interaction(found, name, times).define(name, tier, times);
  };
  if (isFused(atom)) {
    if (fused == 2) add("cove", Tier::Junction);
    if (substituted == 2) add("peri", Tier::Junction);
    if (fused == 1 && substituted == 1) add("substituent in a bay", Tier::Junction);
  } else if (isSubstituted(atom)) {
    if (fused + substituted == 2) {
      const int ligand = skeleton.pendants(atom)[0];
      Part& part = interaction(found, "flanked on both sides");
      part.add("flanked", Tier::CrowdingDetail);
      part.add(text::format("flanked {}", skeleton.role(ligand)), Tier::CrowdingDetail);
    }
    add("peri to hydrogen", Tier::CrowdingDetail, fused);
    if (skeleton.isQuaternary(skeleton.pendants(atom)[0])) {
      interaction(found, "peri to hydrogen", 0).define("beside tert", Tier::Junction, fused);
    }
  }
  if (!isFused(atom) && fused == 2) add("meso position", Tier::Crowding);
}

/// Donors and acceptors across a benzenoid ring, its own nitrogen included.
void findPara(const Skeleton& skeleton, const Cycle& cycle, Decomposition& found) {
  const auto polarAt = [&](int atom) -> std::string_view {
    if (skeleton.element(atom) == "N") return skeleton.type(atom);
    const std::vector<int> pendants = skeleton.pendants(atom);
    const std::string_view type = pendants.empty() ? "" : skeleton.type(pendants[0]);
    return type.find_first_of("NO") == std::string_view::npos ? "" : type;
  };
  for (int i = 0; i < 3; ++i) {
    const std::string_view one = polarAt(cycle.atoms[i]);
    const std::string_view other = polarAt(cycle.atoms[i + 3]);
    if (one.empty() || other.empty()) continue;
    Part& part = interaction(found, "para");
    part.add("para " + unordered(one, "/", other), Tier::CrowdingDetail);
    const auto gives = [](std::string_view type) { return type == "N" || type == "O"; };
    part.add(text::format("para NO donors {}", gives(one) + gives(other)), Tier::CrowdingDetail);
  }
}

}  // namespace

void findChainCrowding(const Skeleton& skeleton, Decomposition& found) {
  for (const Bond& bond : skeleton.molecule.bonds) {
    if (bond.order == 1 && !bond.inRing() && skeleton.joinsSites(bond)) {
      findGauche(skeleton, bond, found);
    }
  }
  for (int atom = 0; atom < skeleton.molecule.size(); ++atom) findSynPentane(skeleton, atom, found);
}

void findPlanarCrowding(const Skeleton& skeleton, Decomposition& found) {
  for (int index = 0; index < static_cast<int>(skeleton.molecule.bonds.size()); ++index) {
    const Bond& bond = skeleton.molecule.bonds[index];
    if (!skeleton.joinsSites(bond)) continue;
    if (bond.isDouble()) findCis(skeleton, index, found);
    if (bond.inRing() && (bond.aromatic || bond.order == 2)) findOrtho(skeleton, index, found);
  }
  for (int atom = 0; atom < skeleton.molecule.size(); ++atom) {
    findEdgeCrowding(skeleton, atom, found);
  }
  for (const Cycle& cycle : skeleton.cycles) {
    if (cycle.benzenoid) findPara(skeleton, cycle, found);
  }
}

}  // namespace deltah::groups

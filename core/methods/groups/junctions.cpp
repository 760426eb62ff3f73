#include <algorithm>

#include "core/methods/groups/finders.hpp"
#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah::groups {
namespace {

std::string labelOf(const Cycle& cycle) {
  return cycle.benzenoid ? "aromatic" : text::format("{}", cycle.size());
}

/// The ligand by which `other` leaves `cycle` at a shared atom.
int exitOf(const Skeleton& skeleton, const Cycle& cycle, const Cycle& other, int atom) {
  for (const Link& link : skeleton.sites[atom].ligands) {
    if (other.holds(link.atom) && !cycle.holds(link.atom)) return link.atom;
  }
  return kImplicit;
}

void findFusionStrain(const Skeleton& skeleton, const Cycle& small, const Cycle& large,
                      const std::vector<int>& shared, Decomposition& found) {
  const int sizes = small.size() + large.size();
  const int trigonal = !skeleton.sites[shared[0]].saturated + !skeleton.sites[shared[1]].saturated;
  if (trigonal > 0) {
    if (small.size() <= 4 && sizes <= 9) {
      addDistortion(found, "trigonal atom between small rings", trigonal * (10 - sizes) / 4.0);
    }
    return;
  }
  const Geometry geometry = ringGeometryOf(skeleton.molecule, small.atoms,
                                           {shared[0], exitOf(skeleton, small, large, shared[0])},
                                           {shared[1], exitOf(skeleton, small, large, shared[1])});
  if (geometry == Geometry::Trans && !small.bridged && !large.bridged && sizes <= 11 &&
      (small.size() < 5 || sizes < 11)) {
    addDistortion(found, "trans-fused small rings",
                  (11.5 - sizes) * (small.size() == 3 ? 0.5 : 0.25));
  }
}

/// Bredt's rule: a double bond cannot lie flat at the end of a bridge, nor a benzene ring across.
void findBridgeStrain(const Skeleton& skeleton, const Cycle& small, const Cycle& large,
                      const std::vector<int>& shared, Decomposition& found) {
  if (small.benzenoid || large.benzenoid) {
    addDistortion(found, "bridged aromatic ring", std::min(1.5, (16 - large.size()) / 8.0));
    return;
  }
  const int around = small.size() + large.size() - 2 * static_cast<int>(shared.size()) + 2;
  for (const int atom : shared) {
    const bool bridgehead = exitOf(skeleton, small, large, atom) != kImplicit;
    if (bridgehead && !skeleton.sites[atom].saturated) {
      addDistortion(found, "double bond at a bridgehead", (11 - std::max(around, 6)) / 4.0);
    }
  }
}

void addJunction(const Skeleton& skeleton, const Cycle& small, const Cycle& large,
                 Decomposition& found) {
  const std::vector<int> shared = small.sharedWith(large);
  if (shared.empty() || (small.benzenoid && large.benzenoid)) return;
  ++found.junctions;
  const std::string_view kind = shared.size() == 1   ? "spiro"
                                : shared.size() == 2 ? "fused"
                                                     : "bridged";
  const std::string sizes = unordered(labelOf(small), " + ", labelOf(large));
  Part& part = found.count(PartKind::Ring, text::format("{} rings, {}", kind, sizes));
  const bool flat = std::none_of(shared.begin(), shared.end(),
                                 [&](int atom) { return skeleton.sites[atom].saturated; });
  const std::string general = text::format("{}{}", flat ? "flat " : "", kind);
  // The smaller both rings are, the more their junction can add.
  const double tightness = std::max(1.0, (12 - small.size() - large.size()) / 2.0);
  part.add(general, Tier::RingFeature);
  if (small.size() < 5) part.add(text::format("{} small", kind), Tier::RingFeature, tightness);
  part.define(text::format("{} {}/{}", general, sizes, shared.size()),
              tightness > 1 ? Tier::Junction : Tier::RingDetail, tightness);
  if (shared.size() == 2) findFusionStrain(skeleton, small, large, shared, found);
  if (shared.size() > 2) findBridgeStrain(skeleton, small, large, shared, found);
}

void findCageAtoms(const Skeleton& skeleton, Decomposition& found) {
  int curved = 0;
  for (int atom = 0; atom < skeleton.molecule.size(); ++atom) {
    int rings = 0;
    int tight = 0;  // 3 for a ring of three, 2 for one of four, 1 for one of five
    bool bridged = false;
    for (const Cycle& cycle : skeleton.cycles) {
      if (!cycle.holds(atom)) continue;
      ++rings;
      tight += std::max(0, 6 - cycle.size());
      bridged |= cycle.bridged && cycle.size() < 6;
    }
    const bool saturated = skeleton.sites[atom].saturated;
    if (!saturated && bridged) {
      found.count(PartKind::Ring, "trigonal atom in a bridge")
          .define("bridge trigonal", Tier::RingFeature);
    }
    if (rings < 3 || tight == 0) continue;
    if (saturated || tight > 2) {
      addDistortion(found, "corner of a strained cage",
                    saturated ? (tight - 4) / 16.0 : tight / 8.0);
    } else {
      found.count(PartKind::Ring, "flat atom in three rings")
          .define("curved", Tier::Junction, tight * tight);
      ++curved;
    }
  }
  addDistortion(found, "bowl or ball of aromatic rings", (curved - 2) / 2.0);
}

/// Each set of rings that share atoms, unless all are benzenoid, by its rings and its size.
void findSystems(const Skeleton& skeleton, Decomposition& found) {
  std::vector<const Cycle*> waiting;
  waiting.reserve(skeleton.cycles.size());
  for (const Cycle& cycle : skeleton.cycles) waiting.push_back(&cycle);
  while (!waiting.empty()) {
    Cycle system;
    std::vector<std::string> labels;
    bool benzenoid = true;
    for (auto next = waiting.begin(); next != waiting.end();) {
      const Cycle& cycle = **next;
      waiting.erase(next);
      labels.push_back(cycle.benzenoid ? "b" : labelOf(cycle));
      benzenoid &= cycle.benzenoid;
      for (const int atom : cycle.atoms) {
        if (!system.holds(atom)) system.atoms.push_back(atom);
      }
      for (const int bond : cycle.bonds) {
        if (std::count(system.bonds.begin(), system.bonds.end(), bond) == 0)
          system.bonds.push_back(bond);
      }
      next = std::find_if(waiting.begin(), waiting.end(),
                          [&](const Cycle* other) { return !other->sharedWith(system).empty(); });
    }
    if (labels.size() == 1 || benzenoid) continue;
    std::sort(labels.begin(), labels.end());
    const int closures = static_cast<int>(system.bonds.size()) - system.size() + 1;
    Part& part = found.count(
        PartKind::Ring, text::format("system of {} rings and {} atoms", closures, system.size()));
    part.define(text::format("system {}/{}", text::join(labels, " "), system.size()),
                Tier::RingFeature);
    // Cubane is strained in six rings, but closed by five bonds, and the entropy follows those.
    part.add("ring", Tier::Closure, closures - static_cast<int>(labels.size()));
  }
}

}  // namespace

void findJunctions(const Skeleton& skeleton, Decomposition& found) {
  for (auto one = skeleton.cycles.begin(); one != skeleton.cycles.end(); ++one) {
    for (auto other = one + 1; other != skeleton.cycles.end(); ++other) {
      const bool inOrder = one->size() <= other->size();
      addJunction(skeleton, inOrder ? *one : *other, inOrder ? *other : *one, found);
    }
  }
  findCageAtoms(skeleton, found);
  findSystems(skeleton, found);
}

}  // namespace deltah::groups

#include <algorithm>
#include <cmath>

#include "core/methods/groups/finders.hpp"
#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah::groups {
namespace {

constexpr int kLargeRing = 13;  ///< from this size on, rings are hardly strained and count as one

/// c: saturated carbon, d: in a double bond of the ring, x: of one that leaves it, k: carbonyl,
/// b: benzenoid, f: fused benzenoid, t: linear, n: unsaturated nitrogen, N and O: saturated.
char letterOf(const Skeleton& skeleton, const Cycle& cycle, int atom) {
  const Site& site = skeleton.sites[atom];
  if (skeleton.element(atom) == "O") return 'O';
  if (skeleton.element(atom) == "N") return site.saturated ? 'N' : 'n';
  if (site.saturated) return 'c';
  if (site.type == "CO") return 'k';
  if (site.type == "Cb") return 'b';
  if (site.type == "Cbf") return 'f';
  if (site.type == "Ct" || site.type == "Ca") return 't';
  const bool leaves = std::any_of(site.ligands.begin(), site.ligands.end(), [&](const Link& link) {
    return !cycle.holds(link.atom) && skeleton.molecule.bonds[link.bond].isDouble();
  });
  return leaves ? 'x' : 'd';
}

/// The ring's letters, from the start and in the direction that sort first.
std::string patternOf(const Skeleton& skeleton, const Cycle& cycle) {
  std::string letters;
  for (const int atom : cycle.atoms) letters += letterOf(skeleton, cycle, atom);
  std::string first = letters;
  for (int direction = 0; direction < 2; ++direction) {
    for (int turn = 0; turn < cycle.size(); ++turn) {
      std::rotate(letters.begin(), letters.begin() + 1, letters.end());
      if (letters < first) first = letters;
    }
    std::reverse(letters.begin(), letters.end());
  }
  return first;
}

int countOf(std::string_view pattern, std::string_view letters) {
  return static_cast<int>(std::count_if(pattern.begin(), pattern.end(), [&](char letter) {
    return letters.find(letter) != std::string_view::npos;
  }));
}

/// " with N", " with O", " with N and O" or nothing.
std::string_view heteroatomsOf(std::string_view pattern) {
  const bool nitrogen = countOf(pattern, "Nn") > 0;
  const bool oxygen = countOf(pattern, "Ok") > 0;
  return nitrogen ? (oxygen ? " with N and O" : " with N") : oxygen ? " with O" : "";
}

std::string patternTerm(std::string_view pattern) {
  return text::format("p {}{}", pattern, heteroatomsOf(pattern).empty() ? "" : " NO");
}

void addBenzenoid(const std::string& pattern, Decomposition& found) {
  ++found.benzenoidRings;
  if (pattern == "bbbbbb") return;
  Part& part = found.count(
      PartKind::Ring, text::format("{}aromatic ring{}", countOf(pattern, "f") > 0 ? "fused " : "",
                                   heteroatomsOf(pattern)));
  part.define(patternTerm(pattern), Tier::RingDetail);
}

/// Strain far beyond that of any ring with data. It is not estimated, only allowed for.
void addDistortion(Decomposition& found, const std::string& name, double severity) {
  if (severity > 0) found.count(PartKind::Ring, name).define(name, Tier::Distortion, severity);
}

void findDistortions(const Skeleton& skeleton, const Cycle& cycle, std::string_view pattern,
                     Decomposition& found) {
  const int size = cycle.size();
  addDistortion(found, "bent triple bond or allene",
                countOf(pattern, "t") * (size < 10   ? (10 - size) / 4.0
                                         : size < 14 ? 0.1
                                                     : 0));
  for (int i = 0; i < size && size < 12; ++i) {
    const int bond = cycle.bonds[i];
    if (skeleton.molecule.bonds[bond].isDouble() &&
        skeleton.molecule.bonds[bond].smallestRing == size &&
        geometryOf(skeleton.molecule, bond, cycle.atoms[(i + size - 1) % size],
                   cycle.atoms[(i + 2) % size]) == Geometry::Trans) {
      addDistortion(found, "trans double bond in a ring", size <= 8 ? 1 : size == 9 ? 0.3 : 0.1);
    }
  }
}

void addRing(const Skeleton& skeleton, const Cycle& cycle, const std::string& pattern,
             Decomposition& found) {
  ++found.otherRings;
  const int size = cycle.size();
  const int trigonal = countOf(pattern, "dxkbfn");
  const bool conjugated = countOf(pattern, "c") == 0 && trigonal > 1;
  Part& part = found.count(PartKind::Ring, text::format("{}{}-membered ring{}",
                                                        conjugated     ? "conjugated "
                                                        : trigonal > 0 ? "unsaturated "
                                                                       : "",
                                                        size, heteroatomsOf(pattern)));
  const int band = std::min(size, 7);
  part.add("ring", Tier::Closure);
  if (size < kLargeRing)
    part.add(text::format("r{}", band), size == 6 ? Tier::RingFeature : Tier::Ring);
  if (size >= 7) {
    part.add("r length", Tier::Closure, std::log(size / 7.0));
    part.define(text::format("r={}", std::min(size, kLargeRing)), Tier::RingFeature);
  }
  if (size >= kLargeRing) return;
  const auto feature = [&](std::string_view name, double weight, Tier tier = Tier::RingFeature) {
    part.add(text::format("r{} {}", band, name), tier, weight);
  };
  feature("trigonal", trigonal, size == 3 ? Tier::Ring : Tier::RingFeature);
  feature("outward", countOf(pattern, "xk"), Tier::RingDetail);
  feature("benzo", countOf(pattern, "bf") / 2.0, Tier::RingDetail);
  feature("O", countOf(pattern, "O"));
  feature("N", countOf(pattern, "N"));
  feature("=N", countOf(pattern, "n"));
  feature("CO", countOf(pattern, "k"));
  // A small ring holds an ester or amide in the form that a chain avoids.
  const std::string round = pattern + pattern.front();
  for (std::size_t i = 0; i < pattern.size() && size <= 8; ++i) {
    const std::string_view pair = std::string_view(round).substr(i, 2);
    if (pair == "Ok" || pair == "kO") part.add("cyclic ester O", Tier::RingFeature);
    if (pair == "Nk" || pair == "kN") part.add("cyclic amide N", Tier::RingFeature);
  }
  if (size > 7) part.add("r8 trigonal", Tier::RingDetail, trigonal);
  part.define(patternTerm(pattern), Tier::RingDetail);
  if (conjugated) {
    const int electrons = countOf(pattern, "dbfn") + 2 * countOf(pattern, "NO");
    if (electrons % 4 == 2) {
      feature("aromatic", 1, Tier::Junction);
      feature("aromatic N", countOf(pattern, "N"));
      feature("aromatic O", countOf(pattern, "O"));
      feature("aromatic benzo", countOf(pattern, "bf") / 2.0);
    } else {
      feature("conjugated", 1);
    }
    if (size <= 4 && electrons == 4) addDistortion(found, "antiaromatic ring", 1.5);
  }
  findDistortions(skeleton, cycle, pattern, found);
}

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

void findRings(const Skeleton& skeleton, Decomposition& found) {
  for (const Cycle& cycle : skeleton.cycles) {
    const std::string pattern = patternOf(skeleton, cycle);
    if (cycle.benzenoid) {
      addBenzenoid(pattern, found);
    } else {
      addRing(skeleton, cycle, pattern, found);
    }
  }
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

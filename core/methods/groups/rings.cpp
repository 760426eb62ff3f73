#include <algorithm>
#include <cmath>

#include "core/methods/groups/finders.hpp"
#include "core/support/format.hpp"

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

}  // namespace

void addDistortion(Decomposition& found, const std::string& name, double severity) {
  if (severity > 0) found.count(PartKind::Ring, name).define(name, Tier::Distortion, severity);
}

void findRings(const Skeleton& skeleton, Decomposition& found) {
  for (const Cycle& cycle : skeleton.cycles) {
    const std::string pattern = patternOf(skeleton, cycle);
    if (cycle.benzenoid) {
      addBenzenoid(pattern, found);
    } else {
      addRing(skeleton, cycle, pattern, found);
    }
  }
}

}  // namespace deltah::groups

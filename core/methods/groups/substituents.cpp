#include <algorithm>
#include <array>

#include "core/methods/groups/finders.hpp"
#include "core/support/format.hpp"

namespace deltah::groups {
namespace {

constexpr int kNone = -1;

/// What a ring atom carries above and below the ring.
struct Faces {
  std::array<int, 2> ligand{kNone, kNone};
  bool open = false;  ///< it has one substituent, on a face that the structure does not give
};

std::vector<int> outside(const Skeleton& skeleton, const Cycle& cycle, int atom) {
  std::vector<int> found;
  if (skeleton.type(atom) != "C") return found;
  for (const Link& link : skeleton.sites[atom].ligands) {
    if (!cycle.holds(link.atom)) found.push_back(link.atom);
  }
  return found;
}

/// Where the face is not given, substituents alternate: trans, and in a chair all equatorial.
std::vector<Faces> facesOf(const Skeleton& skeleton, const Cycle& cycle) {
  const Molecule& molecule = skeleton.molecule;
  std::optional<RingSubstituent> reference;
  int referenceFace = 0;
  std::vector<Faces> faces(cycle.size());
  for (int i = 0; i < cycle.size(); ++i) {
    const int atom = cycle.atoms[i];
    const std::vector<int> ligands = outside(skeleton, cycle, atom);
    if (ligands.empty()) continue;
    int face = i % 2;
    if (molecule.atoms[atom].chirality == Chirality::Unspecified) {
      faces[i].open = ligands.size() == 1;
    } else if (!reference) {
      reference = {atom, ligands[0]};
      referenceFace = face;
    } else {
      const Geometry geometry =
          ringGeometryOf(molecule, cycle.atoms, *reference, {atom, ligands[0]});
      face = geometry == Geometry::Cis ? referenceFace : 1 - referenceFace;
    }
    faces[i].ligand[face] = ligands[0];
    if (ligands.size() > 1) faces[i].ligand[1 - face] = ligands[1];
  }
  return faces;
}

bool isPendant(const Skeleton& skeleton, int atom, int ligand) {
  return ligand != kNone &&
         !skeleton.molecule.bonds[*skeleton.molecule.bondBetween(atom, ligand)].inRing();
}

std::string_view polarMark(const Skeleton& skeleton, int one, int other) {
  return skeleton.element(one) == "C" && skeleton.element(other) == "C" ? "" : " NO";
}

void addChair(const Skeleton& skeleton, const Cycle& cycle, const std::vector<Faces>& faces,
              Decomposition& found) {
  // In chair 0 or 1, atom i has its axial ligand on face (i + chair) mod 2.
  const auto axial = [&](int chair, int i) { return faces[i % 6].ligand[(i + chair) % 2]; };
  const auto cost = [&](int chair) {
    int sum = 0;
    for (int i = 0; i < 6; ++i) {
      const int ligand = axial(chair, i);
      if (ligand == kNone) continue;
      sum += (skeleton.element(ligand) == "C" ? 2 : 1) + 4 * skeleton.isQuaternary(ligand) +
             4 * (axial(chair, i + 2) != kNone);
    }
    return sum;
  };
  const int chair = cost(0) < cost(1) ? 0 : 1;
  for (int i = 0; i < 6; ++i) {
    if (const int ligand = axial(chair, i); ligand != kNone) {
      Part& part = found.count(PartKind::Interaction, "axial substituent");
      part.add(text::format("axial{}", polarMark(skeleton, ligand, ligand)), Tier::Crowding);
      if (isPendant(skeleton, cycle.atoms[i], ligand) && skeleton.isQuaternary(ligand)) {
        part.define("axial tert", Tier::Junction);
      }
      if (axial(chair, i + 2) != kNone) {
        found.count(PartKind::Interaction, "1,3-diaxial").define("diaxial", Tier::Crowding);
      }
    }
    const int next = (i + 1) % 6;
    for (const int one : faces[i].ligand) {
      for (const int other : faces[next].ligand) {
        if (one == axial(chair, i) && other == axial(chair, next)) continue;
        if (one == kNone || other == kNone) continue;
        if (!isPendant(skeleton, cycle.atoms[i], one) &&
            !isPendant(skeleton, cycle.atoms[next], other))
          continue;
        const std::string_view mark = polarMark(skeleton, one, other);
        Part& part =
            found.count(PartKind::Interaction, mark.empty() ? "gauche" : "gauche, with N or O");
        part.add(text::format("gauche{}", mark), Tier::Crowding);
      }
    }
  }
}

void addEclipsing(const Skeleton& skeleton, const Cycle& cycle, const std::vector<Faces>& faces,
                  Decomposition& found) {
  for (int i = 0; i < cycle.size(); ++i) {
    const int next = (i + 1) % cycle.size();
    for (int face = 0; face < 2; ++face) {
      const int one = faces[i].ligand[face];
      const int other = faces[next].ligand[face];
      if (!isPendant(skeleton, cycle.atoms[i], one) ||
          !isPendant(skeleton, cycle.atoms[next], other)) {
        continue;
      }
      Part& part = found.count(PartKind::Interaction, "cis neighbours on a ring");
      part.add(text::format("eclipsed{}", polarMark(skeleton, one, other)), Tier::Crowding);
      part.define("beside tert", Tier::Junction,
                  skeleton.isQuaternary(one) + skeleton.isQuaternary(other));
    }
  }
}

bool isChair(const Skeleton& skeleton, const Cycle& cycle) {
  const auto trigonal = std::count_if(cycle.atoms.begin(), cycle.atoms.end(),
                                      [&](int atom) { return !skeleton.sites[atom].saturated; });
  const bool flattened = std::any_of(cycle.bonds.begin(), cycle.bonds.end(), [&](int bond) {
    return skeleton.molecule.bonds[bond].smallestRing < 5;
  });
  return cycle.size() == 6 && !cycle.bridged && trigonal <= 1 && !flattened;
}

}  // namespace

void findRingSubstituents(const Skeleton& skeleton, Decomposition& found) {
  for (const Cycle& cycle : skeleton.cycles) {
    if (cycle.benzenoid) continue;
    const std::vector<Faces> faces = facesOf(skeleton, cycle);
    const bool chair = isChair(skeleton, cycle);
    if (chair) {
      addChair(skeleton, cycle, faces, found);
    } else {
      addEclipsing(skeleton, cycle, faces, found);
    }
    int single = 0;
    bool open = false;
    for (int i = 0; i < cycle.size(); ++i) {
      const int atom = cycle.atoms[i];
      const int pendants = static_cast<int>(skeleton.pendants(atom).size());
      if (chair || pendants > 0) {
        single += outside(skeleton, cycle, atom).size() == 1;
        open |= faces[i].open;
      }
      if (pendants == 0 || cycle.size() > 6) continue;
      const std::string_view kind = skeleton.sites[atom].saturated ? "" : " flat";
      found.count(PartKind::Interaction, "ring substituent", pendants)
          .add(text::format("on r{}{}", cycle.size(), kind), Tier::CrowdingDetail, pendants);
    }
    found.openGeometry += open && single > 1;
  }
}

}  // namespace deltah::groups

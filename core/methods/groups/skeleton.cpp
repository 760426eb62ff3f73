#include "core/methods/groups/skeleton.hpp"

#include <algorithm>

#include "core/support/format.hpp"

namespace deltah::groups {
namespace {

Failure outOfScope(std::string_view reason) {
  return fail(ErrorCode::Unsupported,
              text::format("Group additivity covers neutral, closed-shell compounds of carbon with "
                           "H, N and O; this one {}.",
                           reason));
}

/// The negative end of a nitro group, N-oxide, azide, diazo compound or isocyanide.
bool isDipoleEnd(const Molecule& molecule, const Atom& atom) {
  if (atom.charge != -1 || atom.degree() != 1 || atom.hydrogens > 0) return false;
  const Atom& neighbour = molecule.atoms[atom.links[0].atom];
  return neighbour.element == kNitrogen && neighbour.charge == 1;
}

Result<void> checkScope(const Molecule& molecule) {
  for (const Atom& atom : molecule.atoms) {
    const Element element = atom.element;
    if (element != kCarbon && element != kNitrogen && element != kOxygen && element != kHydrogen) {
      return outOfScope(text::format("contains {}", symbolOf(element)));
    }
  }
  if (molecule.formula().count(kCarbon) == 0) return outOfScope("has no carbon");
  if (!molecule.isConnected()) return outOfScope("is a mixture, salt or complex");
  if (molecule.charge() != 0) return outOfScope("is an ion");
  for (int index = 0; index < molecule.size(); ++index) {
    const Atom& atom = molecule.atoms[index];
    const bool charged = atom.charge != 0;
    if (charged && !isDipoleEnd(molecule, atom) &&
        std::count_if(atom.links.begin(), atom.links.end(), [&](const Link& link) {
          return isDipoleEnd(molecule, molecule.atoms[link.atom]);
        }) != 1) {
      return outOfScope("has separated charges, as a zwitterion or carbon monoxide has");
    }
    const int usual = atom.element == kCarbon ? 4 : atom.element == kNitrogen ? 3 : 2;
    if (atom.element == kHydrogen || molecule.valence(index) != usual + atom.charge) {
      return outOfScope("is a radical or a carbene, or has an atom of unusual valence");
    }
  }
  return {};
}

bool belongsToNeighbour(const Atom& atom) { return atom.degree() == 1 && atom.hydrogens == 0; }

bool isBenzenoidRing(const Molecule& molecule, const Cycle& cycle) {
  // The double bond of each atom must be in a ring: that leaves out pyridones and quinones.
  return cycle.size() == 6 && std::all_of(cycle.atoms.begin(), cycle.atoms.end(), [&](int index) {
           const Atom& atom = molecule.atoms[index];
           return atom.aromatic &&
                  std::any_of(atom.links.begin(), atom.links.end(), [&](const Link& link) {
                    const Bond& bond = molecule.bonds[link.bond];
                    return bond.order == 2 && bond.inRing();
                  });
         });
}

std::vector<Cycle> cyclesOf(const Molecule& molecule) {
  std::vector<Cycle> cycles;
  for (const Ring& ring : molecule.relevantRings) {
    Cycle cycle{ring};
    for (int i = 0; i < cycle.size(); ++i) {
      cycle.bonds.push_back(*molecule.bondBetween(ring[i], ring[(i + 1) % cycle.size()]));
    }
    cycle.benzenoid = isBenzenoidRing(molecule, cycle);
    // A large ring that can go either way round a small one is strained once, not twice.
    const bool repeats =
        cycle.size() > 6 && std::any_of(cycles.begin(), cycles.end(), [&](const Cycle& other) {
          return other.size() == cycle.size() &&
                 2 * static_cast<int>(cycle.sharedWith(other).size()) > cycle.size() + 1;
        });
    if (!repeats) cycles.push_back(std::move(cycle));
  }
  for (Cycle& cycle : cycles) {
    cycle.bridged = std::any_of(cycles.begin(), cycles.end(), [&](const Cycle& other) {
      return &other != &cycle && cycle.sharedWith(other).size() > 2;
    });
  }
  return cycles;
}

/// What decides an atom's type.
struct Bonding {
  int ownOxygens = 0;
  int ownNitrogens = 0;
  int ownCarbons = 0;
  int benzenoid = 0;
  int doubles = 0;
  bool triple = false;
  bool doubleToNitrogen = false;
};

std::string_view carbonType(const Bonding& bonding) {
  if (bonding.ownNitrogens > 0) return "CN";
  if (bonding.ownOxygens > 1) return "CO2";
  if (bonding.ownOxygens > 0) return bonding.doubles > 1 ? "CkO" : "CO";
  if (bonding.triple) return "Ct";
  if (bonding.benzenoid > 0) return bonding.benzenoid > 2 ? "Cbf" : "Cb";
  if (bonding.doubles > 1) return "Ca";
  if (bonding.doubles > 0) return bonding.doubleToNitrogen ? "CI" : "Cd";
  return "C";
}

std::string_view nitrogenType(const Bonding& bonding, bool charged) {
  if (bonding.ownCarbons > 0) return "NC";
  if (bonding.ownNitrogens > 0) return "N2";
  if (bonding.ownOxygens > 1) return "NO2";
  if (bonding.ownOxygens > 0) return charged ? "NOx" : "NO";
  if (bonding.benzenoid > 0) return "Nb";
  if (bonding.doubles > 0) return bonding.doubleToNitrogen ? "NA" : "NI";
  return "N";
}

Site siteOf(const Skeleton& skeleton, const Atom& atom) {
  const Molecule& molecule = skeleton.molecule;
  Site site;
  Bonding bonding;
  for (const Link& link : atom.links) {
    const Atom& other = molecule.atoms[link.atom];
    const int order = molecule.bonds[link.bond].order;
    if (belongsToNeighbour(other)) {
      bonding.ownOxygens += other.element == kOxygen;
      bonding.ownNitrogens += other.element == kNitrogen;
      bonding.ownCarbons += other.element == kCarbon;
    } else {
      site.ligands.push_back(link);
    }
    bonding.benzenoid += skeleton.isBenzenoid(link.bond);
    bonding.doubles += order == 2;
    bonding.triple |= order == 3;
    bonding.doubleToNitrogen |= order == 2 && other.element == kNitrogen;
  }
  site.saturated = bonding.doubles == 0 && !bonding.triple;
  site.type = atom.element == kCarbon     ? carbonType(bonding)
              : atom.element == kNitrogen ? nitrogenType(bonding, atom.charge != 0)
                                          : "O";
  return site;
}

}  // namespace

bool Cycle::holds(int atom) const {
  return std::find(atoms.begin(), atoms.end(), atom) != atoms.end();
}

std::vector<int> Cycle::sharedWith(const Cycle& other) const {
  std::vector<int> shared;
  for (const int atom : atoms) {
    if (other.holds(atom)) shared.push_back(atom);
  }
  return shared;
}

std::string_view Skeleton::family(int atom) const {
  const std::string_view own = type(atom);
  if (own == "Cd" || own == "Cb" || own == "Cbf" || own == "CI") return "Cs";
  if (own == "NI" || own == "NA" || own == "Nb") return "Ns";
  return own;
}

std::string_view Skeleton::role(int atom) const {
  if (molecule.atoms[atom].hydrogens == 0) return family(atom);
  return type(atom) == "O" ? "OH" : type(atom) == "N" ? "NH" : family(atom);
}

bool Skeleton::isAcceptor(int atom) const {
  const std::string_view own = type(atom);
  return own == "CN" || own == "NO2" || own == "CO" || own == "NO";
}

bool Skeleton::joinsSites(const Bond& bond) const {
  return !type(bond.first).empty() && !type(bond.second).empty();
}

std::vector<int> Skeleton::others(int atom, int except) const {
  std::vector<int> found;
  for (const Link& link : sites[atom].ligands) {
    if (link.atom != except) found.push_back(link.atom);
  }
  return found;
}

std::vector<int> Skeleton::pendants(int atom) const {
  std::vector<int> found;
  for (const Link& link : sites[atom].ligands) {
    if (!molecule.bonds[link.bond].inRing()) found.push_back(link.atom);
  }
  return found;
}

Result<Skeleton> skeletonOf(const Molecule& molecule) {
  if (const auto scope = checkScope(molecule); !scope) return failure(scope);
  Skeleton skeleton{molecule, {}, cyclesOf(molecule), std::vector<int>(molecule.bonds.size())};
  for (const Cycle& cycle : skeleton.cycles) {
    for (const int bond : cycle.bonds) skeleton.benzenoidRingsOfBond[bond] += cycle.benzenoid;
  }
  for (const Atom& atom : molecule.atoms) {
    skeleton.sites.push_back(belongsToNeighbour(atom) ? Site{} : siteOf(skeleton, atom));
  }
  return skeleton;
}

std::string unordered(std::string_view one, std::string_view between, std::string_view other) {
  return text::format("{}{}{}", std::min(one, other), between, std::max(one, other));
}

}  // namespace deltah::groups

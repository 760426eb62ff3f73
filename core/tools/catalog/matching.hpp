#pragma once

#include <vector>

#include "core/tools/catalog/dossier.hpp"

namespace deltah::evaluation {

/// Adds the data of a duplicate.
void absorb(Dossier& dossier, const Dossier& duplicate);

/// Joins CAS numbers that have one structure, and NASA's species, which have neither, to the rest.
/// An inorganic formula of the tables was guessed from the name, and the JANAF name is often the
/// same for MX, MX2 and M2X4. Such a row counts only if its values find it a NASA species.
std::vector<Dossier> mergeDuplicates(std::vector<Dossier> dossiers, Log& log);

}  // namespace deltah::evaluation

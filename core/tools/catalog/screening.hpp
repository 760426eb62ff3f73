#pragma once

#include "core/tools/catalog/dossier.hpp"

namespace deltah::evaluation {

/// Removes reports that cannot be right beside those on another phase, such as a liquid's value in
/// the gas column; entropies that no molecule of that size could have; and values with little
/// support that are far from what group additivity gives. An estimate is a referee, never a source.
void screenReports(Dossier& dossier, Log& log);

}  // namespace deltah::evaluation

#pragma once

#include "core/tools/catalog/dossier.hpp"

namespace deltah::evaluation {

/// Removes reports that cannot be right beside those on another phase, such as a liquid's value in
/// the gas column, and entropies that no molecule of that size could have.
void screenReports(Dossier& dossier, Log& log);

}  // namespace deltah::evaluation

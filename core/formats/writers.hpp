#pragma once

#include <span>
#include <string>

#include "core/formats/export.hpp"

namespace deltah {

/// 1 bar for NASA-9. Cantera needs one pressure throughout a phase, so it keeps its usual 1 atm.
double referencePressureOf(ExportFormat format);

/// With its coefficients rounded to the digits that the format keeps.
Polynomial asWritten(const Polynomial& polynomial, ExportFormat format);

/// `Limit` if a composition does not fit the format's columns.
Result<std::string> writeSpecies(std::span<const ExportedRecord> records, ExportFormat format);

}  // namespace deltah

#pragma once

#include <optional>
#include <string_view>

#include "core/formats/record.hpp"

namespace deltah {

constexpr std::size_t kMaxNameLength = 250;
constexpr std::size_t kMaxRanges = 200;

/// The comment that gives back a name too long or odd for a record: "! Name of C8H18: isooctane".
constexpr std::string_view kFullNameComment = "! Name of ";

/// Reads CHEMKIN or NASA-9 text, whichever it is, at the format's own pressure unless one is given.
Result<SpeciesFile> readThermo(std::string_view file, std::optional<double> referencePressure_Pa);

/// Makes names unique. A record that carries on from the end of its namesake's range is joined to
/// it, a namesake in another phase gets that phase's suffix, and any other is skipped, as CHEMKIN
/// does. Checks each record, and adds the warnings about it and about those skipped.
Result<SpeciesFile> consolidate(SpeciesFile file);

/// `Syntax` or `Limit` unless it has a usable name, and finite values over rising ranges.
Result<void> checkRecord(const SpeciesRecord& record);

/// Jumps where two ranges of one phase meet, and a heat capacity that is not positive.
std::vector<Warning> warningsAbout(const SpeciesRecord& record);

}  // namespace deltah

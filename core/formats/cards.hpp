#pragma once

#include <array>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/support/result.hpp"

namespace deltah {

/// A line of a fixed-column Fortran file. Columns are characters, counted from 1.
struct Card {
  std::string_view text;
  std::size_t line;
  std::size_t offset;  ///< of its first byte in the file

  /// Columns `first` to `last` inclusive, trimmed. Empty beyond the end of the line.
  std::string_view columns(std::size_t first, std::size_t last) const;
  /// The number in these columns, or an error that says `what` was expected there.
  Result<double> number(std::size_t first, std::size_t last, std::string_view what) const;
  /// Adjacent coefficients of equal width from column `first`. A line that has slipped sideways
  /// would lose the end of its last exponent, so a digit just after them is an error too.
  Result<void> coefficients(std::size_t first, std::size_t width, std::span<double> values) const;
  /// A `Syntax` error that begins "Line 7: ".
  Failure fault(std::string_view cause) const;
};

/// Also reads the exponents "1.5D+02", "1.5E 02" and "1.5-102".
std::optional<double> parseFortranNumber(std::string_view text);

/// The pieces between spaces, up to a '!'.
std::vector<std::string_view> wordsOf(std::string_view text);

/// The lines that are neither blank nor comments or, with `comments`, only the comments.
std::vector<Card> cardsOf(std::string_view file, bool comments = false);

/// The lines of a file's THERMO sections, or of the whole file if it has no such heading, without
/// blank lines, comments and keywords.
struct ThermoBlock {
  std::vector<Card> cards;
  /// The lowest, common and highest temperatures that follow the heading, for blank fields.
  std::optional<std::array<double, 3>> defaults_K;
  bool hasHeading = false;
};

ThermoBlock thermoBlockOf(std::string_view file);

}  // namespace deltah

#include "core/validation/printed.hpp"

#include <array>
#include <cmath>
#include <utility>

#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah::validation {
namespace {

/// The words of the `mended` columns: how each right figure was found.
constexpr std::array<std::pair<std::string_view, std::string_view>, 14> kEvidence{{
    {"content", "the table of H − H₀"},
    {"diff", "the paper's column of differences"},
    {"elements", "ΔfH° = ΔfH°(0 K) + (H − H₀) − that of the elements"},
    {"entropy", "S = (H − H₀)/T − (G − H₀)/T"},
    {"eq8", "eq. 8"},
    {"hess", "Hess's law"},
    {"K", "the printed K"},
    {"logK", "log Kf = −ΔfG°/(RT ln 10)"},
    {"mass", "the formula"},
    {"smooth", "its neighbours and its isomers"},
    {"step", "the constant step per CH2"},
    {"sum", "the sum of the mole fractions"},
    {"text", "the paper's text"},
    {"twin", "the same figure in another table"},
}};

std::string correctionOf(const Table::Row& row, std::string_view column) {
  for (const std::string_view note : text::split(row.text("mended"), ' ')) {
    const std::size_t equals = note.find('=');
    const std::size_t colon = note.rfind(':');
    if (note.substr(0, equals) != column) continue;
    const std::string_view read = note.substr(equals + 1, colon - equals - 1);
    for (const auto& [word, evidence] : kEvidence) {
      if (word != note.substr(colon + 1)) continue;
      return read == "?" ? text::format("Unreadable; restored from {}.", evidence)
                         : text::format("Reads {}; corrected from {}.", read, evidence);
    }
  }
  return {};
}

}  // namespace

Cell printedCell(const Table::Row& row, std::string_view column, std::optional<double> computed) {
  const std::string_view figure = row.text(column);
  const std::size_t point = figure.find('.');
  const int decimals = point == figure.npos ? 0 : static_cast<int>(figure.size() - point - 1);
  return {row.number(column), computed, decimals, std::pow(10.0, -decimals),
          correctionOf(row, column)};
}

Cell withTolerance(Cell cell, std::optional<double> tolerance) {
  cell.tolerance = tolerance;
  return cell;
}

std::optional<double> inUnitsOf(double unit, std::optional<double> value) {
  return value ? std::optional(*value / unit) : std::nullopt;
}

Properties propertiesBy(const Library& library, std::string_view method, std::string_view species,
                        double temperature_K) {
  const auto substance = library.substance(species, {method});
  if (!substance) return {};
  return propertiesAt(**substance, library.elements(), {temperature_K, kAtmosphere_Pa})
      .value_or(Properties{});
}

std::string kelvins(double temperature_K) { return text::format("{:g} K", temperature_K); }

}  // namespace deltah::validation

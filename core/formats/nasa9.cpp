#include "core/formats/nasa9.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/formats/cards.hpp"
#include "core/formats/definition.hpp"
#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah {
namespace {

constexpr std::size_t kCardsPerInterval = 3;

Result<std::vector<ElementCount>> compositionOf(const Card& card) {
  std::vector<ElementCount> composition;
  for (std::size_t column = 11; column < 51; column += 8) {
    const std::string_view symbol = card.columns(column, column + 1);
    if (symbol.empty() || symbol == "0") continue;
    const auto count = card.number(column + 2, column + 7, "a number of atoms");
    if (!count) return failure(count);
    composition.push_back({symbol, *count});
  }
  return composition;
}

/// Still divided by R. `Unsupported` if it has a power of T outside −2 to 4.
Result<Segment> intervalOf(std::span<const Card> cards) {
  const Card& heading = cards[0];
  const auto from_K = heading.number(1, 11, "the interval’s lowest temperature");
  if (!from_K) return failure(from_K);
  const auto to_K = heading.number(12, 22, "the interval’s highest temperature");
  if (!to_K) return failure(to_K);
  if (*from_K <= 0) return heading.fault("an interval must begin above 0 K.");
  const auto terms = heading.number(23, 23, "the number of coefficients");
  if (!terms) return failure(terms);
  if (*terms < 1 || *terms > 8) return heading.fault("column 23 must count 1 to 8 coefficients.");

  std::array<double, 8> a{};
  std::array<double, 2> b{};
  const bool eighth = !cards[2].columns(33, 48).empty();
  auto read = cards[1].coefficients(1, 16, std::span(a).first(5));
  if (read) read = cards[2].coefficients(1, 16, std::span(a).subspan(5, eighth ? 3 : 2));
  if (read) read = cards[2].coefficients(49, 16, b);
  if (!read) return failure(read);

  Segment segment{*from_K, *to_K, {}};
  for (std::size_t i = 0; i < static_cast<std::size_t>(*terms); ++i) {
    const auto power = heading.number(24 + 5 * i, 28 + 5 * i, "an exponent of T");
    if (!power) return failure(power);
    if (a[i] == 0) continue;
    if (*power < -2 || *power > 4 || *power != std::floor(*power)) {
      return fail(ErrorCode::Unsupported, text::format("its Cp has a term in T^{:g}", *power));
    }
    segment.polynomial.a[static_cast<std::size_t>(*power + 2)] += a[i];
  }
  segment.polynomial.enthalpyConstant = b[0];
  segment.polynomial.entropyConstant = b[1];
  return segment;
}

Result<void> readIntervals(std::span<const Card> cards, SpeciesRecord& record, SpeciesFile& file) {
  for (; !cards.empty(); cards = cards.subspan(kCardsPerInterval)) {
    const auto segment = intervalOf(cards);
    if (!segment) return failure(segment);
    // NASA's own file has these, since its lower limits were raised to 300 K in 2021.
    if (segment->from_K >= segment->to_K) {
      file.warnings.push_back(
          {"empty-range",
           text::format(
               "Line {}: the interval of {} from {:g} to {:g} K is empty, and is left out.",
               cards[0].line, record.name, segment->from_K, segment->to_K)});
      continue;
    }
    if (!record.thermo.empty() && record.thermo.back().to_K != segment->from_K) {
      return cards[0].fault(
          text::format("this temperature range of {} begins at {:g} K, but the one before ends at "
                       "{:g} K.",
                       record.name, segment->from_K, record.thermo.back().to_K));
    }
    record.thermo.push_back(*segment);
    const auto content_J = parseFortranNumber(cards[0].columns(66, 80));
    if (content_J > 0.0) record.enthalpyContentAtReference_J = content_J;
  }
  if (record.thermo.empty()) return fail(ErrorCode::Unsupported, "its temperature range is empty");
  return {};
}

/// A reactant with no intervals has an enthalpy at one temperature.
Result<void> readAssignedEnthalpy(const Card& card, SpeciesRecord& record) {
  const auto temperature_K = card.number(1, 11, "the temperature of the assigned enthalpy");
  if (!temperature_K) return failure(temperature_K);
  if (*temperature_K < kRoomTemperatureFrom_K || *temperature_K > kRoomTemperatureTo_K) {
    return fail(ErrorCode::Unsupported,
                text::format("it has only an enthalpy at {:g} K", *temperature_K));
  }
  record.thermo = atRoomTemperature(Phase::Gas, record.statedEnthalpyOfFormation_J.value_or(0));
  record.hasEntropy = record.hasHeatCapacity = false;
  return {};
}

/// Fills in a record that has its name. `Unsupported` gives a reason to skip it.
Result<void> readRecord(std::span<const Card> cards, SpeciesRecord& record, SpeciesFile& file) {
  const Card& summary = cards[1];
  const auto composition = compositionOf(summary);
  if (!composition) return failure(composition);
  const auto condensed =
      summary.number(51, 52, "0 for a gas or another digit for a condensed phase");
  if (!condensed) return failure(condensed);
  const auto enthalpy_J = summary.number(66, 80, "the heat of formation");
  if (!enthalpy_J) return failure(enthalpy_J);
  record.statedEnthalpyOfFormation_J = *enthalpy_J;

  const auto read = cards.size() == 3 ? readAssignedEnthalpy(cards[2], record)
                                      : readIntervals(cards.subspan(2), record, file);
  if (!read) return failure(read);
  auto formula = formulaOf(*composition);
  if (!formula) return failure(formula);
  record.formula = std::move(*formula);
  const Phase phase =
      *condensed == 0 ? Phase::Gas : guessCondensedPhase(record.name, record.line, file);
  for (Segment& segment : record.thermo) segment.phase = phase;
  return {};
}

Result<std::size_t> lengthOfRecord(std::span<const Card> cards) {
  if (cards.size() < 2) return cards[0].fault("the file ends after a species’ name.");
  const auto intervals = cards[1].number(1, 2, "the number of temperature intervals");
  if (!intervals) return failure(intervals);
  if (*intervals < 0) return cards[1].fault("the number of temperature intervals is negative.");
  const std::size_t length =
      2 + std::max<std::size_t>(1, kCardsPerInterval * static_cast<std::size_t>(*intervals));
  if (cards.size() < length) {
    return cards[1].fault(text::format(
        "the record declares {:g} temperature intervals, but the data ends first.", *intervals));
  }
  return length;
}

}  // namespace

Result<SpeciesFile> readNasa9(std::string_view file, double referencePressure_Pa,
                              double gasConstant) {
  const ThermoBlock block = thermoBlockOf(file);
  SpeciesFile result;
  for (std::span<const Card> cards = block.cards; !cards.empty();) {
    const auto length = lengthOfRecord(cards);
    if (!length) return failure(length);
    const std::string_view title = text::trim(cards[0].text);
    const std::string_view name = title.substr(0, title.find_first_of(" \t"));
    SpeciesRecord record{.name = std::string(name),
                         .note = std::string(text::trim(title.substr(name.size()))),
                         .line = cards[0].line};
    const auto read = readRecord(cards.first(*length), record, result);
    if (record.hasHeatCapacity) {
      for (Segment& segment : record.thermo) {
        segment.polynomial = nasaPolynomial(nasaCoefficients(segment.polynomial, 1), gasConstant);
      }
    }
    changeStandardPressure(record.thermo, referencePressure_Pa, kStandardPressure_Pa);
    const auto kept = keepOrSkip(read, std::move(record), result);
    if (!kept) return failure(kept);
    cards = cards.subspan(*length);
  }
  return result;
}

}  // namespace deltah

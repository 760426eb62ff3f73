#include "core/formats/record.hpp"

#include <cmath>

#include "core/support/format.hpp"
#include "core/support/text.hpp"
#include "core/thermo/constants.hpp"

namespace deltah {

Result<Formula> formulaOf(std::span<const ElementCount> composition) {
  Formula formula;
  for (const auto& [written, count] : composition) {
    if (count == 0) continue;
    std::string symbol = text::toLower(written);
    if (symbol == "e") return fail(ErrorCode::Unsupported, "it is charged");
    if (!symbol.empty()) symbol[0] = text::toUpper(symbol[0]);
    const auto element = elementBySymbol(symbol);
    if (!element) {
      return fail(ErrorCode::Unsupported, text::format("“{}” is not an element", written));
    }
    if (!(count > 0 && count + formula.count(*element) <= kMaxAtomCount) ||
        count != std::floor(count)) {
      return fail(ErrorCode::Unsupported,
                  text::format("its {:g} atoms of {} are not a whole number from 1 to {}", count,
                               symbol, kMaxAtomCount));
    }
    formula.add(*element, static_cast<int>(count));
  }
  if (formula.parts().empty()) return fail(ErrorCode::Unsupported, "it has no atoms");
  return formula;
}

std::optional<Phase> condensedPhaseOf(std::string_view name) {
  const std::string lower = text::toLower(name);
  for (const char* mark : {"(l)", "(liq)", "(liquid)"}) {
    if (lower.find(mark) != std::string::npos) return Phase::Liquid;
  }
  if (lower.ends_with(')') || lower.find("),") != std::string::npos) return Phase::Solid;
  return std::nullopt;
}

Phase guessCondensedPhase(std::string_view name, std::size_t line, SpeciesFile& file) {
  if (const auto phase = condensedPhaseOf(name)) return *phase;
  file.warnings.push_back(
      {"phase-assumed", text::format("{}{} is condensed, but not marked as liquid or solid. "
                                     "It is called a liquid, which changes no value.",
                                     linePrefix(line), name)});
  return Phase::Liquid;
}

void changeStandardPressure(Piecewise& thermo, double from_Pa, double to_Pa) {
  for (Segment& segment : thermo) {
    if (segment.phase != Phase::Gas) continue;
    segment.polynomial.entropyConstant -= kGasConstant * std::log(to_Pa / from_Pa);
  }
}

std::string linePrefix(std::size_t line) {
  return line == 0 ? "" : text::format("Line {}: ", line);
}

Result<void> keepOrSkip(const Result<void>& read, SpeciesRecord record, SpeciesFile& file) {
  if (read) {
    file.records.push_back(std::move(record));
  } else if (read.error().code == ErrorCode::Unsupported) {
    file.skipped.push_back({record.name, record.line, read.error().message});
  } else {
    return read;
  }
  return {};
}

}  // namespace deltah

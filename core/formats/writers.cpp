#include "core/formats/writers.hpp"

#include <algorithm>
#include <cmath>

#include "core/formats/cards.hpp"
#include "core/formats/definition.hpp"
#include "core/formats/import.hpp"
#include "core/support/format.hpp"
#include "core/support/text.hpp"

namespace deltah {
namespace {

using Records = std::span<const ExportedRecord>;

/// Fortran's E15.8 or D16.9, which have room for two digits of exponent.
std::string coefficientText(double value, ExportFormat format) {
  if (std::abs(value) < 1e-99) value = 0;
  if (format == ExportFormat::Chemkin) return text::format("{:15.8E}", value);
  std::string digits = text::format("{:16.9E}", value);
  if (format == ExportFormat::Nasa9) std::replace(digits.begin(), digits.end(), 'E', 'D');
  return digits;
}

std::vector<std::string> coefficientTexts(const Segment& segment, ExportFormat format) {
  std::vector<std::string> texts;
  for (const double value : nasaCoefficients(segment.polynomial, kGasConstant)) {
    texts.push_back(coefficientText(value, format));
  }
  return texts;
}

std::string joined(const std::vector<std::string>& texts, std::ptrdiff_t first,
                   std::ptrdiff_t count, std::string_view separator = "") {
  return text::join({texts.begin() + first, texts.begin() + first + count}, separator);
}

/// Fortran readers expect ASCII in 80 columns.
std::string comment(char mark, std::string_view prose) {
  std::string lines(1, mark);
  std::size_t width = 1;
  for (const std::string_view word : text::split(prose, ' ')) {
    std::string plain;
    for (std::size_t i = 0; i < word.size(); ++i) {
      const auto byte = static_cast<unsigned char>(word[i]);
      if (byte >= ' ' && byte < 0x7F) plain += word[i];
      if (byte < 0xC0) continue;
      const std::string_view character = text::characterAt(word, i);
      plain += character == "−" || character == "–" ? "-"
               : character == "’"                   ? "'"
               : character == "Δ"                   ? "d"
               : character == "°"                   ? ""
                                                    : "?";
    }
    if (width + plain.size() >= 80) {
      lines += {'\n', mark};
      width = 1;
    }
    lines += ' ' + plain;
    width += 1 + plain.size();
  }
  return lines + '\n';
}

std::string description(const ExportedRecord& record) {
  const Curve& curve = record.substance->curve;
  std::string prose = text::format("Method {} ({}). {}", record.substance->method,
                                   nameOf(curve.basis), curve.source);
  if (!prose.ends_with('.')) prose += '.';
  if (curve.uncertainty) {
    prose += text::format(" Heat of formation +/- {:.2f} kJ/mol (95 %).",
                          curve.uncertainty->atReference_J / 1000);
  }
  if (record.enthalpyOnly) return prose;
  const auto roundedUp = [](double value) { return std::ceil(value * 1000) / 1000; };
  return prose +
         text::format(
             " Largest fit error from {:g} to {:g} K: H {:.3f} kJ/mol, S {:.3f} and Cp {:.3f} "
             "J/(mol K).",
             record.thermo.front().from_K, record.thermo.back().to_K,
             roundedUp(record.error.enthalpy_J / 1000), roundedUp(record.error.entropy_J_K),
             roundedUp(record.error.heatCapacity_J_K));
}

std::string fortranComments(const ExportedRecord& record) {
  const std::string name =
      record.name == record.fullName
          ? ""
          : text::format("{}{}: {}\n", kFullNameComment, record.name, record.fullName);
  return name + comment('!', description(record));
}

std::string capitalSymbol(Element element) {
  std::string symbol(symbolOf(element));
  for (char& c : symbol) c = text::toUpper(c);
  return symbol;
}

std::string chemkinRecord(const ExportedRecord& record) {
  const auto& parts = record.substance->species.formula.parts();
  const bool fits = parts.size() <= 4 && std::all_of(parts.begin(), parts.end(),
                                                     [](auto part) { return part.count < 1000; });
  std::string fixed;
  std::string continued = "&\n";
  for (const auto& [element, count] : parts) {
    const std::string symbol = capitalSymbol(element);
    if (fixed.size() < 20 && count < 1000) fixed += text::format("{:2}{:3}", symbol, count);
    continued += text::format("{} {} ", symbol, count);
  }
  const Segment& lower = record.thermo.front();
  const Segment& upper = record.thermo.back();
  const auto high = coefficientTexts(upper, ExportFormat::Chemkin);
  const auto low = coefficientTexts(lower, ExportFormat::Chemkin);
  return fortranComments(record) +
         text::format("{:18}DeltaH{:20}{}{:10.3f}{:10.3f}{:8.2f}{:>7}{}\n", record.name, fixed,
                      text::toUpper(symbolOf(lower.phase)[0]), lower.from_K, upper.to_K, lower.to_K,
                      "1", fits ? "" : continued) +
         text::format("{}    2\n{}{}    3\n{}{:>20}\n", joined(high, 2, 5), joined(high, 7, 2),
                      joined(low, 2, 3), joined(low, 5, 4), "4");
}

Result<std::string> nasa9Record(const ExportedRecord& record) {
  const Substance& substance = *record.substance;
  const auto& parts = substance.species.formula.parts();
  std::string composition;
  for (const auto& [element, count] : parts) {
    composition +=
        text::format("{:2}{:#6.{}f}", capitalSymbol(element), 1.0 * count, count < 1000 ? 2 : 0);
  }
  for (std::size_t i = parts.size(); i < 5; ++i) composition += "    0.00";
  const Segment* standard = segmentAt(substance.curve.absolute, kReferenceTemperature_K);
  const double enthalpy_J = (standard != nullptr ? *standard : record.thermo.front())
                                .polynomial.enthalpy(kReferenceTemperature_K);
  const std::string summary = text::format(
      "{:2} DeltaH {} {}{:13.5f}{:15.3f}", record.enthalpyOnly ? 0 : record.thermo.size(),
      composition, record.thermo.front().phase == Phase::Gas ? 0 : 1,
      substance.species.formula.molarMass_kg() * 1000, enthalpy_J);
  if (summary.size() != 80) {
    return fail(ErrorCode::Limit,
                text::format("{} does not fit a NASA-9 record, which has room for five elements. "
                             "Use the chemkin or cantera format.",
                             record.fullName));
  }
  std::string lines = fortranComments(record) +
                      text::format("{:18}Method {}.\n{}\n", record.name, substance.method, summary);
  if (record.enthalpyOnly) {
    return lines +
           "    298.150      0.0000  0.0  0.0  0.0  0.0  0.0  0.0  0.0  0.0            0.000\n";
  }
  for (const Segment& segment : record.thermo) {
    const auto texts = coefficientTexts(segment, ExportFormat::Nasa9);
    lines += text::format(
        "{:11.3f}{:11.3f}7 -2.0 -1.0  0.0  1.0  2.0  3.0  4.0  0.0{:17.3f}\n{}\n{:48}{}\n",
        segment.from_K, segment.to_K, substance.curve.enthalpyContentAtReference_J.value_or(0),
        joined(texts, 0, 5), joined(texts, 5, 2), joined(texts, 7, 2));
  }
  return lines;
}

/// CEA wants gases, then condensed products, then reactants that have only an enthalpy.
Result<std::string> nasa9File(Records records) {
  std::array<std::string, 3> sections;
  for (const ExportedRecord& record : records) {
    const auto lines = nasa9Record(record);
    if (!lines) return failure(lines);
    // The phases of one substance stay together, so that they are read back as one.
    const bool gas = record.substance->curve.absolute.front().phase == Phase::Gas;
    sections[record.enthalpyOnly ? 2 : gas ? 0 : 1] += *lines;
  }
  return text::format(
      "! Fitted by DeltaH. Standard pressure 1 bar.\nthermo\n"
      "    200.00   1000.00   6000.00  20000.\n{}{}END PRODUCTS\n{}END REACTANTS\n",
      sections[0], sections[1], sections[2]);
}

std::string yamlString(std::string_view raw) {
  std::string result = "'";
  for (const char c : raw) result.append(c == '\'' ? 2 : 1, c);
  return result + '\'';
}

std::string canteraSpecies(const ExportedRecord& record) {
  std::string lines = comment('#', description(record)) + "- name: " + yamlString(record.name);
  if (record.name != record.fullName) lines += "\n  full-name: " + yamlString(record.fullName);
  std::vector<std::string> composition;
  for (const auto& [element, count] : record.substance->species.formula.parts()) {
    composition.push_back(text::format("{}: {}", symbolOf(element), count));
  }
  std::string ranges = text::format("{}", record.thermo.front().from_K);
  std::string data;
  for (const Segment& segment : record.thermo) {
    const auto texts = coefficientTexts(segment, ExportFormat::Cantera);
    ranges += text::format(", {}", segment.to_K);
    data += text::format("    - [{},\n       {},\n       {}]\n", joined(texts, 0, 3, ", "),
                         joined(texts, 3, 3, ", "), joined(texts, 6, 3, ", "));
  }
  return lines + text::format(
                     "\n  composition: {{{}}}\n  thermo:\n    model: NASA9\n"
                     "    reference-pressure: 1 atm\n    temperature-ranges: [{}]\n    data:\n{}",
                     text::join(composition, ", "), ranges, data);
}

std::string canteraFile(Records records) {
  std::vector<std::string> gases;
  std::string condensed;
  std::string species;
  for (const ExportedRecord& record : records) {
    species += canteraSpecies(record);
    if (record.thermo.front().phase == Phase::Gas) {
      gases.push_back(yamlString(record.name));
    } else {
      condensed += text::format(
          "- name: {0}\n  thermo: fixed-stoichiometry  # add its density\n  species: [{0}]\n",
          yamlString(record.name));
    }
  }
  const std::string gas = gases.empty() ? ""
                                        : "- name: gas\n  thermo: ideal-gas\n  species: [" +
                                              text::join(gases, ", ") + "]\n";
  return text::format("description: Fitted by DeltaH.\n\nphases:\n{}{}\nspecies:\n{}", gas,
                      condensed, species);
}

}  // namespace

double referencePressureOf(ExportFormat format) {
  return format == ExportFormat::Nasa9 ? kStandardPressure_Pa : kAtmosphere_Pa;
}

Polynomial asWritten(const Polynomial& polynomial, ExportFormat format) {
  auto coefficients = nasaCoefficients(polynomial, kGasConstant);
  for (double& value : coefficients) {
    value = parseFortranNumber(coefficientText(value, format)).value_or(value);
  }
  return nasaPolynomial(coefficients, kGasConstant);
}

Result<std::string> writeSpecies(Records records, ExportFormat format) {
  if (format == ExportFormat::Nasa9) return nasa9File(records);
  if (format == ExportFormat::Cantera) return canteraFile(records);
  std::string lines =
      "! Fitted by DeltaH. Standard pressure 1 atm.\nTHERMO\n   300.000  1000.000  5000.000\n";
  for (const ExportedRecord& record : records) lines += chemkinRecord(record);
  return lines + "END\n";
}

}  // namespace deltah

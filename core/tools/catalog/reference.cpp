#include "core/tools/catalog/reference.hpp"

#include <cmath>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <stdexcept>

#include "core/catalog/catalog_curve.hpp"
#include "core/support/table.hpp"
#include "core/support/text.hpp"
#include "core/thermo/constants.hpp"

namespace deltah::reference {
namespace {

std::string mustRead(const std::string& path) {
  auto text = readFile(path);
  if (!text) throw std::runtime_error("Cannot read " + path);
  return std::move(*text);
}

template <typename Visit>
void forEachRow(const std::string& path, const Visit& visit) {
  const std::string text = mustRead(path);
  const Table table(text);
  for (const Table::Row& row : table.rows()) visit(std::string(row.text("cas")), row);
}

template <std::size_t Count>
std::array<double, Count> numbersFrom(const Table::Row& row, std::size_t firstColumn) {
  std::array<double, Count> numbers{};
  for (std::size_t i = 0; i < Count; ++i) numbers[i] = row.number(firstColumn + i).value_or(0);
  return numbers;
}

Source sourceNamed(std::string_view name) {
  for (const Source source :
       {Source::ATcT, Source::Janaf, Source::Crc, Source::WebBook, Source::Api, Source::Yaws}) {
    if (name.starts_with(codeOf(source))) return source;
  }
  throw std::runtime_error("Unknown source " + std::string(name));
}

/// The terms of Cp/R in y = (T − a7)/(T + a6).
double upperTerms(const std::array<double, 8>& a, double t) {
  if (t <= a[7]) return 0;
  const double y = (t - a[7]) / (t + a[6]);
  const double y2 = y * y;
  return a[3] * y2 + (a[4] - a[5] / ((t - a[7]) * (t - a[7]))) * y2 * y2 * y2 * y2;
}

std::string withChemistsSymbols(std::string_view name) {
  std::string written(name);
  for (std::size_t i = 1; i < written.size(); ++i) {
    if (written[i] == 'L' && (written[i - 1] == 'A' || written[i - 1] == 'C')) written[i] = 'l';
  }
  return written;
}

double fortranNumber(std::string_view line, std::size_t start, std::size_t width) {
  std::string field(line.substr(std::min(start, line.size()), width));
  for (char& c : field) c = c == 'D' ? 'e' : c;
  return text::parseNumber(field).value_or(0);
}

std::optional<Formula> nasaFormula(std::string_view line) {
  Formula formula;
  for (std::size_t start = 10; start < 50; start += 8) {
    const double count = fortranNumber(line, start + 2, 6);
    if (count == 0) continue;
    std::string symbol(text::trim(line.substr(start, 2)));
    symbol.back() = symbol.size() > 1 ? text::toLower(symbol.back()) : symbol.back();
    const auto element = elementBySymbol(symbol);
    if (!element || count != std::round(count)) return std::nullopt;
    formula.add(*element, static_cast<int>(count));
  }
  return formula;
}

}  // namespace

std::string_view codeOf(Source source) {
  constexpr std::array kCodes{"zero", "ATcT", "NASA", "JANAF", "CRC",
                              "NIST", "API",  "TRC",  "Yaws",  "vap"};
  return kCodes[static_cast<std::size_t>(source)];
}

double TrcGas::heatCapacity(double temperature_K) const {
  const double t = temperature_K;
  return kGasConstant * (a[0] + a[1] / (t * t) * std::exp(-a[2] / t) + upperTerms(a, t));
}

std::optional<double> TrcGas::enthalpyContent(double temperature_K) const {
  if (!enthalpyConstant_K) return std::nullopt;
  const double t = temperature_K;
  const double einstein = a[1] == 0 ? 0 : a[1] / a[2] * std::exp(-a[2] / t);
  const double upper = quadrature([&](double x) { return upperTerms(a, x); }, a[7], t, 16);
  return kGasConstant * (a[0] * t + einstein + *enthalpyConstant_K + upper);
}

std::optional<double> TrcGas::entropy(double temperature_K) const {
  if (!entropyConstant) return std::nullopt;
  const double t = temperature_K;
  const double einstein =
      a[1] == 0 ? 0 : a[1] / (a[2] * a[2]) * (1 + a[2] / t) * std::exp(-a[2] / t);
  const double upper = quadrature([&](double x) { return upperTerms(a, x) / x; }, a[7], t, 16);
  return kGasConstant * (a[0] * std::log(t) + einstein + *entropyConstant + upper);
}

double Saturation::pressure_Pa(double temperature_K) const {
  const auto& c = *pressureTerms;
  const double t = temperature_K;
  return std::exp(c[0] + c[1] / t + c[2] * std::log(t) + c[3] * std::pow(t, c[4]));
}

double Saturation::enthalpyOfVaporization_J(double temperature_K) const {
  const auto& c = *enthalpyTerms;
  const double reduced = temperature_K / critical_K;
  return c[0] * std::pow(1 - reduced, c[1] + reduced * (c[2] + reduced * c[3]));
}

std::string folder() {
  const char* shared = std::getenv("DELTAH_SHARED");
  return std::string(shared != nullptr ? shared : "../shared") + "/reference";
}

std::optional<std::string> readFile(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) return std::nullopt;
  return std::string(std::istreambuf_iterator<char>(file), {});
}

std::map<std::string, Compound> readCompounds(const std::string& folder) {
  std::map<std::string, Compound> compounds;
  forEachRow(folder + "/compounds.tsv", [&](const std::string& cas, const Table::Row& row) {
    Compound& compound = compounds[cas];
    compound = {cas, std::string(row.text("name")), std::string(row.text("formula")),
                std::string(row.text("smiles"))};
    for (const auto name : text::split(row.text("other_names"), '|')) {
      compound.otherNames.emplace_back(name);
    }
  });
  forEachRow(folder + "/formation-298.tsv", [&](const std::string& cas, const Table::Row& row) {
    compounds[cas].reports.push_back({phaseBySymbol(row.text("phase")),
                                      sourceNamed(row.text("source")), row.number("hf_J_mol"),
                                      row.number("hf_uncertainty_J_mol"), row.number("s_J_molK"),
                                      row.number("cp_J_molK")});
  });
  forEachRow(folder + "/ideal-gas-trc.tsv", [&](const std::string& cas, const Table::Row& row) {
    compounds[cas].trc = {*row.number("Tmin"), *row.number("Tmax"), numbersFrom<8>(row, 4),
                          row.number("I"),     row.number("J"),     row.number("hf0K_J_mol")};
  });
  forEachRow(folder + "/vapor-pressure.tsv", [&](const std::string& cas, const Table::Row& row) {
    compounds[cas].saturation = {*row.number("Tmin"), *row.number("Tmax"), numbersFrom<5>(row, 2)};
  });
  forEachRow(folder + "/vaporization-enthalpy.tsv",
             [&](const std::string& cas, const Table::Row& row) {
               auto& saturation = compounds[cas].saturation;
               if (!saturation) saturation = {*row.number("Tmin")};
               saturation->critical_K = *row.number("Tc");
               saturation->enthalpyTerms = numbersFrom<4>(row, 3);
             });
  return compounds;
}

std::vector<NasaSpecies> readNasa(const std::string& folder) {
  constexpr double kNasaGasConstant = 8.31451;
  const std::string text = mustRead(folder + "/nasa-thermo.inp");
  std::vector<std::string_view> lines = text::split(text, '\n');
  std::erase_if(lines, [](std::string_view line) {
    return line.empty() || line.starts_with('!') || line.starts_with("END");
  });

  std::vector<NasaSpecies> all;
  for (std::size_t at = 2; at < lines.size();) {
    const std::size_t first = at;
    const auto intervals = static_cast<std::size_t>(fortranNumber(lines[first + 1], 0, 2));
    at += 2 + (intervals == 0 ? 1 : 3 * intervals);
    const auto formula = nasaFormula(lines[first + 1]);
    if (!formula || intervals == 0) continue;

    std::string name = withChemistsSymbols(text::trim(lines[first].substr(0, 18)));
    Phase phase = Phase::Gas;
    if (fortranNumber(lines[first + 1], 50, 2) != 0) {
      const std::size_t open = name.rfind('(');
      phase = name.substr(open, 3) == "(L)" ? Phase::Liquid : Phase::Solid;
      name.erase(open, name.find(')', open) - open + 1);
    }
    if (all.empty() || all.back().name != name || phase == Phase::Gas || all.back().isGas()) {
      all.push_back({name, *formula});
    }
    NasaSpecies& species = all.back();
    for (std::size_t i = 0; i < intervals; ++i) {
      const std::string_view* line = &lines[first + 2 + 3 * i];
      Segment piece{fortranNumber(line[0], 0, 11), fortranNumber(line[0], 11, 11), {}, phase};
      for (std::size_t k = 0; k < 7; ++k) {
        piece.polynomial.a[k] = kNasaGasConstant * fortranNumber(line[1 + k / 5], k % 5 * 16, 16);
      }
      piece.polynomial.enthalpyConstant = kNasaGasConstant * fortranNumber(line[2], 48, 16);
      piece.polynomial.entropyConstant = kNasaGasConstant * fortranNumber(line[2], 64, 16);
      species.pieces.push_back(piece);
      species.beginsRecord.push_back(i == 0);
      if (const double content_J = fortranNumber(line[0], 65, 15); content_J != 0) {
        species.enthalpyContent_J = content_J;
      }
    }
  }
  return all;
}

}  // namespace deltah::reference

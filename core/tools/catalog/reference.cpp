#include "core/tools/catalog/reference.hpp"

#include <cmath>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <stdexcept>

#include "core/catalog/catalog_curve.hpp"
#include "core/formats/nasa9.hpp"
#include "core/support/table.hpp"
#include "core/support/text.hpp"
#include "core/thermo/constants.hpp"

namespace deltah::reference {
namespace {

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

}  // namespace

std::string_view codeOf(Source source) {
  constexpr std::array kCodes{"zero", "ATcT", "NASA", "JANAF", "CRC",     "NIST",
                              "API",  "TRC",  "Yaws", "vap",   "NASA+TRC"};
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

std::string mustRead(const std::string& path) {
  auto text = readFile(path);
  if (!text) throw std::runtime_error("Cannot read " + path);
  return std::move(*text);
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
    compounds[cas].reports.push_back(
        {phaseBySymbol(row.text("phase")), sourceNamed(row.text("source")), row.number("hf_J_mol"),
         row.number("hf_uncertainty_J_mol"), row.number("s_J_molK"), row.number("cp_J_molK")});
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
  std::string text = mustRead(folder + "/nasa-thermo.inp");
  // Wüstite, Fe0.947O, is the only solid FeO that there is, but a Formula has whole atoms.
  constexpr std::string_view kWustite = "FE  0.95O   1.00";
  for (std::size_t at = text.find(kWustite); at != text.npos; at = text.find(kWustite, at)) {
    text.replace(at, kWustite.size(), "FE  1.00O   1.00");
  }
  const Result<SpeciesFile> file = readNasa9(text);
  if (!file) throw std::runtime_error(file.error().message);
  std::vector<NasaSpecies> all;
  for (const SpeciesRecord& record : file->records) {
    if (!record.hasHeatCapacity) continue;
    std::string name = withChemistsSymbols(record.name);
    const bool isGas = record.thermo.front().phase == Phase::Gas;
    if (!isGas || name.ends_with("(g)")) {
      const std::size_t open = name.rfind('(');
      name.erase(open, name.find(')', open) - open + 1);
    }
    if (all.empty() || all.back().name != name || isGas || all.back().isGas()) {
      all.push_back({name, record.formula});
    }
    NasaSpecies& species = all.back();
    for (const Segment& piece : record.thermo) {
      species.pieces.push_back(piece);
      species.beginsRecord.push_back(&piece == &record.thermo.front());
    }
    if (record.enthalpyContentAtReference_J.value_or(0) != 0) {
      species.enthalpyContent_J = record.enthalpyContentAtReference_J;
    }
  }
  return all;
}

}  // namespace deltah::reference

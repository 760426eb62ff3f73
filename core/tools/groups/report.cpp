#include "core/tools/groups/report.hpp"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <functional>
#include <numeric>

namespace deltah::groups {
namespace {

using Predictions = std::vector<Prediction>;
using ErrorOf = std::function<std::optional<double>(const Prediction&)>;

constexpr double kNoTarget = INFINITY;

struct Class {
  const char* name;
  bool (*holds)(const Sample&);
  double medianTarget_kJ = kNoTarget;
  double meanTarget_kJ = kNoTarget;
};

bool has(const Sample& sample, std::string_view term) {
  return std::any_of(sample.terms.begin(), sample.terms.end(),
                     [&](const Term& one) { return one.name == term; });
}

bool isHydrocarbon(const Sample& sample) { return sample.isHydrocarbon(); }
bool isPolar(const Sample& sample) { return !sample.isHydrocarbon(); }
bool isAcyclic(const Sample& sample) { return sample.isHydrocarbon() && sample.rings() == 0; }
bool isAlkane(const Sample& sample) {
  return isAcyclic(sample) && !has(sample, "b C=C") && !has(sample, "b C#C");
}
bool isAlicyclic(const Sample& sample) {
  return sample.isHydrocarbon() && sample.decomposition.benzenoidRings == 0;
}
bool isAromatic(const Sample& sample) { return sample.isHydrocarbon() && !isAlicyclic(sample); }

const std::array<Class, 12> kClasses{{
    {"**Acyclic hydrocarbons**", isAcyclic, 1.2, 2.5},
    {"Alkanes", isAlkane},
    {"Alkenes and alkynes", [](const Sample& s) { return isAcyclic(s) && !isAlkane(s); }},
    {"**All hydrocarbons**", isHydrocarbon, 2.5, 8},
    {"One ring, not benzene", [](const Sample& s) { return isAlicyclic(s) && s.rings() == 1; }},
    {"Several rings, no benzene", [](const Sample& s) { return isAlicyclic(s) && s.rings() > 1; }},
    {"One benzene ring", [](const Sample& s) { return isAromatic(s) && s.rings() == 1; }},
    {"Polycyclic aromatics", [](const Sample& s) { return isAromatic(s) && s.rings() > 1; }},
    {"**With O or N**", isPolar, 6, 12},
    {"With O only", [](const Sample& s) { return isPolar(s) && !has(s, "e N"); }},
    {"With N", [](const Sample& s) { return has(s, "e N"); }},
    {"All compounds", [](const Sample&) { return true; }},
}};

std::vector<double> absoluteErrors(const Predictions& predictions, bool (*holds)(const Sample&),
                                   const ErrorOf& errorOf) {
  std::vector<double> errors;
  for (const Prediction& prediction : predictions) {
    if (!holds(*prediction.sample)) continue;
    if (const auto error = errorOf(prediction)) errors.push_back(std::abs(*error));
  }
  return errors;
}

double mean(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

const char* verdict(bool met) { return met ? "" : " MISSES ITS TARGET"; }

bool reportEnthalpy(const Predictions& predictions, const Class& kind) {
  const auto ofMeasured = [&](const auto& value) {
    return absoluteErrors(predictions, kind.holds, [&](const Prediction& one) {
      const auto error_kJ = one.enthalpyError_kJ();
      return error_kJ ? std::optional<double>(value(*error_kJ, one.halfWidth_J / 1000)) : error_kJ;
    });
  };
  const auto errors = ofMeasured([](double error, double) { return error; });
  const auto widths = ofMeasured([](double, double width) { return width; });
  const double held =
      100 * mean(ofMeasured([](double error, double width) { return std::abs(error) <= width; }));
  const double median = quantile(errors, 0.5);
  const bool met = kind.medianTarget_kJ == kNoTarget ||
                   (median <= kind.medianTarget_kJ && mean(errors) <= kind.meanTarget_kJ &&
                    held >= 90 && held <= 98);
  std::printf("| %s | %zu | %.2f | %.2f | %.1f | %.1f |%s\n", kind.name, errors.size(), median,
              mean(errors), quantile(widths, 0.5), held, verdict(met));
  return met;
}

std::optional<double> entropyError(const Prediction& prediction) {
  const auto measured = prediction.sample->measured(&Report::entropy_J_K);
  if (!measured) return std::nullopt;
  return prediction.values.entropy_J_K + prediction.sample->symmetryEntropy_J_K - *measured;
}

std::optional<double> heatCapacityError(const Prediction& prediction) {
  const auto measured = prediction.sample->measured(&Report::heatCapacity_J_K);
  if (!measured) return std::nullopt;
  return 100 * (prediction.values.heatCapacity_J_K[0] / *measured - 1);
}

std::optional<double> heatCapacityErrorWithoutNasa(const Prediction& prediction) {
  const std::vector<Report>& reports = prediction.sample->reports;
  const bool others = std::any_of(reports.begin(), reports.end(), [](const Report& report) {
    return report.phase == Phase::Gas && report.heatCapacity_J_K && report.source != Source::Nasa;
  });
  return others ? heatCapacityError(prediction) : std::nullopt;
}

ErrorOf departureFromTrc(std::size_t node) {
  return [node](const Prediction& prediction) -> std::optional<double> {
    const auto& curve = prediction.sample->trcCurve;
    if (!curve) return std::nullopt;
    return 100 * (prediction.values.heatCapacity_J_K[node] / curve->heatCapacity_J_K[node] - 1);
  };
}

bool reportProperty(const Predictions& predictions, const char* name, const ErrorOf& errorOf,
                    double hydrocarbonTarget = kNoTarget) {
  const auto hydrocarbons = absoluteErrors(predictions, isHydrocarbon, errorOf);
  const auto polar = absoluteErrors(predictions, isPolar, errorOf);
  const bool met = quantile(hydrocarbons, 0.5) <= hydrocarbonTarget;
  std::printf("| %s | %zu | %.2f | %.2f | %zu | %.2f | %.2f |%s\n", name, hydrocarbons.size(),
              quantile(hydrocarbons, 0.5), mean(hydrocarbons), polar.size(), quantile(polar, 0.5),
              mean(polar), verdict(met));
  return met;
}

}  // namespace

bool reportAccuracy(const Predictions& predictions) {
  bool met = true;
  std::puts(
      "| ΔfH°, kJ/mol | Compounds | Median error | Mean error | Median interval, ± | Held, % |\n"
      "|---|--:|--:|--:|--:|--:|");
  for (const Class& kind : kClasses) met &= reportEnthalpy(predictions, kind);
  std::puts(
      "\n| Property | Hydrocarbons | Median | Mean | With O or N | Median | Mean |\n"
      "|---|--:|--:|--:|--:|--:|--:|");
  met &= reportProperty(predictions, "S°, J/(mol K)", entropyError, 3);
  met &= reportProperty(predictions, "Cp°, %", heatCapacityError, 2);
  reportProperty(predictions, "Cp°, %, compounds in CRC or JANAF", heatCapacityErrorWithoutNasa);
  reportProperty(predictions, "Cp° from TRC's at 298 K, %", departureFromTrc(0));
  reportProperty(predictions, "Cp° from TRC's at 1000 K, %", departureFromTrc(3));
  return met;
}

void listErrors(const Predictions& predictions) {
  std::puts("name\tsmiles\terror_kJ\thalf_width_kJ\tentropy_error_J_K\theat_capacity_error_%");
  for (const Prediction& one : predictions) {
    const auto error_kJ = one.enthalpyError_kJ();
    if (!error_kJ) continue;
    std::printf("%s\t%s\t%.1f\t%.1f\t%.1f\t%.1f\n", one.sample->name.c_str(),
                one.sample->smiles.c_str(), *error_kJ, one.halfWidth_J / 1000,
                entropyError(one).value_or(NAN), heatCapacityError(one).value_or(NAN));
  }
}

}  // namespace deltah::groups

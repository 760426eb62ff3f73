#include "core/tools/catalog/selection.hpp"

#include <algorithm>
#include <cmath>

namespace deltah::evaluation {
namespace {

using reference::Report;

std::vector<Value> valuesOf(const std::vector<Report>& reports, Phase phase,
                            std::optional<double> Report::* quantity) {
  std::vector<Value> values;
  for (const Report& report : reports) {
    if (report.phase == phase && report.*quantity) {
      values.push_back({report.source, *(report.*quantity)});
    }
  }
  std::sort(values.begin(), values.end(),
            [](const Value& a, const Value& b) { return a.source < b.source; });
  return values;
}

bool isCompiler(Source source) { return source >= Source::Api; }

double weightOf(Source source) {
  constexpr std::array kWeights{1000.0, 100.0, 8.5, 3.2, 4.0, 3.0, 1.1, 1.2, 1.0, 0.5};
  return kWeights[static_cast<std::size_t>(source)];
}

std::optional<Value> vote(const std::vector<Value>& values, double agreement) {
  std::optional<Value> best;
  double bestSupport = 0;
  for (const Value& candidate : values) {
    double support = 0;
    for (const Value& other : values) {
      if (std::abs(other.value - candidate.value) <= agreement) support += weightOf(other.source);
    }
    if (support > bestSupport + 1e-9) {
      best = candidate;
      bestSupport = support;
    }
  }
  for (const Value& candidate : values) {
    if (std::abs(candidate.value - best->value) <= agreement) return candidate;
  }
  return best;
}

}  // namespace

std::optional<SelectedEnthalpy> selectEnthalpy(const std::vector<Report>& reports, Phase phase,
                                               const Formula&) {
  const std::vector<Value> values = valuesOf(reports, phase, &Report::enthalpy_J);
  const auto chosen = vote(values, 3000);
  if (!chosen) return std::nullopt;
  SelectedEnthalpy selected{*chosen, 0, !isCompiler(chosen->source)};
  if (chosen->source == Source::Definition) return selected;
  selected.uncertainty_J = selected.measured ? 2000 : 10000;
  for (const Value& other : values) {
    if (!isCompiler(other.source) && std::abs(other.value - chosen->value) > 4000) {
      selected.dissent.push_back(other);
    }
  }
  for (const Report& report : reports) {
    if (report.phase == phase && report.uncertainty_J) {
      selected.uncertainty_J = *report.uncertainty_J;
    }
  }
  return selected;
}

std::optional<Value> selectEntropy(const std::vector<Report>& reports, Phase phase) {
  return vote(valuesOf(reports, phase, &Report::entropy_J_K), 3);
}

std::optional<Value> selectHeatCapacity(const std::vector<Report>& reports, Phase phase) {
  return vote(valuesOf(reports, phase, &Report::heatCapacity_J_K), 3);
}

}  // namespace deltah::evaluation

#include "core/tools/groups/fit.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/tools/groups/regression.hpp"

namespace deltah::groups {
namespace {

using Training = std::vector<const Sample*>;

/// The scatter of a source's heats of formation, in kJ/mol, leaving aside its blunders.
double sigmaOf(Source source, const Sample& sample) {
  const bool plain = sample.isHydrocarbon() && sample.rings() == 0;
  switch (source) {
    case Source::ATcT:
      return 0.5;
    case Source::Janaf:
    case Source::Crc:
      return 0.7;
    case Source::WebBook:
      return sample.isHydrocarbon() ? 1.5 : 4;
    case Source::Trc:
      return plain ? 2 : 6;
    case Source::Yaws:
      return plain ? 6 : 20;
    default:
      return plain ? 6 : 40;
  }
}

/// How far even the best additive model lies from the truth, in kJ/mol.
double misfitOf(const Sample& sample) {
  const Decomposition& parts = sample.decomposition;
  return std::sqrt(0.3 + 1 * sample.rings() * sample.rings() +
                   4 * parts.heteroatoms * parts.heteroatoms +
                   0.004 * parts.heavyAtoms * parts.heavyAtoms);
}

std::vector<Factor> factorsOf(const Sample& sample, double Spread::* spread, double scale = 1) {
  std::vector<Factor> factors;
  factors.reserve(sample.terms.size());
  for (const Term& term : sample.terms) {
    factors.push_back({term.name, term.weight, scale * spreadOf(term).*spread});
  }
  return factors;
}

/// Heats of vaporisation and sublimation need only the coarse terms.
std::vector<Factor> condensationFactors(const Sample& sample, Phase phase) {
  std::vector<Factor> factors{{"any", 1, 10}};
  if (phase == Phase::Solid) factors.push_back({"solid", 1, 15});
  for (const Term& term : sample.terms) {
    if (term.tier > Tier::Link && term.tier != Tier::Closure && term.tier != Tier::Crowding)
      continue;
    const double spread = term.tier == Tier::Element || term.tier == Tier::Bond ? 6 : 2.5;
    factors.push_back({term.name, term.weight, spread});
    if (phase == Phase::Solid) factors.push_back({"solid " + term.name, term.weight, spread / 2});
  }
  return factors;
}

double condensationSigma(const Sample& sample, Phase phase) {
  if (phase == Phase::Solid) return 9;
  return sample.isHydrocarbon() ? 1.5 : 4;
}

bool isMeasuredCondensed(const Report& report) {
  return report.phase != Phase::Gas && report.enthalpy_J && isMeasurement(report.source);
}

/// Learns H(gas) − H(condensed) from the compounds measured in both phases.
Solution fitCondensation(const Training& training) {
  std::vector<Case> cases;
  for (const Sample* sample : training) {
    const auto gas_J = sample->measured(&Report::enthalpy_J);
    if (!gas_J) continue;
    for (const Phase phase : {Phase::Liquid, Phase::Solid}) {
      Case one;
      for (const Report& report : sample->reports) {
        if (report.phase != phase || !isMeasuredCondensed(report)) continue;
        one.observations.push_back(
            {{(*gas_J - *report.enthalpy_J) / 1000}, condensationSigma(*sample, phase)});
      }
      if (one.observations.empty()) continue;
      one.factors = condensationFactors(*sample, phase);
      cases.push_back(std::move(one));
    }
  }
  return regress(cases);
}

double predict(const Solution& solution, const std::vector<Factor>& factors) {
  double sum = 0;
  for (const Factor& factor : factors) {
    const auto known = solution.find(factor.name);
    if (known != solution.end()) sum += factor.weight * known->second[0];
  }
  return sum;
}

/// Measured liquids and solids count too, through an estimated heat of vaporisation: they show
/// groups that no measured gas has, and outvote gas values that are in the wrong column.
Solution fitEnthalpy(const Training& training) {
  const Solution condensation = fitCondensation(training);
  std::vector<Case> cases;
  for (const Sample* sample : training) {
    Case one;
    for (const Report& report : sample->reports) {
      if (!report.enthalpy_J) continue;
      double value_kJ = *report.enthalpy_J / 1000;
      double sigma = std::hypot(sigmaOf(report.source, *sample), misfitOf(*sample));
      if (isMeasuredCondensed(report)) {
        value_kJ += predict(condensation, condensationFactors(*sample, report.phase));
        sigma = std::hypot(sigma, condensationSigma(*sample, report.phase));
      } else if (report.phase != Phase::Gas) {
        continue;
      }
      one.observations.push_back({{value_kJ}, sigma});
    }
    if (one.observations.empty()) continue;
    one.factors = factorsOf(*sample, &Spread::enthalpy_kJ);
    cases.push_back(std::move(one));
  }
  return regress(cases);
}

Solution fitEntropy(const Training& training) {
  std::vector<Case> cases;
  for (const Sample* sample : training) {
    Case one;
    for (const Report& report : sample->reports) {
      if (report.phase != Phase::Gas || !report.entropy_J_K) continue;
      const double sigma = report.source == Source::Yaws ? 20 : sample->isHydrocarbon() ? 1.5 : 3;
      one.observations.push_back({{*report.entropy_J_K - sample->symmetryEntropy_J_K}, sigma});
    }
    if (one.observations.empty()) continue;
    one.factors = factorsOf(*sample, &Spread::entropy_J_K);
    cases.push_back(std::move(one));
  }
  return regress(cases);
}

Solution fitHeatCapacity(const Training& training) {
  std::vector<Case> cases;
  for (const Sample* sample : training) {
    if (!sample->trcCurve) continue;
    const auto& nodes = sample->trcCurve->heatCapacity_J_K;
    cases.push_back({factorsOf(*sample, &Spread::entropy_J_K, 0.5),
                     {{{nodes.begin(), nodes.end()}, 0.008 * nodes[2]}}});
  }
  return regress(cases);
}

std::map<std::string, int> countMeasured(const Training& training) {
  std::map<std::string, std::set<std::string_view>> skeletons;
  for (const Sample* sample : training) {
    const bool measured =
        std::any_of(sample->reports.begin(), sample->reports.end(), [](const Report& report) {
          return report.enthalpy_J && isMeasurement(report.source) && report.phase != Phase::Solid;
        });
    if (!measured) continue;
    for (const Term& term : sample->terms) skeletons[term.name].insert(sample->skeleton);
  }
  std::map<std::string, int> counts;
  for (const auto& [name, holders] : skeletons) counts[name] = static_cast<int>(holders.size());
  return counts;
}

/// Terms that one molecule may hold hundreds of times keep a second decimal.
void round(Fitted& fitted) {
  const double steps = fitted.measured >= 30 ? 100 : 10;
  const auto rounded = [&](double value) { return std::round(value * steps) / steps; };
  Values& values = fitted.values;
  values.enthalpy_J = 1000 * rounded(values.enthalpy_J / 1000);
  values.entropy_J_K = rounded(values.entropy_J_K);
  for (double& node : values.heatCapacity_J_K) node = rounded(node);
}

bool isNegligible(const Fitted& fitted) {
  const Values& values = fitted.values;
  const auto small = [](double value) { return std::abs(value) < 0.25; };
  return fitted.measured == 0 && small(values.enthalpy_J / 1000) && small(values.entropy_J_K) &&
         std::all_of(values.heatCapacity_J_K.begin(), values.heatCapacity_J_K.end(), small);
}

}  // namespace

Model fitTerms(const std::vector<const Sample*>& training) {
  Model model;
  for (const auto& [name, value] : fitEnthalpy(training)) {
    model.terms[name].values.enthalpy_J = 1000 * value[0];
  }
  for (const auto& [name, value] : fitEntropy(training)) {
    model.terms[name].values.entropy_J_K = value[0];
  }
  for (const auto& [name, nodes] : fitHeatCapacity(training)) {
    std::copy(nodes.begin(), nodes.end(), model.terms[name].values.heatCapacity_J_K.begin());
  }
  for (const auto& [name, count] : countMeasured(training)) model.terms[name].measured = count;
  for (auto& [name, fitted] : model.terms) round(fitted);
  std::erase_if(model.terms, [](const auto& term) { return isNegligible(term.second); });
  return model;
}

}  // namespace deltah::groups

#include "core/methods/groups/model.hpp"

#include <algorithm>
#include <cmath>

#include "core/data/groups_interval.hpp"
#include "core/data/groups_terms.hpp"
#include "core/support/table.hpp"

namespace deltah::groups {
namespace {

/// Cis and trans isomers of ordinary alkenes and rings differ by up to this.
constexpr double kOpenGeometry_kJ = 7;

}  // namespace

void Values::add(const Values& other, double factor) {
  enthalpy_J += factor * other.enthalpy_J;
  entropy_J_K += factor * other.entropy_J_K;
  for (std::size_t i = 0; i < kNodes_K.size(); ++i) {
    heatCapacity_J_K[i] += factor * other.heatCapacity_J_K[i];
  }
}

Polynomial Values::polynomial() const {
  // T²·Cp is a quartic: the sum of Lagrange's polynomials, each multiplied out factor by factor.
  Polynomial sum;
  for (std::size_t node = 0; node < kNodes_K.size(); ++node) {
    Polynomial basis;
    basis.a[0] = kNodes_K[node] * kNodes_K[node];
    for (const double other_K : kNodes_K) {
      if (other_K == kNodes_K[node]) continue;
      for (std::size_t power = kNodes_K.size(); power-- > 0;) {
        const double lower = power > 0 ? basis.a[power - 1] : 0;
        basis.a[power] = (lower - other_K * basis.a[power]) / (kNodes_K[node] - other_K);
      }
    }
    sum.add(basis, heatCapacity_J_K[node]);
  }
  sum.anchor(kReferenceTemperature_K, enthalpy_J, entropy_J_K);
  return sum;
}

const Model& Model::builtIn() {
  static const Model kModel = read(data::groups_terms(), data::groups_interval());
  return kModel;
}

Model Model::read(std::string_view termsTable, std::string_view intervalTable) {
  Model model;
  const Table terms(termsTable);
  for (const Table::Row& row : terms.rows()) {
    Fitted& fitted = model.terms[std::string(row.text(0))];
    fitted.measured = static_cast<int>(row.number(1).value_or(0));
    fitted.values.enthalpy_J = 1000 * row.number(2).value_or(0);
    fitted.values.entropy_J_K = row.number(3).value_or(0);
    for (std::size_t i = 0; i < kNodes_K.size(); ++i) {
      fitted.values.heatCapacity_J_K[i] = row.number(4 + i).value_or(0);
    }
  }
  const Table interval(intervalTable);
  for (const Table::Row& row : interval.rows()) {
    const double value = row.number(1).value_or(0);
    const auto* doubt = std::find(kDoubts.begin(), kDoubts.end(), row.text(0));
    if (doubt != kDoubts.end()) {
      model.doubtWeights[doubt - kDoubts.begin()] = value;
    } else {
      model.sensibleHeatErrors[row.text(0).ends_with("others")] = value;
    }
  }
  return model;
}

int Model::measured(const std::string& term) const {
  const auto fitted = terms.find(term);
  return fitted == terms.end() ? 0 : fitted->second.measured;
}

Values Model::valuesOf(const Part& part) const {
  Values sum;
  for (const Term& term : part.terms) {
    const auto fitted = terms.find(term.name);
    if (fitted != terms.end()) sum.add(fitted->second.values, term.weight);
  }
  return sum;
}

Values Model::valuesOf(const Decomposition& molecule) const {
  Values sum;
  for (const Part& part : molecule.parts) sum.add(valuesOf(part), 1);
  return sum;
}

bool Model::fallsBack(const Part& part) const {
  return std::any_of(part.terms.begin(), part.terms.end(),
                     [&](const Term& term) { return term.defining && measured(term.name) == 0; });
}

bool Model::isFamiliarHydrocarbon(const Decomposition& molecule) const {
  return molecule.heteroatoms == 0 &&
         std::none_of(molecule.parts.begin(), molecule.parts.end(),
                      [&](const Part& part) { return fallsBack(part); });
}

Doubts Model::doubtsOf(const Decomposition& molecule) const {
  const auto squared = [](double value) { return value * value; };
  double scarce = 0;
  double rare = 0;
  double unmeasured = 0;
  double unmeasuredRings = 0;
  double strain = 0;
  for (const auto& [name, term] : molecule.terms()) {
    const double once = squared(spreadOf(term).enthalpy_kJ) * std::abs(term.weight);
    // A group repeats its error exactly. The rings of one system share theirs only in part.
    const bool ofRings = term.tier >= Tier::Closure;
    const double all = once * std::pow(std::abs(term.weight), ofRings ? 0.5 : 1);
    const int compounds = measured(name);
    if (term.tier == Tier::Distortion) {
      strain += all / (1 + compounds);
    } else if (compounds == 0) {
      (ofRings && term.tier != Tier::RingDetail ? unmeasuredRings : unmeasured) += all;
    } else if (term.tier > Tier::Atom && term.tier != Tier::Ring) {
      scarce += once / compounds;
      rare += ofRings ? 0 : all / squared(compounds);
    }
  }
  return {1,
          squared(molecule.heavyAtoms),
          static_cast<double>(molecule.heteroatoms),
          squared(molecule.benzenoidRings),
          static_cast<double>(molecule.junctions),
          scarce,
          rare,
          unmeasured,
          unmeasuredRings,
          strain};
}

double Model::halfWidth_J(const Decomposition& molecule) const {
  const Doubts doubts = doubtsOf(molecule);
  double square = molecule.openGeometry * kOpenGeometry_kJ * kOpenGeometry_kJ;
  for (std::size_t i = 0; i < doubts.size(); ++i) square += doubtWeights[i] * doubts[i];
  return 1000 * std::sqrt(square);
}

}  // namespace deltah::groups

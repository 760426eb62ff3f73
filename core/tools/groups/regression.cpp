#include "core/tools/groups/regression.hpp"

#include <Eigen/SparseCholesky>
#include <algorithm>
#include <stdexcept>

namespace deltah::groups {
namespace {

constexpr double kDegreesOfFreedom = 3;
constexpr int kIterations = 12;

using Sparse = Eigen::SparseMatrix<double>;

/// The weight of a case, and its weighted values, given what is now predicted for it.
double weigh(const Case& one, const Eigen::RowVectorXd& predicted, bool robust,
             Eigen::RowVectorXd& weighted) {
  double best = 0;
  double all = 0;
  for (const Observation& observation : one.observations) {
    best = std::max(best, 1 / (observation.sigma * observation.sigma));
    all += 1 / (observation.sigma * observation.sigma);
  }
  double total = 0;
  weighted.setZero(predicted.size());
  for (const Observation& observation : one.observations) {
    const Eigen::Map<const Eigen::RowVectorXd> values(observation.values.data(), predicted.size());
    const double variance = observation.sigma * observation.sigma;
    const double misfit = robust ? (values - predicted).squaredNorm() / values.size() : variance;
    const double weight =
        best / all * (kDegreesOfFreedom + 1) / (kDegreesOfFreedom * variance + misfit);
    total += weight;
    weighted += weight * values;
  }
  return total;
}

}  // namespace

Solution regress(const std::vector<Case>& cases) {
  // Each column is scaled by its spread, so that the prior is the identity.
  std::map<std::string, std::pair<int, double>> columns;
  std::vector<Eigen::Triplet<double>> entries;
  for (std::size_t row = 0; row < cases.size(); ++row) {
    for (const Factor& factor : cases[row].factors) {
      const auto [column, spread] =
          columns.try_emplace(factor.name, columns.size(), factor.spread).first->second;
      entries.emplace_back(row, column, factor.weight * spread);
    }
  }
  const auto rows = static_cast<Eigen::Index>(cases.size());
  const auto unknowns = static_cast<Eigen::Index>(columns.size());
  const auto width = static_cast<Eigen::Index>(cases.at(0).observations.at(0).values.size());
  Sparse design(rows, unknowns);
  design.setFromTriplets(entries.begin(), entries.end());
  const Sparse transposed = design.transpose();
  Sparse prior(unknowns, unknowns);
  prior.setIdentity();

  Eigen::SimplicialLDLT<Sparse> solver;
  Eigen::MatrixXd scaled = Eigen::MatrixXd::Zero(unknowns, width);
  Eigen::MatrixXd targets(rows, width);
  Eigen::VectorXd weights(rows);
  Eigen::RowVectorXd weighted;
  for (int iteration = 0; iteration < kIterations; ++iteration) {
    const Eigen::MatrixXd predicted = design * scaled;
    for (Eigen::Index row = 0; row < rows; ++row) {
      weights[row] = weigh(cases[row], predicted.row(row), iteration > 0, weighted);
      targets.row(row) = weighted;
    }
    const Sparse left = transposed * weights.asDiagonal();
    const Sparse normal = left * design + prior;
    if (iteration == 0) solver.analyzePattern(normal);
    solver.factorize(normal);
    if (solver.info() != Eigen::Success) throw std::runtime_error("The regression is singular.");
    scaled = solver.solve(transposed * targets);
  }

  Solution solution;
  for (const auto& [name, column] : columns) {
    const Eigen::RowVectorXd values = scaled.row(column.first) * column.second;
    solution[name].assign(values.data(), values.data() + width);
  }
  return solution;
}

}  // namespace deltah::groups

#pragma once

#include <vector>

#include "core/tools/groups/samples.hpp"

namespace deltah::groups {

constexpr int kFolds = 10;

/// What a model that never saw a compound's skeleton, in any source or phase, says of it.
struct Prediction {
  const Sample* sample;
  int fold;
  Values values;
  Doubts doubts;
  bool familiar;
  double halfWidth_J = 0;  ///< calibrated on the other folds' errors

  /// Estimated less measured, where there is a measurement.
  std::optional<double> enthalpyError_kJ() const;
  /// Of H(1500 K) − H(298.15 K), against TRC.
  std::optional<double> relativeSensibleHeatError() const;
};

/// `seed` chooses how skeletons fall into folds.
std::vector<Prediction> crossValidate(const std::vector<Sample>& samples, unsigned seed);

/// Sets the model's interval so that it holds 95 % of these errors, but for those of one fold.
void calibrate(Model& model, const std::vector<Prediction>& predictions, int exceptFold = -1);

double quantile(std::vector<double> values, double fraction);

}  // namespace deltah::groups

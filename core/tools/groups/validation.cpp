#include "core/tools/groups/validation.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "core/tools/groups/fit.hpp"

namespace deltah::groups {
namespace {

constexpr double kCoverage = 0.95;

/// Floors for what the data hardly test: 1 kJ/mol for any molecule, a drift of 0.15 kJ/mol for each
/// atom of a large one, and two prior deviations for a term that little or nothing measured holds.
constexpr Doubts kLeastWeights{1, 0.15 * 0.15, 1, 1, 1, 1, 4, 4, 4, 4};

/// By the FNV-1a hash, which is the same with every compiler.
int foldOf(const Sample& sample, unsigned seed) {
  std::uint64_t hash = 0xcbf29ce484222325 + seed;
  for (const unsigned char letter : sample.skeleton) hash = (hash ^ letter) * 0x100000001b3;
  return static_cast<int>((hash >> 32) % kFolds);
}

double dot(const Doubts& one, const Doubts& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

struct Miss {
  Doubts doubts;
  double square;
};

/// Raises or lowers each weight until 5 % of errors fall outside the interval, counting each error
/// by the share that this doubt has in its interval. So narrow and wide intervals hold alike.
Doubts balancedWeights(const std::vector<Miss>& misses) {
  Doubts weights;
  weights.fill(10);
  for (int iteration = 0; iteration < 300; ++iteration) {
    Doubts outside{};
    Doubts all{};
    for (const Miss& miss : misses) {
      const double square = dot(weights, miss.doubts);
      // A smooth step, so that the result does not hang on the last digit of one error.
      const double ratio = std::pow(miss.square / square, 6);
      for (std::size_t i = 0; i < weights.size(); ++i) {
        const double share = weights[i] * miss.doubts[i] / square;
        outside[i] += share * ratio / (1 + ratio);
        all[i] += share;
      }
    }
    for (std::size_t i = 0; i < weights.size(); ++i) {
      const double excess = outside[i] / all[i] / (1 - kCoverage);
      weights[i] = std::max(weights[i] * std::pow(excess, 0.25), kLeastWeights[i]);
    }
    weights.back() = kLeastWeights.back();  // too few compounds are so strained
  }
  return weights;
}

}  // namespace

std::optional<double> Prediction::enthalpyError_kJ() const {
  const auto measured_J = sample->measured(&Report::enthalpy_J);
  if (!measured_J) return std::nullopt;
  return (values.enthalpy_J - *measured_J) / 1000;
}

std::optional<double> Prediction::relativeSensibleHeatError() const {
  if (!sample->trcCurve) return std::nullopt;
  const auto sensible = [](const Values& curve) {
    return curve.polynomial().enthalpy(kNodes_K.back()) - curve.enthalpy_J;
  };
  return sensible(values) / sensible(*sample->trcCurve) - 1;
}

double quantile(std::vector<double> values, double fraction) {
  if (values.empty()) return NAN;
  std::sort(values.begin(), values.end());
  const double place = fraction * static_cast<double>(values.size() - 1);
  const double below = values[static_cast<std::size_t>(std::floor(place))];
  const double above = values[static_cast<std::size_t>(std::ceil(place))];
  return below + (place - std::floor(place)) * (above - below);
}

void calibrate(Model& model, const std::vector<Prediction>& predictions, int exceptFold) {
  std::vector<Miss> misses;
  std::array<std::vector<double>, 2> sensible;
  for (const Prediction& prediction : predictions) {
    if (prediction.fold == exceptFold) continue;
    if (const auto error = prediction.enthalpyError_kJ()) {
      misses.push_back({prediction.doubts, *error * *error});
    }
    if (const auto error = prediction.relativeSensibleHeatError()) {
      sensible[!prediction.familiar].push_back(std::abs(*error));
    }
  }
  model.doubtWeights = balancedWeights(misses);
  model.sensibleHeatErrors = {quantile(sensible[0], kCoverage), quantile(sensible[1], kCoverage)};
}

std::vector<Prediction> crossValidate(const std::vector<Sample>& samples, unsigned seed) {
  std::vector<Prediction> predictions;
  std::vector<Model> models;
  for (int fold = 0; fold < kFolds; ++fold) {
    std::vector<const Sample*> training;
    for (const Sample& sample : samples) {
      if (foldOf(sample, seed) != fold) training.push_back(&sample);
    }
    const Model& model = models.emplace_back(fitTerms(training));
    for (const Sample& sample : samples) {
      if (foldOf(sample, seed) != fold) continue;
      const Decomposition& parts = sample.decomposition;
      predictions.push_back({&sample, fold, model.valuesOf(parts), model.doubtsOf(parts),
                             model.isFamiliarHydrocarbon(parts)});
    }
  }
  for (int fold = 0; fold < kFolds; ++fold) calibrate(models[fold], predictions, fold);
  for (Prediction& prediction : predictions) {
    prediction.halfWidth_J = models[prediction.fold].halfWidth_J(prediction.sample->decomposition);
  }
  return predictions;
}

}  // namespace deltah::groups

#pragma once

#include <map>
#include <string>
#include <vector>

namespace deltah::groups {

/// One unknown in one compound. Before any data, the unknown is 0 ± `spread`.
struct Factor {
  std::string name;
  double weight;
  double spread;
};

/// What one source reports: one number, or several that are right or wrong together.
struct Observation {
  std::vector<double> values;
  double sigma;
};

struct Case {
  std::vector<Factor> factors;
  std::vector<Observation> observations;
};

/// For each unknown, as many numbers as an observation has.
using Solution = std::map<std::string, std::vector<double>>;

/// The most probable unknowns under Gaussian priors and Student's t errors, whose long tails let a
/// wrong value be outvoted. Iteratively reweighted least squares. Sources copy each other, so the
/// observations of a case together weigh no more than the best of them.
Solution regress(const std::vector<Case>& cases);

}  // namespace deltah::groups

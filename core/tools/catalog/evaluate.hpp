#pragma once

#include "core/tools/catalog/record.hpp"

namespace deltah::evaluation {

struct Evaluation {
  Dossier dossier;
  std::vector<Record> records;  ///< the default first
  std::optional<double> condensedBelow_K;

  std::string name;
  std::vector<std::string> otherNames;
  std::string writtenFormula;
};

/// Selects and fits. Substances with no usable heat of formation are left out.
std::vector<Evaluation> evaluate(std::vector<Dossier> dossiers, Log& log);

}  // namespace deltah::evaluation

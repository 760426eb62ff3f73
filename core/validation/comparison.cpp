#include "core/validation/comparison.hpp"

#include <algorithm>
#include <cmath>

namespace deltah::validation {

std::optional<double> Cell::difference() const {
  if (!reference || !computed) return std::nullopt;
  return *computed - *reference;
}

bool Cell::agrees() const {
  constexpr double kRoundOff = 1e-9;
  return !tolerance || std::abs(difference().value_or(0)) <= *tolerance + kRoundOff;
}

Summary summarise(const Comparison& comparison) {
  Summary summary;
  double sum = 0;
  for (const Row& row : comparison.rows) {
    for (const Cell& cell : row.cells) {
      if (!row.counted || !cell.reference) continue;
      if (!cell.computed) {
        ++summary.uncomputed;
        continue;
      }
      const double size = std::abs(*cell.difference());
      ++summary.compared;
      summary.disagreeing += cell.agrees() ? 0 : 1;
      sum += size;
      summary.largestDifference = std::max(summary.largestDifference, size);
    }
  }
  summary.meanDifference = summary.compared > 0 ? sum / summary.compared : 0;
  return summary;
}

}  // namespace deltah::validation

#pragma once

#include <optional>
#include <string>
#include <vector>

/// A paper's table beside DeltaH's recomputation of it. Values are in the paper's own units.
namespace deltah::validation {

struct Cell {
  std::optional<double> reference;  ///< absent where nothing is printed, or it is unreadable
  std::optional<double> computed;
  int decimals = 2;                 ///< of the reference
  std::optional<double> tolerance;  ///< absent where the two are not expected to agree
  std::string correction;           ///< how the reference differs from what the text reads

  std::optional<double> difference() const;
  bool agrees() const;
};

struct Row {
  std::string label;
  std::vector<Cell> cells;
  bool counted = true;  ///< in the summary
};

struct Comparison {
  std::string unit;
  std::string criterion;  ///< the tolerance in words; empty if there is none
  std::string note;
  std::vector<std::string> columns;
  std::vector<Row> rows;
  std::string referenceName = "Printed";
};

struct Summary {
  int compared = 0;
  int disagreeing = 0;
  int uncomputed = 0;         ///< cells that have a reference, but for which DeltaH gave nothing
  double meanDifference = 0;  ///< absolute
  double largestDifference = 0;
};

Summary summarise(const Comparison& comparison);

}  // namespace deltah::validation

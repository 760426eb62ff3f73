#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/chem/elements.hpp"
#include "core/support/result.hpp"

namespace deltah {

constexpr int kMaxBracketDepth = 16;
constexpr int kMaxAtomCount = 1'000'000;

/// How many atoms of each element a species has.
class Formula {
 public:
  struct Part {
    Element element;
    int count;
    bool operator==(const Part&) const = default;
  };

  void add(Element element, int count);
  int count(Element element) const;
  /// Of all elements together.
  int atomCount() const;
  /// In order of atomic number, with no zero counts.
  const std::vector<Part>& parts() const { return parts_; }
  double molarMass_kg() const;
  bool isHydrocarbon() const;
  /// Hill order: C, H, then alphabetical; all alphabetical without carbon.
  std::string hill() const;

  bool operator==(const Formula&) const = default;

 private:
  std::vector<Part> parts_;
};

/// Reads a case-sensitive formula with nested (), [] or {} and hydrate parts: "Ca3(PO4)2",
/// "CuSO4·5H2O" (or with "." or "*"). Digits are ASCII, and counts whole: "CH1.8O" is refused.
/// Fails with `Syntax` or `Limit`.
Result<Formula> parseFormula(std::string_view text);

}  // namespace deltah

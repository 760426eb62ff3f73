#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "core/catalog/catalog.hpp"

namespace deltah {

/// What a user's text for one species means.
struct Identity {
  Species species;
  std::optional<std::size_t> entry;  ///< its place in the catalogue, if it has one
  std::optional<Phase> phase;        ///< only if the text gave or implied one: "(l)", "steam"
  std::vector<Warning> warnings;
};

/// Finds species by name, CAS number, formula or structure. Indexes are built when first needed.
class Lookup {
 public:
  explicit Lookup(const Catalog& catalog);
  ~Lookup();

  /// Never guesses: fails with `Syntax`, `UnknownSpecies`, `AmbiguousSpecies`, `Unsupported` or
  /// `Limit`. Positions are bytes of `text`.
  Result<Identity> identify(std::string_view text) const;

  /// Species that match whole or partial text, best first.
  std::vector<Candidate> find(std::string_view text, std::size_t limit) const;

  /// The entries that have this composition.
  std::vector<std::size_t> withFormula(const Formula& formula) const;

 private:
  struct Indexes;
  std::unique_ptr<Indexes> indexes_;
};

}  // namespace deltah

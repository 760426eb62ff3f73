#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <tl/expected.hpp>
#include <vector>

namespace deltah {

enum class ErrorCode {
  Syntax,
  UnknownSpecies,
  AmbiguousSpecies,
  OutOfRange,
  Unbalanced,
  NotUnique,
  Unsupported,
  Limit,
  NoConvergence,
};

/// The code as the API spells it: "unknown-species".
std::string_view codeName(ErrorCode code);

/// A species that the user may have meant. `name` resolves to it.
struct Candidate {
  std::string name;
  std::string formula;
  std::string phase;  ///< "g", "l" or "s"
  std::string cas;
  std::string smiles;
};

/// An expected failure. The message names the cause and what is allowed.
struct Error {
  ErrorCode code;
  std::string message;
  std::optional<std::size_t> position;  ///< byte offset of the fault in the caller's text
  std::size_t length = 0;               ///< bytes at `position` that a candidate would replace
  std::vector<Candidate> candidates;
  std::vector<std::string> suggestions;  ///< replacements for the whole text
};

struct Warning {
  std::string code;  ///< kebab-case and stable: programs match on it
  std::string message;
};

template <typename T>
using Result = tl::expected<T, Error>;
using Failure = tl::unexpected<Error>;

Failure fail(ErrorCode code, std::string message);
Failure failAt(ErrorCode code, std::size_t position, std::string message);

/// Passes on the error of a failed result.
template <typename T>
Failure failure(const Result<T>& failed) {
  return Failure(failed.error());
}

}  // namespace deltah

#include "core/support/result.hpp"

#include <utility>

namespace deltah {

std::string_view codeName(ErrorCode code) {
  switch (code) {
    case ErrorCode::Syntax:
      return "syntax";
    case ErrorCode::UnknownSpecies:
      return "unknown-species";
    case ErrorCode::AmbiguousSpecies:
      return "ambiguous-species";
    case ErrorCode::OutOfRange:
      return "out-of-range";
    case ErrorCode::Unbalanced:
      return "unbalanced";
    case ErrorCode::NotUnique:
      return "not-unique";
    case ErrorCode::Unsupported:
      return "unsupported";
    case ErrorCode::Limit:
      return "limit";
    case ErrorCode::NoConvergence:
      return "no-convergence";
  }
  return {};
}

Failure fail(ErrorCode code, std::string message) {
  return Failure(Error{.code = code, .message = std::move(message)});
}

Failure failAt(ErrorCode code, std::size_t position, std::string message) {
  return Failure(Error{.code = code, .message = std::move(message), .position = position});
}

}  // namespace deltah

#include "core/methods/method.hpp"

#include <vector>

#include "core/methods/alkylbenzenes.hpp"
#include "core/methods/das.hpp"
#include "core/methods/groups.hpp"
#include "core/methods/increments.hpp"
#include "core/methods/olefins.hpp"
#include "core/methods/yaws.hpp"

namespace deltah {

std::span<const Method> computedMethods() {
  static const std::vector<Method> kMethods{
      {"groups", groups::curve},
      {das::kId, das::curve},
      {olefins::kId, olefins::curve},
      {increments::kId, increments::curve},
      {alkylbenzenes::kId, alkylbenzenes::curve},
      {yaws::kId, yaws::curve},
  };
  return kMethods;
}

}  // namespace deltah

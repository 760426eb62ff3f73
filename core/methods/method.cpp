#include "core/methods/method.hpp"

#include <vector>

#include "core/methods/groups.hpp"

namespace deltah {

std::span<const Method> computedMethods() {
  static const std::vector<Method> kMethods{
      {"groups", groups::curve},
  };
  return kMethods;
}

}  // namespace deltah

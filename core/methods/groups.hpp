#pragma once

#include "core/methods/method.hpp"

namespace deltah::groups {

Result<Curve> curve(const MethodInput& input);

}  // namespace deltah::groups

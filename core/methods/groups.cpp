#include "core/methods/groups.hpp"

namespace deltah::groups {

Result<Curve> curve(const MethodInput& /*input*/) {
  return fail(ErrorCode::Unsupported, "Group additivity has no fitted values yet.");
}

}  // namespace deltah::groups

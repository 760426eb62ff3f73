// libFuzzer's entry point. DELTAH_FUZZ names the target: see scripts/fuzz.sh.
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "tests/fuzz/targets.hpp"

namespace {

deltah::fuzz::Target chosenTarget() {
  const char* id = std::getenv("DELTAH_FUZZ");
  for (const auto& target : deltah::fuzz::kTargets) {
    if (id != nullptr && target.id == id) return target;
  }
  std::fputs("DELTAH_FUZZ must name a target of tests/fuzz/targets.hpp.\n", stderr);
  std::_Exit(2);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto target = chosenTarget();
  if (!target.holdsFor({reinterpret_cast<const char*>(data), size})) std::abort();
  return 0;
}

#include "core/support/buckets.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace deltah {
namespace {

RC_GTEST_PROP(Buckets, FindWhatASearchOfTheWholeListFinds,
              (const std::vector<std::uint8_t>& hashes)) {
  Buckets buckets;
  for (const std::uint64_t hash : hashes) buckets.add(hash);
  RC_ASSERT(buckets.size() == hashes.size());
  for (std::uint64_t wanted = 0; wanted < 256; ++wanted) {
    std::vector<std::size_t> expected;
    for (std::size_t i = 0; i < hashes.size(); ++i) {
      if (hashes[i] == wanted) expected.push_back(i);
    }
    std::vector<std::size_t> found;
    for (auto i = buckets.first(wanted); i != Buckets::kEnd; i = buckets.next(i)) {
      if (hashes[i] == wanted) found.push_back(i);
    }
    RC_ASSERT(found == expected);
  }
}

}  // namespace
}  // namespace deltah

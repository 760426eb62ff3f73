#pragma once

#include <cstdint>
#include <vector>

namespace deltah {

/// The numbers 0, 1, 2 … grouped by a hash. Far quicker to fill than a map, as nothing is allocated
/// for each; the caller tells apart those that share a bucket.
class Buckets {
 public:
  static constexpr std::uint32_t kEnd = UINT32_MAX;

  std::size_t size() const { return next_.size(); }

  /// Files the next number.
  void add(std::uint64_t hash) {
    const auto number = static_cast<std::uint32_t>(next_.size());
    Ends& ends = ends_[slotOf(hash)];
    (ends.first == kEnd ? ends.first : next_[ends.last]) = number;
    ends.last = number;
    next_.push_back(kEnd);
  }

  /// A bucket's numbers rise from `first`, by `next`, to `kEnd`.
  std::uint32_t first(std::uint64_t hash) const { return ends_[slotOf(hash)].first; }
  std::uint32_t next(std::uint32_t number) const { return next_[number]; }

 private:
  static constexpr int kSlotBits = 11;

  struct Ends {
    std::uint32_t first = kEnd;
    std::uint32_t last = kEnd;
  };

  /// Fibonacci hashing.
  static std::size_t slotOf(std::uint64_t hash) {
    return hash * 0x9E3779B97F4A7C15 >> (64 - kSlotBits);
  }

  std::vector<Ends> ends_ = std::vector<Ends>(1 << kSlotBits);
  std::vector<std::uint32_t> next_;
};

}  // namespace deltah

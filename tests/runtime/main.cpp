// wasm/runtime against plain loops, as WebAssembly under Node: every small size, offset and
// overlap. It is built with -fno-builtin, so the loops stay loops and the calls stay calls.

#include <array>
#include <cstdio>
#include <cstring>
#include <numeric>
#include <random>
#include <vector>

namespace {

using Bytes = std::array<unsigned char, 256>;

constexpr std::size_t kLongest = 100;
constexpr std::size_t kFarthest = 40;

Bytes counting() {
  Bytes bytes;
  std::iota(bytes.begin(), bytes.end(), 0);
  return bytes;
}

bool moves(std::size_t size, std::size_t from, std::size_t to) {
  const Bytes source = counting();
  Bytes expected = source;
  for (std::size_t i = 0; i < size; ++i) expected[to + i] = source[from + i];
  Bytes moved = source;
  Bytes copied = source;
  return std::memmove(&moved[to], &moved[from], size) == &moved[to] && moved == expected &&
         std::memcpy(&copied[to], &source[from], size) == &copied[to] && copied == expected;
}

bool fills(std::size_t size, std::size_t start, std::size_t value) {
  Bytes expected = counting();
  for (std::size_t i = 0; i < size; ++i) expected[start + i] = 230 + value;
  Bytes filled = counting();
  return std::memset(&filled[start], static_cast<int>(230 + value), size) == &filled[start] &&
         filled == expected;
}

/// Each wanted byte is there twice, and is above 127.
bool finds(std::size_t size, std::size_t start, std::size_t step) {
  for (std::size_t place = step; place < kLongest + kFarthest; place += kFarthest) {
    Bytes bytes{};
    bytes[place] = bytes[place + 3] = 200;
    const unsigned char* expected = nullptr;
    for (std::size_t i = size; i-- > 0;) {
      if (bytes[start + i] == 200) expected = &bytes[start + i];
    }
    if (std::memchr(&bytes[start], static_cast<signed char>(200), size) != expected) return false;
  }
  return true;
}

/// Live blocks never overlap: each keeps the byte that it was filled with.
bool allocates() {
  std::mt19937 random(1946);
  std::vector<std::vector<unsigned char>> blocks(500);
  for (int turn = 0; turn < 200'000; ++turn) {
    const std::size_t slot = random() % blocks.size();
    for (const unsigned char byte : blocks[slot]) {
      if (byte != slot % 256) return false;
    }
    blocks[slot] = std::vector<unsigned char>(random() % (turn % 2 == 0 ? 40 : 600), slot % 256);
  }
  return true;
}

}  // namespace

int main() {
  for (std::size_t size = 0; size <= kLongest; ++size) {
    for (std::size_t a = 0; a < kFarthest; ++a) {
      for (std::size_t b = 0; b < kFarthest; ++b) {
        if (moves(size, a, b) && fills(size, a, b) && finds(size, a, b)) continue;
        std::printf("A byte function is wrong for %zu bytes, with %zu and %zu.\n", size, a, b);
        return 1;
      }
    }
  }
  const bool sound = allocates();
  std::puts(sound ? "The WebAssembly runtime passed." : "Two allocated blocks overlap.");
  return sound ? 0 : 1;
}

// The C library's byte functions, sixteen bytes at a time. Emscripten's go byte by byte or call out
// to JavaScript, and took a quarter of the time of work on text.

#include <wasm_simd128.h>

#include <cstddef>
#include <cstdint>

namespace {

using Byte = unsigned char;

constexpr std::size_t kLane = sizeof(v128_t);

template <typename Word>
Word load(const Byte* from) {
  Word word;
  __builtin_memcpy(&word, from, sizeof word);
  return word;
}

template <typename Word>
void store(Byte* to, Word word) {
  __builtin_memcpy(to, &word, sizeof word);
}

/// From one to two words. Both are read before either is written, so the ranges may overlap.
template <typename Word>
void moveEnds(Byte* to, const Byte* from, std::size_t size) {
  const Word first = load<Word>(from);
  const Word last = load<Word>(from + size - sizeof(Word));
  store(to, first);
  store(to + size - sizeof(Word), last);
}

inline void move(Byte* to, const Byte* from, std::size_t size) {
  if (size < 4) {
    if (size >= 2) return moveEnds<std::uint16_t>(to, from, size);
    if (size == 1) *to = *from;
    return;
  }
  if (size <= 8) return moveEnds<std::uint32_t>(to, from, size);
  if (size <= kLane) return moveEnds<std::uint64_t>(to, from, size);
  const auto first = load<v128_t>(from);
  const auto last = load<v128_t>(from + size - kLane);
  if (to < from) {
    for (std::size_t at = kLane; at + kLane < size; at += kLane)
      store(to + at, load<v128_t>(from + at));
  } else {
    for (std::size_t end = size - kLane; end > kLane; end -= kLane)
      store(to + end - kLane, load<v128_t>(from + end - kLane));
  }
  store(to, first);
  store(to + size - kLane, last);
}

}  // namespace

extern "C" {

void* memmove(void* to, const void* from, std::size_t size) {
  move(static_cast<Byte*>(to), static_cast<const Byte*>(from), size);
  return to;
}

void* memcpy(void* to, const void* from, std::size_t size) {
  move(static_cast<Byte*>(to), static_cast<const Byte*>(from), size);
  return to;
}

void* memset(void* start, int value, std::size_t size) {
  auto* to = static_cast<Byte*>(start);
  if (size < kLane) {
    for (std::size_t at = 0; at < size; ++at) to[at] = static_cast<Byte>(value);
    return start;
  }
  const v128_t lane = wasm_i8x16_splat(static_cast<std::int8_t>(value));
  for (std::size_t at = 0; at + kLane < size; at += kLane) store(to + at, lane);
  store(to + size - kLane, lane);
  return start;
}

void* memchr(const void* start, int value, std::size_t size) {
  const auto* at = static_cast<const Byte*>(start);
  const v128_t wanted = wasm_i8x16_splat(static_cast<std::int8_t>(value));
  for (; size >= kLane; at += kLane, size -= kLane) {
    const auto matches = wasm_i8x16_bitmask(wasm_i8x16_eq(load<v128_t>(at), wanted));
    if (matches != 0) return const_cast<Byte*>(at + __builtin_ctz(matches));
  }
  for (; size > 0; ++at, --size) {
    if (*at == static_cast<Byte>(value)) return const_cast<Byte*>(at);
  }
  return nullptr;
}

}  // extern "C"

// Keeps freed small blocks for the next `new` of their size, as native allocators do and
// Emscripten's does not. The blocks are malloc's own, and a module has one thread.

#include <malloc.h>

#include <array>
#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t kStep = 16;
constexpr std::size_t kMostKept = 64;

struct Block {
  Block* next;
};

struct Shelf {
  Block* first;
  std::size_t count;
};

/// Every block on shelf i has room for i × kStep bytes. Together they hold at most 0.5 MB.
std::array<Shelf, 33> shelves;

}  // namespace

void* operator new(std::size_t size) {
  if (size <= (shelves.size() - 1) * kStep) {
    const std::size_t steps = size == 0 ? 1 : (size + kStep - 1) / kStep;
    Shelf& shelf = shelves[steps];
    if (Block* block = shelf.first) {
      shelf = {block->next, shelf.count - 1};
      return block;
    }
    size = steps * kStep;
  }
  void* block = std::malloc(size);
  if (block == nullptr) std::abort();
  return block;
}

void operator delete(void* block) noexcept {
  const std::size_t steps = malloc_usable_size(block) / kStep;
  if (steps == 0 || steps >= shelves.size() || shelves[steps].count == kMostKept)
    return std::free(block);
  Shelf& shelf = shelves[steps];
  shelf = {new (block) Block{shelf.first}, shelf.count + 1};
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

#include <malloc.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <new>

#include "driver/commands.hpp"
#include "driver/console.hpp"
#include "driver/status.hpp"
#include "support/failure.hpp"

// mimalloc's own versions of these abort when memory runs out, where C++ must throw.
void* operator new(std::size_t bytes) {
  void* block = std::malloc(std::max<std::size_t>(bytes, 1));
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void* operator new[](std::size_t bytes) {
  return operator new(bytes);
}
void operator delete(void* block) noexcept {
  std::free(block);
}
void operator delete[](void* block) noexcept {
  std::free(block);
}
void operator delete(void* block, std::size_t /*bytes*/) noexcept {
  std::free(block);
}
void operator delete[](void* block, std::size_t /*bytes*/) noexcept {
  std::free(block);
}

int main(int argc, char** argv) {
#ifdef M_ARENA_MAX
  // The worker thread would otherwise get a heap of its own, which grows a page at a time.
  mallopt(M_ARENA_MAX, 1);
  mallopt(M_TOP_PAD, 16 << 20);
#endif
  using namespace tenon::driver;
  try {
    const int status = execute({argv + 1, argv + argc});
    // Such answers as `--help` are still in the buffer.
    if (status == status_success) print_output("");
    return status;
  } catch (const std::runtime_error& error) {
    std::fprintf(stderr, "tenon: error: %s\n", error.what());
    return status_failure;
  } catch (const std::bad_alloc&) {
    std::fputs("tenon: error: out of memory\n", stderr);
    return status_failure;
  }
}

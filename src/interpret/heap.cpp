#include "interpret/heap.hpp"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>

#include "interpret/census.hpp"

namespace tenon::interpret {
namespace {

constexpr std::int64_t least_budget = std::int64_t{4} << 20U;
constexpr std::int64_t cost_of_finaliser = least_budget / 256;

/// Live data is measured whenever a quarter as much again has been allocated. So the cost is in
/// proportion to the allocation, and the true peak is at most that much higher.
constexpr std::size_t censuses_per_doubling = 4;
constexpr std::size_t least_census_interval = 4096;

/// It is printed as the process ends, when there may be no `Heap`.
std::size_t peak_live_bytes = 0;

bool is_peak_wanted() {
  const char* statistics = std::getenv("TENON_STATS");
  return statistics != nullptr && std::string_view(statistics) == "peak";
}

void print_peak() {
  std::fprintf(stderr, "tenon: peak=%zu\n", peak_live_bytes);
}

/// Gives the number of bytes that may be allocated before the next one.
std::int64_t take_census(std::span<const Word> statics, std::span<const Word> stack) {
  const std::size_t live = reachable_bytes({statics, stack});
  peak_live_bytes = std::max(peak_live_bytes, live);
  const std::size_t interval = (live + stack.size_bytes()) / censuses_per_doubling;
  return static_cast<std::int64_t>(std::max(least_census_interval, interval));
}

}  // namespace

Heap::Heap(void* stack_base) : budget_(least_budget), allowance_(least_budget) {
  GC_stack_base base{};
  base.mem_base = stack_base;
  GC_set_stackbottom(nullptr, &base);
  GC_set_all_interior_pointers(1);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_markers_count(1);
  GC_set_finalize_on_demand(1);
  GC_INIT();
  GC_disable();
  if (is_peak_wanted()) {
    until_census_ = 0;
    std::atexit(print_peak);
  }
}

Word* Heap::charge(void* object, std::size_t bytes) {
  if (object == nullptr) throw std::bad_alloc();
  const auto cost = static_cast<std::int64_t>(bytes + sizeof(Word));
  allowance_ -= cost;
  until_census_ -= cost;
  return static_cast<Word*>(object);
}

Word* Heap::new_object(std::size_t words) {
  return charge(GC_malloc(words * sizeof(Word)), words * sizeof(Word));
}

Word* Heap::new_atomic(std::size_t bytes) {
  const int cause = errno;  // of the failure whose result this may be
  Word* object = charge(GC_malloc_atomic(bytes), bytes);
  errno = cause;
  std::memset(object, 0, bytes);
  return object;
}

Word Heap::new_array(Shape element, std::int64_t length) {
  const auto count = static_cast<std::size_t>(length);
  if (count > SIZE_MAX / 2 / element.bytes) throw std::bad_alloc();
  // The spare byte is a string's NUL.
  Word* header = element.may_point ? new_object(1 + count)
                                   : new_atomic(sizeof(Word) + count * element.bytes + 1);
  *header = count;
  return from_pointer(header + 1);
}

Word Heap::new_string(std::string_view bytes) {
  const Word string = new_array({.bytes = 1, .may_point = false}, std::ssize(bytes));
  bytes.copy(to_pointer<char>(string), bytes.size());
  return string;
}

void Heap::count_foreign_objects(std::size_t finalised) {
  const auto allocated = static_cast<std::int64_t>(GC_get_bytes_since_gc());
  allowance_ = std::min(allowance_, budget_ - allocated);
  allowance_ -= static_cast<std::int64_t>(finalised) * cost_of_finaliser;
}

void Heap::collect(std::span<Word> statics, std::span<Word> stack) {
  const int cause = errno;
  if (until_census_ < 0) until_census_ = take_census(statics, stack);
  if (allowance_ < 0) reclaim(statics, stack);
  errno = cause;
}

void Heap::reclaim(std::span<Word> statics, std::span<Word> stack) {
  for (const auto roots : {statics, stack}) GC_add_roots(roots.data(), roots.data() + roots.size());
  GC_enable();
  GC_gcollect();
  GC_disable();
  for (const auto roots : {statics, stack}) {
    GC_remove_roots(roots.data(), roots.data() + roots.size());
  }
  const std::size_t live = GC_get_memory_use() + statics.size_bytes() + stack.size_bytes();
  budget_ = std::max(least_budget, static_cast<std::int64_t>(live));
  allowance_ = budget_;
  GC_invoke_finalizers();
}

void Heap::print_statistics() {
  std::fprintf(stderr, "tenon: allocated=%zu collections=%zu heap=%zu\n", GC_get_total_bytes(),
               static_cast<std::size_t>(GC_get_gc_no() - 1), GC_get_heap_size());
}

}  // namespace tenon::interpret

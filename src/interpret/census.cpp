#include "interpret/census.hpp"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

#include <unordered_set>
#include <vector>

namespace tenon::interpret {

std::size_t reachable_bytes(std::initializer_list<std::span<const Word>> roots) {
  std::vector<std::span<const Word>> unscanned(roots);
  std::unordered_set<const void*> seen;
  std::size_t total = 0;
  while (!unscanned.empty()) {
    const std::span<const Word> words = unscanned.back();
    unscanned.pop_back();
    for (const Word word : words) {
      const void* object = word == 0 ? nullptr : GC_base(to_pointer(word));
      if (object == nullptr || !seen.insert(object).second) continue;
      std::size_t bytes = 0;
      const bool may_point = GC_get_kind_and_size(object, &bytes) != GC_I_PTRFREE;
      total += bytes;
      if (may_point) unscanned.emplace_back(static_cast<const Word*>(object), bytes / sizeof(Word));
    }
  }
  return total;
}

}  // namespace tenon::interpret

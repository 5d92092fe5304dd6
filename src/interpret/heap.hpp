#pragma once

#include <span>
#include <string_view>

#include "interpret/word.hpp"

namespace tenon::interpret {

/// The interpreted program's objects, in Boehm's heap, which it shares with any compiled
/// primitives. Allocation never collects: the machine does that between instructions, when it knows
/// which of its slots are live. A process has one heap. Running out throws `std::bad_alloc`.
class Heap {
 public:
  /// No frame that holds a pointer into the heap may be older than `stack_base`.
  explicit Heap(void* stack_base);

  /// All of these are filled with zeroes.
  Word* new_object(std::size_t words);
  Word* new_atomic(std::size_t bytes);
  Word new_array(Shape element, std::int64_t length);

  Word new_string(std::string_view bytes);

  bool wants_collection() const { return allowance_ < 0 || until_census_ < 0; }
  void request_collection() { allowance_ = -1; }
  /// Takes account of what compiled code has allocated. A value with a finaliser may hold something
  /// scarce, such as a file, so each of these hastens the next collection.
  void count_foreign_objects(std::size_t finalised);

  /// Collects, or measures the live data for `TENON_STATS=peak`, whichever is due.
  void collect(std::span<Word> statics, std::span<Word> stack);

  /// The line that `TENON_STATS` asks for.
  static void print_statistics();

 private:
  Word* charge(void* object, std::size_t bytes);
  void reclaim(std::span<Word> statics, std::span<Word> stack);

  /// How many bytes may be allocated between collections, and how many of them are left.
  std::int64_t budget_;
  std::int64_t allowance_;
  /// How many bytes may be allocated before the live data is next measured.
  std::int64_t until_census_ = INT64_MAX;
};

}  // namespace tenon::interpret

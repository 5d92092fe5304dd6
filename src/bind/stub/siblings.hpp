#pragma once

#include "bind/stub/declarations.hpp"

namespace tenon::bind::stub {

/// A function's parameters or a struct's members, among which a pointer looks for its length and a
/// function pointer for its context. Each is taken at most once.
class Siblings {
 public:
  using Index = std::size_t;

  explicit Siblings(std::vector<Declaration> all) : all_(std::move(all)), is_taken_(all_.size()) {}

  Index size() const { return all_.size(); }
  const Declaration& operator[](Index index) const { return all_[index]; }
  bool is_taken(Index index) const { return is_taken_[index]; }
  void take(Index index) { is_taken_[index] = true; }

  /// The integer that counts the elements of `items`.
  std::optional<Index> take_length(Index items);
  /// The same for an array of fixed size, which needs better evidence.
  std::optional<Index> take_count_in_use(Index array);
  /// The `n` of `(const T *a, const T *b, T *out, size_t n)`, for any of the three.
  std::optional<Index> take_shared_length(Index items);
  /// The pointer to an integer by which the callee says how many there are. `items` is absent for
  /// what the function returns.
  std::optional<Index> take_counter(std::optional<Index> items);
  /// The `void *` that goes with a function pointer. Several of those may share it.
  std::optional<Index> take_context(Index function);

 private:
  bool is_named_after(Index length, Index items) const;
  bool may_measure(Index length, Index items) const;
  template <class Test>
  std::optional<Index> take_nearest(Index items, Test measures);

  std::vector<Declaration> all_;
  std::vector<bool> is_taken_;
  std::optional<Index> context_;
};

/// A `void *` that is neither `const` nor a type of its own.
bool is_untyped_pointer(const CType& type);

/// The parameter by which a callback gets its context.
std::optional<std::size_t> context_parameter(const CType& function);

}  // namespace tenon::bind::stub

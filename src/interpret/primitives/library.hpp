#pragma once

#include <optional>
#include <string>
#include <unordered_map>

#include "interpret/heap.hpp"

namespace tenon::interpret {

/// A bridge that has been compiled to a shared library. It stays loaded until the process ends.
class Library {
 public:
  /// Throws `std::runtime_error`.
  explicit Library(const std::string& path);

  void* symbol(const std::string& name) const;

 private:
  void* handle_;
};

/// Runs the ML functions that C calls.
class Host {
 public:
  /// `values` has the closure and its arguments, and then the results. Gives any exception.
  virtual std::optional<Word> call_back(sil::CallbackId callback, Word* values) = 0;

 protected:
  ~Host() = default;
};

/// The interpreter's side of the bridge.
class LibraryCaller {
 public:
  LibraryCaller(const Library& library, const sil::Program& program, Heap& heap, Host& host);
  LibraryCaller(const LibraryCaller&) = delete;
  LibraryCaller& operator=(const LibraryCaller&) = delete;

  /// Where a call's operands go, and its results arrive.
  Word* values() const { return values_; }

  /// Gives the exception, if one is raised.
  std::optional<Word> call(const sil::Statement& statement);

 private:
  using Export = int (*)();

  static int call_back(void* caller, int callback);
  Word make_exception(sil::ConstructorId constructor);

  const Library& library_;
  const sil::Program& program_;
  Heap& heap_;
  Host& host_;
  Word* values_;
  std::unordered_map<const sil::Statement*, Export> exports_;
  /// What the latest callback to fail raised.
  Word interruption_ = 0;
};

}  // namespace tenon::interpret

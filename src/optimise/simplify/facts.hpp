#pragma once

#include "optimise/rewrite/scoped_table.hpp"
#include "optimise/simplify/simplification.hpp"

namespace tenon::optimise {

/// What is known at one point of a walk down a function's dominator tree.
class Facts {
 public:
  explicit Facts(Simplification& context) : context_(context) {}

  void enter();
  void leave();

  /// From now on `to` stands for `from`, whose definition the caller removes.
  void replace(sil::ValueId from, sil::ValueId to);
  void replace(const std::vector<sil::ValueId>& from, const std::vector<sil::ValueId>& to);
  /// Applies the replacements so far, and gives a value that can only be `()` as that constant.
  /// Returns whether anything changed.
  bool update(std::vector<sil::ValueId>& operands) const;

  std::optional<Shape> shape_of(sil::ValueId value) const;
  void learn_shape(sil::ValueId value, Shape shape);

  /// The results of an earlier statement that did the same, or null.
  const std::vector<sil::ValueId>* earlier_results(const sil::Statement& statement) const;
  void remember(const sil::Statement& statement);

 private:
  /// An operation and its operands, as numbers.
  using Computation = std::vector<std::uint32_t>;

  struct ComputationHash {
    std::size_t operator()(const Computation& computation) const;
  };

  static Computation computation_of(const sil::Statement& statement);
  sil::ValueId current(sil::ValueId value) const;

  Simplification& context_;
  Substitution replacements_;
  ScopedTable<sil::ValueId, Shape> shapes_;
  ScopedTable<Computation, std::vector<sil::ValueId>, ComputationHash> computed_;
};

}  // namespace tenon::optimise

#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>

#include "specialise/specialisation.hpp"

/// C text that tenon writes itself. It becomes a primitive like any template's, so no pass needs to
/// know how C's values are read and written.
namespace tenon::specialise {

/// The values that holes stand for, throughout one C function's crossings.
class Holes {
 public:
  /// Gives the new hole, with its backquotes.
  std::string add(const std::string& hint, sil::ValueId value);
  /// Absent for a hole that was not added.
  sil::ValueId use(const std::string& name);
  /// The value of text that is one hole, without counting as a use. Absent for other text.
  sil::ValueId peek(const std::string& text) const;
  bool is_used(sil::ValueId value) const { return used_.contains(value); }

 private:
  std::map<std::string, sil::ValueId> values_;
  std::set<sil::ValueId> used_;
};

/// Pointers to a string or a vector that is a copy of the caller's, and to the original.
struct Copied {
  sil::ValueId copy;
  sil::ValueId original;
};

/// What the crossings of one C function share.
struct Marshalling {
  core::TemplateId origin;
  /// What `core::returned_hole` stands for, as a result.
  sil::TypeId returned{};
  Holes holes{};
  std::vector<Copied> copies{};
  /// The hole for what tells whether the caller's buffers may still be used. Made on demand.
  std::function<std::string(Body&)> loan{};
  /// Names the C function, if the thread is to keep its latest results alive.
  std::string holder{};
  /// The value in hand is an element of such a result, and the bases of its slices are to be kept.
  bool gathers = false;
};

/// The statements of one primitive, in three phases, so that a value which does not fit is found
/// before anything is allocated for C or is written where C will look.
class Snippet {
 public:
  Snippet(Body& body, Marshalling& marshalling, Span span)
      : body_(body), marshalling_(marshalling), span_(span) {}

  /// Each gives a hole.
  std::string pass(const std::string& hint, sil::ValueId value);
  std::string result(const std::string& hint, sil::TypeId type);
  std::string local(const std::string& type, const std::string& hint);

  /// Whether the place is in a result or a local of this snippet, where nobody else can see it.
  bool owns(const std::string& place) const;
  /// As `spelling_of`.
  std::string type_of(const std::string& text) const;
  /// A condition that draws no warning where the pointer is an array.
  std::string is_null(const std::string& pointer) const;

  void check(const std::string& statement) { checks_ += statement + '\n'; }
  void acquire(const std::string& statement) { acquisitions_ += statement + '\n'; }
  void commit(const std::string& statement) { commits_ += statement + '\n'; }

  /// The text only computes its results from its holes.
  void mark_pure() { is_pure_ = true; }
  /// The text calls a function of the host's.
  void mark_foreign() { is_foreign_ = true; }

  /// Gives the results in order, and then what the function returns, if the text sets that.
  Values emit();

 private:
  void add_hole(const std::string& name, sil::Primitive& primitive, Values& operands);
  void add_raise(const std::string& name, sil::Primitive& primitive);

  Body& body_;
  Marshalling& marshalling_;
  Span span_;
  std::vector<sil::Slot> results_;
  std::set<std::string> locals_;
  std::string checks_, acquisitions_, commits_;
  bool is_pure_ = false;
  bool is_foreign_ = false;
};

/// The value of a C expression.
sil::ValueId evaluate_in_c(Body& body, Marshalling& marshalling, const core::Text& expression,
                           sil::TypeId type, const std::string& hint);

/// Leaves `body` where the C condition holds, and gives the paths on which it does not.
Edges branch_in_c(Body& body, Marshalling& marshalling, const core::Text& condition);

/// The C type of a hole, or of what a hole points to. Empty where that is not known.
std::string spelling_of(const Body& body, const Marshalling& marshalling, const std::string& text);

/// The SIL type for a C type. The C compiler's complaints about it go to the first `span` given.
sil::TypeId c_type(Specialisation& context, core::TemplateId origin, const std::string& spelling,
                   Span span = {});

/// Calls a function of the Basis's structure `Marshal`.
sil::ValueId call_marshal(Body& body, const std::string& name,
                          const std::vector<Operand>& arguments, MonoId result);

}  // namespace tenon::specialise

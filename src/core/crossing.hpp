#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/prototype.hpp"
#include "core/term.hpp"

/// How ML values lie in C. One description serves both directions: `elaborate/boundary` makes and
/// checks it, and `specialise/boundary` turns it into code that reads and writes C's values.
namespace tenon::core {

using CrossingId = Id<struct CrossingTag>;
using SignatureId = Id<struct SignatureTag>;

/// How long C may use a pointer that it is given.
struct Lifetime {
  enum class Kind {
    /// It points into ML's memory. A handle lasts until it is released.
    ml,
    /// The same, for an argument of a function of C's: nothing outlasts the call.
    call,
    /// It points to a copy from the allocator `text`, which C frees.
    allocated,
    forever,
    /// It lasts until the handle in the place `text` is released.
    owned,
  };

  Kind kind = Kind::ml;
  std::string text{};

  friend auto operator<=>(const Lifetime&, const Lifetime&) = default;
};

/// The hole by which a place names what the C function returns.
inline constexpr std::string_view returned_hole = "`return`";

/// A C expression. In a slot it has a hole for each parameter that it names, and in a member it is
/// relative to the struct.
struct Spot {
  std::string text{};
  /// The text is a pointer that the caller supplies, and the value is where that points.
  bool through = false;
  /// With `through`: the type that it points to, if that is known.
  std::string pointee{};

  bool empty() const { return text.empty(); }
};

/// Where in C one ML value is.
struct CPlace {
  Span span{};
  Spot value{};
  /// How many elements a sequence has.
  Spot length{};
  /// How many there is room for. A sequence that has this is copied there rather than pointed to.
  std::string capacity{};
  /// The context that goes with a function pointer.
  std::string data{};
  /// `value` is an array, whose size is its capacity.
  bool is_array = false;
  /// `value` is a pointer to the thing, which whoever writes it must supply.
  bool indirect = false;
  bool read_only = false;
  /// A sequence that is too long for its capacity loses its end.
  bool cut = false;
  /// The caller gives up this handle.
  bool releases = false;
  /// Absent: that of the value around it.
  std::optional<Lifetime> lifetime{};
};

/// A parameter, a result, a record's field, or the argument of a constructor or an exception.
struct Member {
  std::string name;
  CPlace place{};
  CrossingId crossing{};
};

struct Alternative {
  ConstructorId constructor;
  Text tag{};
  std::optional<Member> argument{};
};

struct Crossing {
  enum class Form {
    /// A number, a `char` or a `bool`, in any C type that has room for its value.
    scalar,
    /// A template's type, as it is.
    foreign,
    /// The pointer to a box that holds the value.
    handle,
    /// Characters, which end in NUL if they have no length.
    string,
    // A pointer to `element`s, and their number.
    vector,
    array,
    list,
    /// A substring or a vector's slice, whose base crosses as `element`.
    slice,
    /// The caller's own `element`s, for the length of a call.
    buffer,
    /// A pointer to `element`, or `element` itself if that is a pointer. NULL is `NONE`.
    option,
    /// A struct with `members`.
    record,
    /// An enum, or a struct whose `tag_member` tells the `alternatives` apart.
    variant,
    /// A pointer to a function with this `signature`.
    function,
  };

  Form form = Form::scalar;
  TypeId type{};
  /// The C type of a handle, a record or a variant.
  Text spelling{};
  CrossingId element{};
  std::vector<Member> members{};
  std::string tag_member{};
  std::vector<Alternative> alternatives{};
  SignatureId signature{};

  /// C holds the thing itself, where for the other forms it holds a pointer.
  bool is_by_value() const {
    return form == Form::scalar || form == Form::record || form == Form::variant;
  }
  bool is_sequence() const {
    return form == Form::string || form == Form::vector || form == Form::array ||
           form == Form::list || form == Form::slice || form == Form::buffer;
  }
};

/// The slots of one ML argument or result. One that is not a record's stands for itself.
struct SlotGroup {
  TypeId type{};
  std::vector<Member> slots{};
  bool is_record = false;
};

/// An ML function's type, laid over a C function's.
struct Signature {
  /// The template or the clause that declares it, whose headers its C needs.
  TemplateId origin{};
  Prototype prototype{};
  std::vector<SlotGroup> parameters{};
  SlotGroup results{};
};

struct FailureArm {
  ExceptionId exception;
  std::optional<Member> payload{};
  Outcome outcome{};
};

/// What a C function does once ML has returned or raised.
struct Outcomes {
  std::optional<Outcome> success{};
  std::vector<FailureArm> arms{};
  /// For every other exception, and for faults. It has names where the others have holes.
  std::optional<Outcome> otherwise{};
};

}  // namespace tenon::core

#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/intrinsic.hpp"
#include "core/prototype.hpp"
#include "core/public_type.hpp"
#include "core/template.hpp"
#include "sil/function.hpp"

/// Where a program meets its host: primitives going out, exports and callbacks coming in.
///
/// The only datatypes in these signatures are `bool` and pinned ones, so passes that change
/// types leave the boundary alone.
///
/// A template's type that has a finaliser is a plain `ForeignType` here too. The back end holds
/// such a value in a heap cell that the collector watches, so no pass can copy it out of its cell.
namespace tenon::sil {

using core::Intrinsic;
using CallbackId = Id<struct CallbackTag>;

/// How a value crosses, where its SIL type does not say.
enum class Passing {
  direct,           // a scalar, `bool`, a template's type, a handle; anything, for an intrinsic
  string,           // ends in NUL
  optional_string,  // a string that may be null; see `Slot`
  vector,           // elements and a length
  array,            // the same, and writes are seen by both sides
};

/// A parameter or result at the boundary. Each is one SIL value, except an `optional_string`,
/// which is two: a `bool` that says whether it is there, and the string.
struct Slot {
  std::string name;
  TypeId type;
  Passing passing = Passing::direct;
  /// Set for a primitive's callback parameter. `type` is then a pinned box around the closure.
  CallbackId callback{};
  /// For a primitive's parameter that is a pinned box.
  core::Keeping keeping{};
  /// A primitive's result that is zero until the text sets it.
  bool starts_zero = false;
};

/// An exception that a macro names in `raise NAME`. The constructor has at most one field.
struct RaisedException {
  std::string name;
  ConstructorId constructor;
};

struct Primitive {
  std::string name;
  Span span{};
  core::TemplateId origin{};
  /// `text` is an expression for the one result, rather than statements.
  bool constant = false;
  /// Calls a function that the host passed to an export. There is no text: the first two
  /// parameters are the function pointer and its `void *`. Both have a `ForeignType` that belongs
  /// to no template. The pointer's is this primitive's own, and the back end spells it.
  bool calls_host = false;
  std::vector<Slot> parameters{};
  std::vector<Slot> results{};
  bool pure = false;
  std::optional<Intrinsic> intrinsic{};
  core::Text text{};
  std::vector<RaisedException> raises{};
  /// tenon wrote the text, to read or write C's values. It calls nothing that could call ML.
  bool marshals = false;
};

struct Callback {
  std::string name;
  core::TemplateId origin{};
  std::vector<Slot> parameters{};
  std::vector<Slot> results{};
  core::Text signature{};
  /// Takes the boxed closure and then `parameters`, and applies the one to the others.
  FunctionId invoke{};
  core::CallbackTexts texts{};
  /// As for an `Entry`.
  bool lends = false;
};

struct ExportedType {
  std::string c_name;
  Span span{};
  /// A pinned datatype, which no other exported type shares.
  TypeId type{};
};

struct ExportParameter {
  Slot slot;
  /// Set for a function argument: the `calls_host` primitive whose signature it has. The argument
  /// is two SIL values, of the types of that primitive's first two parameters.
  PrimitiveId host_call{};
};

struct Export {
  std::string c_name;
  Span span{};
  /// The ML name and type as the clause gave them, for comments and reports.
  std::string description{};
  std::vector<ExportParameter> parameters{};
  std::vector<Slot> results{};
  /// The result is a tuple or record, returned as a struct with fields named as `results` are.
  bool returns_struct = false;
  FunctionId function{};
  /// `function` takes the exception that ended the thread's latest call, which stays its latest.
  bool reads_failure = false;

  /// Set if there is no result, and the C function returns an `int` instead.
  std::optional<core::Outcome> success{};
  /// From `exn` to its place among `arms`, counted from 1, or else 0. Absent if there are none.
  FunctionId choose_arm{};
  std::vector<core::Outcome> arms{};
  std::optional<core::Outcome> otherwise{};
};

/// A C function whose prototype is the user's, around a function that takes C's own values.
struct Entry {
  core::Prototype prototype;
  /// For each of its parameters, whether `function` takes it.
  std::vector<bool> is_passed{};
  /// `function` takes last the place for the flag that the caller's buffers share.
  bool lends = false;
  /// What to do after a fault, or an exception that comes out of `function`.
  std::optional<core::Outcome> failure{};
  FunctionId function{};
  /// The ML name, for a comment.
  std::string description{};
};

/// One without an initialiser is set by `Program::main`.
struct ExportedVariable {
  core::Text name;
  std::string type;
  std::optional<core::Initialiser> initialiser{};
};

/// What a program that has an `export` clause offers.
struct Component {
  std::vector<ExportedType> types{};
  std::vector<Export> exports{};
  /// From `exn` to the string that `NAME_error` gives.
  FunctionId describe{};
  /// The same with the exception's payload. Absent where that would add nothing.
  FunctionId detail{};
  core::PublicTypes public_types{};

  /// Holds the clause's headers and code. Absent unless it implements a header of the user's.
  core::TemplateId origin{};
  std::vector<Entry> entries{};
  std::vector<ExportedVariable> variables{};
  std::vector<core::Releaser> releasers{};
  /// Some result lasts until a handle is released.
  bool has_owners = false;
};

}  // namespace tenon::sil

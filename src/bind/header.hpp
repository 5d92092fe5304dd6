#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

/// What a C header declares, as far as a template can use it.
namespace tenon::bind {

struct Type;

struct Parameter {
  /// Empty where the header gives none.
  std::string name;
  std::shared_ptr<const Type> type;
  /// For a callback: what the header calls that function's own parameters.
  std::vector<std::string> inner_names{};
};

struct Type {
  enum class Kind {
    nothing,  // void
    boolean,
    character,  // plain char
    integer,
    enumeration,
    real,
    record,  // a struct or a union
    pointer,
    array,
    function,
    unsupported,
  };

  Kind kind = Kind::unsupported;
  /// As the header writes it, typedefs and all.
  std::string spelling{};
  /// The typedefs that it goes through.
  std::vector<std::string> aliases{};
  bool constant = false;
  bool is_signed = false;
  /// A `long`, signed or not, whose width depends on the target.
  bool is_long = false;
  long long bytes = 0;
  /// The elements of an array, or of a parameter that is written as one. Zero if not stated.
  long long length = 0;
  /// For a record, its place in `Header::records`.
  std::size_t record = 0;
  /// What a pointer points to, what an array holds, or what a function returns.
  std::shared_ptr<const Type> target{};
  std::vector<Parameter> parameters{};
  bool variadic = false;
};

/// Where a declaration stands, from the nearest to the furthest.
enum class Origin {
  named,     // a header that was asked for, or one that it includes and that is not the system's
  part,      // a system header that belongs to one of those, such as bits/stat.h or curl/easy.h
  included,  // any other that a system header includes
  foreign,   // the rest
};

struct Declaration {
  std::string name;
  std::shared_ptr<const Type> type;
  Origin origin = Origin::named;
  /// For a function that the hints declare: its C expression, if they give one.
  std::string body{};
  bool is_hinted = false;
};

struct Constant {
  enum class Form {
    other,
    text,
    text_with_nul,
    above_32_bits,  // a number that fits `int` only if that has 64 bits
    above_63_bits,  // one that never does
  };

  Declaration declaration;
  Form form = Form::other;
  /// For the forms that are numbers.
  unsigned long long bits = 0;
};

/// A member of a record, at any depth of unnamed records and arrays.
struct Field {
  /// Such as `data_scalar_value`.
  std::string name;
  /// What follows `p->`, with a hole for each index: ``rows[`i1`].x``.
  std::string path;
  std::shared_ptr<const Type> type{};
  /// The path of each array that is indexed on the way. Empty for one of no stated length.
  std::vector<std::string> arrays{};
  /// It or something around it is `const`.
  bool constant = false;
  bool is_bit_field = false;
  /// The record itself declares it, under this name.
  bool is_direct = false;
  /// It is a record of a type without a name, and so is reached only through its members.
  bool is_unnamed_record = false;
};

struct Record {
  std::string name;
  /// `struct tag`, or the typedef of an unnamed struct.
  std::string spelling;
  bool is_union = false;
  /// Its fields are defined.
  bool open = false;
  Origin origin = Origin::foreign;
  /// It has no `const` member.
  bool assignable = true;
  std::vector<Field> fields{};
};

struct Skipped {
  std::string name;
  std::string reason;
};

struct Header {
  /// Where the files were found.
  std::vector<std::string> paths{};
  std::vector<Record> records{};
  /// Enumerators, and macros that stand for constant expressions.
  std::vector<Constant> constants{};
  /// Global variables, and macros that stand for other expressions.
  std::vector<Declaration> variables{};
  std::vector<Declaration> functions{};
  std::vector<Skipped> skipped{};
};

/// A header or a file of hints is missing or wrong. The message has the located errors.
class HeaderError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

bool points_to(const Type& type, Type::Kind kind);
bool is_callback(const Parameter& parameter);
/// A `void *`, in which a closure could travel.
bool is_context(const Parameter& parameter);

/// The spelling without a `const` of its own, for a variable that is assigned.
std::string unqualified(const Type& type);

/// A callback's parameters, with the names that the header gives them.
std::vector<Parameter> inner_parameters(const Parameter& callback);

}  // namespace tenon::bind

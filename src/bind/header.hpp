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
    function,
    unsupported,
  };

  Kind kind = Kind::unsupported;
  /// As the header writes it, typedefs and all.
  std::string spelling{};
  bool constant = false;
  bool is_signed = false;
  long long bytes = 0;
  /// For a record, its place in `Header::records`.
  std::size_t record = 0;
  /// What a pointer points to, or what a function returns.
  std::shared_ptr<const Type> target{};
  std::vector<Parameter> parameters{};
  bool variadic = false;
};

struct Declaration {
  std::string name;
  std::shared_ptr<const Type> type;
};

struct Record {
  std::string name;
  /// `struct tag`, or the typedef of an unnamed struct.
  std::string spelling;
  /// The header that is being bound defines its fields.
  bool open = false;
  std::vector<Declaration> fields{};
};

struct Skipped {
  std::string name;
  std::string reason;
};

struct Header {
  /// Where the file was found.
  std::string path;
  std::vector<Record> records{};
  /// Enumerators, and macros that stand for constant expressions.
  std::vector<Declaration> constants{};
  std::vector<Declaration> variables{};
  std::vector<Declaration> functions{};
  std::vector<Skipped> skipped{};
};

/// The header cannot be found or does not compile. The message has the compiler's errors.
class HeaderError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Reads a header, and those that it includes apart from the system's. `name` is a path, or else
/// is looked for as `<name>` would be. `flags` are for the C compiler.
Header read_header(const std::string& name, const std::vector<std::string>& flags);

}  // namespace tenon::bind

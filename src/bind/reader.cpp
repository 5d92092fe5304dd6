#include "bind/reader.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "bind/fields.hpp"
#include "bind/origins.hpp"
#include "c/tree/literal.hpp"
#include "support/encoding.hpp"
#include "support/read_file.hpp"

namespace tenon::bind {
namespace {

/// Under its own name, a hinted prototype would meet the macro that it describes.
constexpr std::string_view hinted_prefix = "tenon_hinted_";

/// The names in the parameter list that a declaration has, itself or through typedefs.
std::vector<std::string> names_in_list(CXCursor declaration) {
  const std::vector<CXCursor> children = children_of(declaration);
  std::vector<std::string> names;
  for (const CXCursor child : children) {
    if (child.kind == CXCursor_ParmDecl) names.push_back(name_of(child));
  }
  if (!names.empty() || children.empty() || children.back().kind != CXCursor_TypeRef) return names;
  return names_in_list(clang_getCursorReferenced(children.back()));
}

/// To read it would be no help, since the C compiler must include it too.
void refuse_utf16(const std::string& path) {
  if (!is_utf16(read_file(path).value_or(""))) return;
  throw HeaderError(path + ":1:1: error: this header is in UTF-16; save it as UTF-8");
}

/// Makes errors of what old C allows, but is surely a mistake in a hint or no use in a macro.
std::vector<std::string> strictly(std::vector<std::string> flags) {
  for (const char* warning : {"implicit-function-declaration", "int-conversion", "implicit-int"}) {
    flags.push_back(std::string("-Werror=") + warning);
  }
  return flags;
}

std::string text_with(const Input& input, const std::vector<Probe>& probes) {
  std::string text = input.includes();
  for (const Probe& probe : probes) text += probe.text + "\n";
  return text;
}

/// For a unit that was made from `text_with`.
void throw_errors(const Unit& unit, const Input& input, const std::vector<Probe>& probes,
                  bool only_in_probes) {
  std::string messages;
  const std::size_t includes = input.headers.size();
  for (const CompileError& error : unit.errors()) {
    std::string message = error.message;
    if (error.line > includes && !probes.empty()) {
      const Probe& probe = probes[std::min(error.line - includes, probes.size()) - 1];
      const std::string_view mark = "error: ";
      message = probe.location.error(message.substr(message.find(mark) + mark.size()));
    } else if (only_in_probes) {
      continue;
    } else if (error.line > 0 && error.line <= includes && message.ends_with("file not found")) {
      throw HeaderError(input.headers[error.line - 1] + ":1:1: error: cannot find this header");
    }
    messages += (messages.empty() ? "" : "\n") + message;
  }
  if (!messages.empty()) throw HeaderError(messages);
}

std::vector<Probe> as_probes(const std::vector<Prototype>& prototypes) {
  std::vector<Probe> probes;
  for (const Prototype& each : prototypes) {
    probes.push_back({each.location, each.before_name + std::string(hinted_prefix) + each.name +
                                         each.after_name + ";"});
  }
  return probes;
}

/// Such a name is the implementation's own business, unless the header was asked for.
bool is_private(const std::string& name, Origin origin) {
  return (origin == Origin::part && name.starts_with("__")) ||
         (origin == Origin::included && name.starts_with('_'));
}

class HeaderReader {
 public:
  HeaderReader(const Input& input, const std::vector<Prototype>& prototypes)
      : unit_(text_with(input, as_probes(prototypes)), input.flags),
        declarations_(unit_.declarations()),
        origins_(declarations_),
        types_(header_.records) {
    header_.paths = origins_.named();
    for (const std::string& name : input.headers) refuse_utf16(name);
    for (const std::string& path : header_.paths) refuse_utf16(path);
    throw_errors(unit_, input, as_probes(prototypes), false);
    for (const CXCursor declaration : declarations_) {
      if (declaration.kind == CXCursor_TypedefDecl) types_.note_typedef(declaration);
      if (declaration.kind == CXCursor_MacroDefinition) note_macro(declaration);
    }
    // What the hints declare stands in for anything of the same name.
    for (const Prototype& prototype : prototypes) seen_.insert(prototype.name);
    for (const Origin origin : {Origin::named, Origin::part, Origin::included}) {
      for (const CXCursor declaration : declarations_) {
        if (origins_.of(declaration) == origin) read(declaration, origin);
      }
    }
    for (const Prototype& prototype : prototypes) read_prototype(prototype);
    read_macros(input);
  }

  Header result() { return std::move(header_); }

 private:
  bool is_new(const std::string& name, Origin origin) {
    return !is_private(name, origin) && seen_.insert(name).second;
  }

  void read(CXCursor cursor, Origin origin) {
    const std::string name = name_of(cursor);
    const bool is_own = origin != Origin::included;
    if (cursor.kind == CXCursor_FunctionDecl) {
      if (!is_own || !is_new(name, origin)) return;
      header_.functions.push_back({name, function_type(cursor), origin});
    } else if (cursor.kind == CXCursor_VarDecl) {
      if (!is_own || !is_new(name, origin)) return;
      header_.variables.push_back({name, types_.read_decayed(clang_getCursorType(cursor)), origin});
    } else {
      read_definition(cursor, origin);
    }
  }

  std::shared_ptr<const Type> function_type(CXCursor cursor) {
    auto type = std::make_shared<Type>(*types_.read(clang_getCursorType(cursor)));
    for (std::size_t index = 0; index < type->parameters.size(); ++index) {
      const CXCursor argument = clang_Cursor_getArgument(cursor, index);
      type->parameters[index].name = name_of(argument);
      type->parameters[index].inner_names = names_in_list(argument);
    }
    return type;
  }

  void read_prototype(const Prototype& prototype) {
    const std::string name = std::string(hinted_prefix) + prototype.name;
    const auto found = std::ranges::find_if(declarations_, [&](CXCursor cursor) {
      return cursor.kind == CXCursor_FunctionDecl && name_of(cursor) == name;
    });
    if (found == declarations_.end()) {
      throw HeaderError(prototype.location.error("this is not the prototype of a function"));
    }
    header_.functions.push_back(
        {prototype.name, function_type(*found), Origin::named, prototype.body, true});
  }

  /// Lists a struct or a union, and reads the enumerators in it or in an enumeration.
  void read_definition(CXCursor cursor, Origin origin) {
    if (cursor.kind == CXCursor_EnumConstantDecl && is_new(name_of(cursor), origin)) {
      const auto type = types_.read(clang_getCursorType(cursor));
      const unsigned long long bits = type->is_signed
                                          ? clang_getEnumConstantDeclValue(cursor)
                                          : clang_getEnumConstantDeclUnsignedValue(cursor);
      header_.constants.push_back(
          number_constant({name_of(cursor), type, origin}, bits, type->is_signed));
    }
    const bool is_record = cursor.kind == CXCursor_StructDecl || cursor.kind == CXCursor_UnionDecl;
    if (!is_record && cursor.kind != CXCursor_EnumDecl) return;
    for (const CXCursor member : children_of(cursor)) read_definition(member, origin);
    if (is_record && origin != Origin::included && clang_isCursorDefinition(cursor) != 0) {
      types_.read(clang_getCursorType(cursor));
    }
  }

  /// Reads the fields of the records that have been mentioned, which may mention more.
  void open_records() {
    for (; opened_ < header_.records.size(); ++opened_) {
      const CXCursor definition = clang_getCursorDefinition(types_.declaration_of(opened_));
      if (clang_Cursor_isNull(definition) != 0) continue;
      Members members = read_members(clang_getCursorType(definition), types_, macros_);
      Record& record = header_.records[opened_];
      record.open = true;
      record.origin = origins_.of(definition);
      record.assignable = members.assignable;
      record.fields = std::move(members.fields);
      for (const std::string& name : members.hidden) {
        header_.skipped.push_back({record.name + "." + name, "a macro has taken its name"});
      }
      for (const Field& field : record.fields) field_names_.insert(field.name);
    }
  }

  void note_macro(CXCursor cursor) {
    std::vector<std::string> tokens = unit_.tokens_of(cursor);
    if (tokens.size() < 2) return;
    tokens.erase(tokens.begin());
    Macro macro{name_of(cursor), origins_.of(cursor), clang_Cursor_isMacroFunctionLike(cursor) != 0,
                std::move(tokens)};
    const auto [place, is_first] = macro_places_.emplace(macro.name, macros_.size());
    if (is_first) return macros_.push_back(std::move(macro));
    macro.origin = std::min(macro.origin, macros_[place->second].origin);
    macros_[place->second] = std::move(macro);
  }

  /// The fields are read here too, since macros may name or hide them.
  void read_macros(const Input& input) {
    const Unit unit(input.includes() + probes_for(macros_), strictly(input.flags));
    drop_undefined(unit, macros_);
    open_records();
    std::vector<Macro> wanted = macros_;
    std::ranges::stable_sort(wanted, {}, &Macro::origin);
    std::erase_if(wanted, [&](const Macro& macro) {
      const bool names_field =
          field_names_.contains(macro.name) && macro.body.size() > 2 && macro.body[1] == ".";
      return macro.origin == Origin::foreign || names_field || !is_new(macro.name, macro.origin);
    });
    read_probes(unit, wanted, types_, header_);
    open_records();
  }

  Unit unit_;
  std::vector<CXCursor> declarations_;
  Origins origins_;
  Header header_;
  TypeReader types_;
  std::vector<Macro> macros_;
  /// Where each name is in `macros_`, while those are being noted.
  std::map<std::string, std::size_t> macro_places_;
  std::set<std::string> seen_;
  std::set<std::string> field_names_;
  std::size_t opened_ = 0;
};

}  // namespace

std::string Input::includes() const {
  std::string text;
  for (const std::string& name : headers) {
    const bool is_path = std::filesystem::is_regular_file(name);
    if (!c::is_includable(name) || (!is_path && name.find('>') != std::string::npos)) {
      throw HeaderError(name + ":1:1: error: `#include` cannot name this header");
    }
    text += is_path ? "#include \"" + name + "\"\n" : "#include <" + name + ">\n";
  }
  return text;
}

Header read_headers(const Input& input, const std::vector<Prototype>& prototypes) {
  return HeaderReader(input, prototypes).result();
}

void check_probes(const Input& input, const std::vector<Probe>& probes) {
  if (probes.empty()) return;
  std::vector<Probe> all{{probes.front().location, "#include <stdlib.h>"},
                         {probes.front().location, "#include <string.h>"}};
  all.insert(all.end(), probes.begin(), probes.end());
  const Unit unit(text_with(input, all), strictly(input.flags), Unit::Bodies::parsed);
  throw_errors(unit, input, all, true);
}

}  // namespace tenon::bind

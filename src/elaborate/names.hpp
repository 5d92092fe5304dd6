#pragma once

#include <string_view>
#include <unordered_map>

#include "elaborate/elaboration.hpp"

/// Looking names up, and the Definition's restrictions on binding them (sections 2.9 and 3.5).
namespace tenon::elaborate {

/// Each reports a name that is not in scope, with a suggestion, and then returns null.
const Value* find_value(Elaboration& context, const Environment& scope,
                        const syntax::LongName& name, std::string_view kind = "variable");
const TypeStructure* find_type(Elaboration& context, const Environment& scope,
                               const syntax::LongName& name);
const Structure* find_structure(Elaboration& context, const Environment& scope,
                                const syntax::LongName& name);
const Signature* find_signature(Elaboration& context, const Environment& scope,
                                const syntax::Name& name);
const Functor* find_functor(Elaboration& context, const Environment& scope,
                            const syntax::Name& name);

/// The same as `find_value`, without the report.
const Value* peek_value(const Environment& scope, const syntax::LongName& name);

/// Advises the candidate that `name` is most likely a misspelling of, if any is close.
void suggest(Diagnostic& diagnostic, std::string_view name,
             const std::vector<std::string_view>& candidates);

template <class Meaning>
std::vector<std::string_view> names_in(const NameMap<Meaning>& map) {
  std::vector<std::string_view> names;
  for (const auto* entry : map.entries()) names.push_back(entry->name);
  return names;
}

/// The names that one phrase binds, which must differ.
class DistinctNames {
 public:
  /// The error reads "the `kind` `x` occurs twice in this `phrase`".
  DistinctNames(Elaboration& context, std::string_view kind, std::string_view phrase)
      : context_(context), kind_(kind), phrase_(phrase) {}

  /// Reports a name that is there already, and returns false for it. Keeps a view of the text.
  bool add(const syntax::Name& name);

 private:
  Elaboration& context_;
  std::string_view kind_;
  std::string_view phrase_;
  std::unordered_map<std::string_view, Span> seen_;
};

/// Reports an attempt to give a new meaning to `true`, `nil` and their like, and returns false.
bool check_bindable(Elaboration& context, const syntax::Name& name, Status status);

/// `name`, after the names of the structures that are being declared.
std::string qualified(const Elaboration& context, const std::string& name);

/// `text` between backquotes, as messages show code.
std::string backquoted(std::string_view text);

/// "no things", "1 thing" or "2 things".
std::string counted(std::size_t count, std::string_view noun);

/// Labels a second place, unless it is in the Basis.
void label_user_code(const Elaboration& context, Diagnostic& diagnostic, Span place,
                     std::string text);

}  // namespace tenon::elaborate

#include "bind/stub/function.hpp"

#include <fmt/core.h>

#include "bind/stub/c_code.hpp"
#include "bind/stub/callback.hpp"
#include "bind/stub/layout.hpp"
#include "bind/stub/parameters.hpp"
#include "bind/stub/result.hpp"
#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

/// The function's own comment, and then those of its parameters.
std::string whole_comment(const CFunction& function) {
  std::string text = function.comment;
  for (const Declaration& each : function.type.parameters) {
    if (each.comment.empty() || function.comment.ends_with(each.comment)) continue;
    text += (text.empty() ? "" : "\n") + (each.name.empty() ? "" : each.name + ": ") + each.comment;
  }
  return text;
}

class FunctionWriter {
 public:
  FunctionWriter(Guesswork& work, const CFunction& function)
      : work_(work),
        function_(function),
        result_(*function.type.inner),
        item_{.c_name = function.name, .comment = whole_comment(function)} {}

  void write() {
    if (destroys_its_argument(function_) && result_.is(Kind::nothing)) {
      if (work_.types.free_handle_with(argument(), function_.name)) return;
      if (free_memory()) return finish();
    }
    if (!can_return()) {
      item_.notes.omissions.emplace_back("all of it, since ML cannot give its result; it aborts");
      add_code(aborting_function(function_), {"<stdlib.h>"});
    } else if (is_like_printf(function_)) {
      item_.notes.guesses.emplace_back("it formats as printf does, and ML gets the text");
      write_in_ml(formatted_function(function_), "static ");
      add_code(formatting_wrapper(function_), {"<stdarg.h>", "<stdio.h>", "<stdlib.h>"});
    } else if (function_.never_returns) {
      item_.notes.guesses.emplace_back("it aborts once ML has returned");
      write_in_ml(inner_function(function_), "static ");
      add_code(aborting_wrapper(function_), {"<stdlib.h>"});
    } else {
      write_in_ml(function_, "");
    }
    finish();
  }

 private:
  const CType& argument() const { return function_.type.parameters.front().type; }
  void finish() { work_.draft.values.push_back(std::move(item_)); }

  bool can_return() {
    if (returns_bare_declarator(function_.type)) return false;
    if (result_.is(Kind::nothing) || result_.is(Kind::pointer)) return true;
    const std::optional<MlType> value = work_.types.value(result_, "");
    return value && value->can_write;
  }

  void add_code(const std::string& code, const Words& includes) {
    item_.clause += (item_.clause.empty() ? "" : "\n") + continued("  code", quoted_c(code, 4), 4);
    for (const std::string& header : includes) include(header);
  }

  void include(const std::string& header) {
    if (!contains(work_.draft.includes, header)) work_.draft.includes.push_back(header);
  }

  /// The members by which a struct points to one more of its own kind.
  Words links_of(const CType& type) const {
    Words links;
    if (!type.is(Kind::record)) return links;
    for (const Declaration& member : work_.types.header.records.at(type.key).members) {
      const bool is_link = member.type.is(Kind::pointer) && member.type.inner->key == type.key;
      if (is_link && has_word(member.name, {"next", "left", "right"})) links.push_back(member.name);
    }
    return links;
  }

  /// The counterpart of the marker `malloc`, which needs no ML.
  bool free_memory() {
    const CType& pointee = *argument().inner;
    if (work_.types.is_handle(argument()) || pointee.is(Kind::pointer)) return false;
    const bool is_struct = pointee.is(Kind::record);
    if (is_struct ? !work_.types.value(pointee, "") : !says(function_.name, {"free"})) return false;
    const Words members = work_.types.pointer_members(pointee.key);
    const bool frees_itself = !is_struct || work_.types.usage_of(pointee.key).is_given_out;
    if (members.empty() && !frees_itself) return false;
    item_.notes.guesses.push_back(
        fmt::format("it frees what a result marked `malloc` gave out{}",
                    members.empty() ? "" : ", but no deeper than the struct's own pointers"));
    add_code(freeing_function(function_, members, frees_itself ? links_of(pointee) : Words(),
                              frees_itself),
             {"<stdlib.h>"});
    return true;
  }

  /// `in_c` is the header's function, or a static one that its C calls.
  void write_in_ml(const CFunction& in_c, const std::string& specifier) {
    CFunction described = in_c;
    described.name = function_.name;
    Call call{work_.types, described, item_.notes};
    Outcomes outcomes;
    guess_pointer_parameters(call);
    if (result_.is(Kind::pointer)) guess_returned_pointer(call, outcomes);
    guess_remaining_parameters(call);
    if (!result_.is(Kind::pointer) && !result_.is(Kind::nothing)) {
      guess_returned_value(call, work_.statuses, outcomes);
    }
    guess_error_report(call, work_.statuses, outcomes);
    if (guess_errno(call, outcomes)) include("<errno.h>");
    if (destroys_its_argument(function_) && work_.types.is_handle(argument())) {
      item_.notes.guesses.emplace_back("the caller gives up the handle");
      call.signature.parameters.at(0).marker = "release";
    }
    if (in_c.type.is_variadic && !in_c.type.parameters.empty()) {
      item_.notes.omissions.emplace_back("the arguments for `...`");
    }
    const std::string name = work_.names.value(function_.name);
    const std::string prototype = specifier + call.signature.prototype(in_c.name);
    item_.clause = continued(clause_heading(name, call.signature), quoted_c(prototype, 4), 4);
    item_.clause = continued(item_.clause, outcomes.text(), 4);
    item_.ml = ml_function(name, call.signature);
  }

  /// Several results are a record, so that the ML names them.
  static std::string clause_heading(const std::string& name, const Signature& signature) {
    const Words results = texts_of(signature.results, &Slot::in_clause);
    const bool is_record = results.size() > 1;
    return continued(
        filled("  val " + name + " (", texts_of(signature.parameters, &Slot::in_clause), ",", ")",
               6),
        filled(is_record ? "      : {" : "      : (", results, ",", is_record ? "} =" : ") =", 9)
            .substr(6),
        6);
  }

  std::string ml_function(const std::string& name, const Signature& signature) const {
    const std::map<Signature::Index, Slot>& results = signature.results;
    std::string result =
        filled("    : {", texts_of(results, &Slot::in_ml), ",", "} =", 7).substr(4);
    if (results.size() < 2) {
      result = ": " + (results.empty() ? "unit" : results.begin()->second.type.name) + " =";
    }
    const std::string heading =
        filled("fun " + name + " (", texts_of(signature.parameters, &Slot::in_ml), ",", ")", 4);
    return continued(heading, result, 4) + "\n  raise Fail " +
           quoted_c(function_.name + " is not written yet");
  }

  Guesswork& work_;
  const CFunction& function_;
  const CType& result_;
  Item item_;
};

}  // namespace

void add_function(Guesswork& work, const CFunction& function) {
  FunctionWriter(work, function).write();
}

}  // namespace tenon::bind::stub

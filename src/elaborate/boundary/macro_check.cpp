#include "elaborate/boundary/macro_check.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "core/crossing_facts.hpp"
#include "core/macro.hpp"
#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/mappings.hpp"
#include "elaborate/names.hpp"
#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {
namespace {

using core::MacroPiece;

syntax::LongName long_name(std::string_view text, Span span) {
  syntax::LongName name{.span = span};
  for (std::size_t dot = text.find('.'); dot != std::string_view::npos; dot = text.find('.')) {
    name.qualifiers.push_back({std::string(text.substr(0, dot)), span});
    text.remove_prefix(dot + 1);
  }
  name.name = {std::string(text), span};
  return name;
}

class MacroChecker {
 public:
  /// `holes` says what the text may name, for a message.
  MacroChecker(Elaboration& context, core::TemplateId origin, const core::Text& text,
               std::vector<core::Slot> slots, const char* holes)
      : context_(context),
        template_(context.program.templates[origin]),
        text_(text),
        slots_(std::move(slots)),
        holes_(holes) {}

  /// Returns whether every hole was right. `raise` is allowed where there is a scope for it.
  bool check(const Environment* scope, bool only_raises = false) {
    const std::size_t earlier_errors = context_.diagnostics.error_count();
    for (const MacroPiece& piece : core::split_macro(text_.text)) {
      if (piece.kind == MacroPiece::Kind::unclosed) {
        context_.error(span_of(piece), "this hole has no closing backquote")
            .help(fmt::format("write two backquotes for one that is part of the {}",
                              template_.language()));
      } else if (piece.kind == MacroPiece::Kind::raise && scope != nullptr) {
        check_raise(*scope, piece);
      } else if (piece.kind == MacroPiece::Kind::raise) {
        context_.error(span_of(piece), "only the statements of a primitive can raise an exception");
      } else if (piece.kind == MacroPiece::Kind::release) {
        check_release(piece);
      } else if (piece.kind != MacroPiece::Kind::text && !only_raises) {
        check_slot(piece);
      }
    }
    return context_.diagnostics.error_count() == earlier_errors;
  }

  std::vector<core::RaisedException> raises;

 private:
  /// Escapes shift offsets, but the string's backquotes are those of its source, in order.
  Span span_of(const MacroPiece& hole) const {
    const Span whole = text_.span;
    const std::string& source = context_.sources[whole.file].text;
    const auto before = text_.text.begin() + static_cast<std::ptrdiff_t>(hole.begin);
    std::size_t open = whole.begin;
    for (auto count = std::count(text_.text.begin(), before, '`'); count >= 0; --count) {
      open = source.find('`', open + 1);
      if (open >= whole.end) return whole;
    }
    const std::size_t close = source.find('`', open + 1);
    return {whole.file, static_cast<std::uint32_t>(open),
            static_cast<std::uint32_t>((close < whole.end ? close : open) + 1)};
  }

  void check_slot(const MacroPiece& hole) {
    const auto slot = std::ranges::find(slots_, hole.text, &core::Slot::name);
    if (slot == slots_.end()) return report_unknown(hole);
    if (slot->conversion && !slot->conversion->place.value.empty()) {
      context_.error(span_of(hole),
                     backquoted(hole.text) + " has no hole, since it states a place");
    } else if (hole.kind == MacroPiece::Kind::length) {
      if (has_length(*slot)) return;
      context_.error(span_of(hole), backquoted(hole.text) + " has no length")
          .note("only a string, a vector or an array has one");
    } else if (hole.kind == MacroPiece::Kind::data && !slot->callback.valid()) {
      if (slot->conversion && !slot->conversion->place.data.empty()) return;
      context_.error(span_of(hole),
                     backquoted(hole.text) + " is not a callback, so it has no `data`");
    } else if (hole.kind == MacroPiece::Kind::data) {
      require_data(hole, context_.program.callbacks[slot->callback]);
    }
  }

  bool has_length(const core::Slot& slot) const {
    if (slot.conversion) {
      return without_option(context_.program, slot.conversion->crossing).is_sequence() &&
             !core::ends_in_null(slot.conversion->place);
    }
    return !slot.callback.valid() && crossing_of(context_, slot.type) != Crossing::direct;
  }

  void require_data(const MacroPiece& hole, const core::Callback& callback) {
    if (!callback.texts.data.text.empty()) return;
    context_.error(span_of(hole), fmt::format("the callback `{}` takes no `data`", callback.name))
        .label(callback.signature.span, "its signature has no hole for it");
  }

  /// The latest callback of this name.
  const core::Callback* find_callback(const std::string& name) const {
    const core::Callback* found = nullptr;
    for (const core::Callback& callback : context_.program.callbacks) {
      if (callback.name == name) found = &callback;
    }
    return found;
  }

  /// A text that has no parameter of the callback's type names the callback itself.
  void check_release(const MacroPiece& hole) {
    if (template_.is_ada) {
      context_.error(span_of(hole), "Ada cannot release a closure")
          .help("mark the parameter `scoped`, if Ada uses it only during the call");
      return;
    }
    const auto slot = std::ranges::find(slots_, hole.text, &core::Slot::name);
    if (slot == slots_.end()) {
      const core::Callback* callback = find_callback(hole.text);
      return callback != nullptr ? require_data(hole, *callback) : report_unknown(hole);
    }
    if (slot->keeping.kind == core::Keeping::Kind::until_released) return;
    // It may have handles inside.
    if (slot->keeping.kind == core::Keeping::Kind::none && slot->conversion) return;
    if (slot->keeping.kind != core::Keeping::Kind::none) {
      context_.error(span_of(hole), fmt::format("tenon releases `{}` itself", hole.text))
          .note("it is marked `scoped` or `per`");
    } else if (slot->callback.valid()) {
      require_data(hole, context_.program.callbacks[slot->callback]);
    } else {
      context_.error(span_of(hole), backquoted(hole.text) + " has nothing to release")
          .note("only a parameter that is a callback or a handle has");
    }
  }

  void report_unknown(const MacroPiece& hole) {
    Diagnostic& error =
        context_.error(span_of(hole), fmt::format("`{}` is not {}", hole.text, holes_));
    std::vector<std::string_view> names;
    for (const core::Slot& slot : slots_) names.push_back(slot.name);
    suggest(error, hole.text, names);
    if (const std::size_t dot = hole.text.find('.'); dot != std::string::npos) {
      error.help(fmt::format("a field of {} stands after the hole: `{}`{}",
                             template_.is_ada ? "an Ada record" : "a C struct",
                             hole.text.substr(0, dot), hole.text.substr(dot)));
    }
  }

  void check_raise(const Environment& scope, const MacroPiece& hole) {
    const Value* value =
        find_value(context_, scope, long_name(hole.text, span_of(hole)), "exception");
    if (value == nullptr) return;
    const auto* exception = std::get_if<core::ExceptionId>(&value->referent);
    if (exception == nullptr) {
      context_.error(span_of(hole), backquoted(hole.text) + " is not an exception");
      return;
    }
    check_raised_argument(scope, hole, context_.program.exceptions[*exception].argument);
    const auto is_same = [&](const auto& raised) { return raised.name == hole.text; };
    if (std::none_of(raises.begin(), raises.end(), is_same))
      raises.push_back({hole.text, *exception});
  }

  void check_raised_argument(const Environment& scope, const MacroPiece& hole, TypeId argument) {
    const std::size_t next = text_.text.find_first_not_of(" \t\n", hole.end);
    const bool is_given = next != std::string::npos && text_.text[next] == '(' &&
                          text_.text.compare(next, 2, "()") != 0;
    const std::string subject = "the exception " + backquoted(hole.text);
    if (!argument.valid()) {
      if (is_given) context_.error(span_of(hole), subject + " takes no argument");
      return;
    }
    const std::string type = quoted_type(context_, scope, argument);
    const auto* node = context_.types.as<core::Constructed>(reveal(context_, argument));
    const bool is_string = node != nullptr && node->tycon == context_.program.builtins.string;
    if (!is_string && crossing_of(context_, argument) != Crossing::direct) {
      context_
          .error(span_of(hole), fmt::format("{} carries {}, which {} cannot make", subject, type,
                                            template_.language()))
          .help("raise an exception that carries a scalar, a string or a template's type");
    } else if (!is_given) {
      context_.error(span_of(hole), fmt::format("{} needs an argument of type {}", subject, type))
          .help(fmt::format("write it after the hole: `raise {}`(...)", hole.text));
    }
  }

  Elaboration& context_;
  const core::Template& template_;
  const core::Text& text_;
  std::vector<core::Slot> slots_;
  const char* holes_;
};

void require_hole(Elaboration& context, const core::Text& text, MacroPiece::Kind kind,
                  const std::string& name, const char* complaint) {
  if (core::has_hole(text.text, kind, name)) return;
  context
      .error(text.span, fmt::format("{} `{}{}`", complaint, name,
                                    kind == MacroPiece::Kind::length ? ".length" : ""))
      .help("write the name between backquotes");
}

}  // namespace

void check_macro(Elaboration& context, const Environment& scope, core::Primitive& primitive) {
  if (primitive.constant) {
    MacroChecker(context, primitive.origin, primitive.text, {},
                 "known here: a constant has no holes")
        .check(nullptr);
    return;
  }
  std::vector<core::Slot> slots = primitive.parameters;
  slots.insert(slots.end(), primitive.results.begin(), primitive.results.end());
  MacroChecker checker(context, primitive.origin, primitive.text, std::move(slots),
                       "a parameter or a result");
  const bool is_intrinsic = primitive.intrinsic.has_value();
  const bool is_sound = checker.check(&scope, is_intrinsic);
  primitive.raises = std::move(checker.raises);
  if (!is_sound || is_intrinsic) return;
  for (const core::Slot& result : primitive.results) {
    if (result.conversion && !result.conversion->place.value.empty()) continue;
    require_hole(context, primitive.text, MacroPiece::Kind::value, result.name,
                 "this text never sets the result");
  }
}

void check_callback_signature(Elaboration& context, const core::Callback& callback) {
  constexpr const char* complaint = "this signature has no place for";
  std::vector<core::Slot> slots = callback.parameters;
  slots.push_back({"data", context.unit});
  const auto check = [&](const core::Text& text) {
    return MacroChecker(context, callback.origin, text, slots, "a parameter or `data`")
        .check(nullptr);
  };
  if (!check(callback.signature)) return;
  const core::CallbackTexts& texts = callback.texts;
  for (const core::Text* text : {&texts.data, &texts.success, &texts.failure}) {
    if (!check(*text)) continue;
    for (const MacroPiece& piece : core::split_macro(text->text)) {
      if (piece.kind == MacroPiece::Kind::text || piece.kind == MacroPiece::Kind::release) continue;
      require_hole(context, callback.signature, piece.kind, piece.text, complaint);
    }
  }
  for (const core::Slot& parameter : callback.parameters) {
    require_hole(context, callback.signature, MacroPiece::Kind::value, parameter.name, complaint);
    if (crossing_of(context, parameter.type) == Crossing::sequence) {
      require_hole(context, callback.signature, MacroPiece::Kind::length, parameter.name,
                   complaint);
    }
  }
}

void check_finaliser(Elaboration& context, const core::ForeignType& type) {
  MacroChecker(context, type.origin, type.finaliser, {{"self", context.unit}},
               "`self`, a finaliser's only hole")
      .check(nullptr);
}

}  // namespace tenon::elaborate

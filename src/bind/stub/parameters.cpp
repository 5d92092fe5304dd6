#include "bind/stub/parameters.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

/// A length for a buffer whose end only its contents or the documentation tell.
constexpr const char* unknown_length = "0x7fffffff";

bool is_number(const CType& type) {
  return (type.is(Kind::integer) && !type.is_byte()) || type.is(Kind::real) ||
         type.is(Kind::boolean) || type.is(Kind::enumeration);
}

class ParameterGuesser {
 public:
  using Index = Signature::Index;

  ParameterGuesser(Call& call, Index index)
      : call_(call),
        types_(call.types),
        signature_(call.signature),
        index_(index),
        declared_(call.function.type.parameters[index]),
        type_(declared_.type),
        label_(signature_.label(index)),
        name_(signature_.c_name(index)) {}

  void function() {
    signature_.in_c.take(index_);
    std::optional<Index> context;
    if (context_parameter(*type_.inner)) context = signature_.in_c.take_context(index_);
    const std::optional<MlType> callback =
        types_.callback(with_telling_name(), context.has_value());
    if (!callback) return address();
    const bool is_optional = may_be_null() || has_word(call_.function.name, {"set", "register"});
    Slot slot{label_, is_optional ? callback->wrapped("option") : *callback};
    if (context) {
      guess(fmt::format("{} is the context of {}", signature_.c_name(*context), name_));
      const std::string shared = signature_.mention(*context);
      if (shared.starts_with('`')) slot.place = fmt::format("{}({})", name_, shared);
      if (slot.place.empty()) signature_.set_hole(*context, label_ + ".data");
    }
    signature_.add_parameter(index_, slot);
  }

  /// Leaves a pointer to a single number for later, since it may count something.
  void pointer() {
    const CType& pointee = *type_.inner;
    if (pointee.is_volatile && !is_number(pointee)) {
      address();
    } else if (types_.is_handle(type_)) {
      take(optional_if_documented(*types_.handle(type_)));
    } else if (type_.is(Kind::array) && type_.size > 0) {
      fixed_array();
    } else if (pointee.is(Kind::pointer) && !pointee.is_const && stored_pointer()) {
      signature_.in_c.take(index_);
    } else if (parallel_array() || sequence() || is_number(pointee)) {
      return;
    } else if (pointee.is(Kind::character)) {
      text();
    } else if (pointee.is(Kind::record)) {
      record();
    } else if (pointee.is(Kind::pointer) && pointee.points_to(Kind::character)) {
      guess(name_ + " ends in NULL");
      take(ml_string().wrapped("list"), name_ + "[NULL]");
    } else if (pointee.is_byte()) {
      unmeasured();
    } else {
      address();
    }
  }

  void remainder() {
    if (type_.is_address()) return number_pointer();
    if (const auto value = types_.value(type_, declared_.name)) return take(*value);
    call_.notes.omissions.push_back("the parameter " + declare(type_, name_));
  }

 private:
  void guess(std::string text) { call_.notes.guesses.push_back(std::move(text)); }

  /// The type of `f` in `set_reader(f)` is better named after the function.
  Declaration with_telling_name() const {
    Declaration renamed = declared_;
    if (!contains({"", "f", "fn", "func", "cb", "callback"}, renamed.name)) return renamed;
    Words words = words_of(call_.function.name);
    const auto verb = std::ranges::find(words, "set");
    const bool is_setter = verb != words.end();
    if (is_setter) words.erase(words.begin(), verb + 1);
    if (!is_setter || words.empty()) words.emplace_back("callback");
    renamed.name = join_words(words, "_");
    return renamed;
  }

  void take(const MlType& type, const std::string& place = "") {
    signature_.in_c.take(index_);
    signature_.add_parameter(index_, {label_, type, place});
  }

  void give(const MlType& type, const std::string& marker = "", const std::string& place = "") {
    signature_.in_c.take(index_);
    signature_.add_result(index_, {label_, type, place, marker});
  }

  void address() {
    call_.notes.omissions.push_back("what " + name_ + " points to");
    take(ml_pointer(), is_untyped_pointer(type_) ? "" : "(void *)" + name_);
  }

  bool is_documented(Phrases phrases) const {
    return says(declared_.comment, phrases) ||
           says_of(call_.function.comment, declared_.name, phrases);
  }

  bool may_be_null() const {
    return is_documented({"be null", "is null", "if null", "or null", "optional", "nullable"}) ||
           (!declared_.name.empty() && says(call_.function.comment, {"null " + declared_.name}));
  }

  MlType optional_if_documented(const MlType& type) {
    if (!may_be_null() || is_documented({"not be null", "never be null"})) return type;
    guess(name_ + " may be NULL");
    return type.wrapped("option");
  }

  bool is_output() const {
    return names_output(declared_.name) || names_error(declared_.name) ||
           is_documented({"[out]", "out:"});
  }

  bool is_input() const {
    return type_.inner->is_const || is_documented({"[in]"}) ||
           has_word(declared_.name, {"in", "input", "src", "source", "key", "argv"});
  }

  bool is_changed_in_place() const {
    return is_documented({"[in,out]", "[in, out]", "in/out", "in place", "in-place", "updated"}) ||
           (!is_output() &&
            (says(call_.function.comment, {"in place", "in-place"}) ||
             says(call_.function.name, {"sort", "crypt", "reverse", "xor", "swap"})));
  }

  /// The object that the function works on, which is never an array.
  bool is_object() const {
    if (index_ > 0 || !type_.is(Kind::pointer) || !type_.inner->is(Kind::record)) return false;
    if (is_plural(declared_.name) || names_output(declared_.name)) return false;
    const Siblings& all = signature_.in_c;
    const bool is_counted = all.size() > 1 && has_word(all[1].name, {"n", "count", "num"});
    return !is_counted || (!type_.inner->is_const && types_.usage_of(type_.inner->key).methods > 1);
  }

  void fixed_array() {
    const std::optional<MlType> whole = types_.sequence(*type_.inner, false);
    if (!whole) return address();
    if (is_input() || !whole->can_write) return take(*whole);
    guess(name_ + (is_changed_in_place() ? " is read and written" : " is only written"));
    if (is_changed_in_place()) take(*whole);
    give(*whole, lifetime_of_elements());
  }

  std::string lifetime_of_elements() {
    const std::optional<MlType> each = types_.element(*type_.inner, false);
    return each->has_pointers ? call_.lifetime(label_, *type_.inner, *each) : "";
  }

  /// A `T **` in which the function stores a pointer.
  bool stored_pointer() {
    const CType& stored = *type_.inner;
    Siblings trial = signature_.in_c;
    const bool is_array = is_plural(declared_.name) &&
                          (trial.take_length(index_) ||
                           (stored.inner->is_const && !is_output() && !trial.take_counter(index_)));
    if (is_array || type_.is(Kind::array) || is_input()) return false;
    std::optional<MlType> type = types_.handle(stored);
    if (type && destroys_its_argument(call_.function)) return false;
    const std::optional<MlType> counted = type ? std::nullopt : stored_sequence(*stored.inner);
    if (counted) type = counted;
    if (!type && stored.points_to(Kind::character)) type = ml_string();
    if (!type && stored.points_to(Kind::record)) type = types_.value(*stored.inner, "");
    if (!type && is_untyped_pointer(stored)) type = ml_pointer();
    if (!type || !type->can_write) return false;
    guess(name_ + " is an out-parameter");
    const bool is_part = has_word(declared_.name, {"end", "endptr", "tail", "rest", "next"}) ||
                         (counted && stored.inner->is_const);
    if (type->name == "string" && call_.takes_string() && is_part) {
      guess(name_ + " points into an argument");
      give({"substring"});
    } else {
      give(*type, type->name == ml_pointer().name ? "" : call_.lifetime(label_, stored, *type));
    }
    return true;
  }

  std::optional<MlType> stored_sequence(const CType& element) {
    Siblings trial = signature_.in_c;
    const std::optional<Index> counter = trial.take_counter(index_);
    std::optional<MlType> type = counter ? types_.sequence(element, true) : std::nullopt;
    if (!type || !type->can_write) return std::nullopt;
    signature_.in_c.take(*counter);
    signature_.set_hole(*counter, label_ + ".length");
    return type;
  }

  /// One of several arrays that have one length.
  bool parallel_array() {
    const std::optional<Index> length = signature_.in_c.take_shared_length(index_);
    if (!length) return false;
    const std::string place = fmt::format("{}[{}]", name_, signature_.c_name(*length));
    if (is_unmeasured_output()) {
      unmeasured_output();
      return true;
    }
    guess(fmt::format("{} is the length of {}", signature_.c_name(*length), name_));
    take(is_input() ? *types_.sequence(*type_.inner, false)
                    : types_.element(*type_.inner, false)->wrapped("Boundary.buffer"),
         place);
    return true;
  }

  /// A pointer that has a length, a counter, or both.
  bool sequence() {
    const CType& element = *type_.inner;
    const bool is_counter = is_number(element) && !element.is_const && names_length(declared_.name);
    if (is_object() || is_counter) return false;
    if (is_untyped_pointer(type_) && names_context(declared_.name)) return false;
    Siblings trial = signature_.in_c;
    const std::optional<Index> length = trial.take_length(index_);
    std::optional<Index> counter;
    if (!is_input()) counter = trial.take_counter(index_);
    const auto whole = length || counter ? types_.sequence(element, false) : std::nullopt;
    if (!whole || (!length && !whole->can_write)) return false;
    if (counter && whole->can_write) {
      signature_.in_c.take(*counter);
      signature_.set_hole(*counter, label_ + ".length");
    }
    if (length) signature_.in_c.take(*length);
    if (is_input() || !whole->can_write) {
      measure(*length);
      take(*whole);
    } else if (!counter && !is_filled(element)) {
      measure(*length);
      guess(name_ + " is read and written in place");
      take(optional_if_documented(types_.element(element, false)->wrapped("Boundary.buffer")));
    } else {
      guess(name_ + " is a buffer to fill");
      if (length) signature_.set_hole(*length, label_ + ".capacity");
      if (!counter) note_uncounted();
      give(*whole, lifetime_of_elements());
    }
    return true;
  }

  bool is_filled(const CType& element) const {
    const bool is_bytes =
        element.is(Kind::character) || element.is(Kind::nothing) || element.is_byte();
    return !is_changed_in_place() && (is_bytes || is_output());
  }

  void note_uncounted() {
    if (!names_error(declared_.name) || says(call_.function.name, {"err"}))
      call_.uncounted_buffer = index_;
  }

  void measure(Index length) {
    guess(fmt::format("{} is the length of {}", signature_.c_name(length), name_));
    signature_.set_hole(length, label_ + ".length");
  }

  bool is_unmeasured_output() const {
    return !is_input() && (is_output() || has_word(declared_.name, {"buf", "buffer", "hash"}));
  }

  void unmeasured_output() {
    guess(name_ + " is a buffer to fill, and the caller promises enough room");
    note_uncounted();
    give(*types_.sequence(*type_.inner, false), lifetime_of_elements(), name_ + "[of any]");
  }

  void text() {
    if (is_unmeasured_output()) return unmeasured_output();
    if (!type_.inner->is_const) guess(name_ + " is only read");
    take(optional_if_documented(ml_string()));
  }

  void unmeasured() {
    if (is_unmeasured_output()) return unmeasured_output();
    const MlType each = *types_.element(*type_.inner, false);
    call_.notes.omissions.push_back(
        fmt::format("the length of {}, so nothing checks an index into it", name_));
    take(each.wrapped("Boundary.buffer"), fmt::format("{}[{}]", name_, unknown_length));
  }

  void number_pointer() {
    const CType& pointee = *type_.inner;
    const bool is_wide_text = says(pointee.alias, {"wchar", "char16", "char32"});
    if (is_wide_text || type_.is(Kind::array) || (pointee.is_const && is_plural(declared_.name))) {
      return unmeasured();
    }
    const MlType one = *types_.value(pointee, declared_.name);
    if (pointee.is_const) {
      guess(name_ + " points to one value");
      return take(optional_if_documented(one));
    }
    const bool is_kept =
        is_changed_in_place() ||
        has_word(declared_.name, {"pos", "state", "seed", "cursor", "iter", "i", "inout"});
    guess(name_ + (is_kept ? " is read and written" : " is an out-parameter"));
    if (is_kept) take(one);
    give(one);
  }

  /// A struct that lacks `const`, but that the function has no reason to change.
  bool is_only_consulted() const {
    const std::string& function = call_.function.name;
    if (is_output() || is_changed_in_place()) return false;
    if (index_ > 0)
      return has_word(declared_.name, {"options", "opts", "config", "cfg", "params"}) ||
             has_word(function, {"set"});
    const bool returns_answer =
        !call_.function.type.inner->is(Kind::nothing) && signature_.in_c.size() == 1;
    return returns_answer && has_word(function, {"is", "has", "count", "size", "length", "len"});
  }

  void record() {
    const std::optional<MlType> one = types_.value(*type_.inner, "");
    if (!one) return address();
    if (one->can_write && (type_.is(Kind::array) ||
                           (index_ > 0 && is_plural(declared_.name) && type_.inner->is_const)))
      return unmeasured();
    const bool is_method = types_.usage_of(type_.inner->key).methods > 1;
    const bool initialises = has_word(call_.function.name, {"init", "default", "defaults"});
    const bool fills = has_word(call_.function.name, {"parse", "get", "read", "decode", "load"});
    const bool is_only_written =
        is_output() ||
        (index_ == 0 ? initialises : (fills || !is_method) && !is_changed_in_place());
    if (type_.inner->is_const) return take(optional_if_documented(*one));
    if (!one->can_write || is_input() || is_only_consulted()) {
      guess(name_ + " is only read");
      return take(optional_if_documented(*one));
    }
    guess(name_ + (is_only_written ? " is an out-parameter" : " is read and written"));
    if (!is_only_written) take(*one);
    give(*one, one->has_pointers ? call_.lifetime(label_, *type_.inner, *one) : "");
  }

  Call& call_;
  Types& types_;
  Signature& signature_;
  const Index index_;
  const Declaration& declared_;
  const CType& type_;
  const std::string label_;
  const std::string name_;
};

template <class Test>
void guess_each(Call& call, Test is_wanted, void (ParameterGuesser::*guess)()) {
  const Siblings& all = call.signature.in_c;
  for (Signature::Index index = 0; index < all.size(); ++index) {
    if (!all.is_taken(index) && is_wanted(all[index].type))
      (ParameterGuesser(call, index).*guess)();
  }
}

}  // namespace

void guess_pointer_parameters(Call& call) {
  const auto is_function = [](const CType& type) { return type.points_to(Kind::function); };
  guess_each(call, is_function, &ParameterGuesser::function);
  guess_each(call, std::mem_fn(&CType::is_address), &ParameterGuesser::pointer);
}

void guess_remaining_parameters(Call& call) {
  guess_each(
      call, [](const CType&) { return true; }, &ParameterGuesser::remainder);
}

}  // namespace tenon::bind::stub

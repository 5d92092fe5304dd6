#include "bind/stub/result.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/stub/layout.hpp"
#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

void set_returned(Call& call, const std::string& label, const MlType& type,
                  const std::string& marker = "") {
  call.signature.add_result(call.signature.in_c.size(), {label, type, "", marker});
}

bool says_points_into_argument(const std::string& comment) {
  return says(comment,
              {"pointer into", "points into", "pointer to the first", "pointer to the last",
               "pointer to the next", "pointer past", "pointer within"});
}

/// A sequence, if a parameter receives its length.
std::optional<MlType> counted_result(Call& call, const std::string& label) {
  Siblings trial = call.signature.in_c;
  const std::optional<Signature::Index> counter = trial.take_counter(std::nullopt);
  if (!counter) return std::nullopt;
  std::optional<MlType> type = call.types.sequence(*call.function.type.inner->inner, true);
  if (!type || !type->can_write) return std::nullopt;
  call.signature.in_c.take(*counter);
  call.signature.set_hole(*counter, label + ".length");
  call.notes.guesses.push_back(call.signature.c_name(*counter) + " gets the result's length");
  return type;
}

std::optional<MlType> pointed_to(Call& call, const std::string& label) {
  const CType& result = *call.function.type.inner;
  const CType& pointee = *result.inner;
  if (call.types.is_handle(result)) return call.types.handle(result);
  if (std::optional<MlType> counted = counted_result(call, label)) return counted;
  if (pointee.is(Kind::character)) return ml_string();
  if (pointee.is_byte()) {
    call.notes.guesses.emplace_back("the caller knows the result's length");
    return says(call.function.name, {"text", "str"}) ? ml_string()
                                                     : call.types.sequence(pointee, true);
  }
  const auto one = pointee.is(Kind::record) ? call.types.value(pointee, "") : std::nullopt;
  return one && one->can_write ? one : std::nullopt;
}

bool says_zero_is_success(const std::string& comment) {
  return says(comment, {"0 on success", " zero on success", "0 if success", "0 for success",
                        " zero if success", "0 upon success", "0 if ok", "returns 0, or"});
}

bool says_true_is_success(const std::string& comment) {
  return !says_zero_is_success(comment) &&
         says(comment, {"1 on success", "nonzero on success", "non-zero on success",
                        "true on success", "1 if success", "true if success", "1 for success"});
}

bool says_number_is_returned(const std::string& comment) {
  return says(comment, {"number of", "the length", "the count", "the index", "the size", "how many",
                        "returns that"}) &&
         says(comment, {"return"});
}

/// Decides whether an integer, an enum or a truth value is a status or a result.
class ValueGuesser {
 public:
  ValueGuesser(Call& call, Statuses& statuses, Outcomes& outcomes)
      : call_(call),
        statuses_(statuses),
        outcomes_(outcomes),
        name_(call.function.name),
        comment_(call.function.comment),
        result_(*call.function.type.inner),
        codes_(statuses.codes_for(result_)) {}

  void guess() {
    if (result_.is(Kind::enumeration) && codes_ != nullptr && !reads_error()) return use_codes();
    if (!result_.is(Kind::integer) && !result_.is(Kind::boolean)) return plain_value();
    if (returns_buffer_length()) return buffer_length();
    if (is_truth_status()) return status("1", "0");
    if (!is_status()) return plain_value();
    if (codes_ == nullptr) return status("0", "-1");
    call_.notes.guesses.emplace_back("it returns a status");
    use_codes();
  }

 private:
  /// Other than parameters that it updates.
  bool has_results() const {
    const auto is_new = [&](const auto& entry) {
      return !call_.signature.parameters.contains(entry.first);
    };
    return std::ranges::any_of(call_.signature.results, is_new);
  }

  bool is_truth() const { return ml_scalar(result_, name_).name == "bool"; }

  /// As `get_last_error` does, which returns a code without having failed.
  bool reads_error() const { return says(name_, {"err", "status"}) && !has_results(); }

  bool has_status_type() const {
    return has_word(result_.alias, {"status", "err", "error", "result", "rc", "ret", "code"});
  }

  bool returns_buffer_length() const {
    return call_.uncounted_buffer && result_.is(Kind::integer) && !is_truth() &&
           !has_status_type() && !says_zero_is_success(comment_) &&
           !says_true_is_success(comment_) &&
           !(codes_ != nullptr && codes_->success != "0" && result_.name == "int" &&
             !says_number_is_returned(comment_));
  }

  bool is_truth_status() const {
    return says_true_is_success(comment_) || (is_truth() && has_results());
  }

  bool is_status() const {
    if (has_status_type()) return !reads_error();
    if (result_.name != "int" || is_truth() || reads_error()) return false;
    const bool has_success_code = codes_ != nullptr && codes_->success != "0";
    if (has_success_code && comment_.find(codes_->success) != std::string::npos) return true;
    if (says_number_is_returned(comment_)) return false;
    if (says_zero_is_success(comment_)) return true;
    if (names_measure(name_)) return false;
    if (has_success_code) return has_results() || !has_word(name_, {"get", "read", "write", "int"});
    // Where nothing is known, a result is the safer guess: ML can then return any number.
    return has_results() &&
           has_word(name_, {"get", "open", "create", "new", "init", "load", "pop", "peek",
                            "convert", "compute", "to", "from", "encode", "decode"});
  }

  void use_codes() {
    outcomes_.shared = statuses_.use(*codes_);
    outcomes_.failure = codes_->for_bad_input(comment_);
  }

  void status(const std::string& success, const std::string& failure) {
    call_.notes.guesses.push_back(
        fmt::format("it returns {} for success and {} for failure", success, failure));
    outcomes_.success = success;
    outcomes_.failure = failure;
  }

  void buffer_length() {
    const Signature::Index index = *call_.uncounted_buffer;
    Signature& signature = call_.signature;
    Slot& slot = signature.results.at(index);
    std::string room = "any";
    for (Signature::Index other = 0; other < signature.in_c.size(); ++other) {
      if (signature.mention(other) != '`' + slot.label + ".capacity`") continue;
      signature.set_hole(other, "");
      room = signature.c_name(other);
    }
    signature.set_hole(index, "");
    slot.place = fmt::format("{}[return of {}]", signature.c_name(index), room);
    const bool is_like_snprintf = says(name_ + comment_, {"printf", "truncat", " cut", "strlc"});
    if (slot.type.name == "string" && is_like_snprintf) slot.marker = "cut";
    call_.notes.guesses.push_back("it returns the length of " + signature.c_name(index));
    fail_as_number();
  }

  void fail_as_number() {
    if (!result_.is_signed || result_.size < 2) return;
    if (codes_ != nullptr && codes_->are_negative()) return use_codes();
    call_.notes.guesses.emplace_back("a failure returns -1");
    outcomes_.failure = "-1";
  }

  void plain_value() {
    // `tlv_count` counts, but `hash_table_get` gives no hash.
    const Words words = words_of(name_);
    const std::string meaning = names_question(name_) || words.empty() ? name_ : words.back();
    const MlType type = *call_.types.value(result_, says(name_, {"crc", "hash"}) ? name_ : meaning);
    const std::string label = call_.signature.claim_label("result");
    set_returned(call_, label, type, type.has_pointers ? call_.lifetime(label, result_, type) : "");
    if (result_.is(Kind::integer) && type.name == "int") fail_as_number();
    if (type.name == "bool" && result_.name == "int") {
      call_.notes.guesses.emplace_back("it returns true or false");
    }
  }

  Call& call_;
  Statuses& statuses_;
  Outcomes& outcomes_;
  const std::string& name_;
  const std::string& comment_;
  const CType& result_;
  StatusCodes* codes_;
};

}  // namespace

std::string Outcomes::text() const {
  Words parts;
  if (!shared.empty()) parts.push_back("with " + shared);
  if (!success.empty()) parts.push_back("returns " + quoted_c(success));
  Words all = arms;
  if (shared.empty() && !failure.empty()) all.push_back("_ => " + quoted_c(failure));
  if (!all.empty()) parts.push_back("handle " + join_words(all, " | "));
  return join_words(parts);
}

void guess_returned_pointer(Call& call, Outcomes& outcomes) {
  const CFunction& function = call.function;
  const CType& result = *function.type.inner;
  if (call.uncounted_buffer && result.points_to(Kind::character)) {
    call.notes.guesses.push_back("it returns " + call.signature.c_name(*call.uncounted_buffer));
    outcomes.success = '(' + declare(result) + ')' + call.signature.mention(*call.uncounted_buffer);
    return;
  }
  const std::string label = call.signature.claim_label("result");
  std::optional<MlType> type = pointed_to(call, label);
  if (!type) {
    call.notes.omissions.emplace_back("what the result points to");
    return set_returned(call, label, ml_pointer());
  }
  std::string marker;
  if (type->name == "string" && call.takes_string() &&
      says_points_into_argument(function.comment)) {
    call.notes.guesses.emplace_back("the result points into an argument");
    type = {"substring"};
  } else {
    marker = call.lifetime(label, result, *type);
  }
  // A failure returns NULL too, so only a search needs an option.
  const bool searches = has_word(function.name, {"find", "lookup", "search", "next", "get"});
  const bool may_find_none = !names_constructor(function.name) && marker != "malloc" &&
                             (searches || says(function.comment, {" null"}));
  if (may_find_none) call.notes.guesses.emplace_back("it may return NULL without having failed");
  set_returned(call, label, may_find_none ? type->wrapped("option") : *type, marker);
  if (type->name == "string" && marker == "static" && says(function.name, {"err"})) {
    outcomes.failure = '(' + declare(result) + ")\"unknown error\"";
    if (result.inner->is_const && result.inner->name == "char")
      outcomes.failure = "\"unknown error\"";
  }
}

void guess_returned_value(Call& call, Statuses& statuses, Outcomes& outcomes) {
  ValueGuesser(call, statuses, outcomes).guess();
}

void guess_error_report(Call& call, Statuses& statuses, Outcomes& outcomes) {
  const CType& result = *call.function.type.inner;
  const std::string failure = result.is(Kind::pointer) ? "NULL" : outcomes.failure;
  Signature& signature = call.signature;
  if (failure.empty() || says(call.function.name, {"err"})) return;
  for (const auto& [index, slot] : signature.results) {
    if (index == signature.in_c.size() || signature.parameters.contains(index)) continue;
    const Declaration& declared = signature.in_c[index];
    if (!names_error(declared.name) && !names_error(declared.type.inner->name)) continue;
    std::erase(call.notes.guesses, signature.c_name(index) + " is an out-parameter");
    call.notes.guesses.push_back(signature.c_name(index) + " is written only on failure");
    Slot payload = slot;
    if (declared.type.points_to(Kind::character)) payload.marker = "cut";
    outcomes.arms.push_back(fmt::format("{} {} => {}", statuses.exception_with(slot.type.name),
                                        payload.heading(), quoted_c(failure)));
    signature.results.erase(index);
    return;
  }
}

bool guess_errno(Call& call, Outcomes& outcomes) {
  if (!outcomes.shared.empty() || !says(call.function.comment, {"errno"})) return false;
  if (outcomes.failure.empty() && call.function.type.inner->is(Kind::pointer))
    outcomes.failure = "NULL";
  if (outcomes.failure.empty()) return false;
  call.notes.guesses.emplace_back("errno is EINVAL after a failure");
  outcomes.failure.insert(0, "errno = EINVAL; ");
  return true;
}

}  // namespace tenon::bind::stub

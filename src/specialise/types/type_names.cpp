#include "specialise/types/type_names.hpp"

#include <algorithm>

namespace tenon::specialise {
namespace {

constexpr std::size_t longest_prefix = 22;

/// Joins words for as long as the result stays short. A word that repeats the last is left out.
std::string abridge(const std::vector<std::string>& words) {
  std::string name;
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (index > 0 && words[index] == words[index - 1]) continue;
    if (name.size() + words[index].size() > longest_prefix) break;
    name = join_words(name, words[index]);
  }
  return name;
}

/// `board` if a record of these labels crosses to C as `struct board`, or as `board *`.
std::string name_in_c(const core::Program& source, const std::vector<std::string>& labels) {
  for (const core::Crossing& crossing : source.crossings) {
    const auto* record =
        std::get_if<core::RecordType>(&source.types[source.resolve(crossing.type)]);
    if (record == nullptr ||
        !std::ranges::equal(record->fields, labels, {}, &core::FieldType::label))
      continue;
    std::string name = crossing.spelling.text;
    name.resize(name.find_last_not_of(" *") + 1);
    if (!name.empty() && name != "void") return name.substr(name.rfind(' ') + 1);
  }
  return "";
}

}  // namespace

std::string join_words(const std::string& first, const std::string& second) {
  return first.empty() || second.empty() ? first + second : first + "_" + second;
}

const std::string& TypeNames::of(MonoId type) {
  std::string& name = names_[type];
  if (name.empty()) name = compose(type);
  return name;
}

std::string TypeNames::of(const std::vector<MonoId>& types) {
  std::vector<std::string> words;
  for (const MonoId type : types) words.push_back(of(type));
  return abridge(words);
}

std::string TypeNames::compose(MonoId type) {
  const Mono& mono = types_[type];
  if (mono.kind == Mono::Kind::record) return record_name(mono);
  if (types_.is(type, source_.builtins.suspension)) {
    const Mono& contents = types_[mono.parts[0]];
    if (contents.tycon.valid() && source_.is_lazy(contents.tycon)) {
      return join_words(of(contents.parts), tycon_name(mono.parts[0]));
    }
  } else if (mono.tycon.valid() && source_.is_lazy(mono.tycon)) {
    return join_words(of(mono.parts), tycon_name(type) + "_value");
  }
  if (mono.kind == Mono::Kind::constructed) return join_words(of(mono.parts), tycon_name(type));
  return mono.kind == Mono::Kind::arrow ? "function" : "any";
}

std::string TypeNames::record_name(const Mono& record) {
  if (record.parts.empty()) return "unit";
  if (!record.is_tuple()) {
    const std::string mapped = name_in_c(source_, record.labels);
    return join_words(mapped.empty() ? abridge(record.labels) : mapped, "record");
  }
  if (record.parts.size() == 2) return join_words(of(record.parts), "pair");
  return join_words(of(record.parts), record.parts.size() == 3 ? "triple" : "tuple");
}

std::string TypeNames::tycon_name(MonoId type) const {
  if (const auto* scalar = types_.definition<core::Scalar>(type)) {
    if (*scalar == source_.default_int) return "int";
    if (*scalar == source_.default_word) return "word";
    return *scalar == core::Scalar::real64 ? "real" : std::string(core::name_of(*scalar));
  }
  // `Geo.point` is `point`, but `Stack.t` is `Stack`.
  std::string name = source_.tycons[types_[type].tycon].name;
  if (name.ends_with(".t")) name.resize(name.size() - 2);
  return name.substr(name.rfind('.') + 1);
}

}  // namespace tenon::specialise

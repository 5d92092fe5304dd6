#include "c/names/clash.hpp"

#include "c/macros/primitive.hpp"
#include "c/names/host_names.hpp"

namespace tenon::c {
namespace {

constexpr std::string_view mask = "tn_user_";

/// Replaces each word of C text, other than a hole's name, by what `rename` gives for it.
template <class Rename>
std::string rename_words(std::string_view text, const Rename& rename) {
  std::string result;
  std::size_t done = 0;
  for (const Token& token : tokenise(text)) {
    const auto offset = static_cast<std::size_t>(token.text.data() - text.data());
    if (token.kind != Token::Kind::word || text.substr(offset + token.text.size()).starts_with('`'))
      continue;
    result.append(text.substr(done, offset - done)).append(rename(token.text));
    done = offset + token.text.size();
  }
  return result.append(text.substr(done));
}

}  // namespace

Words find_clashes(const sil::Program& program, const SupportCode& support, const Sources& sources,
                   const std::vector<std::string>& include_folders) {
  HostNames host(include_folders);
  for (const core::Template& origin : program.templates) {
    if (is_users(origin.span, sources)) host.add_template(origin, sources);
  }
  if (program.component) {
    for (const sil::Export& exported : program.component->exports) host.add_name(exported.c_name);
    for (const sil::ExportedType& handle : program.component->types) host.add_name(handle.c_name);
  }
  Words clashes = support.names();
  std::erase_if(clashes, [&](const std::string& name) { return !host.is_taken(name); });
  return clashes;
}

void disguise(sil::Program& program, const Words& clashes, const Sources& sources) {
  const auto mask_words = [&](std::string& text) {
    text = rename_words(text, [&](std::string_view word) {
      return std::string(clashes.contains(word) ? mask : "").append(word);
    });
  };
  const auto mask_text = [&](core::Text& text) {
    if (is_users(text.span, sources)) mask_words(text.text);
  };
  for (core::Template& origin : program.templates) {
    for (core::Text& code : origin.code) mask_text(code);
  }
  for (sil::Primitive& primitive : program.primitives) mask_text(primitive.text);
  for (sil::Callback& callback : program.callbacks) {
    mask_text(callback.signature);
    mask_text(callback.texts.data);
    mask_text(callback.texts.success);
    mask_text(callback.texts.failure);
  }
  for (sil::Type& type : program.types) {
    if (auto* foreign = std::get_if<sil::ForeignType>(&type)) {
      mask_text(foreign->definition.spelling);
      mask_text(foreign->definition.finaliser);
    }
  }
  if (!program.component) return;
  for (sil::Export& exported : program.component->exports) mask_words(exported.c_name);
  for (sil::ExportedType& handle : program.component->types) mask_words(handle.c_name);
}

std::string resolve_clashes(std::string_view text, const Words& clashes) {
  return rename_words(text, [&](std::string_view word) {
    if (word.starts_with(mask)) return std::string(word.substr(mask.size()));
    return std::string(word).append(clashes.contains(word) ? "_ml" : "");
  });
}

}  // namespace tenon::c

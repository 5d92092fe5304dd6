#include "c/names/clash.hpp"

#include "c/macros/primitive.hpp"
#include "c/names/host_names.hpp"
#include "core/crossing_facts.hpp"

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

/// Calls `change` on each piece of C that implements a header of the user's.
template <class Change>
void for_each_header_text(sil::Component& component, const Change& change) {
  for (sil::Entry& entry : component.entries) {
    change(entry.prototype.name);
    change(entry.prototype.result.written);
    for (auto& parameter : entry.prototype.parameters) change(parameter.type.written);
    if (!entry.failure) continue;
    change(entry.failure->statements);
    change(entry.failure->value);
  }
  for (sil::ExportedVariable& variable : component.variables) {
    change(variable.name.text);
    change(variable.type);
    if (variable.initialiser && !variable.initialiser->is_string)
      change(variable.initialiser->text);
  }
  for (core::Releaser& releaser : component.releasers) {
    change(releaser.name.text);
    change(releaser.handle_type);
  }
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
  // In the text that tenon writes around a clause's, the calls are of the support code.
  const auto mask_all_but_calls = [&](std::string& text) {
    text = rename_words(text, [&](std::string_view word) {
      const auto end = static_cast<std::size_t>(word.data() - text.data()) + word.size();
      return std::string(clashes.contains(word) && text[end] != '(' ? mask : "").append(word);
    });
  };
  for (core::Template& origin : program.templates) {
    for (core::Text& code : origin.code) {
      core::is_agreement(code) ? mask_all_but_calls(code.text) : mask_text(code);
    }
  }
  for (sil::Primitive& primitive : program.primitives) {
    primitive.marshals ? mask_all_but_calls(primitive.text.text) : mask_text(primitive.text);
  }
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
  for_each_header_text(*program.component, mask_words);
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

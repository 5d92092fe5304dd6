#include "backend/boundary.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

namespace tenon::backend {

bool is_users(const Span& span, const Sources& sources) {
  return span.file.valid() && !sources[span.file].library;
}

bool is_string(const sil::Slot& slot) {
  return slot.passing == sil::Passing::string || slot.passing == sil::Passing::optional_string;
}

bool is_sequence(const sil::Slot& slot) {
  return slot.passing == sil::Passing::vector || slot.passing == sil::Passing::array;
}

sil::TypeId element_of(const sil::Program& program, sil::TypeId type) {
  if (const auto* ref = std::get_if<sil::RefType>(&program.types[type])) return ref->contents;
  const auto* array = std::get_if<sil::ArrayType>(&program.types[type]);
  return array != nullptr ? array->element : sil::TypeId{};
}

bool has_data(const sil::Callback& callback) {
  return !callback.texts.data.text.empty();
}

void name_host_slots(sil::Primitive& primitive) {
  for (std::size_t position = 0; position < primitive.parameters.size(); ++position) {
    primitive.parameters[position].name = "argument" + std::to_string(position);
  }
  if (!primitive.results.empty()) primitive.results.front().name = "result";
}

std::string parent_of(const std::string& path) {
  const std::string folder = std::filesystem::path(path).parent_path().string();
  return folder.empty() ? "." : folder;
}

std::string folder_of(const core::Template& origin, const Sources& sources) {
  return origin.span.file.valid() ? parent_of(sources[origin.span.file].path) : ".";
}

void add_once(std::vector<std::string>& list, std::string item) {
  if (std::find(list.begin(), list.end(), item) == list.end()) list.push_back(std::move(item));
}

void add_libraries(const core::Template& origin, Output& output) {
  for (const core::Text& library : origin.links) add_once(output.link_flags, "-l" + library.text);
  for (const core::Text& package : origin.packages) add_once(output.packages, package.text);
}

std::vector<const core::Text*> texts_of(const sil::Callback& callback) {
  const auto& texts = callback.texts;
  return {&callback.signature, &texts.data, &texts.success, &texts.failure};
}

}  // namespace tenon::backend

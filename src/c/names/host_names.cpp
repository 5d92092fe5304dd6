#include "c/names/host_names.hpp"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "c/names/reserved.hpp"
#include "c/names/scan.hpp"
#include "c/tree/token.hpp"
#include "core/crossing_facts.hpp"
#include "support/encoding.hpp"
#include "support/read_file.hpp"

namespace tenon::c {
namespace {

/// Some compilers and their own headers define these.
constexpr std::string_view compiler_macros =
    "linux unix i386 sun sparc mips vax near far pascal interface complex imaginary noreturn";

/// glibc declares these through macros, which a scan cannot see through. Each has variants for
/// `float` and `long double`.
constexpr std::string_view mathematical_names =
    "acos asin atan atan2 cos sin tan cosh sinh tanh sincos acosh asinh atanh exp frexp ldexp log"
    " log10 modf exp10 expm1 log1p logb exp2 log2 pow sqrt hypot cbrt ceil fabs floor fmod isinf"
    " finite drem significand copysign nan isnan j0 j1 jn y0 y1 yn erf erfc lgamma tgamma gamma"
    " rint nextafter nexttoward nextdown nextup remainder scalbn ilogb llogb scalbln nearbyint"
    " round trunc remquo lrint llrint lround llround fdim fmax fmin fma roundeven fromfp ufromfp"
    " canonicalize totalorder getpayload setpayload scalb fadd fsub fmul fdiv fsqrt ffma dadd dsub"
    " dmul ddiv dsqrt dfma";

std::vector<std::string> system_folders() {
  std::vector<std::string> folders;
  std::error_code failure;
  for (const auto& entry : std::filesystem::directory_iterator("/usr/include", failure)) {
    const std::string path = entry.path().string();
    if (path.find("-linux-") != std::string::npos) folders.push_back(path);
  }
  std::sort(folders.begin(), folders.end());
  folders.insert(folders.begin(), {"/usr/local/include", "/usr/include"});
  return folders;
}

}  // namespace

bool is_compilers_macro(std::string_view name) {
  return std::ranges::count(words_in(compiler_macros), name) > 0;
}

std::string include_target(const std::string& header) {
  return header.starts_with('<') || header.starts_with('"') ? header : '"' + header + '"';
}

HostNames::HostNames(std::vector<std::string> folders) : folders_(std::move(folders)) {
  for (std::string& folder : system_folders()) folders_.push_back(std::move(folder));
  for (const std::string_view word : words_in(compiler_macros)) object_macros_.insert(word);
  for (const std::string_view word : words_in(mathematical_names)) {
    for (const char* suffix : {"", "f", "l"}) add_name(std::string(word) + suffix);
  }
}

void HostNames::add_code(std::string text, const std::string& folder) {
  const Scan scan = scan_declarations(texts_.emplace_back(std::move(text)));
  names_.insert(scan.names.begin(), scan.names.end());
  for (const MacroDefinition& macro : scan.macros) {
    if (macro.name.starts_with("__")) continue;
    (macro.has_parameters ? names_ : object_macros_).insert(macro.name);
    std::vector<std::string_view>& expansion = expansions_[macro.name];
    expansion.insert(expansion.end(), macro.words.begin(), macro.words.end());
  }
  for (const std::string_view header : scan.includes) {
    if (!include(header, folder) && header.starts_with('"')) is_complete_ = false;
  }
}

bool HostNames::include(std::string_view header, const std::string& folder) {
  if (header.size() < 3) return false;
  const std::string_view name = header.substr(1, header.size() - 2);
  std::vector<std::string> folders = folders_;
  if (header.starts_with('"') && !folder.empty()) folders.insert(folders.begin(), folder);
  for (const std::string& candidate : folders) {
    const std::string path = (std::filesystem::path(candidate) / name).lexically_normal().string();
    if (seen_paths_.contains(path)) return true;
    std::error_code failure;
    if (!std::filesystem::is_regular_file(path, failure)) continue;
    seen_paths_.insert(path);
    add_code(decode_text(read_file(path).value_or("")), backend::parent_of(path));
    return true;
  }
  return false;
}

void HostNames::add_template(const core::Template& origin, const Sources& sources) {
  const std::string folder = folder_of(origin, sources);
  for (const core::Text& header : origin.headers) {
    if (!include(include_target(header.text), folder)) is_complete_ = false;
  }
  for (const core::Text& code : origin.code) {
    if (!core::is_agreement(code)) add_code(code.text, folder);
  }
}

void HostNames::add_name(std::string_view name) {
  if (!names_.contains(name)) names_.insert(texts_.emplace_back(name));
}

std::set<std::string_view> HostNames::all_words() const {
  std::set<std::string_view> words;
  for (const std::string& text : texts_) {
    for (const std::string_view word : words_in(text)) words.insert(word);
  }
  return words;
}

bool HostNames::is_unusable(std::string_view name) const {
  return object_macros_.contains(name) || is_keyword(name) || is_library_macro(name);
}

bool HostNames::is_taken(std::string_view name) const {
  return is_unusable(name) || names_.contains(name) || is_in_library(name);
}

void HostNames::add_with_expansion(std::string_view word, Words& words) const {
  if (!words.emplace(word).second) return;
  const auto expansion = expansions_.find(word);
  if (expansion == expansions_.end()) return;
  for (const std::string_view inner : expansion->second) add_with_expansion(inner, words);
}

}  // namespace tenon::c

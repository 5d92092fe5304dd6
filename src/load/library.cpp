#include "load/library.hpp"

#include "load/inputs.hpp"
#include "load/pragmas.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "syntax/parse.hpp"

namespace tenon::load {
namespace {

using elaborate::Environment;
using syntax::ModuleKind;

ModuleKind kind_defined_by(const std::string& path) {
  if (path.ends_with(".sig")) return ModuleKind::signature;
  return path.ends_with(".fun") ? ModuleKind::functor : ModuleKind::structure;
}

template <class Value>
Value or_abandon(std::optional<Value> value) {
  if (!value) throw Abandoned{};
  return std::move(*value);
}

}  // namespace

Library::Library(FrontEnd front_end, TemplateReader& templates, const std::string& data_folder,
                 bool int32)
    : front_end_(front_end), templates_(templates) {
  index(data_folder + "/runtime/basis", int32);
  index(data_folder + "/templates/basis", int32);
  for (const auto& [key, module] : modules_) {
    if (!module.internal) front_end_.elaborator.add_suggestion(key.first, key.second);
  }
  load_prelude(data_folder);
  if (front_end_.diagnostics.has_errors()) throw Abandoned{};
}

void Library::index(const std::string& folder, bool int32) {
  for (const std::string& path : front_end_.files.files_under(folder)) {
    const std::string_view below = std::string_view(path).substr(folder.size());
    const std::string_view file_name = below.substr(below.rfind('/') + 1);
    const bool is_template = path.ends_with(".tmpl");
    const bool is_variant = file_name.find(".int32.") != std::string_view::npos;
    if ((!is_template && kind_of(path) != FileKind::program) || (is_variant && !int32)) continue;
    const std::string name(file_name.substr(0, file_name.find('.')));
    Module& module = modules_[{kind_defined_by(path), name}];
    if (module.path.empty() || is_variant) module.path = path;
    module.internal = is_template || below.starts_with("/prelude/") ||
                      below.find("/internal/") != std::string_view::npos;
  }
}

void Library::load_prelude(const std::string& data_folder) {
  const auto load_named = [&](const std::string& name) -> const Environment& {
    const auto found = modules_.find({ModuleKind::structure, name});
    if (found == modules_.end()) throw Failure("the Basis in `" + data_folder + "` lacks " + name);
    return load(found->second);
  };
  elaborate::Elaborator& elaborator = front_end_.elaborator;
  top_level_ = prelude_ = elaborator.builtins();
  prelude_.extend(elaborator.sized_types());

  load_named("Intrinsics");
  const Environment& shared = load_named("Prelude");
  prelude_.extend(shared);
  top_level_.extend(shared);
  elaborator.set_hooks(load_named("TopLevel"));
  top_level_.extend(load_named("Pervasives"));
}

void Library::supply(const std::vector<syntax::Mention>& mentions, Environment& scope) {
  for (const auto& [kind, name] : mentions) {
    if (scope.has_module(kind, name.text)) continue;
    const auto found = modules_.find({kind, name.text});
    if (found == modules_.end() || found->second.internal) continue;
    scope.bind_module(kind, name.text, load(found->second), name.text);
  }
}

void Library::supply_marshal() {
  front_end_.elaborator.set_marshal(load(modules_.at({ModuleKind::structure, "Marshal"})));
}

void Library::supply_helpers() {
  for (const std::string& name : front_end_.elaborator.needed_helpers()) {
    front_end_.elaborator.add_helper(name, load(modules_.at({ModuleKind::structure, name})));
  }
}

void Library::reclaim_names(Environment& scope) {
  for (auto& [key, module] : modules_) {
    const auto& [kind, name] = key;
    if (module.internal || !scope.has_module(kind, name)) continue;
    scope.bind_module(kind, name, load(module), name);
  }
}

const Environment& Library::load(Module& module, Span mention) {
  if (module.declared) return *module.declared;
  if (module.loading) {
    front_end_.diagnostics.error(mention, "`" + module.path + "` depends on this file in turn");
    throw Abandoned{};
  }
  module.loading = true;
  module.declared = load_file(module.path);
  return *module.declared;
}

Environment Library::load_file(const std::string& path) {
  auto& [files, sources, diagnostics, ast, elaborator] = front_end_;
  if (kind_of(path) == FileKind::template_file) {
    const syntax::TemplateFile parsed = templates_.read_basis(path);
    return elaborator.elaborate(parsed, scope_for(parsed.file, parsed.mentions));
  }
  const FileId file = or_abandon(read_source(path, {}, true, front_end_));
  const auto parsed = or_abandon(
      syntax::parse_program(sources, file, syntax::Dialect::extended, fixities_, ast, diagnostics));
  const Pragmas pragmas = read_pragmas(file, front_end_);
  Environment declared =
      elaborator.elaborate(parsed.program, scope_for(file, parsed.program.mentions));
  if (pragmas.narrow) elaborator.adopt_narrow_types(declared, *pragmas.narrow);
  unchecked_ = unchecked_ || pragmas.unchecked;
  return declared;
}

Environment Library::scope_for(FileId file, const std::vector<syntax::Mention>& mentions) {
  Environment scope = prelude_;
  for (const auto& [kind, name] : mentions) {
    const auto found = modules_.find({kind, name.text});
    if (found == modules_.end() || found->second.path == front_end_.sources[file].path) continue;
    scope.bind_module(kind, name.text, load(found->second, name.span), name.text);
  }
  return scope;
}

}  // namespace tenon::load

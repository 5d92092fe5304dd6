#include "targets/c/target.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "backend/interface.hpp"
#include "c/emit.hpp"
#include "c/macros/reader.hpp"
#include "c/names/reserved.hpp"
#include "c/names/symbols.hpp"
#include "support/failure.hpp"
#include "support/words.hpp"
#include "targets/c/compiler.hpp"
#include "targets/c/files.hpp"
#include "targets/c/undeclared.hpp"

namespace tenon::targets {
namespace {

/// The header declares these beside the exports, and their names depend on the output's.
void refuse_own_names(compile::Session& session, const core::ExportClause& clause,
                      const std::string& name) {
  Words taken;
  append(taken, {"_init", "_error", "_retain", "_release", "_reset"}, c::prefix_for(name));
  const auto refuse_clash = [&](const auto& item) {
    if (!contains(taken, item.c_name)) return;
    session.diagnostics
        .error(item.span,
               fmt::format("the component `{}` has a function `{}` of its own", name, item.c_name))
        .help(fmt::format("choose another C name, such as `{}_ml`", item.c_name));
  };
  for (const core::ExportedType& type : clause.types) refuse_clash(type);
  for (const core::ExportedValue& value : clause.values) refuse_clash(value);
  for (const core::PublicType& type : clause.public_types.declarations) {
    refuse_clash(core::ExportedType{type.name, clause.span});
  }
  if (session.diagnostics.has_errors()) throw Abandoned{};
}

/// The component's header would hide, or replace, a header of the same name.
void refuse_hidden_headers(compile::Session& session, const core::Program& program,
                           const std::string& name) {
  const std::string own = c::name_of_own_header(name, program.templates, program.exports->origin);
  for (const core::Template& each : program.templates) {
    for (const core::Text& header : each.headers) {
      if (header.text != own || find_users_header(session, header).empty()) continue;
      session.diagnostics
          .error(header.span, fmt::format("the component's own header is also `{}`", header.text))
          .help(std::string(backend::renaming_advice));
      throw Abandoned{};
    }
  }
}

c::Options emitter_options(const compile::Session& session, const std::string& name) {
  const compile::Options& options = session.options;
  const bool emitting = options.command == compile::Command::emit;
  return {.name = name,
          .files = session.files,
          .runtime_folder = session.data_folder + "/runtime/c",
          .include_folders = options.include_folders,
          .line_directives = options.line_directives,
          .template_line_directives = !emitting,
          .units = emitting && options.units == 0 ? 1 : options.units};
}

/// A build file must name its sources before they exist, so `--units=N` fixes the set of files.
void pad_units(std::size_t wanted, const std::string& name, std::vector<backend::File>& files) {
  std::size_t count = 0;
  for (const backend::File& file : files) count += file.name.ends_with(".c") ? 1 : 0;
  if (count == 1 && wanted > 1) {
    files.push_back({name + "_internal.h", "/* The units share nothing. */\n"});
  }
  while (++count <= wanted) {
    files.push_back({fmt::format("{}_{}.c", name, count),
                     "/* No part of the program went into this unit. */\n"
                     "typedef int tn_empty_unit;\n"});
  }
}

bool may_have_c_main(const compile::Session& session) {
  const compile::Options& options = session.options;
  const auto may_link_more = [](const std::string& flag) {
    return !flag.starts_with('-') || flag.starts_with("-l") || flag.starts_with("-Wl,") ||
           contains({"-shared", "-c", "-r"}, flag);
  };
  return !session.foreign_files.empty() || !options.libraries.empty() ||
         std::any_of(options.compiler_flags.begin(), options.compiler_flags.end(), may_link_more);
}

class CEmitter final : public compile::Emitter {
 public:
  explicit CEmitter(compile::Session& session) : session_(session), macros_(session.sources) {}

  mil::MacroReader& macros() override { return macros_; }

  backend::Output emit(const mil::Program& program, const std::string& name) override {
    c::Options options = emitter_options(session_, name);
    // A clause's C text may end up in any statement of the functions that it defines.
    const auto& component = program.source.component;
    if (options.template_line_directives && component && component->origin.valid())
      options.line_directives = true;
    backend::Output output = c::emit(program, macros_, session_.sources, options);
    if (session_.options.command == compile::Command::emit) {
      pad_units(session_.options.units, name, output.files);
    }
    return output;
  }

 private:
  compile::Session& session_;
  c::Macros macros_;
};

class CTarget final : public compile::Target {
 public:
  load::Language language() const override { return {"c", "C"}; }
  std::string output_extension() const override { return ".c"; }

  elaborate::NameRules name_rules() const override {
    return {.is_keyword = c::is_keyword,
            .is_reserved = c::is_reserved,
            .is_in_library = c::is_in_library,
            .may_be_macro = [](std::string_view name) {
              return c::is_library_macro(name) || c::is_compilers_macro(name) ||
                     c::may_be_hosts_macro(name);
            }};
  }

  void check_inputs(compile::Session& session, const core::Program& program) const override {
    session.headers = users_headers(session, program);
    check_c_files(session, program);
    warn_of_undeclared_exports(session, program);
  }

  /// Refuses a name that would clash with an export or a header of the user's.
  std::string settle_name(compile::Session& session, const core::Program& program,
                          const std::string& stem) const override {
    const bool is_emitted = session.options.command == compile::Command::emit;
    std::string name = c_program_name(stem, is_emitted, program.exports.has_value());
    if (program.exports) {
      refuse_own_names(session, *program.exports, name);
      refuse_hidden_headers(session, program, name);
    }
    return name;
  }

  std::unique_ptr<compile::Emitter> emitter(compile::Session& session) const override {
    return std::make_unique<CEmitter>(session);
  }

  std::string advice_on_missing_main(const compile::Session& session) const override {
    return may_have_c_main(session) ? "" : "add the C file that has `main` to the command";
  }

  void build(compile::Session& session, os::Temporaries& temporaries,
             const compile::Translation& translation, const compile::BuildFlags& flags,
             const std::string& path) const override {
    compile_and_link(session, temporaries, translation.output, flags, path);
  }

  std::vector<backend::File> interface_of(const compile::Translation& translation) const override {
    const Words names{translation.name + ".h", translation.name + "_ml.h"};
    std::vector<backend::File> headers;
    for (const backend::File& file : translation.output.files) {
      if (contains(names, file.name)) headers.push_back(file);
    }
    return headers;
  }
};

}  // namespace

const compile::Target& c_target() {
  static const CTarget target;
  return target;
}

}  // namespace tenon::targets

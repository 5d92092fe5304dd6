#include "c/names/symbols.hpp"

#include <algorithm>

#include "backend/hints.hpp"
#include "c/names/names.hpp"

namespace tenon::c {
namespace {

using mil::Shape;

class Chooser {
 public:
  Chooser(const mil::Program& program, const CParts& inventory, const Partition& partition,
          const HostNames& host)
      : program_(program),
        source_(program.source),
        inventory_(inventory),
        partition_(partition),
        host_(host),
        scope_([&host](const std::string& name) { return host.is_taken(name); }) {}

  Symbols choose(const Options& options) {
    symbols_.prefix = prefix_for(options.name);
    if (source_.component) reserve_exports(*source_.component, options.name);
    name_functions();
    for (const mil::TypeId type : inventory_.types) name_type(type, options);
    name_constructors();
    name_data();
    name_boundary(options);
    name_stages();
    return std::move(symbols_);
  }

 private:
  std::string claim(std::string_view hint, std::string_view qualifier = {}) {
    return *symbols_.visible_everywhere.insert(scope_.claim(hint, qualifier)).first;
  }

  void reserve(const std::string& name) {
    scope_.reserve(name);
    symbols_.visible_everywhere.insert(name);
  }

  /// A name that the linker sees starts with the program's, so that components do not clash.
  std::string linked(const std::string& hint, bool is_shared) const {
    return is_shared ? symbols_.prefix + "_ml_" + identifier_for(hint) : hint;
  }

  /// The user's header was there first, so its names stay, and so does its file's.
  void name_services(const sil::Component& component, const std::string& program) {
    const auto service = [&](const std::string& verb) {
      std::string name = symbols_.prefix + "_" + verb;
      if (component.origin.valid() && (host_.is_taken(name) || scope_.contains(name))) {
        name = symbols_.prefix + "_ml_" + verb;
      }
      reserve(name);
      return name;
    };
    symbols_.services = {
        service("init"),   service("error"),
        service("retain"), service("release"),
        service("reset"),  name_of_own_header(program, source_.templates, component.origin)};
  }

  void reserve_exports(const sil::Component& component, const std::string& program) {
    for (const sil::Entry& entry : component.entries) scope_.reserve(entry.prototype.name);
    for (const core::Releaser& releaser : component.releasers) scope_.reserve(releaser.name.text);
    for (const sil::ExportedVariable& variable : component.variables) reserve(variable.name.text);
    name_services(component, program);
    for (const sil::Export& exported : component.exports) {
      scope_.reserve(exported.c_name);
      if (exported.returns_struct) reserve(exported.c_name + "_result");
    }
    for (const sil::ExportedType& exported : component.types) {
      reserve(exported.c_name);
      symbols_.types[exported.type].name = exported.c_name;
    }
    for (const core::PublicType& type : component.public_types.declarations) {
      reserve(type.name);
      if (!type.tag.empty()) reserve(type.tag);
      if (type.kind != core::PublicType::Kind::enumeration) continue;
      for (const core::PublicMember& enumerator : type.members) reserve(enumerator.name);
    }
    for (const sil::ExportedType& exported : component.types) {
      symbols_.types[exported.type].record = claim(exported.c_name + "_object");
    }
    symbols_.services.error_detail = name_modest_service("error_detail");
    if (component.public_types.origin.valid()) {
      symbols_.services.string_length = name_modest_service("string_length");
    }
  }

  std::string name_modest_service(const std::string& verb) {
    const std::string start = symbols_.prefix + "_";
    std::string name = start + verb;
    for (std::string mark = "ml_"; host_.is_taken(name) || scope_.contains(name); mark += "ml_") {
      name = start + mark + verb;
    }
    reserve(name);
    return name;
  }

  void name_functions() {
    const IdMap<mil::FunctionId, backend::Hint> hints = backend::function_hints(program_);
    for (const mil::Function& function : program_.functions) {
      const backend::Hint& hint = hints[function.id];
      const bool is_shared = partition_.is_shared[function.id];
      symbols_.functions[function.id] =
          scope_.claim(linked(hint.name, is_shared), is_shared ? "" : hint.qualifier);
    }
  }

  void name_stages() {
    for (const mil::Function& function : program_.functions) {
      if (!function.restarts) continue;
      const std::string& name = symbols_.functions[function.id];
      symbols_.stages[function.id] = {claim(name + "_stage"), claim(name + "_kept")};
    }
  }

  /// A type of one word gets `_t`, which leaves the word to variables.
  std::string claim_type(const std::string& base) {
    return claim(base.find('_') == std::string::npos ? base + "_t" : base);
  }

  void name_type(mil::TypeId type, const Options& options) {
    if (const auto* foreign = std::get_if<sil::ForeignType>(&source_.types[type])) {
      return name_foreign_type(type, *foreign, options);
    }
    const Shape shape = program_.layouts[type].shape;
    if (shape != Shape::enumeration && shape != Shape::flat && shape != Shape::boxed) return;
    TypeNames& names = symbols_.types[type];
    const std::string base = identifier_for(source_.datatype(type)->name);
    if (names.name.empty()) names.name = claim_type(base);
    const std::string stem = names.name == base + "_t" ? base : names.name;
    if (type == source_.exn_type) names.record = "tn_exception";
    if (shape == Shape::flat) names.record = names.name;
    if (shape == Shape::boxed && names.record.empty()) names.record = claim(stem + "_cell");
    if (shape == Shape::flat) names.zero = claim("zero_" + stem);
    if (program_.layouts[type].tagged) names.tags = claim(stem + "_tag");
    stems_[type] = stem;
  }

  void name_foreign_type(mil::TypeId type, const sil::ForeignType& foreign,
                         const Options& options) {
    TypeNames& names = symbols_.types[type];
    const std::string base = identifier_for(foreign.name);
    const std::string& spelling = foreign.definition.spelling.text;
    const bool wants_mark = options.template_line_directives && foreign.definition.origin.valid();
    if (wants_mark || inventory_.host_functions.contains(type) ||
        spelling.find_first_of("([") != std::string::npos) {
      names.name = claim_type(base);
    }
    for (const std::string_view word : words_in(spelling))
      symbols_.visible_everywhere.emplace(word);
    names.zero = claim("zero_" + base);
    if (!is_finalised(source_, type)) return;
    names.borrow = claim("borrow_" + base);
    names.own = claim("own_" + base);
    names.finalise = claim("finalise_" + base);
  }

  void name_constructors() {
    std::vector<mil::TypeId> datatypes;
    for (const auto& [type, stem] : stems_) datatypes.push_back(type);
    const auto is_unique = backend::unique_constructors(source_, datatypes);
    for (const auto& [type, stem] : stems_) {
      for (const mil::ConstructorId id : source_.datatype(type)->constructors) {
        name_constructor(id, stem, is_unique[id]);
      }
    }
  }

  void name_constructor(mil::ConstructorId id, const std::string& stem, bool is_unique) {
    const sil::Constructor& constructor = source_.constructors[id];
    const mil::TypeLayout& layout = program_.layouts[constructor.type];
    ConstructorNames& names = symbols_.constructors[id];
    const std::string own = identifier_for(constructor.name);
    if (layout.tagged || layout.shape == Shape::enumeration) {
      names.enumerator = is_unique ? claim(own, stem) : claim(stem + "_" + own);
    }
    if (layout.shape == Shape::enumeration || id == layout.null) return;
    names.maker = claim("make_" + (layout.tagged ? names.enumerator : stem));
    if (layout.tagged && source_.datatype(constructor.type)->suspension_state) {
      names.setter = claim("set_" + names.enumerator);
    }
    if (layout.tagged && layout.shape == Shape::boxed && !program_.layouts[id].fields.empty()) {
      names.record = names.enumerator;
    }
    // In C++, a field would hide a type of its name.
    NameScope fields([&](const std::string& name) {
      return host_.is_unusable(name) || symbols_.visible_everywhere.contains(name) ||
             (layout.tagged && is_among(name, " tag header "));
    });
    for (std::size_t index = 0; index < constructor.fields.size(); ++index) {
      names.fields.push_back(fields.claim(backend::hint_for_field(constructor, index)));
    }
  }

  void name_data() {
    const bool is_shared = partition_.is_split();
    for (const mil::GlobalVariable& global : program_.globals) {
      const std::string& name = source_.values[global.value].name;
      symbols_.values[global.value] =
          scope_.claim(linked(name.empty() ? "global" : name, is_shared), is_shared ? "" : "the");
    }
    for (const mil::StaticId id : program_.statics.ids()) {
      const std::string hint = linked(program_.statics[id].name, is_shared);
      symbols_.statics[id] = claim(hint, is_shared ? "" : "the");
    }
    for (const mil::ValueId id : program_.strings) {
      const auto& text = std::get<sil::StringConstant>(source_.values[id].form);
      symbols_.values[id] = claim("str_" + backend::hint_for_string(text.bytes));
    }
  }

  void name_boundary(const Options& options) {
    for (const Trampoline& trampoline : inventory_.trampolines) {
      const std::string base = identifier_for(source_.callbacks[trampoline.callback].name);
      symbols_.trampolines[trampoline] = {claim(base + "_callback"), claim(base + "_closure")};
    }
    if (!options.template_line_directives) return;
    for (const auto& [id, prepared] : inventory_.primitives) {
      if (!prepared.is_foreign || prepared.expression_tokens.empty()) continue;
      const std::string& origin = source_.templates[prepared.primitive.origin].name;
      symbols_.outlined[id] = claim(origin + "_" + identifier_for(prepared.primitive.name));
    }
  }

  const mil::Program& program_;
  const sil::Program& source_;
  const CParts& inventory_;
  const Partition& partition_;
  const HostNames& host_;
  NameScope scope_;
  /// For each datatype that C declares, what the names derived from it start with.
  std::map<mil::TypeId, std::string> stems_;
  Symbols symbols_;
};

}  // namespace

std::string prefix_for(const std::string& stem) {
  std::string prefix = stem;
  std::replace_if(prefix.begin(), prefix.end(), std::not_fn(is_word_character), '_');
  return prefix.empty() || (prefix[0] >= '0' && prefix[0] <= '9') ? "ml_" + prefix : prefix;
}

Symbols choose_symbols(const mil::Program& program, const CParts& inventory,
                       const Partition& partition, const HostNames& host, const Options& options) {
  return Chooser(program, inventory, partition, host).choose(options);
}

std::string name_of_own_header(const std::string& program,
                               const Arena<core::TemplateId, core::Template>& templates,
                               core::TemplateId clause) {
  return program + (clause.valid() && !templates[clause].headers.empty() ? "_ml.h" : ".h");
}

}  // namespace tenon::c

#include "ada/program/symbols.hpp"

#include <algorithm>

#include "backend/hints.hpp"
#include "backend/interface.hpp"

namespace tenon::ada {
namespace {

/// GNAT has library units of these names, and so has the support code.
bool is_library_unit(std::string_view name) {
  return is_among(name,
                  " calendar direct_io gnat io_exceptions machine_code sequential_io text_io"
                  " tenon_settings unchecked_conversion unchecked_deallocation constraint_error"
                  " duration long_integer long_long_float natural numeric_error program_error"
                  " short_float storage_error tasking_error wide_character wide_string ");
}

bool is_subtype_mark(const Tokens& spelling) {
  for (std::size_t at = 0; at < spelling.size(); ++at) {
    if (at % 2 == 0 ? spelling[at].kind != Token::Kind::word : spelling[at].text != ".")
      return false;
  }
  return spelling.size() % 2 == 1;
}

class SymbolChooser {
 public:
  SymbolChooser(const mil::Program& program, const AdaParts& inventory)
      : program_(program),
        source_(program.source),
        inventory_(inventory),
        scope_([&inventory](const std::string& name) {
          return is_support_name(name) || inventory.template_names.contains(name);
        }) {}

  Symbols choose(const std::string& stem) {
    symbols_.hiding = inventory_.users_names;
    name_units(stem);
    if (source_.component) name_interface(*source_.component);
    name_exceptions();
    const IdMap<mil::FunctionId, backend::Hint> hints = backend::function_hints(program_);
    for (const mil::Function& function : program_.functions) {
      symbols_.functions[function.id] =
          scope_.claim(hints[function.id].name, hints[function.id].qualifier);
    }
    for (const mil::TypeId type : inventory_.types) stem_of(type);
    name_constructors();
    name_data();
    return std::move(symbols_);
  }

 private:
  std::string claim(std::string_view hint, std::string_view qualifier = {}) {
    std::string name = scope_.claim(hint, qualifier);
    symbols_.visible_everywhere.insert(folded(name));
    return name;
  }

  std::string reserve(std::string name) {
    scope_.reserve(name);
    symbols_.visible_everywhere.insert(folded(name));
    symbols_.hiding.insert(folded(name));
    return name;
  }

  /// A component keeps its name if Ada allows it, because its host mentions it.
  void name_units(const std::string& stem) {
    const auto is_taken = [&](const std::string& name) {
      return is_library_unit(name) || (!source_.component && inventory_.users_names.contains(name));
    };
    NameScope units(is_taken, public_identifier_for);
    symbols_.unit = units.claim(stem, "ml");
    symbols_.package =
        reserve(source_.component ? symbols_.unit : units.claim(symbols_.unit + "_program"));
    if (!source_.component) symbols_.start = claim("start_program");
  }

  void name_interface(const sil::Component& component) {
    NameScope scope([&](const std::string& name) { return inventory_.users_names.contains(name); },
                    public_identifier_for);
    const auto publish = [&](const std::string& hint) { return reserve(scope.claim(hint, "ml")); };
    PublicNames& names = symbols_.visible;
    for (const core::PublicType& type : component.public_types.declarations) {
      scope.reserve(reserve(type.name));
      if (type.kind != core::PublicType::Kind::enumeration) continue;
      for (const core::PublicMember& literal : type.members) scope.reserve(reserve(literal.name));
    }
    for (const sil::Export& each : component.exports) names.exports.push_back(publish(each.c_name));
    for (const sil::ExportedType& each : component.types) {
      symbols_.types[each.type].name = publish(each.c_name);
    }
    for (const sil::Export& each : component.exports) {
      names.results.push_back(each.returns_struct ? publish(each.c_name + "_result") : "");
    }
    names.error = publish("error");
    names.retain = publish("retain");
    names.release = publish("release");
    names.reset = publish("reset");
    for (const sil::Slot& slot : backend::public_slots(source_)) {
      if (slot.passing == sil::Passing::optional_string && names.optional_string.empty()) {
        names.optional_string = publish("optional_string");
      } else if (is_sequence(slot) && !names.arrays.contains(slot.type)) {
        const bool is_text = slot.type == source_.scalar_type(core::Scalar::character);
        if (!is_text) names.arrays[slot.type] = publish(element_hint(slot.type) + "_array");
      }
    }
  }

  std::string element_hint(mil::TypeId type) const {
    const sil::Type& definition = source_.types[type];
    if (const auto* foreign = std::get_if<sil::ForeignType>(&definition)) return foreign->name;
    const auto* scalar = std::get_if<core::Scalar>(&definition);
    if (scalar == nullptr) return type == source_.bool_type ? "bool" : "unit";
    if (*scalar == core::Scalar::real64) return "real";
    const bool is_default = core::bit_width(*scalar) == core::bit_width(source_.default_int);
    if (is_default && !core::is_real(*scalar)) return core::is_int(*scalar) ? "int" : "word";
    return std::string(core::name_of(*scalar));
  }

  void name_exceptions() {
    ExceptionNames& names = symbols_.exceptions;
    names = {claim("pending"), claim("raised"), claim("caught")};
    if (source_.component) {
      names.set = claim("set_pending");
      names.report = claim("raise_error");
    }
    if (inventory_.trampolines.empty()) return;
    names.deferred = claim("deferred");
    names.waiting = claim("waiting_primitives");
    names.resume = claim("resume_deferred");
  }

  /// Names the type if it has not been, and gives what the names derived from it start with.
  const std::string& stem_of(mil::TypeId type) {
    type = program_.layouts.representation(type);
    if (stems_[type].empty()) stems_[type] = name_type(type);
    return stems_[type];
  }

  std::string name_type(mil::TypeId type) {
    if (type == source_.string_type) return "text";
    if (const auto* foreign = std::get_if<sil::ForeignType>(&source_.types[type])) {
      return name_foreign_type(type, *foreign);
    }
    if (backend::element_of(source_, type).valid()) return name_container(type);
    const mil::Shape shape = program_.layouts[type].shape;
    return shape >= mil::Shape::enumeration ? name_datatype(type) : element_hint(type);
  }

  /// A type of one word gets `_Type`, which leaves the word to variables.
  std::string claim_type(const std::string& base) {
    return claim(base.find('_') == std::string::npos ? base + "_type" : base);
  }

  std::string name_datatype(mil::TypeId type) {
    const mil::TypeLayout& layout = program_.layouts[type];
    TypeNames& names = symbols_.types[type];
    const std::string base = identifier_for(source_.datatype(type)->name);
    if (names.name.empty()) names.name = claim_type(base);
    std::string stem = names.name == base + "_Type" ? base : names.name;
    if (layout.shape == mil::Shape::boxed) names.cell = claim(stem + "_cell");
    if (layout.shape == mil::Shape::flat) names.zero = claim("no_" + stem);
    if (layout.tagged && !source_.datatype(type)->constructors.empty()) {
      names.kinds = claim(stem + "_kind");
    }
    if (layout.shape == mil::Shape::flat && layout.records.size() > 1) {
      names.variant = claim(stem + "_variant");
    }
    datatypes_.push_back(type);
    return stem;
  }

  /// Two SIL types are one in Ada where their contents have one representation.
  std::string name_container(mil::TypeId type) {
    const mil::TypeId element = backend::element_of(source_, type);
    const bool is_ref = std::holds_alternative<sil::RefType>(source_.types[type]);
    const std::string element_stem = stem_of(element);
    const std::string& element_name = symbols_.types[element].name;
    const std::string key = element_name.empty() ? element_stem : element_name;
    const auto [first, is_new] = containers_.emplace(std::pair(is_ref, key), type);
    TypeNames& names = symbols_.types[type];
    if (!is_new) return (names = symbols_.types[first->second]).name;

    names.name = claim(element_stem + (is_ref ? "_ref" : "_array"));
    // A template's record could not change its discriminants as a heap object of its own, and a
    // flat type is declared after the pointers.
    const bool may_be_record = !symbols_.types[element].zero.empty();
    if (!is_ref || may_be_record) names.cell = claim(names.name + "_cell");
    if (!is_ref) names.items = claim(element_stem + "_items");
    symbols_.containers.push_back(type);
    return names.name;
  }

  std::string name_foreign_type(mil::TypeId type, const sil::ForeignType& foreign) {
    TypeNames& names = symbols_.types[type];
    std::string base = identifier_for(foreign.name);
    const Tokens spelling = tokenise(foreign.definition.spelling.text);
    if (inventory_.host_functions.contains(type)) {
      names.bare = claim_type(base);
      names.own = claim("keep_" + base);
    } else if (!foreign.definition.origin.valid()) {
      names.bare = "System.Address";
    } else if (is_subtype_mark(spelling)) {
      for (const Token& token : spelling) names.bare += token.text;
    } else {
      names.bare = claim_type(base);
      names.declares_bare = true;
    }
    add_direct_names(spelling, type_words_);
    names.name = names.bare;
    names.zero = claim("no_" + base);
    if (!is_finalised(source_, type)) return base;
    names.name = claim(base + "_box");
    names.cell = claim(base + "_cell");
    names.own = claim("own_" + base);
    names.finalise = claim("finalise_" + base);
    return base;
  }

  void name_constructors() {
    symbols_.visible_everywhere.insert(type_words_.begin(), type_words_.end());
    const auto is_unique = backend::unique_constructors(source_, datatypes_);
    for (const mil::TypeId type : datatypes_) {
      const mil::TypeLayout& layout = program_.layouts[type];
      if (!layout.tagged && layout.shape != mil::Shape::enumeration) continue;
      for (const mil::ConstructorId id : source_.datatype(type)->constructors) {
        const std::string own = identifier_for(source_.constructors[id].name);
        symbols_.constructors[id].enumerator =
            is_unique[id] ? claim(own, stems_[type]) : claim(stems_[type] + "_" + own);
      }
    }
    for (const mil::TypeId type : datatypes_) name_fields(type);
  }

  /// The variants of a record share one scope, in which a component hides a type of its name.
  void name_fields(mil::TypeId type) {
    const mil::TypeLayout& layout = program_.layouts[type];
    NameScope scope([&](const std::string& name) {
      return is_support_name(name) || symbols_.visible_everywhere.contains(name);
    });
    if (layout.tagged) symbols_.types[type].discriminant = scope.claim("kind");
    for (const mil::ConstructorId id : layout.records) {
      const sil::Constructor& constructor = source_.constructors[id];
      ConstructorNames& names = symbols_.constructors[id];
      names.fields.resize(constructor.fields.size());
      for (const std::uint32_t index : program_.layouts[id].fields) {
        std::string hint = backend::hint_for_field(constructor, index);
        const std::string variant = layout.records.size() > 1 ? names.enumerator : "";
        if (!variant.empty() && hint != constructor.fields[index].name) {
          const bool is_alone = constructor.fields.size() == 1;
          hint = variant + (is_alone ? "_value" : "_" + std::to_string(index + 1));
        }
        names.fields[index] = scope.claim(hint, variant);
      }
    }
  }

  void name_data() {
    for (const mil::GlobalVariable& global : program_.globals) {
      const std::string& name = source_.values[global.value].name;
      symbols_.values[global.value] = scope_.claim(name.empty() ? "global" : name, "the");
    }
    for (const mil::StaticId id : program_.statics.ids()) {
      symbols_.statics[id] = claim(program_.statics[id].name, "the");
    }
    for (const mil::ValueId id : program_.strings) {
      const auto& text = std::get<sil::StringConstant>(source_.values[id].form);
      symbols_.values[id] = claim("str_" + backend::hint_for_string(text.bytes));
    }
    for (const Trampoline& trampoline : inventory_.trampolines) {
      const std::string base = identifier_for(source_.callbacks[trampoline.callback].name);
      symbols_.trampolines[trampoline] = {claim(base + "_callback"), claim(base + "_closure")};
    }
  }

  const mil::Program& program_;
  const sil::Program& source_;
  const AdaParts& inventory_;
  NameScope scope_;
  IdMap<mil::TypeId, std::string> stems_;
  std::vector<mil::TypeId> datatypes_;
  /// By whether it is a ref, and the name of its contents' type.
  std::map<std::pair<bool, std::string>, mil::TypeId> containers_;
  /// The direct names in the spellings of templates' types.
  Words type_words_;
  Symbols symbols_;
};

}  // namespace

Symbols choose_symbols(const mil::Program& program, const AdaParts& inventory,
                       const std::string& stem) {
  return SymbolChooser(program, inventory).choose(stem);
}

}  // namespace tenon::ada

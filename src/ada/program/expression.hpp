#pragma once

#include <string>
#include <vector>

#include "ada/macros/substitute.hpp"
#include "ada/program/ada_emission.hpp"

namespace tenon::ada {

/// Turns MIL expressions into Ada.
class ExpressionWriter {
 public:
  explicit ExpressionWriter(AdaEmission& context) : context_(context) {}

  Phrase write(const mil::Expression& node);
  /// The same, but with a type of its own.
  Phrase write_typed(const mil::Expression& node);

  /// The aggregate for a record, from the values of its stored fields.
  Phrase record(mil::ConstructorId constructor, std::vector<Phrase> fields);
  Phrase field(const Phrase& record, mil::ConstructorId constructor, std::uint32_t index) const;

  /// Binds the holes of a primitive's parameters. `result` is the type of its first result, if any.
  Bindings bind(const Prepared& prepared, const std::vector<mil::Expression>& arguments,
                mil::TypeId result);

  /// How each local is read and assigned, and for one whose address is taken, the object.
  IdMap<mil::VariableId, std::string> variables;
  IdMap<mil::VariableId, std::string> objects;

 private:
  std::vector<Phrase> write_all(const std::vector<mil::Expression>& nodes);
  Phrase global(mil::ValueId value) const;
  Phrase address(const mil::Expression& place);
  Phrase literal(mil::ValueId id) const;
  Phrase enumerator(mil::ConstructorId constructor) const;
  Phrase static_address(const mil::StaticAddress& address) const;
  Phrase construct(mil::ConstructorId constructor, const mil::Expression& node);
  Phrase component(const Phrase& record, mil::TypeId type, const std::string& name) const;
  Phrase equality(const mil::Expression& node);
  Phrase opposite(const mil::Expression& condition);
  Phrase primitive(const Prepared& prepared, const mil::Expression& node);
  Phrase argument(const Prepared& prepared, const sil::Slot& slot, const mil::Expression& node,
                  bool& lacks_anchor);
  void bind_parameter(const Prepared& prepared, const sil::Slot& slot, Binding binding,
                      const std::optional<Phrase>& is_present, Bindings& bindings) const;

  AdaEmission& context_;
};

}  // namespace tenon::ada

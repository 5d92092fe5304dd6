#pragma once

#include "sil/builder.hpp"

namespace tenon::interpret {

/// The interpreter does not know the size of a template's type, so it holds each such value in a
/// ref, and an array of them as an array of refs. This writes the bridge's code that packs values
/// in that way and unpacks them. Values of any other type pass as they are.
class Cells {
 public:
  explicit Cells(sil::Program& bridge) : bridge_(bridge) {}

  sil::TypeId packed_type(sil::TypeId type);

  sil::ValueId pack(sil::Builder& code, sil::ValueId value);
  sil::ValueId unpack(sil::Builder& code, sil::ValueId packed, sil::TypeId type);

  /// Lets the interpreter see what C has written to an array that `unpack` gave.
  void write_back(sil::Builder& code, sil::ValueId unpacked, sil::ValueId packed);

 private:
  bool is_foreign(sil::TypeId type) const;
  /// Absent unless the type is an array.
  sil::TypeId element_of(sil::TypeId type) const;
  /// Gives `value` in the other form, whose type is `type`.
  sil::ValueId convert(sil::Builder& code, sil::ValueId value, sil::TypeId type);
  sil::ValueId length(sil::Builder& code, sil::ValueId array);
  void convert_elements(sil::Builder& code, sil::ValueId source, sil::ValueId target);

  sil::Program& bridge_;
};

}  // namespace tenon::interpret

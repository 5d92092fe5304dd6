#include "specialise/types/flat_sizes.hpp"

#include <algorithm>

namespace tenon::specialise {
namespace {

constexpr std::size_t largest_flat_type = 100'000;

class FlatSizes {
 public:
  explicit FlatSizes(const sil::Program& program) : program_(program) {}

  /// The fields of the largest constructor, with those of each flat field spelt out.
  std::size_t of(sil::TypeId type) {
    const sil::Datatype* data = program_.datatype(type);
    if (data == nullptr || !data->flat) return 1;
    std::size_t& size = sizes_[type];
    if (size > 0) return size;
    size = 1;
    for (const sil::ConstructorId constructor : data->constructors) {
      std::size_t total = 0;
      for (const sil::Field& field : program_.constructors[constructor].fields) {
        total += of(field.type);
      }
      size = std::clamp(total, size, largest_flat_type + 1);
    }
    return size;
  }

 private:
  const sil::Program& program_;
  IdMap<sil::TypeId, std::size_t> sizes_;
};

}  // namespace

void check_flat_sizes(Specialisation& context) {
  FlatSizes sizes(context.target);
  for (const MonoId type : context.types.ids()) {
    const auto* data = context.types.definition<core::Datatype>(type);
    if (data == nullptr || !data->flat) continue;
    if (sizes.of(context.layouts.of(type)) <= largest_flat_type) continue;
    context.work_on(context.source.tycons[context.types[type].tycon].span);
    throw LimitPassed{"this flat datatype is too large",
                      "it may have at most " + std::to_string(largest_flat_type) +
                          " fields, with those of the flat datatypes in it"};
  }
}

}  // namespace tenon::specialise

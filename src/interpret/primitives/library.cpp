#include "interpret/primitives/library.hpp"

#include <dlfcn.h>

#include <algorithm>

#include "interpret/bridge.hpp"
#include "interpret/ending.hpp"
#include "support/internal_error.hpp"

namespace tenon::interpret {
namespace {

/// One of the functions that every component has, such as `NAME_init`.
template <class Result>
Result call_service(const Library& library, const char* suffix) {
  const std::string name = std::string(bridge_symbol::component) + suffix;
  return reinterpret_cast<Result (*)()>(library.symbol(name))();
}

}  // namespace

Library::Library(const std::string& path) : handle_(dlopen(path.c_str(), RTLD_NOW)) {
  if (handle_ != nullptr) return;
  std::string cause = dlerror();
  if (cause.starts_with(path + ": ")) cause.erase(0, path.size() + 2);
  throw std::runtime_error(cause);
}

void* Library::symbol(const std::string& name) const {
  void* address = dlsym(handle_, name.c_str());
  if (address == nullptr) throw InternalError("the compiled primitives lack " + name);
  return address;
}

LibraryCaller::LibraryCaller(const Library& library, const sil::Program& program, Heap& heap,
                             Host& host)
    : library_(library),
      program_(program),
      heap_(heap),
      host_(host),
      values_(static_cast<Word*>(library.symbol(bridge_symbol::values))) {
  *static_cast<decltype(&call_back)*>(library.symbol(bridge_symbol::call_back)) = call_back;
  *static_cast<void**>(library.symbol(bridge_symbol::caller)) = this;
  if (call_service<int>(library, "_init") != 0) throw std::bad_alloc();
}

int LibraryCaller::call_back(void* caller, int callback) {
  auto& self = *static_cast<LibraryCaller*>(caller);
  self.heap_.count_foreign_objects(0);
  const std::optional<Word> exception =
      self.host_.call_back(sil::CallbackId(callback), self.values_);
  if (exception) self.interruption_ = *exception;
  return exception ? 1 : 0;
}

std::optional<Word> LibraryCaller::call(const sil::Statement& statement) {
  Export& known = exports_[&statement];
  if (known == nullptr) {
    known = reinterpret_cast<Export>(library_.symbol(export_name(program_, statement)));
  }
  const int outcome = known();
  const auto is_finalised = [&](sil::ValueId result) {
    return sil::is_finalised(program_, program_.type_of(result));
  };
  heap_.count_foreign_objects(
      std::count_if(statement.results.begin(), statement.results.end(), is_finalised));

  if (outcome == bridge_returned) return std::nullopt;
  if (outcome == bridge_interrupted) return interruption_;
  if (outcome == bridge_failed) end_fatally(call_service<const char*>(library_, "_error"));
  const sil::PrimitiveId primitive = std::get<sil::CallPrimitive>(statement.operation).primitive;
  return make_exception(
      program_.primitives[primitive].raises.at(outcome - bridge_raised).constructor);
}

Word LibraryCaller::make_exception(sil::ConstructorId constructor) {
  if (program_.constructors[constructor].fields.empty())
    return without_fields(program_, constructor);
  Word* exception = heap_.new_object(2);
  exception[0] = constructor.index;
  exception[1] = values_[0];
  return from_pointer(exception);
}

}  // namespace tenon::interpret

#include "interpret/machine.hpp"

#include <algorithm>
#include <cstdio>

#include "interpret/backtrace.hpp"
#include "interpret/ending.hpp"
#include "interpret/statics.hpp"
#include "interpret/suspension.hpp"

namespace tenon::interpret {
namespace {

/// The two may overlap, where `to` is the lower.
void move_down(const Word* from, std::size_t count, Word* to) {
  for (std::size_t index = 0; index < count; ++index) to[index] = from[index];
}

[[gnu::always_inline]] inline const Arm* find_arm(const Instruction& choice, Word key) {
  const Arm* first = choice.arms.data();
  for (std::size_t count = choice.arms.size(); count > 0;) {
    const Arm* middle = first + count / 2;
    if (middle->key == key) return middle;
    const bool is_later = middle->key < key;
    if (is_later) first = middle + 1;
    count = is_later ? (count - 1) / 2 : count / 2;
  }
  ensure(choice.target.start != nullptr, "no arm matches the value");
  return nullptr;
}

}  // namespace

Machine::Machine(const sil::Program& program, const Setting& setting, const FaultHandler& on_fault,
                 void* stack_base)
    : program_(program),
      setting_(setting),
      on_fault_(on_fault),
      process_{program, setting.command},
      heap_(stack_base),
      statics_(make_statics(program, heap_)),
      statics_end_(statics_.data() + statics_.size()),
      natives_(find_natives(program, setting.sources)),
      slots_(program.values.size()),
      routines_(program.functions.size()),
      evaluator_(make_evaluator()),
      liveness_(program, slots_),
      current_{&start_, stack_.begin()} {
  if (setting.library != nullptr)
    foreign_.emplace(*setting.library, program, heap_, static_cast<Host&>(*this));
}

void Machine::run_main() {
  if (invoke(program_.main, nullptr)) fault("an exception escapes from `main`");
}

std::optional<Word> Machine::invoke(sil::FunctionId function, Word* values) {
  const Point from = current_;
  // To a collection or an exception, the first of these looks like any other caller.
  const Instruction escaped{.opcode = Opcode::escaped};
  const Instruction boundary[] = {{.opcode = Opcode::foreign,
                                   .top = from.next->top,
                                   .handler = {&escaped, from.next->top},
                                   .site = from.next->site},
                                  {.opcode = Opcode::returned}};
  const Point point{boundary, from.frame};
  const Routine& callee = prepare_call(point, function.index);
  Word* top = from.frame + from.next->top;
  std::copy_n(values, callee.parameters, top + 1);
  const bool has_returned = execute(enter(point, callee, false));
  current_ = from;
  if (!has_returned) return *top;
  std::copy_n(top, program_.functions[function].results.size(), values);
  return std::nullopt;
}

std::optional<Word> Machine::call_back(sil::CallbackId callback, Word* values) {
  return invoke(program_.callbacks[callback].invoke, values);
}

/// No C++ exception gets past here, since the frames below may be C's.
bool Machine::execute(Point point) {
  try {
    return step_until_host(point);
  } catch (const std::length_error&) {
    end_fatally(out_of_memory);
  } catch (const std::bad_alloc&) {
    end_fatally(out_of_memory);
  } catch (const std::logic_error& error) {
    fault(error.what());
  }
}

inline Machine::Point Machine::allocate(Point point) {
  if (heap_.wants_collection()) collect(point);
  const Instruction& instruction = *point.next;
  const std::size_t count = instruction.operands.size();
  Word* object = heap_.new_object(1 + count);
  object[0] = instruction.subject;
  for (std::size_t index = 0; index < count; ++index) object[1 + index] = read(point, index);
  point.frame[instruction.top] = from_pointer(object);
  return {point.next + 1, point.frame};
}

Machine::Point Machine::rebuild(Point point) const {
  const Site& site = point.next->site;
  const std::vector<sil::ValueId>& operands =
      program_.functions[site.function][site.block].statements[site.position].operands;
  const std::size_t count = operands.size() - 1;
  const Word object = read(point, count);
  ensure(object != 0 && object % 2 == 0 && *to_pointer(object) == point.next->subject,
         "an object of another constructor is overwritten");
  for (std::size_t index = 0; index < count; ++index) {
    if (std::holds_alternative<sil::Undefined>(program_.values[operands[index]].form)) continue;
    to_pointer(object)[1 + index] = read(point, index);
  }
  point.frame[point.next->top] = object;
  return {point.next + 1, point.frame};
}

inline Word* Machine::field_of(const Point& point) const {
  const Word object = read(point, 0);
  ensure(object != 0, "an undefined value is taken apart");
  ensure(object % 2 == 0 && *to_pointer(object) == point.next->subject,
         "a field is taken from the wrong constructor");
  return to_pointer(object) + 1 + point.next->field;
}

inline Machine::Point Machine::select(Point point) const {
  // The fields of an undefined flat value are there, and are undefined.
  const auto is_flat = [&] {
    const sil::TypeId type = program_.constructors[sil::ConstructorId(point.next->subject)].type;
    return program_.datatype(type)->flat;
  };
  point.frame[point.next->top] = read(point, 0) == 0 && is_flat() ? 0 : *field_of(point);
  return {point.next + 1, point.frame};
}

const sil::Primitive& Machine::primitive_of(const Instruction& instruction) const {
  return program_.primitives[sil::PrimitiveId(instruction.subject)];
}

[[gnu::always_inline]] inline Machine::Point Machine::call_native(Point point) {
  if (heap_.wants_collection()) collect(point);
  NativeCall call{*point.next, point.frame, statics_end_, heap_, process_};
  point.next->native(call);
  if (call.raised != nullptr) return raise_by_name(point, call.raised);
  return {point.next + 1, point.frame};
}

Machine::Point Machine::raise_by_name(Point point, const char* name) {
  for (const sil::RaisedException& exception : primitive_of(*point.next).raises) {
    if (exception.name != name) continue;
    return raise_from_primitive(point, without_fields(program_, exception.constructor));
  }
  throw InternalError(std::string("the primitive does not list ") + name);
}

Machine::Point Machine::call_foreign(Point point) {
  ensure(foreign_.has_value(), "the primitive has not been compiled");
  if (heap_.wants_collection()) collect(point);
  const Site& site = point.next->site;
  const sil::Statement& statement =
      program_.functions[site.function][site.block].statements[site.position];
  Word* values = foreign_->values();
  for (std::size_t index = 0; index < statement.operands.size(); ++index) {
    values[index] = read(point, index);
  }
  const std::optional<Word> exception = foreign_->call(statement);
  if (exception) return raise_from_primitive(point, *exception);
  std::copy_n(values, statement.results.size(), point.frame + point.next->top);
  return {point.next + 1, point.frame};
}

Machine::Point Machine::raise_from_primitive(Point point, Word exception) {
  if (!point.next->is_fatal) return unwind(point, exception);
  ensure(program_.uncaught.valid(), "a primitive raises an exception that nothing reports");
  invoke(program_.uncaught, &exception);
  throw InternalError("the report of an uncaught exception does not end the program");
}

void Machine::encode_function(std::size_t function) {
  routines_[function] = encode(program_, sil::FunctionId(function), natives_, slots_);
}

inline const Routine& Machine::prepare_call(const Point& point, std::size_t function) {
  const Routine& callee = routines_[function];
  if (callee.code.empty()) encode_function(function);
  require_room(point, callee);
  return callee;
}

inline void Machine::require_room(const Point& point, const Routine& callee) const {
  const std::size_t room = stack_.end() - point.frame;
  if (point.next->top + 1 + callee.frame_size > room) end_fatally(stack_overflow);
}

inline Machine::Point Machine::enter(Point point, const Routine& callee, bool is_tail) {
  Word* arguments = point.frame + point.next->top + 1;
  if (is_tail) {
    move_down(arguments, callee.parameters, point.frame);
    return {callee.code.data(), point.frame};
  }
  arguments[-1] = from_pointer(point.next);
  return {callee.code.data(), arguments};
}

inline Machine::Point Machine::call(Point point, bool is_tail) {
  const Routine& callee = prepare_call(point, point.next->subject);
  const std::size_t count = point.next->operands.size();
  ensure(count == callee.parameters, "a call has the wrong number of arguments");
  Word* arguments = point.frame + point.next->top + 1;
  for (std::size_t index = 0; index < count; ++index) arguments[index] = read(point, index);
  return enter(point, callee, is_tail);
}

inline Machine::Point Machine::call_closure(Point point, bool is_tail) {
  const Word* closure = to_pointer(read(point, 0));
  ensure(closure != nullptr, "an undefined closure is called");
  const Routine& callee = prepare_call(point, closure[0]);
  const std::size_t count = point.next->operands.size() - 1;
  ensure(count <= callee.parameters, "a closure is given too many arguments");
  const std::size_t captured = callee.parameters - count;
  Word* arguments = point.frame + point.next->top + 1;
  move_down(closure + 1, captured, arguments);
  for (std::size_t index = 0; index < count; ++index) {
    arguments[captured + index] = read(point, 1 + index);
  }
  return enter(point, callee, is_tail);
}

Machine::Point Machine::suspend(Point point) {
  const Point next = allocate(point);
  Word& result = point.frame[point.next->top];
  result = Suspension::make(heap_, Suspension::State::delayed, result);
  return next;
}

Machine::Point Machine::force(Point point) {
  const Suspension& suspension = Suspension::behind(read(point, 0));
  Word* top = point.frame + point.next->top;
  if (suspension.state == Suspension::State::evaluated) {
    *top = suspension.contents;
    return {point.next + 1, point.frame};
  }
  if (suspension.state == Suspension::State::running) {
    return unwind(point, without_fields(program_, program_.circular));
  }
  require_room(point, evaluator_);
  top[1] = from_pointer(&suspension);
  return enter(point, evaluator_, false);
}

/// An argument may be one of the parameters that are about to be replaced, so all are read first.
inline Machine::Point Machine::jump(Point point) const {
  const Instruction& instruction = *point.next;
  const std::size_t count = instruction.operands.size();
  Word* gathered = point.frame + instruction.top;
  for (std::size_t index = 0; index < count; ++index) gathered[index] = read(point, index);
  move_down(gathered, count, point.frame + instruction.target.slot);
  return {instruction.target.start, point.frame};
}

inline Machine::Point Machine::match(Point point) const {
  const Word value = read(point, 0);
  ensure(value != 0, "an undefined value is matched");
  const Arm* arm = find_arm(*point.next, value % 2 == 1 ? value / 2 : *to_pointer(value));
  if (arm == nullptr) return {point.next->target.start, point.frame};
  ensure(value % 2 == 0 || arm->fields == 0, "a constructor was built without its fields");
  move_down(to_pointer(value + sizeof(Word)), arm->fields, point.frame + arm->target.slot);
  return {arm->target.start, point.frame};
}

inline Machine::Point Machine::choose(Point point) const {
  const Arm* arm = find_arm(*point.next, read(point, 0));
  return {(arm != nullptr ? arm->target : point.next->target).start, point.frame};
}

inline Machine::Point Machine::give_back(Point point) const {
  const Point caller = point.caller();
  const std::size_t count = point.next->operands.size();
  Word* gathered = point.frame + point.next->top;
  for (std::size_t index = 0; index < count; ++index) gathered[index] = read(point, index);
  move_down(gathered, count, point.frame - 1);
  return {caller.next + 1, caller.frame};
}

Machine::Point Machine::unwind(Point point, Word exception) {
  while (point.next->handler.start == nullptr) {
    point = point.caller();
  }
  point.frame[point.next->handler.slot] = exception;
  return {point.next->handler.start, point.frame};
}

bool Machine::step_until_host(Point point) {
  while (true) {
    const Instruction& instruction = *point.next;
    current_ = point;
    switch (instruction.opcode) {
      case Opcode::constant:
        point.frame[instruction.top] = instruction.subject;
        ++point.next;
        break;
      case Opcode::allocate:
        point = allocate(point);
        break;
      case Opcode::rebuild:
        point = rebuild(point);
        break;
      case Opcode::select:
        point = select(point);
        break;
      case Opcode::field_ref:
        point.frame[instruction.top] = from_pointer(field_of(point));
        ++point.next;
        break;
      case Opcode::set_global:
        statics_end_[static_operand(sil::ValueId(instruction.subject))] = read(point, 0);
        ++point.next;
        break;
      case Opcode::native:
        point = call_native(point);
        break;
      case Opcode::foreign:
        point = call_foreign(point);
        break;
      case Opcode::call:
      case Opcode::tail_call:
        point = call(point, instruction.opcode == Opcode::tail_call);
        break;
      case Opcode::call_closure:
      case Opcode::tail_call_closure:
        point = call_closure(point, instruction.opcode == Opcode::tail_call_closure);
        break;
      case Opcode::suspend:
        point = suspend(point);
        break;
      case Opcode::force:
        point = force(point);
        break;
      case Opcode::jump:
        point = jump(point);
        break;
      case Opcode::match:
        point = match(point);
        break;
      case Opcode::choose:
        point = choose(point);
        break;
      case Opcode::give_back:
        point = give_back(point);
        break;
      case Opcode::raise:
        point = unwind(point, read(point, 0));
        break;
      case Opcode::unreachable:
        throw InternalError("control reaches a point that is marked unreachable");
      case Opcode::returned:
        return true;
      case Opcode::escaped:
        return false;
    }
  }
}

void Machine::collect(Point point) {
  const std::span<Word> in_use(stack_.begin(), point.frame + point.next->top);
  for (; point.frame != stack_.begin(); point = point.caller()) {
    for (const std::uint32_t slot : liveness_.dead_slots(*point.next)) point.frame[slot] = 0;
  }
  heap_.collect(statics_, in_use);
}

void Machine::fault(const std::string& complaint) const {
  constexpr std::size_t most_sites = 8;
  std::vector<Site> sites;
  for (Point point = current_; point.frame != stack_.begin() && sites.size() < most_sites;
       point = point.caller()) {
    if (point.next->site.function.valid()) sites.push_back(point.next->site);
  }
  std::fflush(stdout);
  std::exit(on_fault_(complaint + describe_sites(program_, setting_.sources, sites)));
}

}  // namespace tenon::interpret

// The process, its clocks and its error codes.
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <clocale>
#include <cstdlib>
#include <cstring>
#include <ctime>

#include "interpret/ending.hpp"
#include "interpret/primitives/native.hpp"

namespace tenon::interpret {
namespace {

constexpr std::int64_t second = 1'000'000'000;

template <int value>
void constant(NativeCall& call) {
  call.give(value);
}

void exit_with(NativeCall& call) {
  exit_program(static_cast<int>(call.integer(0)));
}

/// `OS.Process.system`. The Basis takes 256 and above for the signal that ended the command.
void run_command(NativeCall& call) {
  const int status = std::system(call.c_string(0));
  if (status == -1) return call.give(-1);
  call.give(WIFSIGNALED(status) ? 256 + WTERMSIG(status) : WEXITSTATUS(status));
}

std::int64_t nanoseconds(const timespec& time) {
  return time.tv_sec * second + time.tv_nsec;
}

std::int64_t nanoseconds(const timeval& time) {
  return time.tv_sec * second + time.tv_usec * 1000;
}

void now(NativeCall& call) {
  timespec time{};
  clock_gettime(CLOCK_REALTIME, &time);
  call.give(nanoseconds(time));
}

void processor_time(NativeCall& call) {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  call.give(nanoseconds(usage.ru_utime));
  call.give(nanoseconds(usage.ru_stime), 1);
}

void sleep_for(NativeCall& call) {
  const timespec wanted{call.integer(0) / second, call.integer(0) % second};
  timespec left{};
  call.give(nanosleep(&wanted, &left) == 0 ? 0 : nanoseconds(left));
}

void local_fields(NativeCall& call) {
  const std::time_t moment = call.integer(0);
  std::tm parts{};
  tzset();
  call.give(localtime_r(&moment, &parts) != nullptr);
  const int time_of_day = (parts.tm_hour * 60 + parts.tm_min) * 60 + parts.tm_sec;
  std::size_t index = 1;
  for (const int part : {parts.tm_year, parts.tm_mon, parts.tm_mday, time_of_day, parts.tm_isdst}) {
    call.give(part, index++);
  }
}

/// From an `int vector`.
std::tm calendar_time(const NativeCall& call, std::size_t operand) {
  std::tm parts{};
  const auto fields = {&parts.tm_year, &parts.tm_mon,  &parts.tm_mday,
                       &parts.tm_hour, &parts.tm_min,  &parts.tm_sec,
                       &parts.tm_wday, &parts.tm_yday, &parts.tm_isdst};
  const Word vector = call.object(operand);
  ensure(length_of(vector) == std::ssize(fields), "a date has the wrong number of fields");
  const bool is_wide = call.process.program.default_int == sil::Scalar::int64;
  std::size_t index = 0;
  for (int* field : fields) {
    *field = is_wide ? static_cast<int>(to_pointer(vector)[index])
                     : to_pointer<std::int32_t>(vector)[index];
    ++index;
  }
  return parts;
}

void local_seconds(NativeCall& call) {
  std::tm parts = calendar_time(call, 0);
  parts.tm_wday = -1;  // which only a successful mktime changes
  call.give(std::mktime(&parts), 1);
  call.give(parts.tm_wday != -1);
}

void format_time(NativeCall& call) {
  const std::tm parts = calendar_time(call, 1);
  char text[256];
  call.give_string({text, std::strftime(text, sizeof text, call.c_string(0), &parts)});
}

/// In the "C" locale, whichever one a template has chosen.
void error_text(NativeCall& call) {
  const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  if (plain == nullptr) end_fatally(out_of_memory);
  const locale_t chosen = uselocale(plain);
  const std::string text = std::strerror(static_cast<int>(call.integer(0)));
  uselocale(chosen);
  freelocale(plain);
  call.give_string(text);
}

constexpr NamedNative system_table[] = {
    {"PrimTopLevel.exit", exit_with},
    {"PrimProcess.exit", exit_with},
    {"PrimProcess.terminate", [](NativeCall& call) { _exit(static_cast<int>(call.integer(0))); }},
    {"PrimProcess.argumentCount", [](NativeCall& call) { call.give(call.process.command.size()); }},
    {"PrimProcess.argument",
     [](NativeCall& call) { call.give_string(call.process.command.at(call[0])); }},
    {"PrimProcess.variable",
     [](NativeCall& call) { call.give_optional_string(std::getenv(call.c_string(0))); }},
    {"PrimProcess.system", run_command},
    {"PrimProcess.collect", [](NativeCall& call) { call.heap.request_collection(); }},

    {"PrimClock.now", now},
    {"PrimClock.processorTime", processor_time},
    {"PrimClock.sleep", sleep_for},
    {"PrimClock.localFields", local_fields},
    {"PrimClock.localSeconds", local_seconds},
    {"PrimClock.format", format_time},

    {"PrimError.last", [](NativeCall& call) { call.give(errno); }},
    {"PrimError.message", error_text},
    {"PrimError.isInterruption", [](NativeCall& call) { call.give(call.integer(0) == EINTR); }},
    {"PrimError.isUnready", [](NativeCall& call) { call.give(call.integer(0) == EAGAIN); }},

    {"PrimPosixErrors.acces", constant<EACCES>},
    {"PrimPosixErrors.again", constant<EAGAIN>},
    {"PrimPosixErrors.badf", constant<EBADF>},
    {"PrimPosixErrors.badmsg", constant<EBADMSG>},
    {"PrimPosixErrors.busy", constant<EBUSY>},
    {"PrimPosixErrors.canceled", constant<ECANCELED>},
    {"PrimPosixErrors.child", constant<ECHILD>},
    {"PrimPosixErrors.deadlk", constant<EDEADLK>},
    {"PrimPosixErrors.dom", constant<EDOM>},
    {"PrimPosixErrors.exist", constant<EEXIST>},
    {"PrimPosixErrors.fault", constant<EFAULT>},
    {"PrimPosixErrors.fbig", constant<EFBIG>},
    {"PrimPosixErrors.inprogress", constant<EINPROGRESS>},
    {"PrimPosixErrors.intr", constant<EINTR>},
    {"PrimPosixErrors.inval", constant<EINVAL>},
    {"PrimPosixErrors.io", constant<EIO>},
    {"PrimPosixErrors.isdir", constant<EISDIR>},
    {"PrimPosixErrors.loop", constant<ELOOP>},
    {"PrimPosixErrors.mfile", constant<EMFILE>},
    {"PrimPosixErrors.mlink", constant<EMLINK>},
    {"PrimPosixErrors.msgsize", constant<EMSGSIZE>},
    {"PrimPosixErrors.nametoolong", constant<ENAMETOOLONG>},
    {"PrimPosixErrors.nfile", constant<ENFILE>},
    {"PrimPosixErrors.nodev", constant<ENODEV>},
    {"PrimPosixErrors.noent", constant<ENOENT>},
    {"PrimPosixErrors.noexec", constant<ENOEXEC>},
    {"PrimPosixErrors.nolck", constant<ENOLCK>},
    {"PrimPosixErrors.nomem", constant<ENOMEM>},
    {"PrimPosixErrors.nospc", constant<ENOSPC>},
    {"PrimPosixErrors.nosys", constant<ENOSYS>},
    {"PrimPosixErrors.notdir", constant<ENOTDIR>},
    {"PrimPosixErrors.notempty", constant<ENOTEMPTY>},
    {"PrimPosixErrors.notsup", constant<ENOTSUP>},
    {"PrimPosixErrors.notty", constant<ENOTTY>},
    {"PrimPosixErrors.nxio", constant<ENXIO>},
    {"PrimPosixErrors.perm", constant<EPERM>},
    {"PrimPosixErrors.pipe", constant<EPIPE>},
    {"PrimPosixErrors.range", constant<ERANGE>},
    {"PrimPosixErrors.rofs", constant<EROFS>},
    {"PrimPosixErrors.spipe", constant<ESPIPE>},
    {"PrimPosixErrors.srch", constant<ESRCH>},
    {"PrimPosixErrors.toobig", constant<E2BIG>},
    {"PrimPosixErrors.xdev", constant<EXDEV>},
};

}  // namespace

std::span<const NamedNative> system_primitives() {
  return system_table;
}

}  // namespace tenon::interpret

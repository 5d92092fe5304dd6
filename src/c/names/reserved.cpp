#include "c/names/reserved.hpp"

#include "c/tree/token.hpp"

namespace tenon::c {
namespace {

constexpr std::string_view keywords =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t"
    " char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr"
    " constinit continue decltype default delete do double dynamic_cast else enum explicit export"
    " extern false float for friend goto if inline int long mutable namespace new noexcept not"
    " not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires"
    " restrict return short signed sizeof static static_assert static_cast struct switch template"
    " this thread_local throw true try typedef typeid typename typeof union unsigned using virtual"
    " void volatile wchar_t while xor xor_eq ";

constexpr std::string_view standard_macros =
    " NULL EOF BUFSIZ errno stdin stdout stderr EDOM ERANGE HUGE_VAL INFINITY NAN RAND_MAX"
    " EXIT_SUCCESS EXIT_FAILURE SEEK_SET SEEK_CUR SEEK_END CLOCKS_PER_SEC CHAR_BIT CHAR_MIN"
    " CHAR_MAX INT_MIN INT_MAX UINT_MAX LONG_MIN LONG_MAX ULONG_MAX SHRT_MIN SHRT_MAX DBL_MAX"
    " DBL_MIN DBL_DIG DBL_EPSILON FLT_MAX FLT_MIN FLT_DIG FLT_EPSILON FLT_RADIX TRUE FALSE NDEBUG ";

constexpr std::string_view standard_names =
    " main std size_t ptrdiff_t offsetof va_list va_start va_arg va_end va_copy assert FILE fpos_t"
    " div_t ldiv_t time_t clock_t tm jmp_buf setjmp longjmp signal raise abort exit atexit system"
    " getenv malloc calloc realloc free abs labs div ldiv rand srand qsort bsearch atoi atol atof"
    " strtod strtol strtoul printf fprintf sprintf snprintf scanf fscanf sscanf puts putc putchar"
    " gets getc getchar ungetc fputs fputc fgets fgetc fopen freopen fclose fflush fread fwrite"
    " fseek ftell rewind feof ferror perror remove rename tmpfile tmpnam memcpy memmove memset"
    " memcmp memchr strcpy strncpy strcat strncat strcmp strncmp strchr strrchr strstr strlen"
    " strspn strcspn strtok strerror isalnum isalpha iscntrl isdigit isgraph islower isprint"
    " ispunct isspace isupper isxdigit tolower toupper sin cos tan asin acos atan atan2 sinh cosh"
    " tanh exp log log10 log2 pow sqrt ceil floor round trunc fabs fmod modf frexp ldexp isnan"
    " isinf isfinite signbit time clock difftime mktime asctime ctime gmtime localtime strftime"
    " index rindex alloca fork vfork ";

/// The object-like macros with small letters in the headers of ISO C, POSIX and Windows.
constexpr std::string_view lower_case_macros =
    " math_errhandling st_atime st_ctime st_mtime sa_handler sa_sigaction si_addr si_band si_pid"
    " si_status si_uid si_value si_fd si_int si_ptr h_addr h_errno s6_addr d_fileno ifr_name"
    " ifr_addr sched_priority sigev_notify_function ut_name ut_time L_tmpnam P_tmpdir small ";

}  // namespace

bool is_keyword(std::string_view word) {
  return is_among(word, keywords);
}

bool is_reserved(std::string_view name) {
  const bool is_the_compilers =
      name.size() > 1 && name[0] == '_' && (name[1] == '_' || (name[1] >= 'A' && name[1] <= 'Z'));
  return is_the_compilers || name == "main" || has_support_prefix(name);
}

bool is_library_macro(std::string_view name) {
  return is_among(name, standard_macros);
}

bool is_in_library(std::string_view name) {
  return is_library_macro(name) || is_among(name, standard_names);
}

/// A host may include any header before ours. By custom a macro is in capitals, and `I` is the
/// only standard one of a single letter.
bool may_be_hosts_macro(std::string_view name) {
  const bool has_small = name.find_first_of("abcdefghijklmnopqrstuvwxyz") != std::string_view::npos;
  if (has_small) return is_among(name, lower_case_macros);
  return name == "I" || (name.size() > 1 && name.front() != '_');
}

}  // namespace tenon::c

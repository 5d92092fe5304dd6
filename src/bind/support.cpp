#include "bind/support.hpp"

#include <fmt/core.h>

#include <set>

#include "bind/text.hpp"

namespace tenon::bind {
namespace {

/// In the text, `$` stands for the prefix. The names that start with `tn_` are the runtime's:
/// `tn_int` is ML's `int`, whatever its width.
struct Helper {
  /// The text is left out unless a name that starts so is used.
  const char* name;
  const char* text;
};

/// Each uses only those before it.
constexpr Helper helpers[] = {
    {"code", "typedef void (*$code)(void);"},
    {"SPARE", R"(#ifdef __GNUC__
#define $SPARE __attribute__((unused))
#else
#define $SPARE
#endif)"},
    {"differ", R"(/* Compares two integers as numbers, whatever their types. */
#define $differ(a, b) ((a) != (b) || ((a) < 1) != ((b) < 1)))"},
    {"misfit", R"(/* Whether a number has changed between C and ML. */
#define $misfit(c, ml) @)"},
    {"overflow", R"(/* A callback cannot raise, so the function that led to it does. */
static TN_THREAD int $overflow;
#define $overflowed() ($overflow && ($overflow = 0, 1)))"},
    {"text_length", R"($SPARE static tn_int $text_length(const void *text, size_t room) {
  const char *end = (const char *)memchr(text, 0, room);
  return end == NULL ? (tn_int)room : (tn_int)(end - (const char *)text);
})"},
    {"is_zero", R"($SPARE static int $is_zero(const void *bytes, size_t size) {
  while (size > 0 && ((const char *)bytes)[size - 1] == 0) size--;
  return size == 0;
})"},
    {"longs",
     R"(/* ML's elements have 64 bits. Where C's have 32, it gets a copy, or NULL for a misfit. */
$SPARE static void *$longs_in(const void *items, tn_int count, size_t size, int is_signed) {
  unsigned *copy;
  if (size == 8) return (void *)items;
  copy = (unsigned *)calloc((size_t)count + 1, sizeof *copy);
  while (copy != NULL && count-- > 0) {
    tn_int64 item = ((const tn_int64 *)items)[count];
    copy[count] = (unsigned)item;
    if (item == (is_signed ? (tn_int64)(int)item : (tn_int64)(unsigned)item)) continue;
    free(copy);
    return NULL;
  }
  return copy;
}
/* Copies back `count` elements, and frees any copy. */
$SPARE static void $longs_out(void *copy, const void *items, tn_int count, int is_signed) {
  if (copy == items) return;
  while (count-- > 0) {
    unsigned item = ((unsigned *)copy)[count];
    ((tn_int64 *)items)[count] = is_signed ? (tn_int64)(int)item : (tn_int64)item;
  }
  free(copy);
})"},
    {"own", R"(struct $owner { void *pointer; int owns; };
$SPARE static struct $owner *$own(const void *pointer, int owns) {
  struct $owner *owner = (struct $owner *)malloc(sizeof *owner);
  if (owner == NULL) return NULL;
  owner->pointer = (void *)pointer;
  owner->owns = owns && pointer != NULL;
  return owner;
})"},
    {"kept", R"(/* The closure that each callback keeps for each key. */
struct $kept { const void *slot; size_t key; void *data; struct $kept *next; };
static struct $kept *$kept_table[4093];
static struct $kept **$kept_link(const void *slot, size_t key) {
  struct $kept **link = &$kept_table[key % 4093];
  while (*link != NULL && ((*link)->slot != slot || (*link)->key != key)) link = &(*link)->next;
  return link;
}
/* NULL if there is none. */
$SPARE static void *$kept_find(const void *slot, size_t key, int forget) {
  struct $kept **link, *entry;
  void *data;
  tn_lock();
  link = $kept_link(slot, key);
  entry = *link;
  data = entry == NULL ? NULL : entry->data;
  if (entry != NULL && forget) {
    *link = entry->next;
    free(entry);
  }
  tn_unlock();
  return data;
}
/* Exchanges `*data` for the closure that was kept. Gives 0 if there is no memory. */
$SPARE static int $kept_swap(const void *slot, size_t key, void **data) {
  struct $kept **link, *entry;
  tn_lock();
  link = $kept_link(slot, key);
  if (*link == NULL) *link = (struct $kept *)calloc(1, sizeof **link);
  entry = *link;
  if (entry != NULL) {
    void *old = entry->data;
    entry->slot = slot;
    entry->key = key;
    entry->data = *data;
    *data = old;
  }
  tn_unlock();
  return entry != NULL;
})"},
};

/// A constant that is too large for `int` appears as the `int` of the same bits. It must still
/// cross, since libraries use such values to mean "none" or "all".
std::string misfit_test(const Header& header) {
  std::set<unsigned long long> listed;
  std::string exceptions;
  for (const Constant& each : header.constants) {
    const bool is_large =
        each.form == Constant::Form::above_32_bits || each.form == Constant::Form::above_63_bits;
    if (!is_large || each.declaration.origin == Origin::included) continue;
    if (!listed.insert(each.bits).second) continue;
    exceptions += fmt::format("{}\\\n  $stands_for(ml, {})", exceptions.empty() ? "" : " || ",
                              each.declaration.name);
  }
  if (exceptions.empty()) return "$differ(c, ml)";
  return fmt::format(
      "($differ(c, ml) && !(sizeof(c) == sizeof(tn_int) && ({})))\n"
      "#define $stands_for(ml, name) ((tn_int)(ml) == (tn_int)(name) && $differ((tn_int)(name), "
      "(name)))",
      exceptions);
}

std::string replaced(std::string text, char mark, const std::string& replacement) {
  for (auto at = text.find(mark); at != text.npos; at = text.find(mark, at + replacement.size())) {
    text.replace(at, 1, replacement);
  }
  return text;
}

}  // namespace

std::string support_for(const std::string& items, const Header& header, const std::string& prefix) {
  std::string support;
  for (auto helper = std::rbegin(helpers); helper != std::rend(helpers); ++helper) {
    const std::string name = prefix + helper->name;
    if (items.find(name) == items.npos && support.find(name) == support.npos) continue;
    const std::string text =
        replaced(replaced(helper->text, '@', misfit_test(header)), '$', prefix);
    support.insert(0, "  code\n    " + literal(text) + "\n");
  }
  return support;
}

}  // namespace tenon::bind

/* Checks that an export clause agrees with its header, where the compiler can tell. */

/* If the condition fails, the compiler's error shows the claim. */
#if defined TN_GNU && !defined __cplusplus
#define TN_AGREES(claim, condition) __extension__ typedef char claim[(condition) ? 1 : -1]
#else
#define TN_AGREES(claim, condition) typedef char claim
#endif

/* A value of this type, which is never evaluated. */
#define tn_a(type) (*(__typeof__(type) *)0)

#define tn_is_integer(value) ((unsigned)__builtin_classify_type(value) - 1 < 4)

#define tn_is_pointer(value) (__builtin_classify_type(value) == 5)

#define tn_is_real(value) (__builtin_classify_type(value) == 8)

#define tn_is_a(type, value) __builtin_types_compatible_p(type, __typeof__(value))

#define tn_is_byte(value) (sizeof(value) == 1)

#define tn_is_array(value) (!tn_is_a(__typeof__(&*(value)), value))

/* Either pointer may be a `void *`. */
#define tn_points_as(type, value) \
  (tn_is_a(__typeof__(*(type)0), *(value)) || tn_is_a(void, *(type)0) || tn_is_a(void, *(value)))

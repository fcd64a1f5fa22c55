// All that the layer asks of a compiler beyond C11. QUERY_CHECKS_PLAIN_C takes the branch that asks for nothing.
#pragma once

#include "base/atomics.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))

#if (defined(__GNUC__) || defined(__clang__)) && !defined(QUERY_CHECKS_PLAIN_C)

#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
// Not the attribute `cold`: with it, gcc 12 takes most of a hook that can report a fault for cold too.
#define COLD __attribute__((noinline))
#define NOINLINE __attribute__((noinline))
#define ALWAYS_INLINE inline __attribute__((always_inline))
// Inlines all that a function calls, except what is COLD or NOINLINE: for the hooks that run thousands of times a
// frame.
#define HOT_PATH __attribute__((flatten))
#if defined(__MINGW32__) && !defined(__clang__)
#define PRINTF_STYLE gnu_printf
#else
#define PRINTF_STYLE printf
#endif
#define PRINTF_LIKE(format_index) __attribute__((format(PRINTF_STYLE, format_index, (format_index) + 1)))
#define VPRINTF_LIKE(format_index) __attribute__((format(PRINTF_STYLE, format_index, 0)))
// For the loop that follows, if its few rounds are known.
#define UNROLL _Pragma("GCC unroll 8")
#define PREFETCH(address) __builtin_prefetch(address)
#if defined(__x86_64__) || defined(__i386__)
#define PAUSE() __builtin_ia32_pause()
#else
#define PAUSE() atomic_thread_fence(memory_order_seq_cst)
#endif

// Sixteen bytes that the bitwise operators and comparisons take at once.
#if defined(__i386__) && !defined(__SSE2__)
typedef uint32_t Lanes;
#else
typedef uint32_t Lanes __attribute__((vector_size(16)));
#endif

static inline uint32_t bit_count(uint64_t bits) {
    return (uint32_t)__builtin_popcountll(bits);
}

// `bits` must not be 0 for these two.
static inline uint32_t lowest_bit(uint64_t bits) {
    return (uint32_t)__builtin_ctzll(bits);
}

static inline uint32_t highest_bit(uint32_t bits) {
    return 31 ^ (uint32_t)__builtin_clz(bits);
}

#else

#define LIKELY(condition) (!!(condition))
#define UNLIKELY(condition) (!!(condition))
#define COLD
#define NOINLINE
#define ALWAYS_INLINE inline
#define HOT_PATH
#define PRINTF_LIKE(format_index)
#define VPRINTF_LIKE(format_index)
#define UNROLL
#define PREFETCH(address) ((void)(address))
#define PAUSE() atomic_signal_fence(memory_order_seq_cst)

typedef uint32_t Lanes;

static inline uint32_t bit_count(uint64_t bits) {
    bits -= bits >> 1 & UINT64_C(0x5555555555555555);
    bits = (bits & UINT64_C(0x3333333333333333)) + (bits >> 2 & UINT64_C(0x3333333333333333));
    return (uint32_t)(((bits + (bits >> 4)) & UINT64_C(0x0F0F0F0F0F0F0F0F)) * UINT64_C(0x0101010101010101) >> 56);
}

static inline uint32_t lowest_bit(uint64_t bits) {
    return bit_count(~bits & (bits - 1));
}

static inline uint32_t highest_bit(uint32_t bits) {
    for (unsigned shift = 1; shift < 32; shift *= 2)
        bits |= bits >> shift;
    return bit_count(bits) - 1;
}

#endif

// For what the layer's own logic ensures. Only the tests' sanitized builds look.
#ifdef QUERY_CHECKS_INVARIANTS
#include <stdlib.h>
#define INVARIANT(condition) ((condition) ? (void)0 : abort())
#else
#define INVARIANT(condition) ((void)0)
#endif

// C11 has no way to say these. Without them, messages name no place in the program.
#if defined(_MSC_VER)
#include <intrin.h>
#define RETURN_ADDRESS() _ReturnAddress()
#ifdef __clang__
#define STACK_ANCHOR() ((const uintptr_t *)__builtin_frame_address(0))
#else
#define STACK_ANCHOR() ((const uintptr_t *)_AddressOfReturnAddress())
#endif
#define OWN_FRAME __declspec(noinline)
#define UNSANITIZED
#define READS_OWN_STACK
#elif defined(__GNUC__)
#define RETURN_ADDRESS() __builtin_return_address(0)
#define OWN_FRAME __attribute__((noinline))
#define UNSANITIZED __attribute__((no_sanitize("address", "thread")))
// ThreadSanitizer must still see such a function's atomics.
#define READS_OWN_STACK __attribute__((no_sanitize("address")))
// The caller's frame pointer, followed by the return address.
#define FRAME_RECORD() ((const uintptr_t *)__builtin_frame_address(0))
// A word at a fixed distance from this function's return address. Asking for it also saves the caller's frame pointer.
#define STACK_ANCHOR() FRAME_RECORD()
#if defined(__aarch64__) && !defined(__clang__) // only there can the record lie below the function's variables
#define CALLERS_STACK_POINTER() ((uintptr_t)__builtin_dwarf_cfa())
#else
#define CALLERS_STACK_POINTER() ((uintptr_t)(FRAME_RECORD() + 2))
#endif
#else
#define RETURN_ADDRESS() NULL
#define STACK_ANCHOR() NULL
#define OWN_FRAME
#define UNSANITIZED
#define READS_OWN_STACK
#endif

// On Windows the layer's one export is in exports.def, as vk_layer.h declares it without dllexport.
#if defined(__GNUC__) && !defined(_WIN32)
#define VISIBLE __attribute__((visibility("default")))
#else
#define VISIBLE
#endif

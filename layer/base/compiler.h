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
#define COLD __attribute__((cold, noinline))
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

#if defined(__has_feature)
#if __has_feature(thread_sanitizer)
#define WATCHES_RACES
#endif
#elif defined(__SANITIZE_THREAD__)
#define WATCHES_RACES
#endif

// A bit for each of the sixteen bytes that equals `byte`. They are aligned as one, and are read as by ACQUIRE, which
// any load is on x86, though a sanitizer does not know that.
#if defined(__SSE2__) && defined(__x86_64__) && !defined(QUERY_CHECKS_PLAIN_C) && !defined(WATCHES_RACES)
#include <emmintrin.h>
static inline uint32_t bytes_equal_to(const _Atomic uint64_t words[2], uint8_t byte) {
    __m128i bytes = *(const volatile __m128i *)words;
    atomic_signal_fence(memory_order_acquire);
    return (uint32_t)_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi32((int)(byte * UINT32_C(0x01010101)))));
}

// Changes one of those bytes, as by RELEASE. No other thread is writing any of them.
static inline void bytes_change(_Atomic uint64_t words[2], size_t index, uint8_t byte) {
    atomic_signal_fence(memory_order_release);
    ((volatile uint8_t *)words)[index] = byte;
}
#else
static inline uint32_t bytes_equal_to(const _Atomic uint64_t words[2], uint8_t byte) {
    const uint64_t low_bits = UINT64_C(0x7F7F7F7F7F7F7F7F);
    uint32_t equal = 0;
    for (unsigned i = 0; i < 2; i++) {
        uint64_t differences = ACQUIRE(words[i]) ^ byte * UINT64_C(0x0101010101010101);
        uint64_t top_bits = ~(((differences & low_bits) + low_bits) | differences | low_bits);
        equal |= (uint32_t)(top_bits * UINT64_C(0x0002040810204081) >> 56) << 8 * i;
    }
    return equal;
}

static inline void bytes_change(_Atomic uint64_t words[2], size_t index, uint8_t byte) {
    unsigned shift = index % 8 * 8;
    RELEASE(words[index / 8], (LOAD(words[index / 8]) & ~(UINT64_C(0xFF) << shift)) | (uint64_t)byte << shift);
}
#endif

// Comes after a call that is not to become a jump.
#define NO_TAIL_CALL() atomic_signal_fence(memory_order_acquire)

// Somewhere in the calling thread's stack.
#define STACK_ADDRESS() ((uintptr_t) & (char){0})

// C11 has no way to say these. Without them, messages name no place in the program.
#if defined(_MSC_VER)
#include <intrin.h>
#define RETURN_ADDRESS() _ReturnAddress()
#define OWN_FRAME __declspec(noinline)
#define UNSANITIZED
#elif defined(__GNUC__)
#define RETURN_ADDRESS() __builtin_return_address(0)
#define OWN_FRAME __attribute__((noinline))
#define UNSANITIZED __attribute__((no_sanitize("address", "thread")))
// The caller's frame pointer, followed by the return address.
#define FRAME_RECORD() ((const uintptr_t *)__builtin_frame_address(0))
#if defined(__aarch64__) && !defined(__clang__) // only there can the record lie below the function's variables
#define CALLERS_STACK_POINTER() ((uintptr_t)__builtin_dwarf_cfa())
#else
#define CALLERS_STACK_POINTER() ((uintptr_t)(FRAME_RECORD() + 2))
#endif
#else
#define RETURN_ADDRESS() NULL
#define OWN_FRAME
#define UNSANITIZED
#endif

// On Windows the layer's one export is in exports.def, as vk_layer.h declares it without dllexport.
#if defined(__GNUC__) && !defined(_WIN32)
#define VISIBLE __attribute__((visibility("default")))
#else
#define VISIBLE
#endif

// What a shader may care about in a view or a sampler. A bit is set only if it is sure. The rules on them are in
// pipelines/view_rules.c.
#pragma once

#include "vulkan_api.h"

typedef uint64_t Traits;

#define TRAIT(bit) (UINT64_C(1) << (bit))

// A view has one of each of these groups, and a variable is declared for one.
#define TRAIT_1D TRAIT(0)
#define TRAIT_2D TRAIT(1)
#define TRAIT_3D TRAIT(2)
#define TRAIT_CUBE TRAIT(3)
#define TRAITS_OF_DIMENSION (TRAIT_1D | TRAIT_2D | TRAIT_3D | TRAIT_CUBE)
#define TRAIT_FLOAT TRAIT(4)
#define TRAIT_SIGNED TRAIT(5)
#define TRAIT_UNSIGNED TRAIT(6)
#define TRAITS_OF_NUMERIC_TYPE (TRAIT_FLOAT | TRAIT_SIGNED | TRAIT_UNSIGNED)
#define TRAIT_SINGLE_SAMPLE TRAIT(7)
#define TRAIT_MULTISAMPLE TRAIT(8)
#define TRAITS_OF_SAMPLES (TRAIT_SINGLE_SAMPLE | TRAIT_MULTISAMPLE)
#define TRAIT_NOT_ARRAYED TRAIT(9)
#define TRAIT_ARRAYED TRAIT(10)
#define TRAITS_OF_ARRAYEDNESS (TRAIT_NOT_ARRAYED | TRAIT_ARRAYED)
#define TRAIT_UNDER_64_BITS TRAIT(11) // in each component
#define TRAIT_64_BITS TRAIT(12)
#define TRAITS_OF_WIDTH (TRAIT_UNDER_64_BITS | TRAIT_64_BITS)
#define TRAIT_TWO_COMPONENTS TRAIT(13)
#define TRAIT_THREE_COMPONENTS TRAIT(14)
#define TRAIT_FOUR_COMPONENTS TRAIT(15)
#define TRAIT_ALPHA_ALONE TRAIT(16)
#define TRAITS_OF_COMPONENTS (TRAIT_TWO_COMPONENTS | TRAIT_THREE_COMPONENTS | TRAIT_FOUR_COMPONENTS)

// What a view cannot be used for.
#define TRAIT_NO_COMPARISON TRAIT(17)
#define TRAIT_NO_LINEAR_FILTER TRAIT(18)
#define TRAIT_NO_MINMAX_FILTER TRAIT(19)
#define TRAIT_NO_CUBIC_FILTER TRAIT(20)
#define TRAIT_NO_ATOMICS TRAIT(21)
#define TRAIT_NO_READ_WITHOUT_FORMAT TRAIT(22)
#define TRAIT_NO_WRITE_WITHOUT_FORMAT TRAIT(23)
#define TRAIT_TYPE_WITHOUT_CUBIC_FILTER TRAIT(24)
#define TRAIT_NOT_PLAIN_1D_OR_2D TRAIT(25)
#define TRAIT_SEVERAL_LEVELS TRAIT(26)

// Of a sampler. The first two are of one that averages and does not compare, and the next two of one that takes the
// minimum or the maximum.
#define TRAIT_LINEAR_FILTER TRAIT(27)
#define TRAIT_LINEAR_MIPMAP TRAIT(28)
#define TRAIT_MINMAX_FILTER TRAIT(29)
#define TRAIT_MINMAX_MIPMAP TRAIT(30)
#define TRAIT_CUBIC_FILTER TRAIT(31)
#define TRAIT_UNNORMALIZED TRAIT(32)

// A view's format, as the bits of its number and then their opposites. So a view of any other format has a trait that
// this one lacks. The formats that a shader can declare are all below the highest number.
enum { FORMAT_NUMBER_BITS = 7, FIRST_FORMAT_TRAIT = 64 - 2 * FORMAT_NUMBER_BITS };
#define TRAITS_OF_FORMAT (~(TRAIT(FIRST_FORMAT_TRAIT) - 1))

static inline Traits traits_naming_format(VkFormat format) {
    const Traits highest = TRAIT(FORMAT_NUMBER_BITS) - 1;
    Traits number = (uint32_t)format < highest ? (uint32_t)format : highest;
    return (number | (number ^ highest) << FORMAT_NUMBER_BITS) << FIRST_FORMAT_TRAIT;
}

#include "state/pipelines/view_rules.h"

#define KIND(name) (UINT32_C(1) << VARIABLE_##name)
#define STORAGE_KINDS (KIND(STORAGE_IMAGE) | KIND(STORAGE_TEXEL_BUFFER))
#define BUFFER_KINDS (KIND(UNIFORM_TEXEL_BUFFER) | KIND(STORAGE_TEXEL_BUFFER))
#define IMAGE_KINDS (KIND(SAMPLED_IMAGE) | KIND(COMBINED_IMAGE_SAMPLER) | KIND(STORAGE_IMAGE) | KIND(INPUT_ATTACHMENT))

Traits variable_traits(const StageAccess *access) {
    static const Traits dimensions[] = {TRAITS_OF_DIMENSION, TRAIT_1D, TRAIT_2D, TRAIT_3D, TRAIT_CUBE};
    static const Traits numeric_types[] = {TRAITS_OF_NUMERIC_TYPE, TRAIT_FLOAT, TRAIT_SIGNED, TRAIT_UNSIGNED};
    const VariableType *type = &access->type;
    unsigned numeric_type = access->flags & ACCESS_AS_SIGNED     ? NUMERIC_SIGNED
                            : access->flags & ACCESS_AS_UNSIGNED ? NUMERIC_UNSIGNED
                                                                 : type->numeric_type;
    return dimensions[type->dimension] | numeric_types[numeric_type] |
           (type->is_multisampled ? TRAIT_MULTISAMPLE : TRAIT_SINGLE_SAMPLE) |
           (type->is_arrayed ? TRAIT_ARRAYED : TRAIT_NOT_ARRAYED) |
           (type->width == 64   ? TRAIT_64_BITS
            : type->width == 32 ? TRAIT_UNDER_64_BITS
                                : TRAITS_OF_WIDTH) |
           (type->format ? traits_naming_format((VkFormat)type->format) : TRAITS_OF_FORMAT);
}

static Traits suited_if_format_is_declared(const StageAccess *access) {
    return access->type.format ? UINT64_MAX : 0;
}

static Traits suited_to_written_texel(const StageAccess *access) {
    uint32_t components = access_written_components(access->flags);
    return components == 1   ? 0
           : components == 2 ? TRAIT_TWO_COMPONENTS
           : components == 3 ? TRAIT_TWO_COMPONENTS | TRAIT_THREE_COMPONENTS
                             : UINT64_MAX;
}

#define DECLARED(traits, kinds) \
    .view = (traits), .variables = (kinds), .suited = variable_traits, .tells_aliases_apart = true
#define WITHOUT_FORMAT(trait, flag, kind) \
    .view = (trait), .flags = (flag), .variables = KIND(kind), .suited = suited_if_format_is_declared
#define WRITTEN(traits, kind) \
    .view = (traits), .flags = ACCESS_WRITES_STORAGE, .variables = KIND(kind), .suited = suited_to_written_texel

static const ViewRule view_rules[] = {
    {RULE_VIEW_DIMENSION, DECLARED(TRAITS_OF_DIMENSION, IMAGE_KINDS)},
    {RULE_VIEW_NUMERIC_TYPE, DECLARED(TRAITS_OF_NUMERIC_TYPE, 0)},
    {RULE_VIEW_MULTISAMPLED, DECLARED(TRAIT_MULTISAMPLE, IMAGE_KINDS)},
    {RULE_VIEW_SINGLE_SAMPLED, DECLARED(TRAIT_SINGLE_SAMPLE, IMAGE_KINDS)},
    {RULE_IMAGE_OF_64_BITS, DECLARED(TRAIT_64_BITS, IMAGE_KINDS)},
    {RULE_IMAGE_UNDER_64_BITS, DECLARED(TRAIT_UNDER_64_BITS, IMAGE_KINDS)},
    {RULE_TEXELS_OF_64_BITS, DECLARED(TRAIT_64_BITS, BUFFER_KINDS)},
    {RULE_TEXELS_UNDER_64_BITS, DECLARED(TRAIT_UNDER_64_BITS, BUFFER_KINDS)},
    {RULE_VIEW_COMPARISON, TRAIT_NO_COMPARISON, 0, ACCESS_COMPARES, .tells_aliases_apart = true,
     .words = "whose format cannot be sampled with depth comparison, as the shader does"},

    {RULE_VIEW_LINEAR_FILTER, TRAIT_NO_LINEAR_FILTER, TRAIT_LINEAR_FILTER, ACCESS_FILTERS,
     .words = "whose format cannot be filtered, though its sampler has a linear magFilter or minFilter"},
    {RULE_VIEW_LINEAR_MIPMAP, TRAIT_NO_LINEAR_FILTER, TRAIT_LINEAR_MIPMAP, ACCESS_FILTERS,
     .words = "whose format cannot be filtered, though its sampler has a linear mipmapMode"},
    {RULE_VIEW_MINMAX_FILTER, TRAIT_NO_MINMAX_FILTER, TRAIT_MINMAX_FILTER, ACCESS_SAMPLES,
     .words = "whose format has no minimum or maximum filter, though its sampler asks for one, with a linear magFilter "
              "or minFilter"},
    {RULE_VIEW_MINMAX_MIPMAP, TRAIT_NO_MINMAX_FILTER, TRAIT_MINMAX_MIPMAP, ACCESS_SAMPLES,
     .words =
         "whose format has no minimum or maximum filter, though its sampler asks for one, with a linear mipmapMode"},
    {RULE_VIEW_CUBIC_FILTER, TRAIT_NO_CUBIC_FILTER, TRAIT_CUBIC_FILTER, ACCESS_SAMPLES,
     .words = "whose format has no cubic filter, though its sampler asks for one"},
    {RULE_VIEW_TYPE_CUBIC_FILTER, TRAIT_TYPE_WITHOUT_CUBIC_FILTER, TRAIT_CUBIC_FILTER, ACCESS_SAMPLES,
     .words = "which is 3D or a cube, though its sampler has a cubic filter, and VK_EXT_filter_cubic is not enabled"},
    {RULE_UNNORMALIZED_VIEW_TYPE, TRAIT_NOT_PLAIN_1D_OR_2D, TRAIT_UNNORMALIZED, ACCESS_SAMPLES,
     .words = "which is no plain 1D or 2D view, though its sampler has unnormalized coordinates"},
    {RULE_UNNORMALIZED_VIEW_RANGE, TRAIT_SEVERAL_LEVELS, TRAIT_UNNORMALIZED, ACCESS_SAMPLES,
     .words = "which has several levels, though its sampler has unnormalized coordinates"},
    {RULE_UNNORMALIZED_INSTRUCTION, 0, TRAIT_UNNORMALIZED, ACCESS_IMPLICIT_LOD | ACCESS_PROJECTS | ACCESS_COMPARES,
     .words = "whose sampler has unnormalized coordinates, though the shader samples it at an implicit level, with a "
              "projection or with depth comparison"},
    {RULE_UNNORMALIZED_OPERAND, 0, TRAIT_UNNORMALIZED, ACCESS_BIAS_OR_OFFSET,
     .words = "whose sampler has unnormalized coordinates, though the shader samples it with a bias or an offset"},

    {RULE_IMAGE_ATOMICS, TRAIT_NO_ATOMICS, 0, ACCESS_ATOMIC, KIND(STORAGE_IMAGE),
     .words = "whose format has no atomic operations, though the shader does one"},
    {RULE_TEXEL_ATOMICS, TRAIT_NO_ATOMICS, 0, ACCESS_ATOMIC, KIND(STORAGE_TEXEL_BUFFER),
     .words = "whose format has no atomic operations, though the shader does one"},
    {RULE_IMAGE_WRITE_WITHOUT_FORMAT,
     WITHOUT_FORMAT(TRAIT_NO_WRITE_WITHOUT_FORMAT, ACCESS_WRITES_STORAGE, STORAGE_IMAGE),
     .words = "whose format cannot be written through a variable that declares none"},
    {RULE_IMAGE_READ_WITHOUT_FORMAT, WITHOUT_FORMAT(TRAIT_NO_READ_WITHOUT_FORMAT, ACCESS_READS_STORAGE, STORAGE_IMAGE),
     .words = "whose format cannot be read through a variable that declares none"},
    {RULE_TEXEL_WRITE_WITHOUT_FORMAT,
     WITHOUT_FORMAT(TRAIT_NO_WRITE_WITHOUT_FORMAT, ACCESS_WRITES_STORAGE, STORAGE_TEXEL_BUFFER),
     .words = "whose format cannot be written through a variable that declares none"},
    {RULE_TEXEL_READ_WITHOUT_FORMAT,
     WITHOUT_FORMAT(TRAIT_NO_READ_WITHOUT_FORMAT, ACCESS_READS_STORAGE, STORAGE_TEXEL_BUFFER),
     .words = "whose format cannot be read through a variable that declares none"},
    {RULE_IMAGE_WRITE_COMPONENTS, WRITTEN(TRAITS_OF_COMPONENTS, STORAGE_IMAGE),
     .words = "whose format has more components than the shader writes"},
    {RULE_ALPHA_WRITE_COMPONENTS, WRITTEN(TRAIT_ALPHA_ALONE, STORAGE_IMAGE),
     .words = "whose one component is the fourth, though the shader writes fewer"},
    {RULE_TEXEL_WRITE_COMPONENTS, WRITTEN(TRAITS_OF_COMPONENTS, STORAGE_TEXEL_BUFFER),
     .words = "whose format has more components than the shader writes"},

    {RULE_VIEW_ARRAYEDNESS, DECLARED(TRAITS_OF_ARRAYEDNESS, IMAGE_KINDS & ~KIND(INPUT_ATTACHMENT))},
    {RULE_STORAGE_FORMAT_DIFFERS, DECLARED(TRAITS_OF_FORMAT, STORAGE_KINDS),
     .words = "whose format is not the one that the variable declares"},
};

static bool rule_concerns(const ViewRule *rule, const StageAccess *access) {
    // A gather takes a sampler too, but these rules speak of sampling.
    return access->flags & ACCESS_TEXELS && (!rule->sampler || access->flags & ACCESS_SAMPLES) &&
           (!rule->flags || access->flags & rule->flags) &&
           (!rule->variables || rule->variables >> access->type.kind & 1);
}

static Traits unsuited_traits(const ViewRule *rule, const StageAccess *access) {
    return rule->view & ~(rule->suited ? rule->suited(access) : 0);
}

const ViewRule *view_rule_broken(const StageAccess *access, Traits view, Traits sampler, bool tells_aliases_apart) {
    for (const ViewRule *rule = view_rules; rule < view_rules + LENGTH_OF(view_rules); rule++) {
        if (rule->tells_aliases_apart == tells_aliases_apart && (!rule->sampler || sampler & rule->sampler) &&
            rule_concerns(rule, access) && (!rule->view || view & unsuited_traits(rule, access)))
            return rule;
    }
    return NULL;
}

static Traits traits_unsuited_to_access(const StageAccess *access, bool tells_aliases_apart) {
    Traits traits = 0;
    for (const ViewRule *rule = view_rules; access->flags & ACCESS_TEXELS && rule < view_rules + LENGTH_OF(view_rules);
         rule++) {
        if (rule->tells_aliases_apart == tells_aliases_apart && rule_concerns(rule, access))
            traits |= !rule->view ? rule->sampler : rule->sampler ? 0 : unsuited_traits(rule, access);
    }
    return traits;
}

static bool asks_for_less(Traits alias, Traits own) {
    return !(alias & ~own);
}

// A view has only one trait of such a group.
static bool differs_in_one_group(Traits alias, Traits own) {
    Traits differing = own ^ alias;
    return !(differing & ~TRAITS_OF_DIMENSION) || !(differing & ~TRAITS_OF_NUMERIC_TYPE) ||
           !(differing & ~TRAITS_OF_ARRAYEDNESS) || !(differing & ~TRAITS_OF_SAMPLES);
}

// Each keeps only what is unsuited to those others too. A view with none of that suits one of them.
static void widen_by_aliases(Traits *unsuited, uint32_t count, bool (*is_near)(Traits alias, Traits own)) {
    for (uint32_t own = 0; own < count; own++) {
        for (uint32_t alias = 0; alias < count; alias++)
            unsuited[own] &= is_near(unsuited[alias], unsuited[own]) ? unsuited[alias] : UINT64_MAX;
    }
}

// Translation layers choose among aliases in every shader, so a view that suits one of them passes over the table too.
Traits traits_unsuited_to_accesses(const StageAccess *accesses, uint32_t count) {
    enum { MOST_ALIASES = 32 };
    Traits of_aliases[MOST_ALIASES];
    uint32_t alias_count = 0;
    Traits traits = 0;
    for (const StageAccess *access = accesses; access < accesses + count; access++) {
        Traits own = traits_unsuited_to_access(access, true);
        traits |= traits_unsuited_to_access(access, false);
        if (access->flags & ACCESS_TEXELS && !(access->flags & ACCESS_ALWAYS) && alias_count < MOST_ALIASES)
            of_aliases[alias_count++] = own;
        else
            traits |= own;
    }
    widen_by_aliases(of_aliases, alias_count, asks_for_less);
    widen_by_aliases(of_aliases, alias_count, differs_in_one_group);
    for (uint32_t i = 0; i < alias_count; i++)
        traits |= of_aliases[i];
    return traits;
}

Traits view_traits_unsuited_to_sampler(Traits sampler) {
    Traits traits = 0;
    for (const ViewRule *rule = view_rules; sampler && rule < view_rules + LENGTH_OF(view_rules); rule++)
        traits |= sampler & rule->sampler ? rule->view : 0;
    return traits;
}

const char *trait_words(Traits traits) {
    static const char *const words[] = {"1D",
                                        "2D",
                                        "3D",
                                        "a cube",
                                        "of floats",
                                        "of signed integers",
                                        "of unsigned integers",
                                        "single-sampled",
                                        "multisampled",
                                        "not arrayed",
                                        "arrayed",
                                        "of 32 bits or fewer",
                                        "of 64 bits"};
    return traits && lowest_bit(traits) < LENGTH_OF(words) ? words[lowest_bit(traits)] : "of another kind";
}

const char *variable_words(const StageAccess *access, const ViewRule *rule) {
    Traits group = rule->view & TRAITS_OF_SAMPLES ? TRAITS_OF_SAMPLES
                   : rule->view & TRAITS_OF_WIDTH ? TRAITS_OF_WIDTH
                                                  : rule->view;
    return trait_words(variable_traits(access) & group);
}

// Many forms of index. Each has its own variable for the one table, and notes the element that it read under the
// number that ends its name. The name starts with what the reader must make of it, before any optimisation.
#version 460
layout(push_constant) uniform Pushed {
    vec2 unused;
    uint plain;
    int signed_word;
    uint packed;
    uint fields;
    uint added;
    int raised;
    uvec2 pair;
    uint list[3];
    float bits;
    uint kept;
    uint passed;
    uint global;
    uint all_at_once;
    uint taken_from;
    uint picture;
    uint small; // from here on, they are below 4
    uint other;
} pushed;
layout(binding = 0) buffer Results { uint results[]; };
#define TABLE(name) layout(binding = 1) readonly buffer Block_##name { uint element; } name[8]
TABLE(pushed_plain_0);
TABLE(pushed_signed_1);
TABLE(pushed_shifted_and_masked_2);
TABLE(pushed_bit_field_3);
TABLE(pushed_added_4);
TABLE(pushed_raised_5);
TABLE(pushed_component_6);
TABLE(pushed_list_item_7);
TABLE(pushed_float_8);
TABLE(pushed_variable_9);
TABLE(pushed_parameter_10);
TABLE(pushed_global_11);
TABLE(pushed_all_at_once_12);
TABLE(pushed_subtracted_13);
TABLE(pushed_vector_variable_14);
TABLE(constant_parameter_15);
TABLE(constant_sum_16);
TABLE(unknown_stored_twice_17);
TABLE(unknown_mended_by_callee_18);
TABLE(unknown_mended_two_calls_down_19);
TABLE(unknown_parameter_mended_20);
TABLE(unknown_masked_after_adding_21);
TABLE(unknown_added_after_raising_22);
TABLE(unknown_two_words_23);
TABLE(unknown_subtracted_from_24);
TABLE(unknown_clamped_25);
TABLE(unknown_counter_26);
TABLE(unknown_component_stored_27);
TABLE(unknown_written_by_frexp_28);
TABLE(unknown_chosen_item_29);
TABLE(unknown_global_stored_twice_30);
TABLE(unknown_shifted_with_sign_31);
TABLE(unknown_converted_32);
TABLE(unknown_shifted_by_33);

uint global_index;
uint mended_global = 1;

uint read_passed(uint index) { return pushed_parameter_10[index & 7u].element; }
uint pass_on(const uint index) { return read_passed(index >> 4); }
uint read_constant(int index) { return constant_parameter_15[index + 1].element; }
uint read_global() { return pushed_global_11[global_index].element; }
void mend(inout uint index) { index = 3 - index; }
void have_mended(inout uint index) { mend(index); }
void mend_global() { mended_global += pushed.small; }

uint read_mended(uint index) {
    index = 3 - index;
    return unknown_parameter_mended_20[index].element;
}

void read_known_ones() {
    results[0] = pushed_plain_0[pushed.plain].element;
    results[1] = pushed_signed_1[uint(pushed.signed_word)].element;
    results[2] = pushed_shifted_and_masked_2[0xFFu & (pushed.packed & 0xFFFF7FFFu) >> 12].element;
    results[3] = pushed_bit_field_3[bitfieldExtract(pushed.fields, 5, 3)].element;
    results[4] = pushed_added_4[2 + pushed.added + 1].element;
    results[5] = pushed_raised_5[max(2, pushed.raised)].element;
    results[6] = pushed_component_6[pushed.pair.y].element;
    results[7] = pushed_list_item_7[pushed.list[2]].element;
    results[8] = pushed_float_8[floatBitsToUint(pushed.bits) >> 29].element;
    uint kept = pushed.kept;
    int copied = int(kept);
    results[9] = pushed_variable_9[copied].element;
    results[10] = pass_on(pushed.passed);
    global_index = pushed.global;
    results[11] = read_global();
    results[12] = pushed_all_at_once_12[max(int(pushed.all_at_once >> 3 >> 5 & 15u) - 8, 1)].element;
    results[13] = pushed_subtracted_13[pushed.taken_from - 5].element;
    uvec2 pair = pushed.pair;
    results[14] = pushed_vector_variable_14[pair.x].element;
    results[15] = read_constant(4);
    uint base = 2;
    results[16] = constant_sum_16[base + base].element;
}

void main() {
    read_known_ones();
    uint twice = pushed.small;
    if (twice > 1)
        twice = 7;
    results[17] = unknown_stored_twice_17[twice].element;
    uint mended = pushed.small;
    mend(mended);
    results[18] = unknown_mended_by_callee_18[mended].element;
    uint mended_further = pushed.small;
    have_mended(mended_further);
    results[19] = unknown_mended_two_calls_down_19[mended_further].element;
    results[20] = read_mended(pushed.small);
    results[21] = unknown_masked_after_adding_21[(pushed.small + 7) & 7u].element;
    results[22] = unknown_added_after_raising_22[max(int(pushed.small), 2) + 1].element;
    results[23] = unknown_two_words_23[pushed.small + pushed.other].element;
    results[24] = unknown_subtracted_from_24[5 - pushed.small].element;
    results[25] = unknown_clamped_25[min(int(pushed.small), 1)].element;
    for (uint i = pushed.small; i < 5; i++)
        results[26] = unknown_counter_26[i].element;
    uvec2 changed = pushed.pair;
    changed.x = pushed.other + pushed.small;
    results[27] = unknown_component_stored_27[changed.x].element;
    int exponent = int(pushed.small);
    frexp(float(pushed.other + 1), exponent);
    results[28] = unknown_written_by_frexp_28[exponent].element;
    results[29] = unknown_chosen_item_29[pushed.list[pushed.small & 1u] & 7u].element;
    mend_global();
    results[30] = unknown_global_stored_twice_30[mended_global].element;
    results[31] = unknown_shifted_with_sign_31[(int(pushed.picture) >> 30) + 2].element;
    results[32] = unknown_converted_32[uint(float(pushed.small) * 1.5)].element;
    results[33] = unknown_shifted_by_33[7u >> pushed.small].element;
}

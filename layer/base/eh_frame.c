#include "base/eh_frame.h"

#include <string.h>

// DWARF's numbers for the two registers.
#if defined(__aarch64__)
enum { STACK_POINTER_COLUMN = 31, FRAME_POINTER_COLUMN = 29 };
#elif defined(__i386__)
enum { STACK_POINTER_COLUMN = 4, FRAME_POINTER_COLUMN = 5 };
#else
enum { STACK_POINTER_COLUMN = 7, FRAME_POINTER_COLUMN = 6 };
#endif

// These have DWARF's names.
enum { DW_EH_PE_UDATA4 = 0x03, DW_EH_PE_DATAREL_SDATA4 = 0x3B };
enum { DW_OP_DEREF = 0x06, DW_OP_BREG0 = 0x70 };
enum {
    DW_CFA_NOP = 0x00,
    DW_CFA_ADVANCE_LOC1 = 0x02,
    DW_CFA_ADVANCE_LOC2 = 0x03,
    DW_CFA_ADVANCE_LOC4 = 0x04,
    DW_CFA_OFFSET_EXTENDED = 0x05,
    DW_CFA_RESTORE_EXTENDED = 0x06,
    DW_CFA_UNDEFINED = 0x07,
    DW_CFA_SAME_VALUE = 0x08,
    DW_CFA_REGISTER = 0x09,
    DW_CFA_REMEMBER_STATE = 0x0A,
    DW_CFA_RESTORE_STATE = 0x0B,
    DW_CFA_DEF_CFA = 0x0C,
    DW_CFA_DEF_CFA_REGISTER = 0x0D,
    DW_CFA_DEF_CFA_OFFSET = 0x0E,
    DW_CFA_DEF_CFA_EXPRESSION = 0x0F,
    DW_CFA_EXPRESSION = 0x10,
    DW_CFA_OFFSET_EXTENDED_SF = 0x11,
    DW_CFA_AARCH64_NEGATE_RA_STATE = 0x2D,
    DW_CFA_GNU_ARGS_SIZE = 0x2E,
    // These three have an operand in their lower six bits.
    DW_CFA_ADVANCE_LOC = 0x40,
    DW_CFA_OFFSET = 0x80,
    DW_CFA_RESTORE = 0xC0,
};

enum { MOST_REMEMBERED_RULES = 4 };

// Reading past the end gives zeros.
typedef struct {
    const uint8_t *at;
    const uint8_t *end;
} Bytes;

static Bytes take_bytes(Bytes *bytes, uint64_t size) {
    Bytes taken = {bytes->at, size < (uint64_t)(bytes->end - bytes->at) ? bytes->at + size : bytes->end};
    bytes->at = taken.end;
    return taken;
}

static uint64_t take_fixed(Bytes *bytes, size_t size) {
    uint64_t value = 0;
    Bytes taken = take_bytes(bytes, size);
    while (taken.end > taken.at)
        value = value << 8 | *--taken.end;
    return value;
}

static int64_t take_leb128(Bytes *bytes, bool is_signed) {
    uint64_t value = 0;
    for (unsigned shift = 0; shift < 63 - 7; shift += 7) {
        uint64_t byte = take_fixed(bytes, 1);
        value |= (byte & 0x7F) << shift;
        if (byte < 0x80)
            return (int64_t)value - (is_signed && byte & 0x40 ? INT64_C(1) << (shift + 7) : 0);
    }
    return 0;
}

static uint64_t take_unsigned(Bytes *bytes) {
    return (uint64_t)take_leb128(bytes, false);
}

// Without the base that the encoding adds to it.
static uint64_t take_encoded(Bytes *bytes, uint64_t encoding) {
    static const uint8_t sizes[] = {sizeof(void *), 0, 2, 4, 8, 0, 0, 0};
    return sizes[encoding & 7] ? take_fixed(bytes, sizes[encoding & 7]) : take_unsigned(bytes);
}

static int32_t int32_at(const uint8_t *address) {
    int32_t value;
    memcpy(&value, address, sizeof(value));
    return value;
}

// What follows an entry's length. One in the 64-bit format comes out empty.
static Bytes entry_at(const uint8_t *address) {
    int32_t length = int32_at(address);
    return (Bytes){address + sizeof(length), address + sizeof(length) + (length > 0 ? length : 0)};
}

// One run through a function's instructions.
typedef struct {
    uint64_t code_alignment;
    int64_t data_alignment;
    uint64_t return_column;
    uint64_t address_encoding;
    bool has_augmentation_data;
    uint64_t location; // from the function's start, as is the next
    uint64_t wanted;
    FrameRule rule;
    FrameRule initial;
    FrameRule remembered[MOST_REMEMBERED_RULES];
    uint32_t remembered_count;
} FrameProgram;

// Leaves the initial instructions. False for a signal's frame, and for an augmentation that is not known.
static bool read_common_entry(Bytes *entry, FrameProgram *program) {
    take_fixed(entry, 4);
    uint64_t version = take_fixed(entry, 1);
    const uint8_t *letter = entry->at;
    while (take_fixed(entry, 1))
        continue;
    if (entry->at == entry->end)
        return false;
    program->code_alignment = take_unsigned(entry);
    program->data_alignment = take_leb128(entry, true);
    program->return_column = version == 1 ? take_fixed(entry, 1) : take_unsigned(entry);
    program->has_augmentation_data = *letter == 'z';
    Bytes data = take_bytes(entry, program->has_augmentation_data ? take_unsigned(entry) : 0);
    for (letter += program->has_augmentation_data; *letter; letter++) {
        if (!strchr("RPLBG", *letter))
            return false;
        uint64_t encoding = strchr("RPL", *letter) ? take_fixed(&data, 1) : 0;
        if (*letter == 'R')
            program->address_encoding = encoding;
        if (*letter == 'P')
            take_encoded(&data, encoding);
    }
    return true;
}

static FrameBase base_of_column(uint64_t column) {
    return column == STACK_POINTER_COLUMN   ? BASE_STACK_POINTER
           : column == FRAME_POINTER_COLUMN ? BASE_FRAME_POINTER
                                            : BASE_NONE;
}

// Compilers write only a register plus an offset, which the frame's top is then loaded from.
static FrameAddress take_expression(Bytes *instructions, bool is_loaded) {
    Bytes expression = take_bytes(instructions, take_unsigned(instructions));
    FrameAddress address = {.base = base_of_column(take_fixed(&expression, 1) - DW_OP_BREG0)};
    address.offset = (int32_t)take_leb128(&expression, true);
    bool is_known = (!is_loaded || take_fixed(&expression, 1) == DW_OP_DEREF) && expression.at == expression.end;
    return is_known ? address : (FrameAddress){BASE_NONE, 0};
}

static void set_column(FrameProgram *program, uint64_t column, FrameAddress address) {
    if (column == program->return_column)
        program->rule.return_address = address;
    else if (column == FRAME_POINTER_COLUMN)
        program->rule.frame_pointer = address;
}

// For an instruction that says where a register is saved.
static void run_column_instruction(FrameProgram *program, uint64_t code, uint64_t column, Bytes *instructions) {
    FrameAddress address = {BASE_NONE, 0};
    if (code == DW_CFA_OFFSET || code == DW_CFA_OFFSET_EXTENDED || code == DW_CFA_OFFSET_EXTENDED_SF) {
        int64_t factor = take_leb128(instructions, code == DW_CFA_OFFSET_EXTENDED_SF);
        address = (FrameAddress){BASE_FRAME_TOP, (int32_t)((uint64_t)factor * (uint64_t)program->data_alignment)};
    } else if (code == DW_CFA_RESTORE || code == DW_CFA_RESTORE_EXTENDED) {
        address = column == program->return_column ? program->initial.return_address : program->initial.frame_pointer;
    } else if (code == DW_CFA_EXPRESSION) {
        address = take_expression(instructions, false);
    } else if (code == DW_CFA_REGISTER) {
        take_unsigned(instructions);
    }
    set_column(program, column, address);
}

// False if it is not known.
static bool run_instruction(FrameProgram *program, Bytes *instructions) {
    FrameRule *rule = &program->rule;
    uint64_t byte = take_fixed(instructions, 1);
    uint64_t code = byte & 0xC0 ? byte & 0xC0 : byte;
    switch (code) {
    case DW_CFA_ADVANCE_LOC:
        program->location += (byte - code) * program->code_alignment;
        return true;
    case DW_CFA_ADVANCE_LOC1:
    case DW_CFA_ADVANCE_LOC2:
    case DW_CFA_ADVANCE_LOC4:
        program->location +=
            take_fixed(instructions, (size_t)1 << (code - DW_CFA_ADVANCE_LOC1)) * program->code_alignment;
        return true;
    case DW_CFA_OFFSET:
    case DW_CFA_RESTORE:
        run_column_instruction(program, code, byte - code, instructions);
        return true;
    case DW_CFA_OFFSET_EXTENDED:
    case DW_CFA_OFFSET_EXTENDED_SF:
    case DW_CFA_RESTORE_EXTENDED:
    case DW_CFA_UNDEFINED:
    case DW_CFA_SAME_VALUE:
    case DW_CFA_REGISTER:
    case DW_CFA_EXPRESSION:
        run_column_instruction(program, code, take_unsigned(instructions), instructions);
        return true;
    case DW_CFA_DEF_CFA:
    case DW_CFA_DEF_CFA_REGISTER:
        rule->top.base = base_of_column(take_unsigned(instructions));
        rule->top.offset = code == DW_CFA_DEF_CFA ? (int32_t)take_unsigned(instructions) : rule->top.offset;
        rule->top_is_stored = false;
        return true;
    case DW_CFA_DEF_CFA_OFFSET:
        rule->top.offset = (int32_t)take_unsigned(instructions);
        return true;
    case DW_CFA_DEF_CFA_EXPRESSION:
        rule->top = take_expression(instructions, true);
        rule->top_is_stored = true;
        return true;
    case DW_CFA_REMEMBER_STATE:
        if (program->remembered_count == MOST_REMEMBERED_RULES)
            return false;
        program->remembered[program->remembered_count++] = *rule;
        return true;
    case DW_CFA_RESTORE_STATE:
        if (!program->remembered_count)
            return false;
        *rule = program->remembered[--program->remembered_count];
        return true;
    case DW_CFA_GNU_ARGS_SIZE:
        take_unsigned(instructions);
        return true;
    default:
        return code == DW_CFA_NOP || code == DW_CFA_AARCH64_NEGATE_RA_STATE;
    }
}

static bool run_instructions(FrameProgram *program, Bytes instructions) {
    while (instructions.at < instructions.end && program->location <= program->wanted) {
        if (!run_instruction(program, &instructions))
            return false;
    }
    return true;
}

// The row of the header's table for the last function that starts at or before the address, or NULL. A row has that
// start and the function's entry, both as distances from the header.
static const uint8_t *find_table_row(const uint8_t *header, uintptr_t address) {
    enum { COUNT_OFFSET = 8, TABLE_OFFSET = 12, ROW_SIZE = 8 };
    if (header[0] != 1 || (header[1] & 7) != DW_EH_PE_UDATA4 || header[2] != DW_EH_PE_UDATA4 ||
        header[3] != DW_EH_PE_DATAREL_SDATA4)
        return NULL;
    size_t low = 0;
    for (size_t high = (uint32_t)int32_at(header + COUNT_OFFSET); low < high;) {
        size_t middle = low + (high - low) / 2;
        if ((uintptr_t)(header + int32_at(header + TABLE_OFFSET + middle * ROW_SIZE)) <= address)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? header + TABLE_OFFSET + (low - 1) * ROW_SIZE : NULL;
}

bool eh_frame_find_rule(const uint8_t *header, uintptr_t address, FrameRule *rule) {
    const uint8_t *row = find_table_row(header, address);
    if (!row)
        return false;
    FrameProgram program = {.wanted = address - (uintptr_t)(header + int32_at(row))};
    Bytes entry = entry_at(header + int32_at(row + sizeof(int32_t)));
    const uint8_t *start = entry.at;
    uint64_t distance = take_fixed(&entry, 4);
    Bytes common = distance ? entry_at(start - distance) : (Bytes){start, start};
    if (!read_common_entry(&common, &program))
        return false;
    take_encoded(&entry, program.address_encoding);
    if (program.wanted >= take_encoded(&entry, program.address_encoding) || !run_instructions(&program, common))
        return false;
    take_bytes(&entry, program.has_augmentation_data ? take_unsigned(&entry) : 0);
    program.initial = program.rule;
    if (!run_instructions(&program, entry))
        return false;
    *rule = program.rule;
    return rule->top.base != BASE_NONE && rule->return_address.base != BASE_NONE;
}

/* Tables come from compilers whose int has 16 or 32 bits, and we cannot tell which. Most operators
 * give the same low bits on all of them. Those that do not are refused for negative operands. */
#include "import/c_expression.h"

#include "syntax/literal.h"
#include "syntax/number.h"

#include <string.h>

enum { DEEPEST_NESTING = 32, WIDEST_SHIFT = 31 };

/* The binary operators, from those that bind most loosely. A shift is known by its first mark. */
static const char *const levels[] = {"|", "^", "&", "<>", "+-", "*/%"};

static Value read_level(Preprocessor *input, size_t level, int nesting);
static Value read_operand(Preprocessor *input, int nesting);

bool c_quoted_bytes(Token token, Buffer *bytes)
{
    Diagnostics silent = {0};
    Literal literal = {0};
    literal_read(token, NULL, SHAPE_UTF8, &silent, &literal);
    literal_append_bytes(&literal, bytes);
    free(literal.units.items);
    return silent.errors + silent.warnings == 0 && bytes->size == literal.units.count;
}

bool c_is_operator(Token token)
{
    return token.kind == TOKEN_MARK && *token.text && strchr("?!=<>|&^+*/%", *token.text);
}

static bool read_character(Token token, uint32_t *value)
{
    Buffer bytes = {0};
    bool is_byte =
        token.kind == TOKEN_CHARACTER && c_quoted_bytes(token, &bytes) && bytes.size == 1;
    *value = is_byte ? bytes.bytes[0] : 0;
    buffer_free(&bytes);
    return is_byte;
}

static bool read_constant(Token token, uint32_t *value)
{
    return number_value(token, DIALECT_C, value) || read_character(token, value) ||
           c_drawn_byte(token, value);
}

static bool is_certain(char mark, int64_t left, int64_t right)
{
    switch (mark) {
    case '<':
    case '>':
        return right >= 0 && right <= WIDEST_SHIFT && (mark == '<' || left >= 0);
    case '*':
        return llabs(left) <= UINT32_MAX / MAX(llabs(right), 1);
    case '/':
    case '%':
        return left >= 0 && right > 0;
    default:
        return true;
    }
}

static int64_t calculate(char mark, int64_t left, int64_t right)
{
    switch (mark) {
    case '|':
        return left | right;
    case '^':
        return left ^ right;
    case '&':
        return left & right;
    case '<':
        return left * ((int64_t)1 << right);
    case '>':
        return left >> right;
    case '+':
        return left + right;
    case '-':
    case '~':
        return left - right;
    case '*':
        return left * right;
    case '/':
        return left / right;
    default:
        return left % right;
    }
}

static size_t narrower_cast(size_t a, size_t b)
{
    return a > 0 && b > 0 ? MIN(a, b) : MAX(a, b);
}

static Value apply(Token sign, Value left, Value right)
{
    size_t cast_bytes = narrower_cast(left.cast_bytes, right.cast_bytes);
    bool needs_high_bits = strchr(">/%", *sign.text);
    if (is_certain(*sign.text, left.number, right.number) && !(cast_bytes > 0 && needs_high_bits)) {
        int64_t result = calculate(*sign.text, left.number, right.number);
        if (llabs(result) <= UINT32_MAX) {
            return (Value){.number = result, .cast_bytes = cast_bytes};
        }
    }
    return (Value){VALUE_UNCERTAIN, .token = sign};
}

/* Compilers without binary constants get them from a macro, as in B8(01000100). */
static bool is_binary_macro(Token token)
{
    static const char *const names[] = {"B8", "BIN", "BIN8", "BINARY"};
    return token_is_among(token, names, COUNT_OF(names));
}

static Value read_binary_macro(Preprocessor *input)
{
    Token name = input->token;
    uint32_t dots = 0;
    c_advance(input);
    if (c_accept(input, '(') && c_byte_of_signs(input->token, "01", &dots)) {
        c_advance(input);
        if (c_accept(input, ')')) {
            return (Value){.number = dots};
        }
    }
    return (Value){VALUE_NOT_A_NUMBER, .token = name};
}

size_t c_type_bytes(Token word)
{
    static const char *const words[] = {"uint16_t", "u16", "uc16", "short", "word", "int", "uint"};
    static const char *const long_words[] = {"uint32_t", "u32", "long"};
    return token_is_among(word, words, COUNT_OF(words))             ? sizeof(uint16_t)
           : token_is_among(word, long_words, COUNT_OF(long_words)) ? sizeof(uint32_t)
                                                                    : 0;
}

static bool fits_with_either_sign(int64_t number, size_t bytes)
{
    return number >= 0 && number <= (bytes == sizeof(int8_t)    ? INT8_MAX
                                     : bytes == sizeof(int16_t) ? INT16_MAX
                                                                : INT32_MAX);
}

/* From the first word of the type. With a name that we do not know, (A)-1 may be a subtraction. */
static Value read_cast(Preprocessor *input, int nesting)
{
    static const char *const unsigned_bytes[] = {"uchar", "byte", "uint8_t", "uint8", "u8"};
    static const char *const other_types[] = {"char", "signed", "unsigned", "int8_t", "int16_t"};
    Token first = input->token;
    bool is_unsigned_byte = false;
    bool is_type = false;
    size_t bytes = 1;
    for (; input->token.kind == TOKEN_WORD; c_advance(input)) {
        is_unsigned_byte |=
            token_is_among(input->token, unsigned_bytes, COUNT_OF(unsigned_bytes)) ||
            (token_is(first, "unsigned") && token_is(input->token, "char"));
        is_type |= token_is_among(input->token, other_types, COUNT_OF(other_types));
        bytes = MAX(bytes, c_type_bytes(input->token));
    }
    is_type |= is_unsigned_byte || bytes > 1;
    if (!c_accept(input, ')') ||
        (input->token.kind == TOKEN_MARK && !strchr(is_type ? "(~-" : "(~", *input->token.text))) {
        return (Value){VALUE_NOT_A_NUMBER, .token = first};
    }
    Value value = read_operand(input, nesting);
    if (is_unsigned_byte) {
        value.number &= UINT8_MAX;
        value.cast_bytes = 0;
    } else if (!fits_with_either_sign(value.number, bytes)) {
        value.cast_bytes = narrower_cast(value.cast_bytes, bytes);
    }
    return value;
}

/* From after the opening parenthesis. */
static Value read_parentheses(Preprocessor *input, int nesting)
{
    Token first = input->token;
    uint32_t number = 0;
    if (first.kind == TOKEN_WORD && !token_starts_with_digit(first) &&
        !read_constant(first, &number) && !is_binary_macro(first)) {
        return read_cast(input, nesting);
    }
    Value value = read_level(input, 0, nesting);
    if (value.status == VALUE_KNOWN && !c_accept(input, ')')) {
        return (Value){VALUE_UNCERTAIN, .token = input->token};
    }
    return value;
}

static Value read_operand(Preprocessor *input, int nesting)
{
    Token token = input->token;
    uint32_t number = 0;
    if (read_constant(token, &number)) {
        c_advance(input);
        return (Value){.number = number, .token = token};
    }
    if (is_binary_macro(token)) {
        return read_binary_macro(input);
    }
    if (nesting == DEEPEST_NESTING) {
        return (Value){VALUE_UNCERTAIN, .token = token};
    }
    if (c_accept(input, '(')) {
        return read_parentheses(input, nesting + 1);
    }
    if (!c_accept(input, '-') && !c_accept(input, '~')) {
        return (Value){c_is_operator(token) ? VALUE_UNCERTAIN : VALUE_NOT_A_NUMBER, .token = token};
    }
    Value value = read_operand(input, nesting + 1);
    if (value.status != VALUE_KNOWN) {
        return value;
    }
    /* -x is 0 - x, and ~x is -1 - x. */
    return apply(token, (Value){.number = token_is_mark(token, '-') ? 0 : -1}, value);
}

static Value read_level(Preprocessor *input, size_t level, int nesting)
{
    if (level == COUNT_OF(levels)) {
        return read_operand(input, nesting);
    }
    Value left = read_level(input, level + 1, nesting);
    while (left.status == VALUE_KNOWN && input->token.kind == TOKEN_MARK && *input->token.text &&
           strchr(levels[level], *input->token.text)) {
        Token sign = input->token;
        c_advance(input);
        if (strchr("<>", *sign.text) && !c_accept(input, *sign.text)) {
            return (Value){VALUE_UNCERTAIN, .token = sign};
        }
        Value right = read_level(input, level + 1, nesting);
        left = right.status == VALUE_KNOWN ? apply(sign, left, right) : right;
    }
    return left;
}

Value c_expression(Preprocessor *input)
{
    return read_level(input, 0, 0);
}

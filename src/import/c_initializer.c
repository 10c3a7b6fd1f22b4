/* Reads the values between a declaration's braces, as far as they are certain without a compiler:
 * constant expressions and strings. It notes the size of each pair of inner braces, because C fills
 * short rows with zeros and because a row is often one glyph. Anything else is recorded as a
 * problem of that table and passed over, so that the file's other tables can still be read. */
#include "import/c_initializer.h"

#include "base/limits.h"
#include "base/utf8.h"
#include "import/c_expression.h"

#include <string.h>

enum { DEEPEST_BRACES = 8 };

static const char not_worked_out[] = "cannot be worked out here; write the value as a number";

/* The bytes of one pair of braces. */
typedef struct {
    size_t start, size;
    unsigned line;
} Group;

typedef LIST(Group) GroupList; // cppcheck-suppress unusedStructMember

typedef struct {
    Preprocessor input;
    FoundTable *table;
    GroupList groups[DEEPEST_BRACES]; /* by depth; the table's own braces are not among them */
} Parser;

static bool at_table_end(const Parser *parser)
{
    return parser->input.token.kind == TOKEN_END || token_is_mark(parser->input.token, ';');
}

static bool at_value_end(const Parser *parser)
{
    return at_table_end(parser) || token_is_mark(parser->input.token, ',') ||
           token_is_mark(parser->input.token, '}');
}

/* Chinese firmware lists a font as {"字", bytes...}: the string names the glyph. An empty one marks
 * the glyph for characters that the font lacks. */
static bool is_glyph_name(Token quoted)
{
    return quoted.length <= LONGEST_CHARACTER &&
           (quoted.length <= 1 || (uint8_t)quoted.text[0] >= FIRST_NON_ASCII ||
            (quoted.length == 2 && quoted.text[0] == '\\'));
}

static void append_string(FoundTable *table, Token string)
{
    Buffer bytes = {0};
    if (!c_quoted_bytes(string, &bytes)) {
        found_reject(table, string, "has an escape that is not a byte; mend it");
    }
    for (size_t i = 0; i < bytes.size; i++) {
        found_append(table, bytes.bytes[i], string.line);
    }
    buffer_free(&bytes);
}

static bool starts_with_hex_escape(Token token)
{
    return token.kind == TOKEN_STRING && token.length > 2 && memcmp(token.text, "\\x", 2) == 0;
}

static bool is_printable_character(Value value)
{
    return value.token.kind == TOKEN_CHARACTER && value.number >= ' ' && is_glyph_name(value.token);
}

/* A character that opens a glyph's braces names it, as in {'A', bytes...}. */
static void read_number(Parser *parser, bool opens_group)
{
    FoundTable *table = parser->table;
    unsigned line = parser->input.token.line;
    Value value = c_expression(&parser->input);
    uint32_t dots = 0;
    if (value.status == VALUE_NOT_A_NUMBER) {
        found_add_value(table, value.token, DIALECT_C);
    } else if (value.status == VALUE_UNCERTAIN) {
        found_reject(table, value.token, not_worked_out);
    } else if (value.cast_bytes > 0 && value.cast_bytes < table->word_bytes) {
        found_error(table, line, "this cast %s", not_worked_out);
    } else {
        if (opens_group && is_printable_character(value)) {
            found_add_comment(table, value.token);
        }
        found_add_number(table, value.number, value.token, line);
        table->is_drawn |= c_drawn_byte(value.token, &dots);
    }
}

static void read_value(Parser *parser, bool opens_group)
{
    if (parser->input.token.kind == TOKEN_STRING && is_glyph_name(parser->input.token)) {
        found_add_comment(parser->table, parser->input.token);
    } else if (starts_with_hex_escape(parser->input.token)) {
        append_string(parser->table, parser->input.token);
    } else {
        read_number(parser, opens_group);
        return;
    }
    c_advance(&parser->input);
}

/* Passes over the rest of an expression, so that one fault gives one error. */
static void skip_to_next_value(Parser *parser)
{
    size_t open = 0;
    while (!at_table_end(parser) && !token_is_mark(parser->input.token, '{') &&
           !token_is_mark(parser->input.token, '}') && (open > 0 || !at_value_end(parser))) {
        open += token_is_mark(parser->input.token, '(');
        open -= open > 0 && token_is_mark(parser->input.token, ')');
        c_advance(&parser->input);
    }
}

static size_t problem_count(const FoundTable *table)
{
    return table->problems.count + table->unlisted_errors;
}

static void read_separator(Parser *parser, bool value_was_sound)
{
    if (value_was_sound && !at_value_end(parser)) {
        found_reject(parser->table, parser->input.token,
                     c_is_operator(parser->input.token)
                         ? not_worked_out
                         : "has no comma before it; add one, or remove what is not data");
    }
    skip_to_next_value(parser);
    c_accept(&parser->input, ',');
}

/* `.dots =` and `[2] =` may only repeat the order, but `['A'] =` names the glyph that follows. */
static void read_designator(Parser *parser, size_t index)
{
    Token opening = parser->input.token;
    bool is_sound = true;
    c_advance(&parser->input);
    if (token_is_mark(opening, '.')) {
        c_advance(&parser->input);
    } else {
        Value place = c_expression(&parser->input);
        bool is_name = is_printable_character(place);
        is_sound = place.status == VALUE_KNOWN && (is_name || place.number == (int64_t)index) &&
                   c_accept(&parser->input, ']');
        if (is_name) {
            LIST_APPEND(&parser->input.comments, place.token);
        }
    }
    if (!is_sound || !c_accept(&parser->input, '=')) {
        found_reject(parser->table, opening,
                     "puts a value out of its order; list all the values from first to last");
    }
}

/* Stops on the closing brace; false if there is none. */
static bool read_list(Parser *parser, int depth)
{
    FoundTable *table = parser->table;
    for (size_t index = 0; !token_is_mark(parser->input.token, '}'); index++) {
        if (token_is_mark(parser->input.token, '[') || token_is_mark(parser->input.token, '.')) {
            read_designator(parser, index);
        }
        found_take_comments(table, &parser->input.comments);
        if (at_table_end(parser) || depth == DEEPEST_BRACES) {
            return false;
        }
        Group group = {.start = table->bytes.size, .line = parser->input.token.line};
        size_t problems = problem_count(table);
        bool is_group = c_accept(&parser->input, '{');
        if (is_group) {
            if (!read_list(parser, depth + 1)) {
                return false;
            }
            group.size = table->bytes.size - group.start;
            LIST_APPEND(&parser->groups[depth], group);
            c_advance(&parser->input);
        } else {
            read_value(parser, depth > 0 && index == 0);
        }
        read_separator(parser, is_group || problem_count(table) == problems);
    }
    return true;
}

static size_t longest_group(const GroupList *groups)
{
    size_t longest = 0;
    for (size_t i = 0; i < groups->count; i++) {
        longest = MAX(longest, groups->items[i].size);
    }
    return longest;
}

static const Group *first_short_group(const GroupList *groups)
{
    size_t longest = longest_group(groups);
    for (size_t i = 0; i < groups->count; i++) {
        if (groups->items[i].size < longest) {
            return &groups->items[i];
        }
    }
    return NULL;
}

static void pad_rows(FoundTable *table, const GroupList *rows, size_t row_bytes)
{
    Buffer padded = {0};
    size_t copied = 0;
    size_t comment = 0;
    for (size_t i = 0; i <= rows->count; i++) {
        const Group *row = i < rows->count ? &rows->items[i] : NULL;
        size_t end = row ? row->start + row->size : table->bytes.size;
        for (; comment < table->comments.count; comment++) {
            size_t *offset = &table->comments.items[comment].offset;
            if (row && *offset >= end) {
                break;
            }
            *offset += padded.size - copied;
        }
        buffer_append(&padded, table->bytes.bytes + copied, end - copied);
        copied = end;
        buffer_extend(&padded, row ? row_bytes - row->size : 0);
    }
    buffer_free(&table->bytes);
    table->bytes = padded;
    table->line_starts.count = 0;
}

/* C fills short rows with zeros. But font[][32] with 16 bytes in every row is a widespread habit,
 * so the declared length counts only if most rows differ, as when final zeros are left out. */
static size_t full_row_bytes(const GroupList *rows, size_t declared)
{
    size_t longest = longest_group(rows);
    size_t as_long = 0;
    size_t shorter = 0;
    for (size_t i = 0; i < rows->count; i++) {
        as_long += rows->items[i].size == longest;
        shorter += rows->items[i].size < longest && rows->items[i].size > 1;
    }
    return shorter > as_long ? MAX(declared, longest) : longest;
}

/* Returns the bytes that each row then has. */
static size_t even_out_rows(FoundTable *table, const GroupList *rows, Dimensions dimensions)
{
    size_t longest = full_row_bytes(rows, dimensions.innermost);
    for (size_t i = 0; i < rows->count; i++) {
        const Group *row = &rows->items[i];
        if (dimensions.innermost > 0 && row->size > dimensions.innermost) {
            found_error(table, row->line,
                        "this row has %zu bytes, but the array's rows hold %zu; mend either",
                        row->size, dimensions.innermost);
        } else if (row->size < longest && row->size > 1) {
            found_warning(table, row->line,
                          "this row has %zu bytes and a full one has %zu, so zeros fill it as in "
                          "C; check that none was lost",
                          row->size, longest);
        }
    }
    if (longest * rows->count > LIMIT_TABLE_BYTES) {
        found_error(table, table->line, "this table exceeds %d bytes; split it", LIMIT_TABLE_BYTES);
    } else if (longest > 0 && first_short_group(rows)) {
        pad_rows(table, rows, longest);
    }
    return longest;
}

static void apply_dimensions(Parser *parser, Dimensions dimensions)
{
    FoundTable *table = parser->table;
    const GroupList *outer = &parser->groups[0];
    const Group *short_group = first_short_group(outer);
    size_t longest_row = 0;
    if (dimensions.count >= 2 && dimensions.count <= DEEPEST_BRACES) {
        const GroupList *rows = &parser->groups[dimensions.count - 2];
        longest_row = even_out_rows(table, rows, dimensions);
    }
    if (dimensions.count > 2 && short_group) {
        found_error(table, short_group->line,
                    "these braces hold fewer bytes than their neighbours; write out the zeros");
    }
    if (outer->count > 1 && (!short_group || dimensions.count == 2)) {
        table->group_bytes = dimensions.count == 2 ? longest_row : longest_group(outer);
    } else if (outer->count == 0 && dimensions.count == 2) {
        table->group_bytes = dimensions.innermost;
    }
    if (outer->count == 0 || (longest_row > 0 && longest_row == dimensions.innermost)) {
        table->declared_bytes = dimensions.product;
    }
}

static Parser start_parser(Tokenizer *tokenizer, Macros *macros, FoundTable *table)
{
    Parser parser = {{.file = tokenizer, .macros = macros, .table = table}, .table = table};
    c_advance(&parser.input);
    return parser;
}

static void finish_parser(Parser *parser)
{
    Token macro = parser->input.disputed;
    if (macro.kind != TOKEN_END) {
        found_warning(parser->table, macro.line,
                      "%.*s depends on a condition, and its last definition is used; if another "
                      "applies, decode the output of cc -E",
                      (int)macro.length, macro.text);
    }
    free(parser->input.comments.items);
    for (size_t depth = 0; depth < DEEPEST_BRACES; depth++) {
        free(parser->groups[depth].items);
    }
}

void read_c_string(Tokenizer *tokenizer, Dimensions dimensions, Macros *macros, FoundTable *table)
{
    Parser parser = start_parser(tokenizer, macros, table);
    for (; parser.input.token.kind == TOKEN_STRING; c_advance(&parser.input)) {
        found_take_comments(table, &parser.input.comments);
        append_string(table, parser.input.token);
    }
    found_take_comments(table, &parser.input.comments);
    if (!token_is_mark(parser.input.token, ';') && !token_is_mark(parser.input.token, ',')) {
        found_reject(table, parser.input.token,
                     "interrupts the string; check that all of it was copied");
    }
    if (dimensions.product != table->bytes.size) {
        buffer_append_byte(&table->bytes, 0);
        table->unlisted_bytes = 1;
    }
    table->declared_bytes = dimensions.product;
    finish_parser(&parser);
}

void read_c_initializer(Tokenizer *tokenizer, Dimensions dimensions, Macros *macros,
                        FoundTable *table)
{
    Parser parser = start_parser(tokenizer, macros, table);
    dimensions.innermost *= MAX(table->word_bytes, 1);
    dimensions.product *= MAX(table->word_bytes, 1);
    bool is_closed = read_list(&parser, 0);
    found_take_comments(table, &parser.input.comments);
    if (is_closed) {
        apply_dimensions(&parser, dimensions);
    } else {
        found_error(table, parser.input.token.line,
                    "the table that starts on line %u has no closing brace; check that all of it "
                    "was copied and that its comments are closed",
                    table->line);
    }
    finish_parser(&parser);
}

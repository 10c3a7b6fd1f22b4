#include "import/found_table.h"

#include "base/utf8.h"
#include "syntax/number.h"

#include <inttypes.h>
#include <limits.h>
#include <string.h>

enum { MOST_PROBLEMS = 20, LONGEST_QUOTE = 40 };

static size_t value_bytes(const FoundTable *table)
{
    return MAX(table->word_bytes, 1);
}

void found_append(FoundTable *table, int64_t value, unsigned line)
{
    if (line != table->last_value_line) {
        LIST_APPEND(&table->line_starts, table->bytes.size);
    }
    table->last_value_line = line;
    LIST_APPEND(&table->values, (int32_t)MAX(MIN(value, INT32_MAX), INT32_MIN));
    for (size_t i = value_bytes(table); i-- > 0;) {
        buffer_append_byte(&table->bytes, (uint8_t)((uint64_t)value >> (CHAR_BIT * i)));
    }
}

void found_add_number(FoundTable *table, int64_t value, Token spelling, unsigned line)
{
    static const char complaint[] = "does not fit in a byte; give a table of values 0 to 255";
    bool fits = (value < 0 ? ~value : value) >> (CHAR_BIT * value_bytes(table)) == 0;
    if (!fits && spelling.kind == TOKEN_END) {
        found_error(table, line, "a value comes to %" PRId64 ", which %s", value, complaint);
    } else if (!fits) {
        found_reject(table, spelling, complaint);
    }
    found_append(table, value, line);
}

void found_add_value(FoundTable *table, Token token, Dialect dialect)
{
    uint32_t value = 0;
    if (!number_value(token, dialect, &value)) {
        found_reject(table, token,
                     token_starts_with_digit(token)
                         ? "is not a number; mend it (scans confuse O with 0 and l with 1)"
                         : "is not a number; write the value that it stands for");
        buffer_extend(&table->bytes, value_bytes(table));
        return;
    }
    found_add_number(table, value, token, token.line);
}

void found_add_comment(FoundTable *table, Token comment)
{
    char *text = token_text(comment);
    bool is_key = comment.kind == TOKEN_STRING || comment.kind == TOKEN_CHARACTER;
    const char *next_line = comment.spliced ? strpbrk(text, "\r\n") : NULL;
    if (next_line && strpbrk(next_line, "0123456789")) {
        found_warning(table, comment.line,
                      "this comment ends in a backslash, so the next line is comment too, as it is "
                      "to a compiler; remove the backslash if that line's bytes belong");
    }
    LIST_APPEND(&table->comments, (Comment){text, table->bytes.size, comment.line, is_key,
                                            comment.line == table->last_value_line});
}

void found_take_comments(FoundTable *table, TokenList *comments)
{
    for (size_t i = 0; i < comments->count; i++) {
        found_add_comment(table, comments->items[i]);
    }
    comments->count = 0;
}

PRINTF_LIKE(4, 0)
static void add_problem(FoundTable *table, unsigned line, bool is_error, const char *format,
                        va_list arguments)
{
    if (table->problems.count >= MOST_PROBLEMS) {
        table->unlisted_errors += is_error;
        return;
    }
    Buffer message = {0};
    buffer_vprintf(&message, format, arguments);
    LIST_APPEND(&table->problems, (Problem){string_copy(buffer_text(&message)), line, is_error});
    buffer_free(&message);
}

void found_error(FoundTable *table, unsigned line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_problem(table, line, true, format, arguments);
    va_end(arguments);
}

void found_warning(FoundTable *table, unsigned line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_problem(table, line, false, format, arguments);
    va_end(arguments);
}

void found_reject(FoundTable *table, Token token, const char *complaint)
{
    size_t shown = MIN(token.length, (size_t)LONGEST_QUOTE);
    shown = utf8_valid_length((const uint8_t *)token.text, shown);
    char quote = token.kind == TOKEN_STRING ? '"' : '\'';
    found_error(table, token.line, "%c%.*s%s%c %s", quote, (int)shown, token.text,
                shown < token.length ? "..." : "", quote, complaint);
}

bool found_report_problems(const FoundTable *table, const char *file, Diagnostics *diag)
{
    bool sound = true;
    for (size_t i = 0; i < table->problems.count; i++) {
        const Problem *problem = &table->problems.items[i];
        if (problem->is_error) {
            sound = diag_error(diag, (Place){file, problem->line}, "%s", problem->message);
        } else {
            diag_warning(diag, WARN_TABLE, (Place){file, problem->line}, "%s", problem->message);
        }
    }
    if (table->unlisted_errors > 0) {
        return diag_error(diag, (Place){file, table->line},
                          "this table has %zu more errors; check that it is the one you mean",
                          table->unlisted_errors);
    }
    return sound;
}

void found_join(FoundTable *table, const FoundTable *other)
{
    for (size_t i = 0; i < other->comments.count; i++) {
        Comment comment = other->comments.items[i];
        comment.text = string_copy(comment.text);
        comment.offset += table->bytes.size;
        LIST_APPEND(&table->comments, comment);
    }
    buffer_append(&table->bytes, other->bytes.bytes, other->bytes.size);
}

void found_list_take(FoundTableList *list, FoundTable *table)
{
    if (table->values.count > 0) {
        LIST_APPEND(list, *table);
    } else {
        found_free(table);
    }
    *table = (FoundTable){0};
}

void found_free(FoundTable *table)
{
    for (size_t i = 0; i < table->comments.count; i++) {
        free(table->comments.items[i].text);
    }
    for (size_t i = 0; i < table->problems.count; i++) {
        free(table->problems.items[i].message);
    }
    free(table->comments.items);
    free(table->problems.items);
    free(table->name);
    buffer_free(&table->bytes);
    buffer_free(&table->siblings);
    free(table->values.items);
    free(table->line_starts.items);
    free(table->spans.items);
    free(table->gfx_glyphs.items);
    *table = (FoundTable){0};
}

void found_list_free(FoundTableList *list)
{
    for (size_t i = 0; i < list->count; i++) {
        found_free(&list->items[i]);
    }
    free(list->items);
    *list = (FoundTableList){0};
}

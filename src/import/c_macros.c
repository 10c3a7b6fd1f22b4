#include "import/c_macros.h"

#include "base/limits.h"

#include <string.h>

static size_t body_length(const Tokenizer *body)
{
    return (size_t)(body->cursor.end - body->cursor.at);
}

/* A tokenizer for the rest of the line, without the comments at its end. */
static Tokenizer rest_of_line(Tokenizer line)
{
    Tokenizer body = line;
    body.cursor.end = body.cursor.at;
    for (Token token;
         (token = tokenizer_next_code(&line)).kind != TOKEN_END && !token.starts_line;) {
        body.cursor.end = line.cursor.at;
    }
    return body;
}

static bool have_same_body(const Macro *a, const Macro *b)
{
    size_t length = body_length(&a->body);
    return length == body_length(&b->body) &&
           memcmp(a->body.cursor.at, b->body.cursor.at, length) == 0;
}

void macros_follow(Macros *macros, Tokenizer directive)
{
    static const char *const conditions[] = {"if", "ifdef", "ifndef", "elif", "else", "endif"};
    Token verb = tokenizer_next_code(&directive);
    Token name = tokenizer_next_code(&directive);
    bool defines = token_is(verb, "define");
    macros->section += token_is_among(verb, conditions, COUNT_OF(conditions));
    if ((!defines && !token_is(verb, "undef")) || name.kind != TOKEN_WORD || name.starts_line) {
        return;
    }
    NameNumber number = name_table_add(&macros->names, name.text, name.length);
    if (number == macros->definitions.count) {
        LIST_APPEND(&macros->definitions, (Macro){0});
    }
    Macro *old = &macros->definitions.items[number];
    Macro macro = {rest_of_line(directive), .section = macros->section,
                   .is_defined = defines && cursor_peek(&directive.cursor) != '('};
    bool old_may_stand = old->is_defined && old->section != macro.section;
    macro.is_disputed = old->is_disputed || (old_may_stand && !have_same_body(old, &macro));
    if (old_may_stand && !defines) {
        old->is_disputed = true;
    } else {
        *old = macro;
    }
}

const Macro *macros_expand(Macros *macros, Token token)
{
    if (token.kind != TOKEN_WORD || token_starts_with_digit(token) ||
        macros->expanded_bytes > LIMIT_TABLE_BYTES) {
        return NULL;
    }
    NameNumber number = name_table_find(&macros->names, token.text, token.length);
    if (number == NO_NAME || !macros->definitions.items[number].is_defined) {
        return NULL;
    }
    const Macro *macro = &macros->definitions.items[number];
    macros->expanded_bytes += body_length(&macro->body);
    return macro;
}

void macros_free(Macros *macros)
{
    name_table_free(&macros->names);
    free(macros->definitions.items);
}

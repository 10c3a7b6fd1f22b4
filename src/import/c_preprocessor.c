#include "import/c_preprocessor.h"

#include <limits.h>

bool c_byte_of_signs(Token token, const char signs[2], uint32_t *value)
{
    uint32_t dots = 0;
    for (size_t i = 0; i < token.length; i++) {
        if (token.text[i] != signs[0] && token.text[i] != signs[1]) {
            return false;
        }
        dots = 2 * dots + (token.text[i] == signs[1]);
    }
    *value = dots;
    return token.kind == TOKEN_WORD && token.length == CHAR_BIT;
}

bool c_drawn_byte(Token token, uint32_t *value)
{
    return c_byte_of_signs(token, "_X", value);
}

static bool opens_condition(Token name)
{
    static const char *const words[] = {"if", "ifdef", "ifndef"};
    return token_is_among(name, words, COUNT_OF(words));
}

static bool opens_branch(Token name)
{
    return token_is_any_case(name, "else") || token_is_any_case(name, "elif");
}

/* Passes over lines up to the #endif, or with `to_branch` up to an earlier #else or #elif.
 * Returns that directive's name. */
static Token skip_branch(Tokenizer *tokenizer, bool to_branch)
{
    int depth = 0;
    for (Token token; (token = tokenizer_next(tokenizer)).kind != TOKEN_END;) {
        if (token.starts_line && token_is_mark(token, '#')) {
            Token name = tokenizer_next(tokenizer);
            depth += opens_condition(name) - token_is_any_case(name, "endif");
            if (depth < 0 || (depth == 0 && to_branch && opens_branch(name))) {
                return name;
            }
        }
    }
    return (Token){.text = ""};
}

static bool condition_is(const Tokenizer *tokenizer, Token name, const char *digit)
{
    Tokenizer ahead = *tokenizer;
    return !token_is_any_case(name, "ifdef") && token_is_any_case(tokenizer_next(&ahead), digit) &&
           tokenizer_peek(ahead).starts_line;
}

/* A condition that began before the table needs no warning if it only chose a declaration. */
static void follow_condition(Tokenizer *tokenizer, Token name, FoundTable *table)
{
    bool is_unsure = opens_branch(name) && !table->has_conditions && table->bytes.size > 0;
    if (opens_branch(name)) {
        skip_branch(tokenizer, false);
    } else {
        table->has_conditions = true;
        while (condition_is(tokenizer, name, "0")) {
            name = skip_branch(tokenizer, true);
        }
        is_unsure = (opens_condition(name) || token_is(name, "elif")) &&
                    !condition_is(tokenizer, name, "1");
    }
    if (is_unsure) {
        found_warning(table, name.line,
                      "the first branch of this condition is read; if another applies, keep only "
                      "its lines, or decode the output of cc -E");
    }
}

/* Reads from after the #, with any branch that is left out. Stops at the start of the next line. */
static void read_directive(Preprocessor *input)
{
    macros_follow(input->macros, *input->file);
    Token name = tokenizer_next(input->file);
    if (opens_condition(name) || opens_branch(name)) {
        follow_condition(input->file, name, input->table);
    } else if (token_is(name, "include")) {
        found_reject(input->table, name,
                     "brings in bytes from elsewhere; decode that file, or the output of cc -E");
    }
    input->token = name;
    while (input->token.kind != TOKEN_END && !input->token.starts_line) {
        input->token = tokenizer_next(input->file);
    }
}

static Token next_token(Preprocessor *input)
{
    for (; input->depth > 0; input->depth--) {
        Token token = tokenizer_next(&input->bodies[input->depth - 1]);
        if (token.kind != TOKEN_END) {
            token.line = input->token.line;
            return token;
        }
    }
    return tokenizer_next(input->file);
}

static bool expand(Preprocessor *input)
{
    const Macro *macro = macros_expand(input->macros, input->token);
    uint32_t dots = 0;
    if (!macro || input->depth == DEEPEST_MACROS || c_drawn_byte(input->token, &dots)) {
        return false;
    }
    input->disputed = macro->is_disputed ? input->token : input->disputed;
    input->bodies[input->depth++] = macro->body;
    return true;
}

void c_advance(Preprocessor *input)
{
    input->token = next_token(input);
    for (;;) {
        if (input->token.kind == TOKEN_COMMENT) {
            LIST_APPEND(&input->comments, input->token);
        } else if (input->token.starts_line && token_is_mark(input->token, '#')) {
            read_directive(input);
            continue;
        } else if (!expand(input)) {
            return;
        }
        input->token = next_token(input);
    }
}

bool c_accept(Preprocessor *input, char mark)
{
    bool found = token_is_mark(input->token, mark);
    if (found) {
        c_advance(input);
    }
    return found;
}

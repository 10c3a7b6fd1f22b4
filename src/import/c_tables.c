/* Finds declarations by their `= {` or `] = "`, and so needs no grammar for the text around them:
 * a whole source file will do, and so will a page of a manual. On the way it remembers the last
 * name, the dimensions, the comments and the macros, which tell what the next table holds. */
#include "base/limits.h"
#include "import/c_expression.h"
#include "import/c_initializer.h"
#include "import/syntaxes.h"
#include "syntax/number.h"

#include <string.h>
#include <strings.h>

/* What has been seen since the last statement ended. */
typedef struct {
    Token last_name, array_name;
    Token macro_argument; /* the name in GLCDFONTDECL(name) */
    size_t word_bytes;    /* of its type, if that is wider than a byte */
    Dimensions dimensions;
    size_t open_parentheses;
} Declaration;

/* A #define of a width or a height. */
typedef struct {
    Token name;
    uint32_t value;
} SideMacro;

typedef struct {
    Tokenizer tokenizer;
    FoundTableList *tables;
    Token previous;
    Declaration declaration;
    TokenList comments;
    Macros macros;
    SideMacro width, height;
    unsigned table_end_line;
} Finder;

static bool has_prefix(Token token, const char *prefix)
{
    size_t length = strlen(prefix);
    return token.length >= length && strncasecmp(token.text, prefix, length) == 0;
}

static bool has_suffix(Token token, const char *suffix)
{
    size_t length = strlen(suffix);
    return token.length >= length &&
           strncasecmp(token.text + token.length - length, suffix, length) == 0;
}

/* Words that may stand between a table's name and its brackets or its equals sign. */
static bool is_attribute(Token token)
{
    static const char *const words[] = {"LCDB_FLASH", "_at_"};
    uint32_t address = 0;
    return token_is_among(token, words, COUNT_OF(words)) || has_suffix(token, "PROGMEM") ||
           has_prefix(token, "__attr") ||
           (token_starts_with_digit(token) && number_value(token, DIALECT_C, &address));
}

static Token next_on_line(Tokenizer *tokenizer)
{
    Tokenizer ahead = *tokenizer;
    Token token = tokenizer_next(&ahead);
    if (token.starts_line) {
        return (Token){.kind = TOKEN_END, .text = ""};
    }
    *tokenizer = ahead;
    return token;
}

/* An XBM macro is named after its file and may hold dots and dashes, so a name is taken to be the
 * last word before the value. */
static void read_directive(Finder *finder)
{
    macros_follow(&finder->macros, finder->tokenizer);
    bool defines = token_is_any_case(next_on_line(&finder->tokenizer), "define");
    Token name = {.text = ""};
    Token last = name;
    for (Token token; (token = next_on_line(&finder->tokenizer)).kind != TOKEN_END;) {
        if (token.kind != TOKEN_COMMENT) {
            name = last;
            last = token;
        }
    }
    uint32_t value = 0;
    if (!defines || !number_value(last, DIALECT_C, &value) || value > LIMIT_PICTURE_SIDE) {
        return;
    }
    if (has_suffix(name, "width") || has_suffix(name, "_w")) {
        finder->width = (SideMacro){name, value};
    } else if (has_suffix(name, "height") || has_suffix(name, "_h")) {
        finder->height = (SideMacro){name, value};
    }
}

/* The value of all the text up to `end`, or 0 if that is not certain. */
static size_t dimension_value(Finder *finder, Tokenizer text, const char *end)
{
    FoundTable unused = {0};
    Preprocessor input = {.file = &text, .macros = &finder->macros, .table = &unused};
    text.cursor.end = end;
    c_advance(&input);
    Value value = c_expression(&input);
    free(input.comments.items);
    found_free(&unused);
    bool is_known = value.status == VALUE_KNOWN && input.token.kind == TOKEN_END &&
                    input.disputed.kind == TOKEN_END;
    return is_known && value.number > 0 ? (size_t)value.number : 0;
}

/* Reads from after [ to ]. An expression such as 128 * 64 / 8 is kept as a hint. */
static size_t read_dimension(Finder *finder)
{
    Tokenizer start = finder->tokenizer;
    Token first = next_on_line(&finder->tokenizer);
    Token token = first;
    size_t count = 0;
    for (; token.kind != TOKEN_END && !token_is_mark(token, ']'); count++) {
        token = next_on_line(&finder->tokenizer);
    }
    if (count > 1 && token.kind != TOKEN_END && token_starts_with_digit(first)) {
        first.length = (size_t)(token.text - first.text);
        LIST_APPEND(&finder->comments, first);
    }
    finder->previous = token;
    return token.kind == TOKEN_END ? 0 : dimension_value(finder, start, token.text);
}

static void read_brackets(Finder *finder)
{
    Declaration *declaration = &finder->declaration;
    Dimensions *dimensions = &declaration->dimensions;
    if (!token_is_mark(finder->previous, ']')) {
        declaration->array_name = declaration->last_name;
        *dimensions = (Dimensions){.product = 1};
    }
    dimensions->count++;
    dimensions->innermost = read_dimension(finder);
    uint64_t product = (uint64_t)dimensions->product * dimensions->innermost;
    dimensions->product = product <= LIMIT_TABLE_BYTES ? (size_t)product : 0;
}

/* Whether the macro is STEM + suffix, for an array called STEM + "bits". */
static bool is_xbm_macro(SideMacro macro, const char *suffix, Token array)
{
    if (!has_suffix(array, "bits") || !has_suffix(macro.name, suffix)) {
        return false;
    }
    size_t stem = array.length - strlen("bits");
    return macro.name.length == stem + strlen(suffix) &&
           memcmp(macro.name.text, array.text, stem) == 0;
}

/* A wide type often holds only bytes. Its values are words if one is too large for a byte, is
 * written with a word's digits, or is made with ~ or <<. */
static bool lists_words(Tokenizer tokenizer, Macros *macros, size_t depth)
{
    for (Token token; (token = tokenizer_next(&tokenizer)).kind != TOKEN_END &&
                      !token_is_mark(token, ';') && !token_is_mark(token, '=') &&
                      !token_is_mark(token, ']');) {
        const Macro *macro = depth < DEEPEST_MACROS ? macros_expand(macros, token) : NULL;
        uint32_t value = 0;
        if (token_is_mark(token, '~') || token_is_mark(token, '<') ||
            (macro && lists_words(macro->body, macros, depth + 1))) {
            return true;
        }
        if (number_value(token, DIALECT_C, &value) &&
            (value > UINT8_MAX || (has_prefix(token, "0x") && token.length >= strlen("0x0000")))) {
            return true;
        }
    }
    return false;
}

static FoundTable new_table(Finder *finder, Token opening)
{
    const Declaration *declaration = &finder->declaration;
    Token name = declaration->dimensions.count ? declaration->array_name : declaration->last_name;
    if (has_suffix(name, "DECL") && declaration->macro_argument.length) {
        name = declaration->macro_argument;
    }
    FoundTable table = {
        .name = name.length ? token_text(name) : NULL,
        .line = name.length ? name.line : opening.line,
        .defined_size = {(int)finder->width.value, (int)finder->height.value},
        .is_xbm = is_xbm_macro(finder->width, "width", name) &&
                  is_xbm_macro(finder->height, "height", name),
    };
    found_take_comments(&table, &finder->comments);
    return table;
}

static void keep_table(Finder *finder, FoundTable *table)
{
    finder->table_end_line = table->values.count > 0 ? finder->tokenizer.cursor.line : 0;
    found_list_take(finder->tables, table);
    finder->declaration = (Declaration){0};
}

static void read_braces(Finder *finder, Token brace)
{
    const Declaration *declaration = &finder->declaration;
    FoundTable table = new_table(finder, brace);
    if (declaration->word_bytes && lists_words(finder->tokenizer, &finder->macros, 0)) {
        table.word_bytes = declaration->word_bytes;
    }
    read_c_initializer(&finder->tokenizer, declaration->dimensions, &finder->macros, &table);
    keep_table(finder, &table);
}

/* Dots have many zero bytes, and a message has none. */
static void read_string(Finder *finder, Token equals)
{
    FoundTable table = new_table(finder, equals);
    read_c_string(&finder->tokenizer, finder->declaration.dimensions, &finder->macros, &table);
    if (strlen(buffer_text(&table.bytes)) + 1 >= table.bytes.size) {
        table.values.count = 0;
    }
    keep_table(finder, &table);
}

static void read_comment(Finder *finder, Token comment)
{
    if (comment.line == finder->table_end_line) {
        found_add_comment(&finder->tables->items[finder->tables->count - 1], comment);
    } else {
        LIST_APPEND(&finder->comments, comment);
    }
}

static void read_code(Finder *finder, Token token)
{
    Declaration *declaration = &finder->declaration;
    if (token_is_mark(token, '{') &&
        (token_is_mark(finder->previous, '=') || token_is_mark(finder->previous, ']'))) {
        read_braces(finder, token);
    } else if (token_is_mark(token, '=') && declaration->dimensions.count == 1 &&
               tokenizer_peek(finder->tokenizer).kind == TOKEN_STRING) {
        read_string(finder, token);
    }
    if (token.kind == TOKEN_MARK && strchr(";{}", *token.text)) {
        *declaration = (Declaration){0};
    } else if (token_is_any_case(token, "char")) {
        declaration->word_bytes = 0;
    } else if (token_is_mark(token, '(')) {
        declaration->open_parentheses++;
    } else if (token_is_mark(token, ')') && declaration->open_parentheses > 0) {
        declaration->open_parentheses--;
    } else if (token.kind == TOKEN_WORD && !is_attribute(token)) {
        /* Prose may leave a parenthesis open, so a word that starts a line closes them all. */
        declaration->open_parentheses *= !token.starts_line;
        if (declaration->open_parentheses == 0) {
            declaration->last_name = token;
            declaration->word_bytes = MAX(declaration->word_bytes, c_type_bytes(token));
        } else {
            declaration->macro_argument = token;
        }
    }
    finder->previous = token;
}

void find_c_tables(const Source *text, FoundTableList *tables)
{
    Finder finder = {.tokenizer = tokenizer_new(text, DIALECT_C, SHAPE_UTF8), .tables = tables};
    for (Token token; (token = tokenizer_next(&finder.tokenizer)).kind != TOKEN_END;) {
        if (token.kind == TOKEN_COMMENT) {
            read_comment(&finder, token);
        } else if (token.starts_line && token_is_mark(token, '#')) {
            read_directive(&finder);
        } else if (token_is_mark(token, '[')) {
            read_brackets(&finder);
        } else {
            read_code(&finder, token);
        }
    }
    macros_free(&finder.macros);
    free(finder.comments.items);
}

/* Gives a table's tokens as a compiler would see them, as far as the file alone can tell. */
#ifndef IMPORT_C_PREPROCESSOR_H
#define IMPORT_C_PREPROCESSOR_H

#include "import/c_macros.h"
#include "import/found_table.h"

enum { DEEPEST_MACROS = 8 };

typedef struct {
    Token token; /* the current one; if it is from a macro, it has the line where that is used */
    Tokenizer *file;
    Macros *macros;
    FoundTable *table;                /* takes the problems with directives */
    TokenList comments;               /* those passed over, for the caller to take and free */
    Tokenizer bodies[DEEPEST_MACROS]; /* of the macros that are being expanded */
    size_t depth;
    Token disputed; /* a macro that was used and depends on a condition; TOKEN_END if none */
} Preprocessor;

/* Moves to the next token. Of a condition's branches, the first that is not `#if 0` is taken. */
void c_advance(Preprocessor *input);

/* Advances if the current token is that mark. */
bool c_accept(Preprocessor *input, char mark);

/* A word of eight signs, each the one for a 0 bit or the one for a 1. */
bool c_byte_of_signs(Token token, const char signs[2], uint32_t *value);

/* Headers such as emWin's name each byte after its dots: __XX____ is 30h. Such a name is never
 * expanded, since it shows the dots whatever bit order its definition has. */
bool c_drawn_byte(Token token, uint32_t *value);

#endif

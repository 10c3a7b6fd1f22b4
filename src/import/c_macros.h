/* The macros that a file has defined so far. Those with parameters are not kept. */
#ifndef IMPORT_C_MACROS_H
#define IMPORT_C_MACROS_H

#include "base/name_table.h"
#include "syntax/tokenizer.h"

typedef struct {
    Tokenizer body;
    bool is_defined;
    bool is_disputed; /* a condition decides what it stands for */
    size_t section;   /* the one that it was defined in */
} Macro;

typedef struct {
    NameTable names;
    LIST(Macro) definitions; /* by the number of the name */
    size_t section;          /* counts the #if, #else and #endif lines so far */
    size_t expanded_bytes;
} Macros;

/* Follows a directive from after its #. Conditions are not worked out, so the last definition
 * counts. */
void macros_follow(Macros *macros, Tokenizer directive);

/* NULL if the token is no macro, or once the file's macros have given more text than any table. */
const Macro *macros_expand(Macros *macros, Token token);

void macros_free(Macros *macros);

#endif

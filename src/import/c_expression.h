/* Works out C's constant expressions of whole numbers. */
#ifndef IMPORT_C_EXPRESSION_H
#define IMPORT_C_EXPRESSION_H

#include "import/c_preprocessor.h"

typedef enum {
    VALUE_KNOWN,
    VALUE_NOT_A_NUMBER, /* the token should be one */
    VALUE_UNCERTAIN,    /* the token's result is undefined, or depends on the compiler */
} ValueStatus;

typedef struct {
    ValueStatus status;
    int64_t number;
    Token token;       /* the one at fault, or the value's only one; else TOKEN_END */
    size_t cast_bytes; /* if not 0, a cast has left only so many of the low bytes certain */
} Value;

/* Stops at the first token that does not continue the expression, or soon after a fault. */
Value c_expression(Preprocessor *input);

/* Whether the token is an operator of C, or part of one. Not all of them are worked out. */
bool c_is_operator(Token token);

/* The size of a well-known type that is wider than a byte, with int as on an 8051; else 0. */
size_t c_type_bytes(Token word);

/* Appends a string's or a character's bytes. False if an escape is faulty, or is not a byte. */
bool c_quoted_bytes(Token token, Buffer *bytes);

#endif

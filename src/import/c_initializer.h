/* The braces of a C declaration and the values in them. */
#ifndef IMPORT_C_INITIALIZER_H
#define IMPORT_C_INITIALIZER_H

#include "import/c_preprocessor.h"

typedef struct {
    int count;        /* 0 for a structure */
    size_t innermost; /* the last dimension; 0 if it is empty or not known */
    size_t product;   /* of them all; 0 if any is such */
} Dimensions;

/* Reads from just after the opening brace to the closing one. */
void read_c_initializer(Tokenizer *tokenizer, Dimensions dimensions, Macros *macros,
                        FoundTable *table);

/* Reads the string literals that follow the tokenizer, as the whole value of an array. */
void read_c_string(Tokenizer *tokenizer, Dimensions dimensions, Macros *macros, FoundTable *table);

#endif

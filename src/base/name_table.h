/* Numbers names from 0, in the order first seen, and keeps each as a string. It starts as {0}. */
#ifndef BASE_NAME_TABLE_H
#define BASE_NAME_TABLE_H

#include "base/intern.h"

#include <stdint.h>

#define NO_NAME UINT32_MAX

typedef uint32_t NameNumber;

typedef struct {
    StringList names; /* by number */
    Interner numbers;
} NameTable;

/* For both, text has no zero byte and need not end in one. */
NameNumber name_table_add(NameTable *table, const char *text, size_t length);

/* NO_NAME if it was never added. */
NameNumber name_table_find(const NameTable *table, const char *text, size_t length);

void name_table_free(NameTable *table);

#endif

#include "base/name_table.h"

#include <string.h>

/* An interner takes no empty run, so a zero byte stands for the empty name. */
static const uint8_t *key_of(const char *text, size_t length)
{
    return (const uint8_t *)(length > 0 ? text : "");
}

NameNumber name_table_add(NameTable *table, const char *text, size_t length)
{
    Interned name = intern(&table->numbers, key_of(text, length), MAX(length, 1));
    if (name.is_new) {
        LIST_APPEND(&table->names, memcpy(allocate(length + 1, 1), text, length));
    }
    return (NameNumber)name.number;
}

NameNumber name_table_find(const NameTable *table, const char *text, size_t length)
{
    size_t number = 0;
    bool is_known = interned_find(&table->numbers, key_of(text, length), MAX(length, 1), &number);
    return is_known ? (NameNumber)number : NO_NAME;
}

void name_table_free(NameTable *table)
{
    string_list_free(&table->names);
    interner_free(&table->numbers);
    *table = (NameTable){0};
}

/* Numbers distinct runs of bytes from 0 up, in constant time for each. */
#ifndef BASE_INTERN_H
#define BASE_INTERN_H

#include "base/buffer.h"
#include "base/memory.h"

#include <stdbool.h>

/* It starts as {0}. */
typedef struct {
    Buffer bytes;      /* the distinct runs, one after another */
    LIST(size_t) ends; /* of each run in bytes */
    size_t *slots;     /* a hash table of numbers plus one */
    size_t slot_count;
} Interner;

typedef struct {
    size_t number;
    bool is_new;
} Interned;

Interned intern(Interner *interner, const uint8_t *bytes, size_t size);

/* False if the run was never interned. */
bool interned_find(const Interner *interner, const uint8_t *bytes, size_t size, size_t *number);

/* Interns a name, whose letter case does not count. */
Interned intern_name(Interner *interner, const char *name);

/* Where the run with that number begins in interner->bytes. */
size_t interned_start(const Interner *interner, size_t number);

void interner_free(Interner *interner);

#endif

/* A hash table with open addressing and FNV-1a, kept at most half full. */
#include "base/intern.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

enum { FEWEST_SLOTS = 64 };

static size_t hash(const uint8_t *bytes, size_t size)
{
    uint32_t value = 2166136261U;
    for (size_t i = 0; i < size; i++) {
        value = (value ^ bytes[i]) * 16777619U;
    }
    return value ^ value >> 16;
}

size_t interned_start(const Interner *interner, size_t number)
{
    assert(number < interner->ends.count);
    return number > 0 ? interner->ends.items[number - 1] : 0;
}

/* The slot that holds these bytes, or the empty one where they belong. */
static size_t *find_slot(const Interner *interner, const uint8_t *bytes, size_t size)
{
    for (size_t probe = hash(bytes, size);; probe++) {
        size_t *slot = &interner->slots[probe & (interner->slot_count - 1)];
        if (*slot == 0) {
            return slot;
        }
        size_t start = interned_start(interner, *slot - 1);
        if (interner->ends.items[*slot - 1] - start == size &&
            memcmp(interner->bytes.bytes + start, bytes, size) == 0) {
            return slot;
        }
    }
}

static void grow(Interner *interner)
{
    free(interner->slots);
    interner->slot_count = MAX(2 * interner->slot_count, FEWEST_SLOTS);
    interner->slots = allocate(interner->slot_count, sizeof *interner->slots);
    for (size_t i = 0; i < interner->ends.count; i++) {
        size_t start = interned_start(interner, i);
        *find_slot(interner, interner->bytes.bytes + start, interner->ends.items[i] - start) =
            i + 1;
    }
}

Interned intern(Interner *interner, const uint8_t *bytes, size_t size)
{
    assert(size > 0);
    if (2 * interner->ends.count >= interner->slot_count) {
        grow(interner);
    }
    size_t *slot = find_slot(interner, bytes, size);
    bool is_new = *slot == 0;
    if (is_new) {
        buffer_append(&interner->bytes, bytes, size);
        LIST_APPEND(&interner->ends, interner->bytes.size);
        *slot = interner->ends.count;
    }
    return (Interned){*slot - 1, is_new};
}

bool interned_find(const Interner *interner, const uint8_t *bytes, size_t size, size_t *number)
{
    size_t slot = interner->slot_count > 0 ? *find_slot(interner, bytes, size) : 0;
    *number = slot - 1;
    return slot > 0;
}

Interned intern_name(Interner *interner, const char *name)
{
    size_t size = strlen(name) + 1;
    uint8_t *capitals = allocate(size, 1);
    for (size_t i = 0; i < size; i++) {
        capitals[i] = (uint8_t)toupper((uint8_t)name[i]);
    }
    Interned interned = intern(interner, capitals, size);
    free(capitals);
    return interned;
}

void interner_free(Interner *interner)
{
    buffer_free(&interner->bytes);
    free(interner->ends.items);
    free(interner->slots);
    *interner = (Interner){0};
}

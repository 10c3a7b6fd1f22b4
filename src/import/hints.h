/* What a table's header, name, macros, comments and lines say about its dots. */
#ifndef IMPORT_HINTS_H
#define IMPORT_HINTS_H

#include "import/glyph_names.h"
#include "import/reading.h"

enum { MOST_SIZE_HINTS = 8 };

typedef struct {
    Size size; /* a height of 0: only the width is named */
    unsigned line;
} SizeHint;

/* Marks that come every so many bytes. */
typedef struct {
    size_t bytes; /* 0: there are none */
    size_t first; /* the offset of one at which a cell would start */
} Period;

typedef struct {
    /* A statement in a form that a program writes, which is taken at its word. */
    const char *stated_by; /* such as "the Image2Lcd header"; NULL if there is none */
    Reading stated;
    int grey_bits; /* if an Image2Lcd header gives more than one bit to a dot; else 0 */

    /* Remarks, which may be stale or about something else, and so only weigh in. */
    SizeHint sizes[MOST_SIZE_HINTS]; /* the nearest to the table first */
    size_t size_count;
    Layout layout;  /* LAYOUT_COUNT if none is named, or several */
    BitOrder order; /* BIT_ORDER_COUNT likewise */
    bool invert;
    GlyphNames names;
    GlyphSpanList spans;  /* if the glyphs differ in size, or their widths are given */
    Period named;         /* from one named glyph to the next */
    Period lines;         /* from one line of the source to the next */
    size_t group_bytes;   /* in each pair of inner braces or numbered page, or 0 */
    size_t sibling_count; /* in the table's siblings */
} Hints;

#define NO_HINTS ((Hints){.layout = LAYOUT_COUNT, .order = BIT_ORDER_COUNT})

Hints hints_read(const FoundTable *table, const char *file_name);
void hints_free(Hints *hints);

#endif

/* Finds the widths of a proportional font's glyphs, in a table beside the dots or among them. */
#ifndef IMPORT_GLYPH_TABLE_H
#define IMPORT_GLYPH_TABLE_H

#include "import/found_table.h"

/* The fields of Adafruit's GFXglyph. */
enum { GFX_OFFSET, GFX_WIDTH, GFX_HEIGHT, GFX_ADVANCE, GFX_X, GFX_Y, GFX_FIELDS };

/* Gives the dots their spans, and takes the tables that describe them out of the list. */
void glyph_tables_attach(FoundTableList *tables);

#endif

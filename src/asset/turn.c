#include "asset/turn.h"

/* The format keeps a glyph's sides in one byte each. */
static int round_up(int length, int unit)
{
    return MIN(DIVIDE_UP(length, unit), UINT8_MAX / unit) * unit;
}

static void turn_glyph(Glyph *glyph, Size unit)
{
    Rectangle whole = {0, 0, round_up(glyph->cell.width, unit.width),
                       round_up(glyph->cell.height, unit.height)};
    Bitmap padded = bitmap_crop(&glyph->cell, whole);
    bitmap_free(&glyph->cell);
    glyph->cell = bitmap_turned(&padded);
    glyph->is_icon = true; /* the ROM's characters cannot turn, so none may stand in for it */
    bitmap_free(&padded);
}

void glyphs_turn(GlyphSet *set, Repertoire *repertoire, Size unit)
{
    for (size_t i = 0; i < set->glyphs.count; i++) {
        turn_glyph(&set->glyphs.items[i], unit);
    }
    turn_glyph(&repertoire->box, unit);
    set->height = repertoire->height = repertoire->box.cell.height;
}

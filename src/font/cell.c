#include "font/cell.h"

#include <assert.h>

/* Bold strokes gain a dot for each so many rows of the line. */
enum { ROWS_PER_BOLD_DOT = 24 };

Cell cell_from_ink(CodePoint code_point, const PlacedInk *placed, int line_height)
{
    const Ink *ink = &placed->ink;
    int left = MIN(ink->left, 0);
    int right = MAX(ink->left + ink->dots.width, ink->advance);
    Bitmap dots = bitmap_new(MAX(right - left, 1), line_height);
    bitmap_paste(&dots, &ink->dots, ink->left - left, placed->y);
    return (Cell){.glyph = {.code_point = code_point, .cell = dots},
                  .kind = placed->is_full_width ? CELL_FULL_WIDTH : CELL_LETTER,
                  .advance = ink->advance};
}

Cell cell_from_icon(CodePoint code_point, const Bitmap *picture, int line_height)
{
    assert(picture->height <= line_height);
    Rectangle area = {0, (picture->height - line_height) / 2, picture->width, line_height};
    return (Cell){.glyph = {code_point, bitmap_crop(picture, area), .is_icon = true},
                  .kind = CELL_ICON,
                  .advance = picture->width};
}

static void take_columns(Bitmap *dots, int left, int width)
{
    Bitmap taken = bitmap_crop(dots, (Rectangle){left, 0, width, dots->height});
    bitmap_free(dots);
    *dots = taken;
}

/* Each run of dots grows by one to the right, unless it would then touch the next run. */
static void thicken(Bitmap *dots)
{
    for (int y = 0; y < dots->height; y++) {
        bool after_ink = false;
        for (int x = 0; x < dots->width; x++) {
            bool is_ink = bitmap_get(dots, x, y);
            if (after_ink && !bitmap_get(dots, x + 1, y)) {
                bitmap_set(dots, x, y, true);
            }
            after_ink = is_ink;
        }
    }
}

void cell_embolden(Cell *cell)
{
    Bitmap *dots = &cell->glyph.cell;
    int strength = cell->kind == CELL_ICON ? 0 : MAX(dots->height / ROWS_PER_BOLD_DOT, 1);
    if (cell->kind == CELL_LETTER) {
        take_columns(dots, 0, dots->width + strength);
        cell->advance += strength;
    }
    for (int i = 0; i < strength; i++) {
        thicken(dots);
    }
}

static void centre_ink(Bitmap *dots, int width)
{
    if (dots->width != width) {
        Rectangle ink = bitmap_ink(dots);
        take_columns(dots, ink.x - (width - ink.width) / 2, width);
    }
}

typedef struct {
    int advance, ink;
} Widths;

static Widths widest_of_kind(const CellList *cells, CellKind kind)
{
    Widths widest = {0};
    for (size_t i = 0; i < cells->count; i++) {
        const Cell *cell = &cells->items[i];
        if (cell->kind == kind) {
            widest.ink = MAX(widest.ink, bitmap_ink(&cell->glyph.cell).width);
            widest.advance = MAX(widest.advance, MAX(cell->advance, widest.ink));
        }
    }
    return widest;
}

void cells_make_monospace(CellList *cells)
{
    Widths letters = widest_of_kind(cells, CELL_LETTER);
    int full = widest_of_kind(cells, CELL_FULL_WIDTH).advance;
    bool fit_in_half = letters.advance > 0 && full > 0 && full % 2 == 0 && letters.ink <= full / 2;
    int column = fit_in_half ? full / 2 : MAX(MAX(letters.advance, full), 1);
    for (size_t i = 0; i < cells->count; i++) {
        Bitmap *dots = &cells->items[i].glyph.cell;
        CellKind kind = cells->items[i].kind;
        if (kind == CELL_ICON) {
            cell_widen(&cells->items[i], (dots->width + column - 1) / column * column);
        } else if (kind != CELL_SHAPED) {
            centre_ink(dots, kind == CELL_FULL_WIDTH && fit_in_half ? full : column);
        }
    }
}

void cell_widen(Cell *cell, int width)
{
    Bitmap *dots = &cell->glyph.cell;
    if (width > dots->width) {
        cell->advance = width;
        take_columns(dots, (dots->width - width) / 2, width);
    }
}

void cell_scale(Cell *cell, int scale)
{
    Bitmap *dots = &cell->glyph.cell;
    Bitmap large = bitmap_scaled(dots, scale);
    bitmap_free(dots);
    *dots = large;
    cell->advance *= scale;
}

void cell_add_spacing(Cell *cell, int spacing)
{
    Bitmap *dots = &cell->glyph.cell;
    Rectangle ink = bitmap_ink(dots);
    int width = MAX(dots->width + spacing, MAX(ink.width, 1));
    take_columns(dots, MAX(ink.x + ink.width - width, 0), width);
}

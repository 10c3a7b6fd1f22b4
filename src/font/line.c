/* All fonts of a line share one baseline, so that their letters stand level. Hanzi, icons and
 * punctuation need not stand on it, and move up or down to stay whole. Bitmap fonts cannot be
 * scaled, so this file also decides which line heights they suit. */
#include "font/line.h"

#include "base/limits.h"
#include "base/utf8.h"
#include "font/choice.h"

#include <ctype.h>

enum {
    LAST_ASCII = 0x7E,
    FIRST_FULL_WIDTH = 0x1100, /* Hangul jamo */
    MOST_SHRINKAGE = 3,
};

/* The pixel size, unless that cuts letters: some fonts state the height of their capitals. */
static int own_height(Face *face)
{
    int size = face_bitmap_size(face, INT16_MAX);
    int letters = fit_letter_rows(face, size);
    if (letters <= size) {
        return size;
    }
    int stated = extent_height(face_stated_extent(face, size));
    return letters <= stated ? stated : extent_height(face_ink_extent(face, size));
}

int line_own_height(const FaceList *faces)
{
    int height = 0;
    for (size_t i = 0; i < faces->count; i++) {
        if (!face_is_scalable(faces->items[i])) {
            height = MAX(height, own_height(faces->items[i]));
        }
    }
    return height;
}

/* A bitmap font's sizes are its pixel size, the line it asks for, and the line its ink needs. */
static bool has_height(Face *face, int height)
{
    for (int size = face_bitmap_size(face, INT16_MAX); size > 0;
         size = face_bitmap_size(face, size - 1)) {
        if (height == size || height == extent_height(face_stated_extent(face, size)) ||
            (height > size && height == extent_height(face_ink_extent(face, size)))) {
            return true;
        }
    }
    return false;
}

/* A bitmap font may be lower than the line if another font fills it: a bitmap font of that height,
 * or an outline font that is named later. */
static bool is_filled_by_another(const FaceList *faces, size_t index, int height)
{
    for (size_t i = faces->count; i-- > 0;) {
        Face *other = faces->items[i];
        if (i != index && (face_is_scalable(other) ? i > index : has_height(other, height))) {
            return true;
        }
    }
    return false;
}

static bool has_em_size(const FaceList *faces, int em_size)
{
    for (size_t i = 0; i < faces->count; i++) {
        Face *face = faces->items[i];
        if (face_is_scalable(face) || face_bitmap_size(face, em_size) == em_size) {
            return true;
        }
    }
    return false;
}

static bool suits(const FaceList *faces, size_t index, int height, int em_size)
{
    Face *face = faces->items[index];
    if (face_is_scalable(face)) {
        return true;
    }
    bool is_small_enough = face_bitmap_size(face, height) > 0;
    if (em_size) {
        return has_em_size(faces, em_size) && (is_small_enough || has_height(face, height));
    }
    return (is_small_enough && is_filled_by_another(faces, index, height)) ||
           has_height(face, height);
}

static void list_sizes(Face *face, bool own, Buffer *list)
{
    for (int height = 1; height <= LIMIT_GLYPH_SIDE; height++) {
        if (has_height(face, height) && own == (face_bitmap_size(face, height) == height)) {
            buffer_printf(list, "%s%d", list->size ? ", " : "", height);
        }
    }
}

/* The caller frees it. */
static char *suggest_size(Face *face, int asked)
{
    for (int scale = 2; scale <= asked; scale++) {
        if (asked % scale == 0 && has_height(face, asked / scale)) {
            return string_printf("--size %d --scale %d makes it %d high with larger dots",
                                 asked / scale, scale, asked);
        }
    }
    return string_copy("change the size or the font");
}

static void report_sizes(Face *face, int asked, Diagnostics *diag)
{
    Buffer sizes = {0};
    Buffer other_lines = {0};
    list_sizes(face, true, &sizes);
    list_sizes(face, false, &other_lines);
    if (other_lines.size > 0) {
        buffer_printf(&sizes, " (also in a line of %s)", buffer_text(&other_lines));
    }
    char *remedy = suggest_size(face, asked);
    diag_report_error(diag, IN_FILE(face_file_name(face)),
                      "this bitmap font has no size %d, only %s; %s", asked,
                      sizes.size ? buffer_text(&sizes) : "sizes over the limit", remedy);
    buffer_truncate(&sizes, 0);
    choice_list_heights(face, &sizes);
    if (sizes.size > 0) {
        diag_note(diag, IN_FILE(face_file_name(face)), "its faces have the sizes %s",
                  buffer_text(&sizes));
    }
    free(remedy);
    buffer_free(&sizes);
    buffer_free(&other_lines);
}

bool line_check_size(const FaceList *faces, int height, int em_size, Diagnostics *diag)
{
    if (MAX(height, em_size) > LIMIT_GLYPH_SIDE) {
        return diag_error(diag, COMMAND_LINE,
                          "size %d is over the limit of %d dots; use a smaller size or font",
                          MAX(height, em_size), LIMIT_GLYPH_SIDE);
    }
    bool all_suit = true;
    for (size_t i = 0; i < faces->count; i++) {
        if (!suits(faces, i, height, em_size)) {
            bool is_em_wrong = em_size && !has_em_size(faces, em_size);
            report_sizes(faces->items[i], is_em_wrong ? em_size : height, diag);
            all_suit = false;
        }
    }
    return all_suit;
}

/* The baseline of the largest font, moved as far as the first font with letters needs. */
static int choose_baseline(const Line *line)
{
    const FittedFont *largest = &line->fonts.items[0];
    const FittedFont *lettered = NULL;
    for (size_t i = 0; i < line->fonts.count; i++) {
        const FittedFont *font = &line->fonts.items[i];
        if (font->letter_size > largest->letter_size) {
            largest = font;
        }
        if (!lettered && extent_height(font->samples[SAMPLE_LETTERS]) > 0) {
            lettered = font;
        }
    }
    return lettered ? fit_letters(lettered, line->height, largest->baseline) : largest->baseline;
}

Line line_new(const FaceList *faces, int height, int em_size)
{
    Line line = {.height = height};
    for (size_t i = 0; i < faces->count; i++) {
        LIST_APPEND(&line.fonts, fit_font(faces->items[i], height, em_size));
    }
    line.baseline = line.fonts.count > 0 ? choose_baseline(&line) : height;
    return line;
}

void line_free(Line *line)
{
    free(line->fonts.items);
    *line = (Line){0};
}

FittedFont *line_find_font(const Line *line, CodePoint code_point)
{
    for (size_t i = 0; i < line->fonts.count; i++) {
        if (face_has(line->fonts.items[i].face, code_point)) {
            return &line->fonts.items[i];
        }
    }
    return NULL;
}

CodePoint line_drawn_for(const Line *line, CodePoint code_point)
{
    return code_point_is_space(code_point) && !line_find_font(line, code_point) ? ' ' : code_point;
}

/* Hinting pushes one hanzi in a hundred a dot past its square, and many icons past the line. Such
 * an outline is drawn again, a little smaller. */
static void shrink_into(Size room, Face *face, int size, CodePoint code_point, Ink *ink)
{
    for (int smaller = size - 1; smaller >= MAX(size - MOST_SHRINKAGE, 1); smaller--) {
        Ink redrawn;
        if ((ink->dots.width <= room.width && ink->dots.height <= room.height) ||
            face_draw(face, code_point, smaller, &redrawn) != DRAWN) {
            return;
        }
        redrawn.advance = ink->advance;
        redrawn.design_advance = ink->design_advance;
        bitmap_free(&ink->dots);
        *ink = redrawn;
    }
}

/* Icon fonts put their pictures at the code points for private use. */
static bool is_icon(CodePoint code_point, const PlacedInk *placed)
{
    bool is_private = (code_point >= 0xE000 && code_point <= 0xF8FF) || code_point >= 0xF0000;
    return is_private && placed->ink.is_scaled && !placed->is_full_width;
}

static DrawResult draw_at_its_size(const FittedFont *font, CodePoint code_point, PlacedInk *placed)
{
    placed->is_full_width = false;
    if (font->has_hanzi && code_point >= FIRST_FULL_WIDTH) {
        DrawResult result = face_draw(font->face, code_point, font->hanzi_size, &placed->ink);
        if (result != DRAWN) {
            return result;
        }
        placed->is_full_width = 8 * placed->ink.advance >= 7 * font->hanzi_size;
        if (placed->ink.is_scaled && placed->ink.advance == font->hanzi_size) {
            Size square = {font->hanzi_size, font->hanzi_size};
            shrink_into(square, font->face, font->hanzi_size, code_point, &placed->ink);
        }
        if (placed->is_full_width || font->letter_size == font->hanzi_size) {
            return DRAWN;
        }
        bitmap_free(&placed->ink.dots);
    }
    return face_draw(font->face, code_point, font->letter_size, &placed->ink);
}

/* Hanzi, icons and punctuation do not stand on the baseline, so they may move to stay whole.
 * A letter moves at most to the baseline that its own font would have alone. */
static int baseline_for(const Line *line, const FittedFont *font, CodePoint code_point,
                        const PlacedInk *placed)
{
    Extent extent = {placed->ink.top, placed->ink.dots.height - placed->ink.top};
    if (placed->is_full_width) {
        Extent square = extent_height(font->frame) > 0 ? font->frame : font->hanzi;
        return fit_extent(extent, line->height, fit_extent(square, line->height, line->baseline));
    }
    int whole = fit_extent(extent, line->height, line->baseline);
    if ((code_point <= LAST_ASCII && ispunct((int)code_point)) || is_icon(code_point, placed)) {
        return whole;
    }
    int highest = MIN(line->baseline, font->baseline);
    int lowest = MAX(line->baseline, font->baseline);
    return MAX(highest, MIN(whole, lowest));
}

DrawResult line_draw(const Line *line, const FittedFont *font, CodePoint code_point,
                     PlacedInk *placed)
{
    DrawResult result = draw_at_its_size(font, code_point, placed);
    if (result != DRAWN) {
        return result;
    }
    Ink *ink = &placed->ink;
    if (is_icon(code_point, placed)) {
        shrink_into((Size){INT16_MAX, line->height}, font->face, font->letter_size, code_point,
                    ink);
    }
    placed->y = baseline_for(line, font, code_point, placed) - ink->top;
    if (placed->is_full_width && ink->dots.width <= ink->advance) {
        ink->left = MAX(0, MIN(ink->left, ink->advance - ink->dots.width));
    }
    return DRAWN;
}

int line_lost_dots(const Line *line, const PlacedInk *placed)
{
    const Bitmap *dots = &placed->ink.dots;
    int lost = 0;
    for (int y = 0; y < dots->height; y++) {
        bool is_outside = placed->y + y < 0 || placed->y + y >= line->height;
        for (int x = 0; is_outside && x < dots->width; x++) {
            lost += bitmap_get(dots, x, y);
        }
    }
    return lost;
}

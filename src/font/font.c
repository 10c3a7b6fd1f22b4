/* The way of a character to its cell:
 *
 * 1. chain.c opens the fonts and settles the line's height, and fit.c sizes each font for it.
 * 2. The glyph comes from a shaper, an icon, or the first font that has it, in that order.
 * 3. line.c places its ink in the line, and pitch.c keeps equal widths equal.
 * 4. cell.c applies the options that change cells.
 *
 * Problems are gathered on the way and reported at the end, so that one run tells of them all. */
#include "font/typesetter.h"

#include "base/limits.h"
#include "base/utf8.h"
#include "font/advice.h"
#include "font/cell.h"
#include "font/chain.h"
#include "font/choice.h"
#include "font/cuts.h"
#include "font/icons.h"
#include "font/missing.h"
#include "font/names.h"

typedef struct {
    CodePoint key;
    PlacedInk placed;
} Supplied;

/* cppcheck-suppress unusedStructMember */
typedef LIST(Supplied) SuppliedList;

struct Typesetter {
    const FontOptions *options;
    Diagnostics *diag;
    IconList icons;
    Chain chain;
    Line line;
    CellList cells;
    CharacterList missing;
    CutList cuts;
    SuppliedList supplied;
    Advice advice;
};

void font_options_free(FontOptions *options)
{
    free(options->fonts.items);
    free(options->icons.items);
    *options = (FontOptions){0};
}

static void report_too_large(Typesetter *setter, Place place, CodePoint code_point)
{
    diag_report_error(setter->diag, place,
                      "%s is over the limit of %d dots on a side; use a smaller size or spacing",
                      code_point_label(code_point).text, LIMIT_GLYPH_SIDE);
}

/* Only a character that the text needs may have a stand-in. */
static CodePoint choose_drawn(Typesetter *setter, const WantedCharacter *character)
{
    return character->required ? line_drawn_for(&setter->line, character->code_point)
                               : character->code_point;
}

/* --monospace has a rule of its own, which loses no ink. */
static Narrowing keep_pitch(const Typesetter *setter, const FittedFont *font, CodePoint code_point,
                            PlacedInk *placed)
{
    if (setter->options->monospace || placed->is_full_width) {
        return (Narrowing){0};
    }
    int top = placed->ink.top;
    Narrowing narrowing =
        pitch_apply(font->pitch, font->face, font->letter_size, code_point, &placed->ink);
    placed->y += top - placed->ink.top;
    return narrowing;
}

static void add_from_font(Typesetter *setter, const WantedCharacter *character, FittedFont *font)
{
    PlacedInk placed;
    CodePoint drawn = choose_drawn(setter, character);
    DrawResult result = line_draw(&setter->line, font, drawn, &placed);
    if (result != DRAWN && character->is_extra) {
        diag_warning(setter->diag, WARN_MISSING, character->place,
                     "%s is left out, since its glyph in %s is damaged or too large",
                     code_point_label(character->code_point).text, face_file_name(font->face));
    } else if (result == DRAWING_TOO_LARGE) {
        report_too_large(setter, character->place, character->code_point);
    } else if (result == DRAWING_DAMAGED) {
        diag_report_error(setter->diag, IN_FILE(face_file_name(font->face)),
                          "the glyph for %s is damaged; get a new copy of the font",
                          code_point_label(character->code_point).text);
    } else {
        Narrowing narrowing = keep_pitch(setter, font, drawn, &placed);
        advice_observe(&setter->advice, character, &placed, narrowing);
        int lost = line_lost_dots(&setter->line, &placed);
        if (lost > 0) {
            LIST_APPEND(&setter->cuts, (Cut){*character, lost});
        }
        LIST_APPEND(&setter->cells,
                    cell_from_ink(character->code_point, &placed, setter->line.height));
        bitmap_free(&placed.ink.dots);
        font->is_used = true;
    }
}

static void add_icon(Typesetter *setter, LoadedIcon *icon)
{
    const Bitmap *picture = &icon->picture;
    icon->is_placed = true;
    if (picture->height > setter->line.height || picture->width > LIMIT_GLYPH_SIDE) {
        diag_report_error(setter->diag, IN_FILE(icon->file),
                          "the icon is %dx%d, but a glyph of this line is at most %dx%d; "
                          "shrink it, or use a larger size or font",
                          picture->width, picture->height, LIMIT_GLYPH_SIDE, setter->line.height);
    } else {
        LIST_APPEND(&setter->cells, cell_from_icon(icon->code_point, picture, setter->line.height));
    }
}

static int compare_keys(const void *left, const void *right)
{
    const Supplied *a = left;
    const Supplied *b = right;
    return (a->key > b->key) - (a->key < b->key);
}

static const Supplied *find_supplied(const Typesetter *setter, CodePoint key)
{
    return setter->supplied.count == 0
               ? NULL
               : bsearch(&(Supplied){.key = key}, setter->supplied.items, setter->supplied.count,
                         sizeof(Supplied), compare_keys);
}

static void add_character(Typesetter *setter, const WantedCharacter *character)
{
    LoadedIcon *icon = icons_find(&setter->icons, character->code_point);
    FittedFont *font = line_find_font(&setter->line, choose_drawn(setter, character));
    const Supplied *supplied = find_supplied(setter, character->code_point);
    if (supplied) {
        Cell cell = cell_from_ink(supplied->key, &supplied->placed, setter->line.height);
        cell.kind = CELL_SHAPED;
        LIST_APPEND(&setter->cells, cell);
    } else if (icon) {
        add_icon(setter, icon);
    } else if (font) {
        add_from_font(setter, character, font);
    } else if (character->required || setter->line.fonts.count > 0) {
        LIST_APPEND(&setter->missing, *character);
    }
}

static bool check_glyph_count(Typesetter *setter, const CharacterList *wanted)
{
    size_t count = setter->options->icons.count;
    for (size_t i = 0; wanted->count > LIMIT_GLYPH_COUNT && i < wanted->count; i++) {
        count += line_find_font(&setter->line, wanted->items[i].code_point) != NULL;
    }
    return count <= LIMIT_GLYPH_COUNT ||
           diag_error(setter->diag, COMMAND_LINE,
                      "%zu glyphs are over the limit of %d; choose fewer characters", count,
                      LIMIT_GLYPH_COUNT);
}

static void add_cells(Typesetter *setter, const CharacterList *wanted)
{
    for (size_t i = 0; i < wanted->count; i++) {
        diag_progress(setter->diag, "drawing glyphs", i, wanted->count);
        add_character(setter, &wanted->items[i]);
    }
    diag_end_progress(setter->diag);
    for (size_t i = 0; i < setter->icons.count; i++) {
        if (!setter->icons.items[i].is_placed) {
            add_icon(setter, &setter->icons.items[i]);
        }
    }
}

static int digit_width(const Typesetter *setter, CodePoint digit)
{
    const LoadedIcon *icon = icons_find(&setter->icons, digit);
    const FittedFont *font = line_find_font(&setter->line, digit);
    PlacedInk placed;
    if (icon || !font || line_draw(&setter->line, font, digit, &placed) != DRAWN) {
        return icon ? icon->picture.width : 0;
    }
    keep_pitch(setter, font, digit, &placed);
    Cell cell = cell_from_ink(digit, &placed, setter->line.height);
    int width = cell.glyph.cell.width;
    bitmap_free(&cell.glyph.cell);
    bitmap_free(&placed.ink.dots);
    return width;
}

/* All ten are measured, so that a digit's width does not depend on which were chosen. */
static void make_digits_tabular(Typesetter *setter)
{
    int width = 0;
    for (CodePoint digit = '0'; digit <= '9'; digit++) {
        int own = digit_width(setter, digit);
        width = MAX(width, own);
    }
    for (size_t i = 0; i < setter->cells.count; i++) {
        Cell *cell = &setter->cells.items[i];
        if (cell->glyph.code_point >= '0' && cell->glyph.code_point <= '9') {
            cell_widen(cell, width);
        }
    }
}

/* Spacing comes after the scale, so that it can be finer than the large dots. */
static void finish_cell(Typesetter *setter, Cell *cell)
{
    const FontOptions *options = setter->options;
    if (options->scale > 1) {
        cell_scale(cell, options->scale);
    }
    if (options->spacing && cell->kind != CELL_SHAPED) {
        cell_add_spacing(cell, options->spacing);
    }
    if (options->invert) {
        bitmap_invert(&cell->glyph.cell);
    }
    if (cell->glyph.cell.width > LIMIT_GLYPH_SIDE) {
        report_too_large(setter, COMMAND_LINE, cell->glyph.code_point);
    }
}

static void style_cells(Typesetter *setter)
{
    const FontOptions *options = setter->options;
    if (options->tabular) {
        make_digits_tabular(setter);
    }
    for (size_t i = 0; options->bold && i < setter->cells.count; i++) {
        cell_embolden(&setter->cells.items[i]);
    }
    if (options->monospace) {
        cells_make_monospace(&setter->cells);
    }
    for (size_t i = 0; i < setter->cells.count; i++) {
        finish_cell(setter, &setter->cells.items[i]);
    }
}

/* Whether any character is more than a guess of the scanner's. */
static bool is_asked_for(const CharacterList *wanted)
{
    for (size_t i = 0; i < wanted->count; i++) {
        if (!wanted->items[i].is_extra) {
            return true;
        }
    }
    return false;
}

static void draw_glyphs(Typesetter *setter, const CharacterList *wanted)
{
    unsigned errors = setter->diag->errors;
    add_cells(setter, wanted);
    style_cells(setter);
    missing_report(&setter->missing, &setter->line, setter->options, setter->diag);
    cuts_report(&setter->cuts, &setter->chain.faces, &setter->line, setter->diag);
    advice_report(&setter->advice, &setter->line, setter->diag);
    if (is_asked_for(wanted) && setter->cells.count == 0 && setter->diag->errors == errors) {
        diag_report_error(setter->diag, COMMAND_LINE,
                          "there is no glyph to write; choose characters that the font has");
        missing_note_ranges(&setter->line, setter->diag);
    }
}

/* Returns NULL if no font had a choice of faces. */
static char *name_chosen_faces(const Line *line)
{
    Buffer names = {0};
    for (size_t i = 0; i < line->fonts.count; i++) {
        const FittedFont *font = &line->fonts.items[i];
        if (font->is_used && choice_exists(font->face)) {
            char *name = names_face_name(face_freetype(font->face));
            buffer_printf(&names, "%s%s", names.size ? " and " : "", name);
            free(name);
        }
    }
    return (char *)names.bytes;
}

static GlyphSet take_glyphs(Typesetter *setter)
{
    GlyphSet set = {.height = setter->line.height * MAX(setter->options->scale, 1),
                    .faces = name_chosen_faces(&setter->line)};
    for (size_t i = 0; i < setter->cells.count; i++) {
        LIST_APPEND(&set.glyphs, setter->cells.items[i].glyph);
    }
    for (size_t i = 0; i < setter->line.fonts.count; i++) {
        if (setter->line.fonts.items[i].is_used) {
            LIST_APPEND(&set.credits, face_credit(setter->line.fonts.items[i].face));
        }
    }
    return set;
}

static void typesetter_free(Typesetter *setter)
{
    icons_free(&setter->icons);
    chain_free(&setter->chain);
    advice_free(&setter->advice);
    line_free(&setter->line);
    free(setter->cells.items);
    free(setter->missing.items);
    free(setter->cuts.items);
    for (size_t i = 0; i < setter->supplied.count; i++) {
        bitmap_free(&setter->supplied.items[i].placed.ink.dots);
    }
    free(setter->supplied.items);
    free(setter);
}

Typesetter *typesetter_open(const FontOptions *options, const CharacterList *unshaped,
                            Inputs *inputs, Diagnostics *diag)
{
    unsigned errors = diag->errors;
    Typesetter *setter = allocate(1, sizeof *setter);
    *setter = (Typesetter){.options = options, .diag = diag};
    setter->icons = icons_load(options, inputs, diag);
    if (!chain_open(options, unshaped, icons_height(&setter->icons), inputs, diag,
                    &setter->chain) ||
        diag->errors != errors) {
        typesetter_free(setter);
        return NULL;
    }
    setter->line = line_new(&setter->chain.faces, setter->chain.height, options->em_size);
    advice_check_scripts(unshaped, diag);
    return setter;
}

const Line *typesetter_line(const Typesetter *setter)
{
    return &setter->line;
}

void typesetter_supply(Typesetter *setter, CodePoint key, PlacedInk placed)
{
    LIST_APPEND(&setter->supplied, (Supplied){key, placed});
}

bool typesetter_finish(Typesetter *setter, const CharacterList *wanted, GlyphSet *out)
{
    unsigned errors = setter->diag->errors;
    if (setter->supplied.count > 0) {
        qsort(setter->supplied.items, setter->supplied.count, sizeof(Supplied), compare_keys);
    }
    if (check_glyph_count(setter, wanted)) {
        draw_glyphs(setter, wanted);
    }
    *out = take_glyphs(setter);
    bool sound = setter->diag->errors == errors;
    typesetter_free(setter);
    if (!sound) {
        glyph_set_free(out);
    }
    return sound;
}

bool font_render(const FontOptions *options, const CharacterList *wanted, Inputs *inputs,
                 Diagnostics *diag, GlyphSet *out)
{
    *out = (GlyphSet){0};
    Typesetter *setter = typesetter_open(options, wanted, inputs, diag);
    return setter && typesetter_finish(setter, wanted, out);
}

/* The figures are rough logarithms of how often each kind of table occurs in public firmware. Most
 * pictures are rows or pages and wider than tall, while glyphs come in columns too. */
#include "import/oddness.h"

#include "base/memory.h"
#include "import/sheet.h"

#include <limits.h>
#include <math.h>

const Size usual_cells[] = {{5, 8},   {6, 8},   {8, 8},   {6, 12},  {12, 12}, {8, 16},
                            {16, 16}, {12, 24}, {24, 24}, {16, 32}, {32, 32}};
const size_t usual_cell_count = COUNT_OF(usual_cells);

const Size usual_screens[] = {{128, 64},  {128, 32},  {192, 64}, {240, 64}, {240, 128},
                              {160, 128}, {128, 128}, {122, 32}, {84, 48},  {320, 240}};
const size_t usual_screen_count = COUNT_OF(usual_screens);

static const double picture_layout_bits[LAYOUT_COUNT] = {[LAYOUT_COLUMNS] = 5, [LAYOUT_STRIPS] = 7};
static const double glyph_layout_bits[LAYOUT_COUNT] = {[LAYOUT_COLUMNS] = 2, [LAYOUT_STRIPS] = 6};

enum {
    OTHER_ORDER_BITS = 2,
    SIX_DOTS_BITS = 10,
    OTHER_DOTS_BITS = 24,
    UNUSUAL_SIZE_BITS = 10,
    CELLS_BITS = 8,
    TALL_BITS = 8,     /* for each doubling of the height beyond the width */
    SLENDER_BITS = 10, /* for each doubling of the longer side beyond SLENDER times the other */
    LOW_BITS = 16,     /* for a picture lower than a line of text */
    SLENDER = 4,
    T6963C_NARROW_DOTS = 6,
};

static bool is_among(const Reading *reading, const Size *sizes, size_t count)
{
    Size padded = reading_padded_size(reading);
    for (size_t i = 0; i < count; i++) {
        Size usual = reading_padded_size(&(Reading){.packing = reading->packing, .size = sizes[i]});
        if (usual.width == padded.width && usual.height == padded.height) {
            return true;
        }
    }
    return false;
}

static double packing_bits(Packing packing, bool are_glyphs)
{
    double bits = (are_glyphs ? glyph_layout_bits : picture_layout_bits)[packing.layout];
    if (packing.layout != LAYOUT_COLUMNS &&
        packing.order != packing_default(packing.layout).order) {
        bits += OTHER_ORDER_BITS;
    }
    if (packing.dots_per_byte != CHAR_BIT) {
        bits += packing.dots_per_byte == T6963C_NARROW_DOTS ? SIX_DOTS_BITS : OTHER_DOTS_BITS;
    }
    return bits;
}

/* An icon is as likely to be a cell on its side. */
static bool is_usual_cell(const Reading *reading)
{
    Reading turned = {.packing.dots_per_byte = 1,
                      .size = {reading->size.height, reading->size.width}};
    return is_among(reading, usual_cells, usual_cell_count) ||
           (!reading->cells && is_among(&turned, usual_cells, usual_cell_count));
}

double oddness_of_shape(const Reading *reading)
{
    bool is_small = MAX(reading->size.width, reading->size.height) <= WIDEST_USUAL_GLYPH;
    if (is_usual_cell(reading) ||
        (!is_small && is_among(reading, usual_screens, COUNT_OF(usual_screens)))) {
        return 0;
    }
    double tallness = log2((double)reading->size.height / reading->size.width);
    /* Glyphs are seldom wide, and a small picture may well be one tall digit. */
    double small_weight = reading->cells ? -1 : 1.0 / 2;
    return UNUSUAL_SIZE_BITS + TALL_BITS * fmax(0, (is_small ? small_weight : 1) * tallness) +
           SLENDER_BITS * fmax(0, fabs(tallness) - log2(SLENDER)) +
           (reading->size.height < CHAR_BIT && !reading->cells ? LOW_BITS : 0);
}

double oddness_bits(const Reading *reading, bool are_glyphs)
{
    return packing_bits(reading->packing, are_glyphs) + oddness_of_shape(reading) +
           (reading->cells > 0 ? CELLS_BITS : 0);
}

/* Smooth strokes cannot tell b from d, nor a font from the same font cut one row too low. Its
 * letters can. The ink of each cell is scaled to a small grid, whatever its size and weight, and
 * correlated with the same letter in the T6963C model's ROM font. One letter proves little, but a
 * whole alphabet that correlates in the right order leaves no doubt. */
#include "import/letters.h"

#include "asset/tiles.h"
#include "import/likeness.h"
#include "sim/model/lcdb_model.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { ACROSS = 4, DOWN = 5, ZONES = ACROSS * DOWN, MOST_CELLS = 128, ASCII_CODES = 128 };

/* Different letters correlate by about 0.1, and a letter in two fonts by about 0.7. */
static const double chance = 0.3;
static const double bits_per_match = 16;
static const double run_bits = 12;
static const double flip_bits = 24;

/* The ink in each zone, less the mean, as a vector of length 1. All zero if there is no shape. */
typedef struct {
    double zones[ZONES];
} Shape;

/* How much of dot `dot` of `dots` lies in zone `zone` of `zones`, in any unit. */
static int overlap(int dot, int dots, int zone, int zones)
{
    return MAX(MIN((dot + 1) * zones, (zone + 1) * dots) - MAX(dot * zones, zone * dots), 0);
}

static void normalise(Shape *shape)
{
    double mean = 0;
    double squares = 0;
    for (int i = 0; i < ZONES; i++) {
        mean += shape->zones[i] / ZONES;
    }
    for (int i = 0; i < ZONES; i++) {
        shape->zones[i] -= mean;
        squares += shape->zones[i] * shape->zones[i];
    }
    for (int i = 0; i < ZONES; i++) {
        shape->zones[i] = squares > 1 ? shape->zones[i] / sqrt(squares) : 0;
    }
}

/* Frees the cell. */
static Shape shape_of(Bitmap cell)
{
    Shape shape = {0};
    Rectangle ink = bitmap_ink(&cell);
    for (int y = 0; y < ink.height; y++) {
        int row[ACROSS] = {0};
        for (int x = 0; x < ink.width; x++) {
            for (int i = 0; i < ACROSS && bitmap_get(&cell, ink.x + x, ink.y + y); i++) {
                row[i] += overlap(x, ink.width, i, ACROSS);
            }
        }
        for (int i = 0; i < ZONES; i++) {
            shape.zones[i] += row[i % ACROSS] * overlap(y, ink.height, i / ACROSS, DOWN);
        }
    }
    bitmap_free(&cell);
    normalise(&shape);
    return shape;
}

static Shape flipped(const Shape *shape, Flip flip)
{
    Shape result;
    for (int i = 0; i < ZONES; i++) {
        int x = flip & FLIP_HORIZONTAL ? ACROSS - 1 - i % ACROSS : i % ACROSS;
        int y = flip & FLIP_VERTICAL ? DOWN - 1 - i / ACROSS : i / ACROSS;
        result.zones[i] = shape->zones[y * ACROSS + x];
    }
    return result;
}

typedef struct {
    Shape cells[MOST_CELLS];
    size_t count;
    Shape letters[ASCII_CODES];
} Lineup;

static bool is_letter(CodePoint character)
{
    return character < ASCII_CODES && isalnum((int)character);
}

static double match_bits(const Lineup *lineup, size_t cell, CodePoint character)
{
    if (cell >= lineup->count || !is_letter(character)) {
        return 0;
    }
    double correlation = 0;
    for (int i = 0; i < ZONES; i++) {
        correlation += lineup->cells[cell].zones[i] * lineup->letters[character].zones[i];
    }
    return bits_per_match * (correlation - chance);
}

static double named_bits(const Lineup *lineup, const Reading *reading, const GlyphNames *names)
{
    double bits = 0;
    for (size_t i = 0; reading->spans && i < lineup->count; i++) {
        bits += match_bits(lineup, i, reading->spans[i].character);
    }
    for (size_t i = 0; !reading->spans && i < MIN(names->list.count, (size_t)MOST_CELLS); i++) {
        GlyphName name = names->list.items[i];
        bits += match_bits(lineup, reading->cells ? reading_cell_at(reading, name.offset) : 0,
                           name.character);
    }
    return bits;
}

/* Most fonts start at the space, a digit or a little before. Only those are tried flipped. */
static void try_runs(const Lineup *lineup, Flip flip, Recognition *best)
{
    static const char usual_firsts[] = "\0 !+-.0A";
    for (CodePoint first = 0; first <= 'a'; first++) {
        bool is_usual = memchr(usual_firsts, (int)first, sizeof usual_firsts - 1);
        if (flip && !is_usual) {
            continue;
        }
        double bits = -run_bits - (flip ? flip_bits : 0) - (is_usual ? 0 : run_bits);
        for (size_t cell = 0; cell < lineup->count; cell++) {
            bits += match_bits(lineup, cell, first + (CodePoint)cell);
        }
        if (bits > best->bits) {
            *best = (Recognition){bits, flip, .first = first};
        }
    }
}

Bitmap letters_draw(CodePoint character)
{
    enum { ROM_WIDTH = 6 };
    return packing_unpack((Packing){LAYOUT_ROWS, BIT_ORDER_MSB, ROM_WIDTH},
                          lcdb_model_rom[rom_code(character)],
                          (Size){ROM_WIDTH, LCDB_MODEL_CELL_HEIGHT});
}

static Recognition recognise(const Reading *reading, const FoundTable *table,
                             const GlyphNames *names, bool is_negative)
{
    Lineup *lineup = allocate(1, sizeof *lineup);
    Reading positive = *reading;
    positive.invert = is_negative;
    lineup->count = MIN(MAX(reading->cells, 1), (size_t)MOST_CELLS);
    for (size_t i = 0; i < lineup->count; i++) {
        lineup->cells[i] = shape_of(reading_unpack(&positive, table, i));
    }
    Shape upright[ASCII_CODES] = {0};
    for (CodePoint code = 0; code < ASCII_CODES; code++) {
        if (is_letter(code)) {
            upright[code] = shape_of(letters_draw(code));
        }
    }
    Recognition best = {.first = NO_CHARACTER};
    for (Flip flip = 0; flip < FLIP_COUNT; flip++) {
        for (int code = 0; code < ASCII_CODES; code++) {
            lineup->letters[code] = flipped(&upright[code], flip);
        }
        try_runs(lineup, flip, &best);
        double bits = named_bits(lineup, reading, names) - (flip ? flip_bits : 0);
        if (bits > best.bits + run_bits || (bits > best.bits && best.bits == 0)) {
            best = (Recognition){bits, flip, .first = NO_CHARACTER};
        }
    }
    free(lineup);
    best.is_negative = is_negative;
    return best;
}

/* A table that is mostly driven is a negative, or has very bold letters. */
Recognition letters_recognise(const Reading *reading, const FoundTable *table,
                              const GlyphNames *names)
{
    Recognition plain = recognise(reading, table, names, false);
    Recognition negative = is_mostly_driven(table) ? recognise(reading, table, names, true) : plain;
    return negative.bits > plain.bits ? negative : plain;
}

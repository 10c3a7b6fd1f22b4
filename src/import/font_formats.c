/* None of these formats has a signature. A table is taken for one only if its header, its widths
 * and its offsets account for the table's length, which other data hardly ever does. */
#include "import/font_formats.h"

#include "base/limits.h"
#include "base/utf8.h"
#include "import/glyph_table.h"
#include "import/sheet.h"
#include "panel/layout.h"

#include <limits.h>
#include <string.h>

static const Packing pages = {LAYOUT_PAGES, BIT_ORDER_LSB, CHAR_BIT};
static const Packing columns = {LAYOUT_COLUMNS, BIT_ORDER_LSB, CHAR_BIT};
static const Packing rows = {LAYOUT_ROWS, BIT_ORDER_LSB, CHAR_BIT};

/* Takes the cell over. A glyph of no width is one that the font lacks. */
static void add_glyph(ImportedFont *font, CodePoint character, Bitmap cell)
{
    if (cell.width == 0) {
        bitmap_free(&cell);
        return;
    }
    font->glyphs.height = cell.height;
    LIST_APPEND(&font->glyphs.glyphs, (Glyph){.code_point = character, .cell = cell});
}

/* Takes the ink over, whose corner is at (x, y) from the pen and the top of the line. The cell is
 * as wide as the advance, or wider where ink reaches outside that. */
static void add_placed_glyph(ImportedFont *font, CodePoint character, Bitmap ink, int x, int y,
                             Size advance)
{
    int left = MIN(x, 0);
    Bitmap cell = bitmap_new(MAX(advance.width, x + ink.width) - left, advance.height);
    bitmap_paste(&cell, &ink, x - left, y);
    bitmap_free(&ink);
    if (cell.width > 0) {
        LIST_APPEND(&font->metrics, (GlyphMetrics){left, advance.width});
    }
    add_glyph(font, character, cell);
}

/* Some drivers read one byte past the font, so a spare one at the end is common. */
static bool ends_at(const FoundTable *table, size_t end)
{
    return end <= table->bytes.size && end + MAX(table->unlisted_bytes, 1) >= table->bytes.size;
}

static bool read_cells(const FoundTable *table, size_t start, Size cell, size_t first, size_t count,
                       ImportedFont *out)
{
    size_t bytes = packing_bytes(pages, cell);
    if (bytes == 0 || MAX(cell.width, cell.height) > LIMIT_GLYPH_SIDE ||
        !ends_at(table, start + count * bytes)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        add_glyph(out, (CodePoint)(first + i),
                  packing_unpack(pages, table->bytes.bytes + start + i * bytes, cell));
    }
    return true;
}

enum { GLCD_SIZE, GLCD_WIDTH = 2, GLCD_HEIGHT, GLCD_FIRST, GLCD_COUNT, GLCD_HEADER };

/* GLCD Font Creator puts the last page at the glyph's bottom, so that it overlaps the page before.
 * Fonts of one page come both ways, and show which by the bits that they leave clear. */
static int last_page_shift(const uint8_t *dots, size_t bytes, int height)
{
    int shift = -height & (CHAR_BIT - 1);
    for (size_t i = 0; i < bytes && height < CHAR_BIT; i++) {
        if (dots[i] & ((1 << shift) - 1)) {
            return 0;
        }
    }
    return shift;
}

/* A size of 0 is a fixed width, and so is 1, for which the library adds no blank column. */
static bool read_glcd(const FoundTable *table, ImportedFont *out)
{
    const uint8_t *header = table->bytes.bytes;
    Size cell = {header[GLCD_WIDTH], header[GLCD_HEIGHT]};
    size_t count = header[GLCD_COUNT];
    size_t size = read_big_endian(header + GLCD_SIZE, 2);
    out->spacing = size != 1;
    if (size <= 1) {
        /* Fonts that were written by hand may have the last character for the count. */
        size_t first = header[GLCD_FIRST];
        return read_cells(table, GLCD_HEADER, cell, first, count, out) ||
               (count > first &&
                read_cells(table, GLCD_HEADER, cell, first, count - first + 1, out));
    }
    const uint8_t *widths = header + GLCD_HEADER;
    size_t start = GLCD_HEADER + count;
    size_t end = start;
    for (size_t i = 0; i < count && start <= table->bytes.size; i++) {
        end += packing_bytes(pages, (Size){widths[i], cell.height});
    }
    if (end == start || !ends_at(table, end)) {
        return false;
    }
    Buffer dots = {0};
    buffer_append(&dots, header + start, end - start);
    int shift = last_page_shift(dots.bytes, dots.size, cell.height);
    for (size_t i = 0, at = 0; i < count; i++) {
        cell.width = widths[i];
        size_t next = at + packing_bytes(pages, cell);
        for (size_t j = next - widths[i]; j < next; j++) {
            dots.bytes[j] >>= shift;
        }
        CodePoint character = (CodePoint)(header[GLCD_FIRST] + i);
        /* The tool gives a space no width, and leaves that to the library. */
        add_glyph(out, character,
                  character == ' ' && cell.width == 0
                      ? bitmap_new(header[GLCD_WIDTH] / 2, cell.height)
                      : packing_unpack(pages, dots.bytes + at, cell));
        at = next;
    }
    buffer_free(&dots);
    return true;
}

/* The first and the last character, and a glyph's size in tiles of 8x8. */
static bool read_u8x8(const FoundTable *table, ImportedFont *out)
{
    enum { FIRST, LAST, TILES_ACROSS, TILES_DOWN, HEADER };
    const uint8_t *header = table->bytes.bytes;
    Size cell = {CHAR_BIT * header[TILES_ACROSS], CHAR_BIT * header[TILES_DOWN]};
    return header[LAST] > header[FIRST] &&
           read_cells(table, HEADER, cell, header[FIRST], header[LAST] - header[FIRST] + 1U, out);
}

/* After the header, each glyph has its offset (high byte first), its bytes and its width. The
 * glyph's final zero bytes are left out. */
static bool read_thingpulse(const FoundTable *table, ImportedFont *out)
{
    enum { HEIGHT = 1, FIRST, COUNT, HEADER, ENTRY_BYTES = 2, ENTRY_WIDTH, ENTRY, BLANK = 0xFFFF };
    const uint8_t *header = table->bytes.bytes;
    size_t start = HEADER + (size_t)ENTRY * header[COUNT];
    size_t end = start;
    for (size_t i = 0; i < header[COUNT] && start < table->bytes.size && header[HEIGHT]; i++) {
        const uint8_t *entry = header + HEADER + ENTRY * i;
        size_t offset = read_big_endian(entry, 2);
        size_t listed = offset == BLANK ? 0 : entry[ENTRY_BYTES];
        if ((listed > 0 && start + offset != end) || end + listed > table->bytes.size) {
            return false;
        }
        Size cell = {entry[ENTRY_WIDTH], header[HEIGHT]};
        uint8_t *dots = allocate(MAX(packing_bytes(columns, cell), listed), 1);
        memcpy(dots, header + end, listed);
        add_glyph(out, (CodePoint)(header[FIRST] + i), packing_unpack(columns, dots, cell));
        free(dots);
        end += listed;
    }
    return end > start && ends_at(table, end);
}

/* The format of MikroElektronika's Visual GLCD and Microchip's graphics library. After the header,
 * each glyph has its width and three bytes of offset. */
static bool read_mikroe(const FoundTable *table, ImportedFont *out)
{
    enum { FIRST = 2, LAST = 4, HEIGHT = 6, HEADER = 8, ENTRY = 4 };
    const uint8_t *header = table->bytes.bytes;
    size_t first = read_little_endian(header + FIRST, 2);
    size_t last = read_little_endian(header + LAST, 2);
    size_t end = HEADER + ENTRY * (last - first + 1);
    if (last < first || end >= table->bytes.size || !header[HEIGHT]) {
        return false;
    }
    for (size_t code = first; code <= last; code++) {
        const uint8_t *entry = header + HEADER + ENTRY * (code - first);
        Size cell = {entry[0], header[HEIGHT]};
        size_t start = end;
        end += packing_bytes(rows, cell);
        if (read_little_endian(entry + 1, ENTRY - 1) != start || end > table->bytes.size ||
            !code_point_is_character((CodePoint)code)) {
            return false;
        }
        add_glyph(out, (CodePoint)code, packing_unpack(rows, header + start, cell));
    }
    return ends_at(table, end);
}

/* SparkFun's OLED libraries keep the glyphs in one picture, whose width is in two decimal halves.
 */
static bool read_sparkfun(const FoundTable *table, ImportedFont *out)
{
    enum { WIDTH, HEIGHT, FIRST, COUNT, HUNDREDS, UNITS, HEADER };
    const uint8_t *header = table->bytes.bytes;
    Size cell = {header[WIDTH], header[HEIGHT]};
    int map_width = 100 * header[HUNDREDS] + header[UNITS];
    int across = cell.width ? map_width / cell.width : 0;
    if (across < 2 || map_width % cell.width != 0 || cell.height == 0 ||
        cell.height % CHAR_BIT != 0) {
        return false;
    }
    Size size = {map_width, (header[COUNT] + across - 1) / across * cell.height};
    if (!ends_at(table, HEADER + packing_bytes(pages, size))) {
        return false;
    }
    Bitmap map = packing_unpack(pages, header + HEADER, size);
    for (int i = 0; i < header[COUNT]; i++) {
        Rectangle area = {i % across * cell.width, i / across * cell.height, cell.width,
                          cell.height};
        add_glyph(out, (CodePoint)(header[FIRST] + i), bitmap_crop(&map, area));
    }
    bitmap_free(&map);
    return true;
}

/* JeeLabs' GLCDlib keeps the glyphs side by side in one picture. After it come the first character
 * and the count. Then each glyph has the low byte of its place and its gaps, or a font of fixed
 * width has only that width and the gaps. */
static bool read_jeelabs(const FoundTable *table, ImportedFont *out)
{
    enum { HEIGHT, ROW_BYTES, HEADER, GAP_BITS = 4, GAP_BIAS = 4, FIXED_TAIL = 4 };
    const uint8_t *header = table->bytes.bytes;
    Size size = {CHAR_BIT * header[ROW_BYTES], header[HEIGHT]};
    size_t end = HEADER + packing_bytes(rows, size);
    if (end == HEADER || end + FIXED_TAIL > table->bytes.size) {
        return false;
    }
    int first = header[end];
    int count = header[end + 1];
    const uint8_t *entry = header + end + 2;
    int fixed_width = *entry;
    /* The list of the glyphs at which the place overflows has a byte for each 256 columns. */
    end += fixed_width ? FIXED_TAIL : 3 + 2 * (size_t)count;
    if (end > table->bytes.size || table->bytes.size > end + 2 + (size_t)size.width / UINT8_MAX) {
        return false;
    }
    Bitmap map = packing_unpack(rows, header + HEADER, size);
    int x = 0;
    for (int i = 0; i < count; i++, entry += fixed_width ? 0 : 2) {
        int width = fixed_width ? fixed_width : (uint8_t)(entry[2] - entry[0]);
        int left = entry[1] % (1 << GAP_BITS) - GAP_BIAS;
        Size advance = {MAX(width + (entry[1] >> GAP_BITS) - GAP_BIAS, 0), size.height};
        add_placed_glyph(out, (CodePoint)(first + i),
                         bitmap_crop(&map, (Rectangle){x, 0, width, size.height}), left, 0,
                         advance);
        x += width;
    }
    bitmap_free(&map);
    return DIVIDE_UP(x, CHAR_BIT) == header[ROW_BYTES];
}

/* H. Reddmann's FontEditor writes a width for each character, and then the columns of all the
 * glyphs as one stream of bits. */
static bool read_reddmann(const FoundTable *table, ImportedFont *out)
{
    enum { HEIGHT = 3, BITS_PER_DOT, FIRST, LAST, HEADER };
    const uint8_t *header = table->bytes.bytes;
    const uint8_t *widths = header + HEADER;
    int count = header[LAST] - header[FIRST] + 1;
    if (header[BITS_PER_DOT] != 1 || count < 2 || !header[HEIGHT] ||
        HEADER + (size_t)count > table->bytes.size) {
        return false;
    }
    size_t bit = CHAR_BIT * (HEADER + (size_t)count);
    for (int i = 0; i < count; i++) {
        if (bit + (size_t)widths[i] * header[HEIGHT] > CHAR_BIT * table->bytes.size) {
            return false;
        }
        Bitmap cell = bitmap_new(widths[i], header[HEIGHT]);
        for (int dot = 0; dot < cell.width * cell.height; dot++, bit++) {
            bitmap_set(&cell, dot / cell.height, dot % cell.height,
                       header[bit / CHAR_BIT] >> bit % CHAR_BIT & 1);
        }
        add_glyph(out, (CodePoint)(header[FIRST] + i), cell);
    }
    out->spacing = 1;
    return ends_at(table, DIVIDE_UP(bit, CHAR_BIT));
}

/* The "free" fonts of the ssd1306 and lcdgfx libraries are runs of Unicode. A run has its first
 * character and its count; each glyph's offset, width and height; the size of the dots; and those.
 */
static bool read_lcdgfx(const FoundTable *table, ImportedFont *out)
{
    enum { TYPE, WIDTH, HEIGHT, HEADER = 4, FREE_FONT = 2 };
    enum { RUN_COUNT = 2, RUN_HEADER, ENTRY_WIDTH = 2, ENTRY_HEIGHT, ENTRY };
    const uint8_t *header = table->bytes.bytes;
    size_t at = HEADER;
    while (header[TYPE] == FREE_FONT && at + RUN_HEADER < table->bytes.size &&
           header[at + RUN_COUNT] > 0) {
        const uint8_t *run = header + at;
        size_t dots = at + RUN_HEADER + (size_t)ENTRY * run[RUN_COUNT] + 2;
        at = dots > table->bytes.size ? dots : dots + read_big_endian(header + dots - 2, 2);
        for (size_t i = 0; i < run[RUN_COUNT] && at <= table->bytes.size; i++) {
            const uint8_t *entry = run + RUN_HEADER + ENTRY * i;
            Size size = {entry[ENTRY_WIDTH], entry[ENTRY_HEIGHT]};
            size_t start = dots + read_big_endian(entry, 2);
            CodePoint character = read_big_endian(run, 2) + (CodePoint)i;
            if (start + packing_bytes(pages, size) > at || !code_point_is_character(character) ||
                size.height > header[HEIGHT] || out->glyphs.glyphs.count == LIMIT_GLYPH_COUNT) {
                return false;
            }
            Size advance = {size.width ? size.width + 1 : header[WIDTH] / 2, header[HEIGHT]};
            add_placed_glyph(out, character, packing_unpack(pages, header + start, size), 0, 0,
                             advance);
        }
    }
    /* An empty run ends the font, and some fonts count it among the dots. */
    return ends_at(table, at + RUN_HEADER) || ends_at(table, at);
}

static void add_gfx_glyph(ImportedFont *font, const FoundTable *table, size_t index, int top)
{
    const int32_t *glyph = table->gfx_glyphs.items + index * GFX_FIELDS;
    const uint8_t *dots = table->bytes.bytes + glyph[GFX_OFFSET];
    Bitmap ink = bitmap_new(glyph[GFX_WIDTH], glyph[GFX_HEIGHT]);
    for (int i = 0; i < ink.width * ink.height; i++) {
        bitmap_set(&ink, i % ink.width, i / ink.width, dots[i / CHAR_BIT] & 0x80 >> i % CHAR_BIT);
    }
    add_placed_glyph(font, table->spans.items[index].character, ink, glyph[GFX_X],
                     glyph[GFX_Y] - top, (Size){glyph[GFX_ADVANCE], font->descent - top});
}

/* Each glyph is a stream of bits with no padding between rows, placed from the baseline. */
static bool read_gfx(const FoundTable *table, ImportedFont *out)
{
    const int32_t *glyphs = table->gfx_glyphs.items;
    size_t count = table->gfx_glyphs.count / GFX_FIELDS;
    int top = -1;
    out->descent = 0;
    for (size_t i = 0; i < count; i++) {
        const int32_t *glyph = &glyphs[i * GFX_FIELDS];
        if (glyph[GFX_WIDTH] * glyph[GFX_HEIGHT] > 0) {
            top = MIN(top, glyph[GFX_Y]);
            out->descent = MAX(out->descent, glyph[GFX_Y] + glyph[GFX_HEIGHT]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        add_gfx_glyph(out, table, i, top);
    }
    return true;
}

const char *font_format_read(const FoundTable *table, ImportedFont *out)
{
    static const struct {
        const char *name;
        size_t header_bytes;
        bool (*read)(const FoundTable *table, ImportedFont *out);
    } formats[] = {
        {"Adafruit GFX", 0, read_gfx},
        {"GLCD", GLCD_HEADER, read_glcd},
        {"u8x8", 4, read_u8x8},
        {"ThingPulse", 4, read_thingpulse},
        {"MikroElektronika", 8, read_mikroe},
        {"SparkFun", 6, read_sparkfun},
        {"GLCDlib", 2, read_jeelabs},
        {"FontEditor", 7, read_reddmann},
        {"lcdgfx", 4, read_lcdgfx},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        *out = (ImportedFont){.descent = -1};
        if (table->bytes.size > formats[i].header_bytes && formats[i].read(table, out) &&
            out->glyphs.glyphs.count > 0 && sheet_can_hold(&out->glyphs)) {
            return formats[i].name;
        }
        imported_font_free(out);
    }
    *out = (ImportedFont){.descent = -1};
    return NULL;
}

/* For each packing, every size that takes the table's bytes exactly is offered: as one picture, and
 * as a row of cells. Bytes that are not dots (a header, or a key or width beside each cell) would
 * multiply the list, so they are tried only where their values or the source's lines suggest them.
 */
#include "import/candidates.h"

#include "base/limits.h"
#include "import/oddness.h"
#include "import/sheet.h"

#include <assert.h>
#include <limits.h>

enum {
    LARGEST_GUESSED_SIDE = 4096,
    FEWEST_CELL_BYTES = 3,
    LOWEST_CELL = 5,
    FEWEST_UNFINISHED_CELLS = 64,
    MOST_SLENDER = 16,
    LONGEST_HEADER = 8,
    MOST_CELL_BYTES = WIDEST_USUAL_GLYPH * WIDEST_USUAL_GLYPH / CHAR_BIT,
};

typedef struct {
    const FoundTable *table;
    const Request *request;
    const Hints *hints;
    Candidate base; /* the packing, header, prefix and suffix being tried */
    CandidateList *candidates;
    size_t first_of_packing; /* in the list */
} Search;

static size_t bytes_after_header(const Search *search)
{
    return search->table->bytes.size - search->base.reading.skip;
}

static size_t extra_bytes(const Search *search)
{
    return (size_t)search->base.reading.prefix + (size_t)search->base.reading.suffix;
}

static bool is_same_reading(const Reading *a, const Reading *b)
{
    if (a->cells != b->cells || a->skip != b->skip || a->prefix != b->prefix ||
        a->suffix != b->suffix || a->spans != b->spans) {
        return false;
    }
    Size padded_a = reading_padded_size(a);
    Size padded_b = reading_padded_size(b);
    return padded_a.width == padded_b.width && padded_a.height == padded_b.height;
}

/* With one byte to a line, columns are pages and strips are rows. */
static bool is_other_name(const Search *search, const Reading *reading)
{
    Layout layout = reading->packing.layout;
    if (search->request->layout != LAYOUT_COUNT || search->hints->layout == layout) {
        return false;
    }
    return (layout == LAYOUT_COLUMNS && reading->size.height <= CHAR_BIT) ||
           (layout == LAYOUT_STRIPS && reading->size.width <= CHAR_BIT);
}

static bool suits_request(const Request *request, const Reading *reading)
{
    return (!request->size.width || request->size.width == reading->size.width) &&
           (!request->size.height || request->size.height == reading->size.height) &&
           (!request->cells || reading->cells);
}

static bool wants_one_side(const Request *request)
{
    return request->size.width || request->size.height;
}

/* MikroElektronika's fonts give each cell a byte with the width of its glyph. */
static bool has_width_bytes(const Reading *reading, const FoundTable *table)
{
    int widest = 0;
    for (size_t i = 0; i < reading->cells && widest <= reading->size.width; i++) {
        widest = MAX(widest, reading_width_byte(reading, table, i));
    }
    return widest <= reading->size.width && 2 * widest > reading->size.width;
}

/* A key is a character in ASCII, GBK or UTF-8, with padding after it. A key of one byte is told
 * from a glyph's first byte by never coming twice. */
static bool has_keys(const Reading *reading, const FoundTable *table)
{
    size_t stride = reading_stride(reading);
    const uint8_t *key = table->bytes.bytes + reading->skip;
    bool is_taken[UINT8_MAX + 1] = {false};
    size_t odd = 0;
    for (size_t i = 0; i < reading->cells && 8 * odd <= reading->cells; i++, key += stride) {
        bool is_alone = reading->prefix == 1 ? !is_taken[*key] : key[1] == 0 || key[1] == ' ';
        bool is_wide = reading->prefix > 1 && key[0] > 0xA0 && key[1] >= FIRST_NON_ASCII;
        odd += !is_wide && !(*key >= ' ' && *key <= '~' && is_alone);
        is_taken[*key] = true;
    }
    return 8 * odd <= reading->cells;
}

/* A glyph twice as tall as most is two, of which one has lost its name. */
static bool suits_spans(const Reading *reading)
{
    size_t tall = 0;
    for (size_t i = 0; i < reading->cells; i++) {
        int height = reading_span_size(reading, i).height;
        if (height == 0) {
            return false;
        }
        tall += 2 * height > reading->size.height;
    }
    return 4 * tall > reading->cells;
}

static bool explains_its_bytes(const Search *search, const Reading *reading)
{
    if (reading->spans) {
        return suits_spans(reading);
    }
    if (search->request->prefix || search->request->suffix ||
        !(reading->prefix + reading->suffix)) {
        return true;
    }
    return has_width_bytes(reading, search->table) ||
           (reading->prefix && has_keys(reading, search->table));
}

/* The first of two alike stays, so sizes with a hint are offered before those with none. */
static void offer(const Search *search, Size size, size_t cells)
{
    Candidate candidate = search->base;
    Reading *reading = &candidate.reading;
    const FoundTable *table = search->table;
    reading->size = size;
    reading->cells = cells;
    if (!suits_request(search->request, reading) || !sheet_is_possible(size, cells) ||
        is_other_name(search, reading) || !explains_its_bytes(search, reading)) {
        return;
    }
    for (size_t i = search->first_of_packing; i < search->candidates->count; i++) {
        Candidate *other = &search->candidates->items[i];
        if (is_same_reading(&other->reading, reading)) {
            other->header_end = MAX(other->header_end, candidate.header_end);
            return;
        }
    }
    if ((candidate.hint || !wants_one_side(search->request)) &&
        reading_lossy_bytes(reading, table) > 0) {
        return;
    }
    size_t end = reading->skip + reading_bytes(reading);
    size_t spare = MAX(table->unlisted_bytes, (size_t)(candidate.header_end && cells));
    candidate.fits = end == table->bytes.size || end + spare == table->bytes.size;
    LIST_APPEND(search->candidates, candidate);
}

static size_t divide_up(size_t dividend, size_t divisor)
{
    return divisor > 0 ? (dividend + divisor - 1) / divisor : 0;
}

/* The size of a picture that is so many bytes across and down. */
static Size size_of_grid(Packing packing, size_t across, size_t down)
{
    *(layout_is_vertical(packing.layout) ? &down : &across) *= (size_t)packing.dots_per_byte;
    return (Size){(int)across, (int)down};
}

static bool is_glyph_shaped(Size size)
{
    return size.height >= LOWEST_CELL && size.height <= WIDEST_USUAL_GLYPH &&
           2 * size.width <= 3 * size.height + 1 && size.height <= 4 * size.width;
}

/* The frames of an animation, each read as one long line, are smoother than any real picture. */
static bool is_picture_shaped(Layout layout, Size size)
{
    return !(layout == LAYOUT_ROWS && size.width > MOST_SLENDER * size.height) &&
           !(layout == LAYOUT_COLUMNS && size.height > MOST_SLENDER * size.width);
}

/* The last byte of each row may be half padding. */
static bool is_cell_shaped(Layout layout, Size size, bool is_hinted)
{
    Size unpadded = {size.width - (layout == LAYOUT_ROWS ? CHAR_BIT / 2 : 0), size.height};
    return is_glyph_shaped(size) || is_glyph_shaped(unpadded) ||
           (is_hinted && MIN(size.width, size.height) >= CHAR_BIT);
}

/* Every way to lay `unit` bytes out as a rectangle; usual cells first, as they hide the padding. */
static void offer_rectangles(const Search *search, size_t unit, size_t cells, bool is_hinted)
{
    Packing packing = search->base.reading.packing;
    for (size_t i = 0; cells && i < usual_cell_count; i++) {
        if (packing_bytes(packing, usual_cells[i]) == unit) {
            offer(search, usual_cells[i], cells);
        }
    }
    int largest = cells ? LIMIT_GLYPH_SIDE : LARGEST_GUESSED_SIDE;
    for (size_t across = 1; across <= MIN(unit, (size_t)largest); across++) {
        Size size = size_of_grid(packing, across, unit / across);
        if (unit % across == 0 && MAX(size.width, size.height) <= largest &&
            (cells ? is_cell_shaped(packing.layout, size, is_hinted)
                   : is_picture_shaped(packing.layout, size))) {
            offer(search, size, cells);
        }
    }
}

/* Completes a size that has one side, or counts the cells of one that has both. */
static void offer_size(const Search *search, Size size, bool is_cell)
{
    const Reading *base = &search->base.reading;
    size_t known = packing_bytes(base->packing, (Size){MAX(size.width, 1), MAX(size.height, 1)});
    size_t bytes = bytes_after_header(search);
    size_t stride = known + extra_bytes(search);
    assert(stride > 0);
    bool ends_with_zeros = bytes > stride && bytes % stride == search->table->unlisted_bytes;
    size_t other = ends_with_zeros ? bytes / stride : divide_up(bytes, stride);
    if (!size.height) {
        size.height = size_of_grid(base->packing, known, other).height;
    } else if (!size.width) {
        size.width = size_of_grid(base->packing, other, known).width;
    }
    offer(search, size, is_cell ? other : 0);
}

/* The same search with a prefix or suffix of each kind that may be guessed; 0 is with none. */
static bool with_extra_bytes(Search *search, size_t kind)
{
    static const int kinds[][2] = {{1, 0}, {0, 1}, {2, 0}, {3, 0}, {4, 0}};
    const Request *request = search->request;
    if (kind > COUNT_OF(kinds) || (kind > 0 && (request->prefix || request->suffix))) {
        return false;
    }
    search->base.reading.prefix = kind ? kinds[kind - 1][0] : request->prefix;
    search->base.reading.suffix = kind ? kinds[kind - 1][1] : request->suffix;
    return true;
}

static void offer_hinted_size(Search search, const SizeHint *hint)
{
    const Request *request = search.request;
    Size size = hint->size;
    size_t unit =
        packing_bytes(search.base.reading.packing, (Size){size.width, MAX(size.height, 1)});
    size_t bytes = bytes_after_header(&search);
    bool is_close = bytes >= unit / 2 && bytes <= unit + unit / 4;
    search.base.hint = hint;
    if (!size.height) {
        if (bytes % unit == 0) {
            offer_size(&search, size, false);
        }
    } else if (!request->cells && (wants_one_side(request) ? bytes == unit : is_close)) {
        offer(&search, size, 0);
    } else if (!wants_one_side(request) && (bytes > unit || (request->cells && bytes == unit)) &&
               MAX(size.width, size.height) <= LIMIT_GLYPH_SIDE) {
        for (size_t kind = 0; with_extra_bytes(&search, kind); kind++) {
            if (kind == 0 || bytes % (unit + extra_bytes(&search)) == 0) {
                offer_size(&search, size, true);
            }
        }
    }
}

static void offer_cells(Search search, size_t stride, bool is_hinted)
{
    size_t bytes = bytes_after_header(&search);
    if (stride == 0 || (bytes % stride != 0 && bytes % stride != search.table->unlisted_bytes) ||
        bytes / stride < (search.request->cells ? 1U : 2U)) {
        return;
    }
    for (size_t kind = 0; with_extra_bytes(&search, kind); kind++) {
        size_t extra = extra_bytes(&search);
        if (stride >= extra + FEWEST_CELL_BYTES && (kind == 0 || is_hinted || bytes / stride > 2)) {
            offer_rectangles(&search, stride - extra, bytes / stride, is_hinted);
        }
    }
}

/* Marks at even distances also show where a header ends, and a named cell may suit what follows. */
static void offer_period(Search search, Period period)
{
    if (period.bytes > 0 && search.request->skip < 0) {
        size_t skip = period.first <= LONGEST_HEADER ? period.first : period.first % period.bytes;
        search.base.reading.skip = skip <= LONGEST_HEADER ? skip : 0;
    }
    for (size_t i = 0; i < search.hints->size_count && search.base.reading.skip > 0; i++) {
        Size size = search.hints->sizes[i].size;
        if (size.height > 0 && packing_bytes(search.base.reading.packing, size) <= period.bytes) {
            offer_hinted_size(search, &search.hints->sizes[i]);
        }
    }
    offer_cells(search, period.bytes, true);
}

static void offer_spans(Search search)
{
    const GlyphSpanList *spans = &search.hints->spans;
    Packing packing = search.base.reading.packing;
    GlyphSpan largest = {0};
    int height = 0;
    for (size_t i = 0; i < spans->count; i++) {
        GlyphSpan span = spans->items[i];
        largest.bytes = MAX(largest.bytes, span.bytes);
        largest.width = MAX(largest.width, span.width);
        if (span.width > 0) {
            size_t line = packing_bytes(packing, (Size){span.width, 1});
            height = MAX(
                height,
                size_of_grid(packing, 1, MIN(span.bytes / line, (size_t)LIMIT_GLYPH_SIDE)).height);
        }
    }
    /* Proportional glyphs have bytes of eight dots, though their first column may be blank. */
    bool is_narrow = packing.dots_per_byte != CHAR_BIT && !search.request->dots_per_byte;
    if (spans->count == 0 || is_narrow || search.base.reading.skip > 0 || search.request->prefix ||
        search.request->suffix || height > LIMIT_GLYPH_SIDE) {
        return;
    }
    search.base.reading.spans = spans->items;
    if (search.request->cells && search.request->size.width) {
        if (packing_bytes(packing, search.request->size) >= largest.bytes) {
            offer(&search, search.request->size, spans->count);
        }
    } else if (height > 0) {
        offer(&search, (Size){largest.width, height}, spans->count);
    } else {
        offer_rectangles(&search, largest.bytes, spans->count, false);
    }
}

/* Many libraries start a picture or a font with its width and height, among a few other bytes. */
static void offer_after_header(Search search, Size size, size_t header_end)
{
    const Buffer *bytes = &search.table->bytes;
    size_t unit = packing_bytes(search.base.reading.packing, size);
    search.base.header_end = header_end;
    for (size_t skip = header_end; skip <= LONGEST_HEADER && unit > 0; skip++) {
        size_t count = (bytes->size - skip) / unit;
        size_t over = (bytes->size - skip) % unit;
        search.base.reading.skip = skip;
        bool ends_well = over == 0 || (over == 1 && bytes->bytes[bytes->size - 1] == 0);
        if (count == 1 && over == 0 && skip <= header_end + 2) {
            offer(&search, size, search.request->cells);
        } else if (count > 1 && ends_well && MAX(size.width, size.height) <= LIMIT_GLYPH_SIDE &&
                   (is_glyph_shaped(size) || MIN(size.width, size.height) >= 2 * CHAR_BIT)) {
            offer(&search, size, count);
        }
    }
}

static void offer_after_headers(const Search *search)
{
    const uint8_t *header = search->table->bytes.bytes;
    if (search->request->skip >= 0 || search->table->group_bytes > 0 ||
        search->table->bytes.size <= LONGEST_HEADER || search->request->prefix ||
        search->request->suffix) {
        return;
    }
    for (size_t at = 0; at <= 2; at++) {
        offer_after_header(*search, (Size){header[at], header[at + 1]}, at + 2);
    }
    offer_after_header(*search, (Size){header[1], header[0]}, 2);
    offer_after_header(*search, size_of_grid(search->base.reading.packing, header[0], header[1]),
                       2);
    for (int high = 0; high <= 1; high++) {
        Size words = {header[!high] | header[high] << CHAR_BIT,
                      header[2 + !high] | header[2 + high] << CHAR_BIT};
        offer_after_header(*search, words, 4);
    }
}

/* A screen that has lost some bytes, or a piece of one, ends inside a line. A size that fits it by
 * chance would give a torn picture. */
static void offer_unfinished_screens(const Search *search)
{
    Packing packing = search->base.reading.packing;
    if (packing.layout != LAYOUT_ROWS && packing.layout != LAYOUT_PAGES) {
        return;
    }
    for (size_t i = 0; i < usual_screen_count; i++) {
        Size screen = usual_screens[i];
        size_t bytes = bytes_after_header(search);
        if (bytes > packing_bytes(packing, (Size){screen.width, 2 * CHAR_BIT}) &&
            bytes < packing_bytes(packing, screen)) {
            offer_size(search, (Size){screen.width, 0}, false);
        }
    }
}

/* So does a font with a few bytes lost or to spare. */
static void offer_unfinished_fonts(const Search *search)
{
    for (size_t i = 0; i < usual_cell_count; i++) {
        size_t cell_bytes = packing_bytes(search->base.reading.packing, usual_cells[i]);
        if (bytes_after_header(search) > FEWEST_UNFINISHED_CELLS * cell_bytes) {
            offer_size(search, usual_cells[i], true);
        }
    }
}

static void offer_open_sizes(const Search *search)
{
    const Request *request = search->request;
    size_t bytes = bytes_after_header(search);
    offer_period(*search, search->hints->named);
    offer_period(*search, search->hints->lines);
    offer_cells(*search, search->hints->group_bytes, true);
    offer_cells(*search, request->cell_count > 0 ? bytes / request->cell_count : 0, true);
    for (size_t stride = FEWEST_CELL_BYTES; stride <= MOST_CELL_BYTES; stride++) {
        offer_cells(*search, stride, false);
    }
    offer_rectangles(search, bytes, 0, false);
    offer_unfinished_screens(search);
    offer_unfinished_fonts(search);
    if (search->table->unlisted_bytes > 0 && search->table->unlisted_bytes < bytes) {
        offer_rectangles(search, bytes - search->table->unlisted_bytes, 0, false);
    }
}

static void offer_packing(Search search, Packing packing)
{
    const Request *request = search.request;
    search.first_of_packing = search.candidates->count;
    search.base.reading = (Reading){.packing = packing,
                                    .skip = (size_t)MAX(request->skip, 0),
                                    .prefix = request->prefix,
                                    .suffix = request->suffix};
    for (size_t i = 0; i < search.hints->size_count; i++) {
        offer_hinted_size(search, &search.hints->sizes[i]);
    }
    offer_after_headers(&search);
    offer_spans(search);
    if (wants_one_side(request)) {
        offer_size(&search, request->size, request->cells);
    } else {
        offer_open_sizes(&search);
    }
}

/* Only the T6963C has bytes of fewer than eight dots, and their high bits are clear. */
static int fewest_dots(const FoundTable *table, Layout layout, BitOrder order)
{
    unsigned bits = 0;
    for (size_t i = 0; i < table->bytes.size; i++) {
        bits |= table->bytes.bytes[i];
    }
    int dots = CHAR_BIT;
    while (layout == LAYOUT_ROWS && order == BIT_ORDER_MSB && dots > FEWEST_DOTS_PER_BYTE &&
           bits >> (dots - 1) == 0) {
        dots--;
    }
    return dots;
}

static void offer_packings(const Search *search, Layout layout, BitOrder order)
{
    const Request *request = search->request;
    int most = request->dots_per_byte ? request->dots_per_byte : CHAR_BIT;
    if ((request->layout != LAYOUT_COUNT && request->layout != layout) ||
        (request->order != BIT_ORDER_COUNT && request->order != order) ||
        (most != CHAR_BIT && layout_is_vertical(layout))) {
        return;
    }
    int fewest = request->dots_per_byte ? most : fewest_dots(search->table, layout, order);
    for (int dots = most; dots >= fewest; dots--) {
        offer_packing(*search, (Packing){layout, order, dots});
    }
}

CandidateList candidates_list(const FoundTable *table, const Request *request, const Hints *hints)
{
    CandidateList candidates = {0};
    Search search = {table, request, hints, .candidates = &candidates};
    for (Layout layout = 0; layout < LAYOUT_COUNT; layout++) {
        for (BitOrder order = 0; order < BIT_ORDER_COUNT; order++) {
            offer_packings(&search, layout, order);
        }
    }
    return candidates;
}

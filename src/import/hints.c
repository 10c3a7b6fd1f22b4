/* Sizes, layouts and bit orders are picked out of the words around a table. They are often stale,
 * so they are only weighed. Where the names and the lines fall is surer evidence: a tool writes one
 * glyph at a time, and so their distances give the bytes of a glyph. */
#include "import/hints.h"

#include "base/limits.h"
#include "base/path.h"
#include "import/image2lcd.h"
#include "import/own_listing.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

enum { MOST_SIDE_DIGITS = 5, SMALLEST_HINTED_SIDE = 3, MOST_GLYPH_BYTES = 48 * 48 / CHAR_BIT };

static const char digits[] = "0123456789";

static bool accept_times_sign(const char **text)
{
    static const char *const signs[] = {"x", "X", "*", "×"};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (strncmp(*text, signs[i], strlen(signs[i])) == 0) {
            *text += strlen(signs[i]);
            return true;
        }
    }
    return false;
}

static bool accept_side(const char **text, int *side)
{
    size_t length = strspn(*text, digits);
    *side = length > 0 && length <= MOST_SIDE_DIGITS ? (int)strtol(*text, NULL, 10) : 0;
    *text += length;
    return *side > 0 && *side <= LIMIT_PICTURE_SIDE;
}

/* 120x64, 128 X 64, 16*16 or 16×16. Always passes the first number. */
static bool accept_size(const char **text, Size *size)
{
    if (!accept_side(text, &size->width)) {
        return false;
    }
    const char *at = *text + strspn(*text, " ");
    if (!accept_times_sign(&at)) {
        return false;
    }
    at += strspn(at, " ");
    bool found = accept_side(&at, &size->height);
    *text = at;
    return found;
}

static void add_size(Hints *hints, Size size, unsigned line)
{
    for (size_t i = 0; i < hints->size_count; i++) {
        Size known = hints->sizes[i].size;
        if (known.width == size.width && known.height == size.height) {
            return;
        }
    }
    if (hints->size_count < MOST_SIZE_HINTS && size.width >= SMALLEST_HINTED_SIDE &&
        (size.height == 0 || size.height >= SMALLEST_HINTED_SIDE)) {
        hints->sizes[hints->size_count++] = (SizeHint){size, line};
    }
}

static void read_sizes(const char *text, unsigned line, Hints *hints)
{
    for (const char *at = text; (at = strpbrk(at, digits)) != NULL;) {
        Size size;
        if (accept_size(&at, &size)) {
            add_size(hints, size, line);
        }
    }
}

/* Comments in the table come first, then those before it from the nearest back. */
static void read_comment_sizes(const FoundTable *table, Hints *hints)
{
    const Comment *comments = table->comments.items;
    size_t before = 0;
    while (before < table->comments.count && comments[before].line < table->line) {
        before++;
    }
    for (size_t i = before; i < table->comments.count; i++) {
        read_sizes(comments[i].text, comments[i].line, hints);
    }
    for (size_t i = before; i-- > 0;) {
        read_sizes(comments[i].text, comments[i].line, hints);
    }
}

typedef struct {
    const char *word;
    int meaning;
} Term;

/* PCtoLCD2002's words, then those of the Zimo tools and of Image2Lcd. */
static const Term layout_terms[] = {
    {"逐行式", LAYOUT_ROWS},   {"列行式", LAYOUT_PAGES},     {"逐列式", LAYOUT_COLUMNS},
    {"行列式", LAYOUT_STRIPS}, {"横向取模", LAYOUT_ROWS},    {"纵向取模", LAYOUT_PAGES},
    {"水平扫描", LAYOUT_ROWS}, {"垂直扫描", LAYOUT_COLUMNS},
};
static const Term order_terms[] = {
    {"顺向", BIT_ORDER_MSB},     {"逆向", BIT_ORDER_LSB},     {"高位在前", BIT_ORDER_MSB},
    {"低位在前", BIT_ORDER_LSB}, {"字节倒序", BIT_ORDER_LSB}, {"左高位", BIT_ORDER_MSB},
    {"上高位", BIT_ORDER_MSB},   {"右高位", BIT_ORDER_LSB},   {"下高位", BIT_ORDER_LSB},
};
static const Term polarity_terms[] = {{"阴码", false}, {"阳码", true}};

/* The one meaning that the comments name, or `none`. */
static int named_meaning(const FoundTable *table, const Term *terms, size_t count, int none)
{
    int meaning = -1;
    for (size_t i = 0; i < table->comments.count; i++) {
        for (const Term *term = terms; term < terms + count; term++) {
            if (!strstr(table->comments.items[i].text, term->word)) {
                continue;
            }
            if (meaning >= 0 && meaning != term->meaning) {
                return none;
            }
            meaning = term->meaning;
        }
    }
    return meaning >= 0 ? meaning : none;
}

/* The bytes before a label or comment that opens page 1, or 0. */
static size_t first_page_bytes(const FoundTable *table)
{
    for (size_t i = 0; i < table->comments.count; i++) {
        const char *text = table->comments.items[i].text;
        text += strspn(text, " ");
        if (strncasecmp(text, "page", strlen("page")) == 0) {
            text += strlen("page");
            text += strspn(text, " ");
            if (*text == '1' && strspn(text, digits) == 1) {
                return table->comments.items[i].offset;
            }
        }
    }
    return 0;
}

static size_t common_divisor(size_t a, size_t b)
{
    return b == 0 ? a : common_divisor(b, a % b);
}

/* A glyph may lack its name, so the period is what divides every distance. It must still be the
 * usual distance: hanzi among half-width letters have no period. */
static Period period_of_names(const GlyphNames *names, size_t table_bytes)
{
    const GlyphName *items = names->list.items;
    size_t count = names->list.count;
    if (count < 2) {
        return (Period){table_bytes <= MOST_GLYPH_BYTES ? count * table_bytes : 0, 0};
    }
    size_t bytes = 0;
    for (size_t i = 1; i < count; i++) {
        bytes = common_divisor(items[i].offset - items[i - 1].offset, bytes);
    }
    if (items[count - 1].offset - items[0].offset > bytes * (count - 1) * 5 / 4 + bytes) {
        return (Period){0, 0};
    }
    /* A name that follows may stand in the middle of its glyph, so the table's end counts first. */
    size_t start = items[0].offset + names->follow;
    bool is_inside = names->follow && table_bytes % bytes == 0 && start < bytes;
    return (Period){bytes, is_inside ? 0 : start - (names->follow && start >= bytes ? bytes : 0)};
}

/* The first line may be a header. Lines of 16 bytes are a habit, and tell nothing. */
static Period period_of_lines(const ByteCountList *starts)
{
    enum { USUAL_LINE = 16 };
    size_t bytes = 0;
    for (size_t i = 2; i < starts->count; i++) {
        bytes = common_divisor(starts->items[i] - starts->items[i - 1], bytes);
    }
    bool tells = bytes > 0 && (bytes != USUAL_LINE || starts->items[1] != USUAL_LINE);
    return tells ? (Period){bytes, starts->items[1] % bytes} : (Period){0, 0};
}

/* A lost name also makes one glyph longer than the rest. Real hanzi are all of the largest size,
 * and a proportional font has no usual size. */
static bool are_uneven_by_design(const GlyphSpanList *spans, bool names_have_period)
{
    size_t largest = 0;
    size_t smallest = SIZE_MAX;
    size_t smallest_hanzi = SIZE_MAX;
    for (size_t i = 0; i < spans->count; i++) {
        GlyphSpan span = spans->items[i];
        if (span.width > 0) {
            return true;
        }
        largest = MAX(largest, span.bytes);
        smallest = MIN(smallest, span.bytes);
        smallest_hanzi =
            is_hanzi(span.character) ? MIN(smallest_hanzi, span.bytes) : smallest_hanzi;
    }
    return smallest < largest &&
           (smallest_hanzi == SIZE_MAX ? !names_have_period : smallest_hanzi == largest);
}

/* For a name that comes before the span's end. The dots may have glyphs that the table of glyphs
 * leaves out, and a width byte may stand between a name and its dots. */
static void apply_name(GlyphName name, GlyphSpan *span)
{
    if (name.width > 0 && name.offset > span->start) {
        span->bytes = name.offset - span->start;
        return;
    }
    /* Beyond ASCII the table's number is in a code page, and the comment is not. */
    bool is_better =
        span->character == NO_CHARACTER ||
        (MIN(span->character, name.character) >= FIRST_NON_ASCII && name.character != NO_CHARACTER);
    if (is_better && name.offset + 1 >= span->start) {
        span->character = name.character;
    }
}

/* A table of glyphs gives the spans and comments may give their characters; or comments give both.
 */
static GlyphSpanList read_spans(const FoundTable *table, const GlyphNames *names,
                                bool names_have_period)
{
    GlyphSpanList spans = {0};
    for (size_t i = 0, name = 0; table->gfx_glyphs.count == 0 && i < table->spans.count; i++) {
        GlyphSpan span = table->spans.items[i];
        for (; name < names->list.count && names->list.items[name].offset < span.start + span.bytes;
             name++) {
            apply_name(names->list.items[name], &span);
        }
        LIST_APPEND(&spans, span);
    }
    if (spans.count > 0) {
        return spans;
    }
    spans = glyph_names_cut(names, table->bytes.size);
    spans.count *= are_uneven_by_design(&spans, names_have_period);
    return spans;
}

Hints hints_read(const FoundTable *table, const char *file_name)
{
    Hints hints = {
        .layout = named_meaning(table, layout_terms, COUNT_OF(layout_terms), LAYOUT_COUNT),
        .order = named_meaning(table, order_terms, COUNT_OF(order_terms), BIT_ORDER_COUNT),
        .invert = named_meaning(table, polarity_terms, COUNT_OF(polarity_terms), false),
        .group_bytes = table->group_bytes,
        .sibling_count = table->siblings.size / MAX(table->bytes.size, 1),
    };
    if (first_page_bytes(table) > 0) {
        hints.layout = LAYOUT_PAGES;
        hints.group_bytes = first_page_bytes(table);
    }
    if (table->is_drawn) {
        hints.layout = LAYOUT_ROWS;
        hints.order = BIT_ORDER_MSB;
    }
    if (table->is_xbm && MIN(table->defined_size.width, table->defined_size.height) > 0) {
        hints.stated_by = "the XBM format";
        hints.stated = (Reading){.packing = {LAYOUT_ROWS, BIT_ORDER_LSB, CHAR_BIT},
                                 .size = table->defined_size};
    } else if (own_listing_headline(table, &hints.stated)) {
        hints.stated_by = "the comment";
    }
    read_sizes(table->name ? table->name : "", table->line, &hints);
    read_comment_sizes(table, &hints);
    add_size(&hints, table->defined_size, table->line);
    read_sizes(path_base_name(file_name), 0, &hints);
    if (!hints.stated_by) {
        image2lcd_read_header(table, &hints);
    }
    hints.names = glyph_names(table);
    hints.named = period_of_names(&hints.names, table->bytes.size);
    hints.spans = read_spans(table, &hints.names, hints.named.bytes > 0);
    hints.lines = period_of_lines(&table->line_starts);
    return hints;
}

void hints_free(Hints *hints)
{
    free(hints->names.list.items);
    free(hints->spans.items);
}

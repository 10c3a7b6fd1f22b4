/* Adafruit GFX, The Dot Factory and their imitators write the dots, then a row of numbers for each
 * glyph, then a structure with the first and last character. The names of the types vary, so a
 * table of glyphs is known by its numbers: offsets that rise from 0 through the neighbouring array.
 */
#include "import/glyph_table.h"

#include "base/limits.h"
#include "import/glyph_names.h"

#include <limits.h>

enum { MOST_COLUMN_BYTES = 8, FEWEST_CHANGES_OF_WIDTH = 8, LONGEST_PLAIN_HEADER = 8 };

typedef struct {
    size_t fields, width_at, offset_at;
} RowFormat;

static const RowFormat row_formats[] = {
    {GFX_FIELDS, GFX_WIDTH, GFX_OFFSET},
    {2, 0, 1}, /* The Dot Factory: width, offset */
    {3, 0, 2}, /* the same with a height between them */
};

static bool is_gfx_row(const int32_t *row, size_t table_bytes)
{
    for (int field = GFX_WIDTH; field < GFX_FIELDS; field++) {
        if (row[field] > LIMIT_GLYPH_SIDE || row[field] < (field < GFX_X ? 0 : INT8_MIN)) {
            return false;
        }
    }
    int bytes = DIVIDE_UP(row[GFX_WIDTH] * row[GFX_HEIGHT], CHAR_BIT);
    return (size_t)row[GFX_OFFSET] + (size_t)bytes <= table_bytes;
}

/* A glyph ends where the next begins. A row of zeros stands for a character with no glyph. */
static bool read_spans(const ValueList *values, RowFormat format, size_t table_bytes,
                       GlyphSpanList *spans)
{
    bool is_gfx = format.fields == GFX_FIELDS;
    size_t last = 0;
    for (size_t i = 0; i < values->count / format.fields; i++) {
        const int32_t *row = &values->items[i * format.fields];
        int32_t offset = row[format.offset_at];
        int32_t width = row[format.width_at];
        if (offset < 0 || (size_t)offset > table_bytes || width < 0 || width > LIMIT_GLYPH_SIDE ||
            (is_gfx && !is_gfx_row(row, table_bytes))) {
            return false;
        }
        size_t start = (size_t)offset;
        LIST_APPEND(spans,
                    (GlyphSpan){NO_CHARACTER, start, width ? table_bytes - start : 0, width});
        GlyphSpan *before = &spans->items[last];
        if (width > 0 && before->width > 0 && last < i) {
            if (start < before->start && !is_gfx) {
                return false;
            }
            before->bytes = start - MIN(before->start, start);
        }
        last = width > 0 ? i : last;
    }
    /* Tables of other data seldom start at 0 and reach the second half of the dots. */
    return spans->count > 1 && spans->items[0].start == 0 &&
           2 * spans->items[last].start + 2 * CHAR_BIT >= table_bytes;
}

/* The structure has the first and the last character side by side. */
static bool name_by_range(const FoundTable *font, GlyphSpanList *spans)
{
    const ValueList *values = &font->values;
    for (size_t i = 1; i < values->count && values->count <= GFX_FIELDS; i++) {
        int64_t first = values->items[i - 1];
        if (first >= 0 && values->items[i] - first + 1 == (int64_t)spans->count) {
            for (size_t j = 0; j < spans->count; j++) {
                CodePoint code = (CodePoint)first + (CodePoint)j;
                spans->items[j].character = code_point_is_character(code) ? code : NO_CHARACTER;
            }
            return true;
        }
    }
    return false;
}

static void name_by_comments(const FoundTable *rows, GlyphSpanList *spans)
{
    GlyphNames names = glyph_names(rows);
    for (size_t i = 0; i < names.list.count; i++) {
        size_t row = names.list.items[i].offset * spans->count / rows->bytes.size;
        spans->items[row].character = names.list.items[i].character;
    }
    free(names.list.items);
}

static bool attach(FoundTable *dots, FoundTable *rows)
{
    size_t row_values = rows->group_bytes / MAX(rows->word_bytes, 1);
    for (size_t i = 0; i < COUNT_OF(row_formats) && dots->spans.count == 0; i++) {
        if (row_values != row_formats[i].fields || rows->values.count % row_values != 0) {
            continue;
        }
        if (!read_spans(&rows->values, row_formats[i], dots->bytes.size, &dots->spans)) {
            dots->spans.count = 0;
            return false;
        }
        name_by_comments(rows, &dots->spans);
        if (row_values == GFX_FIELDS) {
            dots->gfx_glyphs = rows->values;
            rows->values = (ValueList){0};
        }
        return true;
    }
    return false;
}

/* Follows glyphs that each start a line with their width, from that line on. Returns the line at
 * which the chain breaks, or the count of lines if it ends with the table. */
static size_t follow_widths(FoundTable *table, size_t line, size_t column_bytes)
{
    const ByteCountList *starts = &table->line_starts;
    table->spans.count = 0;
    while (line < starts->count) {
        size_t at = starts->items[line];
        GlyphSpan span = {NO_CHARACTER, at + 1, .width = table->bytes.bytes[at]};
        span.bytes = (size_t)span.width * column_bytes;
        size_t end = span.start + span.bytes;
        size_t next = line + 1;
        while (next < starts->count && starts->items[next] < end) {
            next++;
        }
        if (end != (next < starts->count ? starts->items[next] : table->bytes.size)) {
            break;
        }
        LIST_APPEND(&table->spans, span);
        line = next;
    }
    return line;
}

static bool is_proportional_font(const GlyphSpanList *spans, size_t table_bytes)
{
    size_t changes = 0;
    for (size_t i = 1; i < spans->count; i++) {
        changes += spans->items[i].width != spans->items[i - 1].width;
    }
    return changes >= FEWEST_CHANGES_OF_WIDTH && 2 * spans->items[0].start < table_bytes;
}

/* A glyph with a byte lost breaks the chain, and all before the break then looks like a header. */
static void check_header(FoundTable *table)
{
    size_t header_bytes = table->spans.items[0].start - 1;
    GlyphNames names = glyph_names(table);
    if (header_bytes > LONGEST_PLAIN_HEADER ||
        (names.list.count > 0 && names.list.items[0].offset < header_bytes)) {
        found_warning(table, table->line,
                      "the first %zu bytes are taken for a header or an index; if they hold "
                      "glyphs, check that each starts a line with its width and has all its bytes",
                      header_bytes);
    }
    free(names.list.items);
}

/* Other fonts put each glyph's width before its columns, after a header or index of any form. */
static void find_widths_among_dots(FoundTable *table)
{
    size_t lines = table->line_starts.count;
    for (size_t column_bytes = 1; column_bytes <= MOST_COLUMN_BYTES; column_bytes++) {
        for (size_t line = 0; line < lines; line++) {
            line = follow_widths(table, line, column_bytes);
            if (line == lines && is_proportional_font(&table->spans, table->bytes.size)) {
                check_header(table);
                return;
            }
        }
    }
    table->spans.count = 0;
}

void glyph_tables_attach(FoundTableList *tables)
{
    FoundTable *all = tables->items;
    size_t kept = 0;
    for (size_t i = 0; i < tables->count; i++) {
        FoundTable table = all[i];
        FoundTable *next = i + 1 < tables->count ? &all[i + 1] : NULL;
        if (next && attach(&table, next)) {
            found_free(&all[++i]);
        } else if (next && attach(next, &table)) {
            found_free(&table);
            table = all[++i];
        }
        if (table.spans.count > 0 && i + 1 < tables->count &&
            name_by_range(&all[i + 1], &table.spans)) {
            found_free(&all[++i]);
        }
        if (table.spans.count == 0 && !table.word_bytes) {
            find_widths_among_dots(&table);
        }
        all[kept++] = table;
    }
    tables->count = kept;
}

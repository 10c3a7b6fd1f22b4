#include "compile/string_widths.h"

#include "text/placeholder.h"

static const Bitmap *find_cell(const Ruler *ruler, CodePoint code_point)
{
    uint32_t number = ruler->numbers[code_point];
    return number ? &ruler->set->glyphs.items[number - 1].cell : NULL;
}

static int advance_of(const Ruler *ruler, CodePoint code_point)
{
    const Bitmap *cell = find_cell(ruler, code_point);
    return cell ? DIVIDE_UP(cell->width, ruler->step) * ruler->step : 0;
}

Ruler ruler_new(const GlyphSet *set, int step)
{
    Ruler ruler = {set, step, allocate(LAST_CODE_POINT + 1, sizeof *ruler.numbers), '8'};
    for (size_t i = 0; i < set->glyphs.count; i++) {
        ruler.numbers[set->glyphs.items[i].code_point] = (uint32_t)i + 1;
    }
    for (CodePoint digit = '0'; digit <= '9'; digit++) {
        if (advance_of(&ruler, digit) > advance_of(&ruler, ruler.widest_digit)) {
            ruler.widest_digit = digit;
        }
    }
    return ruler;
}

void ruler_free(Ruler *ruler)
{
    free(ruler->numbers);
}

Size ruler_set_text(const Ruler *ruler, const CodePointList *text, Bitmap *target, int x, int y)
{
    int height = ruler->set->height;
    Size size = {0, height};
    int pen = 0;
    for (size_t i = 0; i < text->count; i++) {
        const Bitmap *cell = find_cell(ruler, text->items[i]);
        if (cell && target) {
            bitmap_paste(target, cell, x + pen, y + size.height - height);
        }
        pen = MIN(pen + advance_of(ruler, text->items[i]), INT16_MAX);
        size.width = MAX(size.width, pen);
        if (text->items[i] == '\n') {
            pen = 0;
            size.height = MIN(size.height + height, INT16_MAX);
        }
    }
    return size;
}

Size ruler_set_string(const Ruler *ruler, const Translation *translation, Bitmap *target, int x,
                      int y)
{
    CodePointList filled = placeholders_fill(&translation->text, ruler->widest_digit);
    Size size = ruler_set_text(ruler, &filled, target, x, y);
    free(filled.items);
    return size;
}

int string_room(const NamedString *string, int panel_width)
{
    return string->width > 0 ? string->width : panel_width;
}

void warn_of_wide_strings(const Catalog *catalog, const Ruler *ruler, int panel_width,
                          Diagnostics *diag)
{
    for (size_t i = 0; i < catalog->strings.count; i++) {
        const NamedString *string = &catalog->strings.items[i];
        int room = string_room(string, panel_width);
        for (size_t language = 0; room > 0 && language < string->texts.count; language++) {
            int width = ruler_set_string(ruler, &string->texts.items[language], NULL, 0, 0).width;
            if (width > room) {
                diag_warning(diag, WARN_WIDTH, string->place,
                             "%s is %d dots wide and %s %d; shorten it, or break it %s",
                             string_label(catalog, string, language).text, width,
                             string->width > 0 ? "may take" : "the panel", room,
                             string->row > 0 ? "into lines" : "with \\n");
            }
        }
    }
}

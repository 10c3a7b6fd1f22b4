/* Each line of a string is shaped alone. A printf conversion must survive for the firmware to fill
 * in, so it goes through shaping as one fixed character: a digit, or for %s an object with no
 * direction of its own. */
#include "shape/shape.h"

#include "base/limits.h"
#include "base/script.h"
#include "font/cell.h"
#include "shape/key_maker.h"
#include "shape/library.h"
#include "shape/shaper.h"
#include "text/placeholder.h"

enum { OBJECT_REPLACEMENT = 0xFFFC, MOST_CUTS_SHOWN = 5 };

/* A translation that reaches above or below the line. */
typedef struct {
    const NamedString *string;
    size_t language;
    int rows;
    const FittedFont *font;
} StringCut;

typedef struct {
    const Catalog *catalog;
    const FontOptions *fonts;
    const Line *line;
    Diagnostics *diag;
    Shaper *shaper;
    KeyMaker keys;
    /* cppcheck-suppress unusedStructMember ; LIST_APPEND uses the capacity */
    LIST(StringCut) cuts;
    bool has_stopped; /* after an error that every further string would repeat */
} ShapingJob;

/* One translation on its way through shaping. */
typedef struct {
    const NamedString *string;
    size_t language;
    CodePointList source, result;
    PlaceholderList placeholders;
    CodePointList characters;           /* of source, but one for each placeholder */
    bool *is_fixed;                     /* for each of those */
    const Placeholder **stands_for;     /* or NULL */
    const Placeholder *last_conversion; /* in result */
    bool is_out_of_order;
    StringCut cut;
} Work;

bool shape_is_possible(const Catalog *catalog, Diagnostics *diag)
{
    for (size_t i = 0; i < catalog->strings.count; i++) {
        const NamedString *string = &catalog->strings.items[i];
        for (size_t language = 0; language < string->texts.count; language++) {
            if (string->texts.items[language].is_shaped) {
                const char *obstacle = library_load();
                return !obstacle ||
                       diag_error(diag, string->place, "%s needs shaping, but %s%s",
                                  string_label(catalog, string, language).text, obstacle,
                                  string->row ? ", or leave the column out with --language"
                                              : ", or add --shape none to keep it as typed");
            }
        }
    }
    return true;
}

static bool is_icon(const FontOptions *fonts, CodePoint character)
{
    for (size_t i = 0; i < fonts->icons.count; i++) {
        if (fonts->icons.items[i].code_point == character) {
            return true;
        }
    }
    return false;
}

bool shape_can_show(const Line *line, const FontOptions *fonts, CodePoint character)
{
    return code_point_is_control(character) ||
           line_find_font(line, line_drawn_for(line, character)) || is_icon(fonts, character);
}

static void add_character(Work *work, CodePoint character, bool is_fixed,
                          const Placeholder *stands_for)
{
    work->is_fixed[work->characters.count] = is_fixed;
    work->stands_for[work->characters.count] = stands_for;
    LIST_APPEND(&work->characters, character);
}

static void prepare(const ShapingJob *context, Work *work)
{
    static const CodePoint stand_ins[] = {[PERCENT_PROSE] = '%',
                                          [PERCENT_ESCAPED] = '%',
                                          [PERCENT_NUMBER] = '0',
                                          [PERCENT_TEXT] = OBJECT_REPLACEMENT};
    work->placeholders = placeholders_find(&work->source);
    work->is_fixed = allocate(work->source.count, sizeof(bool));
    work->stands_for = allocate(work->source.count, sizeof(Placeholder *));
    size_t next = 0;
    for (size_t at = 0; at < work->source.count;) {
        CodePoint character = work->source.items[at++];
        if (character == '%') {
            const Placeholder *placeholder = &work->placeholders.items[next++];
            add_character(work, stand_ins[placeholder->kind], true, placeholder);
            at = placeholder->end;
        } else {
            bool is_fixed = code_point_is_control(character) || is_icon(context->fonts, character);
            add_character(work, character, is_fixed, NULL);
        }
    }
}

static void put_placeholder(Work *work, const Placeholder *placeholder)
{
    for (size_t at = placeholder->start; at < placeholder->end; at++) {
        LIST_APPEND(&work->result, work->source.items[at]);
    }
    if (placeholder_is_conversion(placeholder) && placeholder->position == 0) {
        work->is_out_of_order |= work->last_conversion && work->last_conversion > placeholder;
        work->last_conversion = placeholder;
    }
}

static void put_cell(ShapingJob *context, Work *work, const Bitmap *cell)
{
    CodePoint key = key_maker_key(&context->keys, cell);
    if (key) {
        LIST_APPEND(&work->result, key);
    } else if (!context->has_stopped) {
        context->has_stopped = true;
        diag_report_error(context->diag, work->string->place,
                          "%s has no free character left for a shaped glyph of %s; use "
                          "--string-encoding UTF-8, or fewer strings",
                          encoder_name(context->keys.encoder),
                          string_label(context->catalog, work->string, work->language).text);
    }
}

/* Returns false if no font can draw it. */
static bool put_as_cell(ShapingJob *context, Work *work, CodePoint character)
{
    character = line_drawn_for(context->line, character);
    FittedFont *font = line_find_font(context->line, character);
    PlacedInk placed;
    if (!font || line_draw(context->line, font, character, &placed) != DRAWN) {
        return false;
    }
    font->is_used = true;
    Cell cell = cell_from_ink(character, &placed, context->line->height);
    put_cell(context, work, &cell.glyph.cell);
    bitmap_free(&cell.glyph.cell);
    bitmap_free(&placed.ink.dots);
    return true;
}

/* A space in a right-to-left line gets a key. Were the runtime to wrap there, the end of the
 * sentence would come on the first line. */
static void put_piece(ShapingJob *context, Work *work, size_t at, const Bitmap *cell,
                      bool is_right_to_left)
{
    CodePoint character = work->characters.items[at];
    bool is_expressible = encoder_encode(context->keys.encoder, character).size > 0;
    bool may_stay = is_expressible && !(is_right_to_left && character == ' ');
    if (cell->width > 0 && !(may_stay && key_maker_is_plain(&context->keys, character, cell))) {
        put_cell(context, work, cell);
    } else if (work->stands_for[at]) {
        put_placeholder(work, work->stands_for[at]);
    } else if (may_stay || work->is_fixed[at] || !put_as_cell(context, work, character)) {
        LIST_APPEND(&work->result, character);
    }
}

static void shape_line(ShapingJob *context, Work *work, size_t start, size_t end)
{
    const char *language =
        work->string->row ? context->catalog->languages.items[work->language] : NULL;
    Paragraph paragraph = {work->characters.items + start, work->is_fixed + start, end - start,
                           language};
    ShapedLine shaped;
    const FittedFont *faulty = shaper_shape(context->shaper, &paragraph, &shaped);
    if (faulty && !context->has_stopped) {
        context->has_stopped = true;
        diag_report_error(context->diag, work->string->place,
                          "a glyph of %s is damaged in %s, or over the limit of %d dots; use a "
                          "smaller size, or get a new copy of the font",
                          string_label(context->catalog, work->string, work->language).text,
                          face_file_name(faulty->face), LIMIT_GLYPH_SIDE);
    }
    for (size_t i = 0; i < shaped.pieces.count; i++) {
        Piece *piece = &shaped.pieces.items[i];
        put_piece(context, work, start + piece->character, &piece->cell, shaped.has_right_to_left);
        bitmap_free(&piece->cell);
    }
    if (shaped.lost_rows > work->cut.rows) {
        work->cut = (StringCut){work->string, work->language, shaped.lost_rows, shaped.cut_font};
    }
    free(shaped.pieces.items);
}

static bool is_hebrew_letter(CodePoint character)
{
    return character >= U'\u05D0' && character <= U'\u05EA';
}

/* People reverse Hebrew by hand for displays that cannot. A word then starts with one of the five
 * letters that only end words. */
static bool seems_reversed(const CodePointList *text)
{
    static const CodePoint finals[] = {0x5DA, 0x5DD, 0x5DF, 0x5E3, 0x5E5};
    for (size_t at = 0; at + 1 < text->count; at++) {
        bool starts_word = (at == 0 || text->items[at - 1] < FIRST_NON_ASCII) &&
                           is_hebrew_letter(text->items[at + 1]);
        for (size_t i = 0; starts_word && i < COUNT_OF(finals); i++) {
            if (text->items[at] == finals[i]) {
                return true;
            }
        }
    }
    return false;
}

static void note_faults(ShapingJob *context, const Work *work)
{
    if (seems_reversed(&work->source)) {
        diag_warning(context->diag, WARN_SCRIPT, work->string->place,
                     "%s seems to be typed backwards, and shaping reverses it again; type it in "
                     "reading order, or add --shape none",
                     string_label(context->catalog, work->string, work->language).text);
    }
    if (work->is_out_of_order) {
        diag_report_error(context->diag, work->string->place,
                          "%s runs from right to left, so sprintf would fill its conversions in "
                          "the wrong order; give each value a line or a string of its own, or "
                          "write %%1$d and %%2$d if your sprintf takes them",
                          string_label(context->catalog, work->string, work->language).text);
    }
    if (work->cut.rows > 0) {
        LIST_APPEND(&context->cuts, work->cut);
    }
}

/* Text is centred in a higher line, so each side gains half of the rows added. */
static void report_cuts(const ShapingJob *context)
{
    const StringCut *cuts = context->cuts.items;
    const StringCut *worst = cuts;
    for (size_t i = 0; i < context->cuts.count; i++) {
        worst = cuts[i].rows > worst->rows ? &cuts[i] : worst;
    }
    for (size_t i = 0; i < MIN(context->cuts.count, MOST_CUTS_SHOWN); i++) {
        size_t rest = i + 1 == MOST_CUTS_SHOWN ? context->cuts.count - MOST_CUTS_SHOWN : 0;
        char *others = rest > 0 ? string_printf(", and %zu more are cut", rest) : string_copy("");
        diag_warning(context->diag, WARN_CUT, cuts[i].string->place,
                     "%s is cut by the %d-dot line and loses %d row%s of dots%s; try --size %d "
                     "--em-size %d",
                     string_label(context->catalog, cuts[i].string, cuts[i].language).text,
                     context->line->height, cuts[i].rows, cuts[i].rows == 1 ? "" : "s", others,
                     context->line->height + 2 * worst->rows, worst->font->letter_size);
        free(others);
    }
}

static void shape_translation(ShapingJob *context, const NamedString *string, size_t language)
{
    Translation *translation = string_in_language(string, language);
    Work work = {.string = string, .language = language, .source = translation->text};
    prepare(context, &work);
    for (size_t start = 0, end = 0; end <= work.characters.count; end++) {
        bool is_last = end == work.characters.count;
        if (is_last || work.characters.items[end] == '\n') {
            if (end > start) {
                shape_line(context, &work, start, end);
            }
            if (!is_last) {
                LIST_APPEND(&work.result, '\n');
            }
            start = end + 1;
        }
    }
    note_faults(context, &work);
    translation->text = work.result;
    free(work.source.items);
    free(work.placeholders.items);
    free(work.characters.items);
    free(work.is_fixed);
    free(work.stands_for);
}

void shape_strings(TextPlan *plan, Shaping shaping, const FontOptions *fonts, int step,
                   Typesetter *setter, Diagnostics *diag)
{
    const Line *line = typesetter_line(setter);
    CellRule rule = {line->height, step, LIMIT_GLYPH_SIDE / MAX(fonts->scale, 1)};
    ShapingJob context = {.catalog = &plan->catalog,
                          .fonts = fonts,
                          .line = line,
                          .diag = diag,
                          .shaper = shaper_open(line, rule, shaping == SHAPING_ALL),
                          .keys = key_maker_new(plan, fonts, setter)};
    for (size_t i = 0; i < plan->catalog.strings.count && !context.has_stopped; i++) {
        const NamedString *string = &plan->catalog.strings.items[i];
        diag_progress(diag, "shaping strings", i, plan->catalog.strings.count);
        for (size_t language = 0; language < string->texts.count; language++) {
            if (string->texts.items[language].is_shaped) {
                shape_translation(&context, string, language);
            }
        }
    }
    diag_end_progress(diag);
    report_cuts(&context);
    free(context.cuts.items);
    key_maker_free(&context.keys);
    shaper_close(context.shaper);
}

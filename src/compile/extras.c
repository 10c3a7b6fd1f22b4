/* Extra characters are guesses, so they never stop a build (see WantedCharacter). Whether they fit
 * depends on shared tiles, on the screens and on the free video RAM, so this file asks the bank
 * planner itself. A binary search finds how many fit, in the order of their importance. */
#include "compile/extras.h"

#include "base/wanted.h"
#include "text/scan.h"

/* Below this, a note would be more bother than the glyphs are. */
enum { FEWEST_WORTH_A_NOTE = 4 };

typedef enum { IS_DROPPED = 1, IS_ON_SCREEN = 2, IS_MARKED = 4 } Mark;

/* A set of Marks for each code point. */
typedef uint8_t *Marks;

static Marks marks_new(void)
{
    return allocate(LAST_CODE_POINT + 1, sizeof(uint8_t));
}

typedef struct {
    const Conversion *conversion;
    const Lettering *lettering;
    const CharacterList *extras;
    Marks marks;
} Fitting;

/* A dropped character stays on the screens that name it. */
static bool keeps_glyph(const Fitting *fitting, const Glyph *glyph)
{
    return fitting->marks[glyph->code_point] != IS_DROPPED;
}

static CodePointList kept_common(const Fitting *fitting)
{
    const CodePointList *common = &fitting->lettering->plan.common;
    CodePointList kept = {0};
    for (size_t i = 0; i < common->count; i++) {
        if (!(fitting->marks[common->items[i]] & IS_DROPPED)) {
            LIST_APPEND(&kept, common->items[i]);
        }
    }
    return kept;
}

static bool fits(const Fitting *fitting)
{
    const Conversion *conversion = fitting->conversion;
    const GlyphSet *all = &fitting->lettering->set;
    GlyphSet set = {.height = all->height};
    for (size_t i = 0; i < all->glyphs.count; i++) {
        if (keeps_glyph(fitting, &all->glyphs.items[i])) {
            LIST_APPEND(&set.glyphs, all->glyphs.items[i]);
        }
    }
    TextPlan text = fitting->lettering->plan;
    text.common = kept_common(fitting);
    Repertoire repertoire;
    BankRequest request = {&conversion->panel, conversion->request->bank, &repertoire, &text};
    request.options.is_like_rom = conversion->request->sources.count == 0;
    BankPlan plan = {0};
    Diagnostics muted = {0};
    bool ok = repertoire_make(&set, &text, &muted, &repertoire) &&
              bank_plan_make(&request, &muted, &plan) &&
              (!conversion->listing.is_bare || plan.banks.count == 1);
    bank_plan_free(&plan);
    repertoire_free(&repertoire);
    free(text.common.items);
    free(set.glyphs.items);
    return ok;
}

static void set_dropped(const Fitting *fitting, size_t extra, bool is_dropped)
{
    uint8_t *marks = &fitting->marks[fitting->extras->items[extra].code_point];
    *marks = is_dropped ? *marks | IS_DROPPED : *marks & ~IS_DROPPED;
}

static void keep_first(const Fitting *fitting, size_t count)
{
    for (size_t i = 0; i < fitting->extras->count; i++) {
        set_dropped(fitting, i, i >= count);
    }
}

static bool fits_with_first(const Fitting *fitting, size_t count)
{
    keep_first(fitting, count);
    return fits(fitting);
}

/* The text fits without the extras, and does not with all of them. */
static void drop_fewest(const Fitting *fitting)
{
    size_t enough_room = 0;
    size_t too_many = fitting->extras->count;
    while (too_many - enough_room > 1) {
        size_t middle = enough_room + (too_many - enough_room) / 2;
        *(fits_with_first(fitting, middle) ? &enough_room : &too_many) = middle;
    }
    keep_first(fitting, enough_room);
    /* A later one may still fit if it is narrow, blank or in the ROM, as Latin characters are. */
    for (size_t i = too_many; i < fitting->extras->count; i++) {
        if (fitting->extras->items[i].code_point <= UINT8_MAX) {
            set_dropped(fitting, i, false);
            set_dropped(fitting, i, !fits(fitting));
        }
    }
}

static void warn_of_dropped(const Fitting *fitting, const CharacterList *dropped)
{
    const char *more = fitting->conversion->request->bank.mode == CG_ROM ? " or --cg ram" : "";
    for (size_t at = 0, count = 0; at < dropped->count; at += count) {
        const WantedCharacter *first = &dropped->items[at];
        count = wanted_count_alike(first, dropped->count - at);
        Buffer words = {0};
        wanted_describe(first, count, &words);
        buffer_printf(&words,
                      " left out, as the bank is full, and would show as a box; make room "
                      "with --cache%s",
                      more);
        wanted_advise(first, count, &words);
        diag_warning(fitting->conversion->job->diag, WARN_MISSING, first->place, "%s",
                     buffer_text(&words));
        buffer_free(&words);
    }
}

static void remove_dropped(const Fitting *fitting, Lettering *lettering)
{
    GlyphSet *set = &lettering->set;
    CodePointList common = kept_common(fitting);
    free(lettering->plan.common.items);
    lettering->plan.common = common;
    size_t kept = 0;
    for (size_t i = 0; i < set->glyphs.count; i++) {
        Glyph glyph = set->glyphs.items[i];
        if (keeps_glyph(fitting, &glyph)) {
            set->glyphs.items[kept++] = glyph;
        } else {
            bitmap_free(&glyph.cell);
        }
    }
    set->glyphs.count = kept;
}

static void mark_screens(const TextPlan *plan, Marks marks)
{
    for (size_t i = 0; i < plan->screens.count; i++) {
        const CodePointList *characters = &plan->screens.items[i].characters;
        for (size_t j = 0; j < characters->count; j++) {
            marks[characters->items[j]] |= IS_ON_SCREEN;
        }
    }
}

/* A new list. Those that the fonts lack have had their warning, and icons always stay. */
static CharacterList list_extras_with_glyphs(const Lettering *lettering)
{
    Marks has_glyph = marks_new();
    for (size_t i = 0; i < lettering->set.glyphs.count; i++) {
        const Glyph *glyph = &lettering->set.glyphs.items[i];
        has_glyph[glyph->code_point] = glyph->is_icon ? 0 : IS_MARKED;
    }
    const CharacterList *all = scan_extras(lettering->plan.scan);
    CharacterList extras = {0};
    for (size_t i = 0; i < all->count; i++) {
        if (has_glyph[all->items[i].code_point]) {
            LIST_APPEND(&extras, all->items[i]);
        }
    }
    free(has_glyph);
    return extras;
}

void extras_fit_banks(const Conversion *conversion, Lettering *lettering)
{
    CharacterList extras = list_extras_with_glyphs(lettering);
    Fitting fitting = {conversion, lettering, &extras, marks_new()};
    mark_screens(&lettering->plan, fitting.marks);
    /* If the rest does not fit either, the planner will report the whole need. */
    if (extras.count > 0 && !fits(&fitting) && fits_with_first(&fitting, 0)) {
        drop_fewest(&fitting);
        remove_dropped(&fitting, lettering);
        size_t count = 0;
        for (size_t i = 0; i < extras.count; i++) {
            if (fitting.marks[extras.items[i].code_point] & IS_DROPPED) {
                extras.items[count++] = extras.items[i];
            }
        }
        extras.count = count;
        warn_of_dropped(&fitting, &extras);
    }
    free(fitting.marks);
    free(extras.items);
}

typedef bool CharacterTest(const WantedCharacter *character);

/* A new set of those that pass the test. */
static Marks mark_characters(const TextPlan *plan, CharacterTest *test)
{
    Marks marks = marks_new();
    for (size_t i = 0; i < plan->characters.count; i++) {
        if (test(&plan->characters.items[i])) {
            marks[plan->characters.items[i].code_point] = IS_MARKED;
        }
    }
    return marks;
}

typedef struct {
    const WantedCharacter *first;
    size_t glyphs, bytes;
} Saving;

static Saving find_saving(const Lettering *lettering, CharacterTest *test)
{
    Marks marks = mark_characters(&lettering->plan, test);
    Saving saving = {0};
    size_t dots = 0;
    for (size_t i = 0; i < lettering->set.glyphs.count; i++) {
        const Glyph *glyph = &lettering->set.glyphs.items[i];
        if (marks[glyph->code_point]) {
            saving.glyphs++;
            dots += (size_t)glyph->cell.width * (size_t)glyph->cell.height;
        }
    }
    saving.bytes = dots / 8;
    for (size_t i = lettering->plan.characters.count; i-- > 0;) {
        const WantedCharacter *character = &lettering->plan.characters.items[i];
        saving.first = marks[character->code_point] ? character : saving.first;
    }
    free(marks);
    return saving;
}

static bool is_for_other_asset(const WantedCharacter *character)
{
    return character->is_for_other_asset;
}

/* Log lines in English cost little, and nearly every firmware has some. */
static bool is_for_log(const WantedCharacter *character)
{
    return character->is_for_log && character->code_point >= FIRST_NON_ASCII;
}

void extras_note_savings(const Lettering *lettering, Diagnostics *diag)
{
    size_t all = lettering->set.glyphs.count;
    Saving saving = find_saving(lettering, is_for_other_asset);
    if (saving.first && scan_saw_own_asset(lettering->plan.scan)) {
        diag_note(diag, saving.first->place,
                  "%zu of the %zu glyphs are only for text that is drawn with other assets, as "
                  "here; --per-asset leaves them out, and saves about %zu bytes of dots",
                  saving.glyphs, all, saving.bytes);
    }
    saving = find_saving(lettering, is_for_log);
    if (saving.first && saving.glyphs >= FEWEST_WORTH_A_NOTE) {
        diag_note(diag, saving.first->place,
                  "%zu of the %zu glyphs are only for calls such as this %s; if it does not write "
                  "to the panel, --ignore-call %s saves up to %zu bytes of dots",
                  saving.glyphs, all, saving.first->call, saving.first->call, saving.bytes);
    }
}

static bool is_extra(const WantedCharacter *character)
{
    return character->is_extra;
}

int extras_width_of_others(const Lettering *lettering)
{
    Marks extras = mark_characters(&lettering->plan, is_extra);
    int width = 0;
    bool differ = false;
    for (size_t i = 0; i < lettering->set.glyphs.count; i++) {
        const Glyph *glyph = &lettering->set.glyphs.items[i];
        if (!extras[glyph->code_point]) {
            differ |= width > 0 && glyph->cell.width != width;
            width = glyph->cell.width;
        }
    }
    free(extras);
    return differ ? 0 : width;
}

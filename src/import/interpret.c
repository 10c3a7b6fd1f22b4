/* What the user asks for goes before what the file states, and that goes before any guess. A guess
 * is never passed off as certain: it draws a warning unless it is clearly ahead of every reading
 * with other dots, and looks like a picture or glyphs in itself. */
#include "import/interpret.h"

#include "base/limits.h"
#include "import/oddness.h"
#include "import/sheet.h"

#include <limits.h>
#include <math.h>

enum { LONGEST_HEADER = 8, MOST_COMPARED = 16 };

/* How far the best reading must be ahead of the next. Between a picture and its transpose only the
 * priors decide, and those count for less than the dots. */
enum { CLEAR_LEAD_BITS = 8, CLEAR_TURNED_BITS = 12, CLEAR_TURNED_CELLS_BITS = 20 };
static const double clear_lead_share = 0.03; /* of the dots' own bits, besides */

/* Drawings have a noise of up to 0.5, and dithered photographs a little more. An odd shape that
 * nothing in the file supports adds to it. */
static const double noisiest_picture = 0.7;
static const double noise_per_odd_bit = 0.01;

enum { SURE_LETTERS_BITS = 30 };

typedef struct {
    const FoundTable *table;
    Place place;
    Diagnostics *diag;
    const Hints *hints;
    Request request;
    bool follows_statement;
} Case;

static bool is_exact(const Request *request)
{
    return request->layout != LAYOUT_COUNT && request->size.width > 0;
}

/* What the user asks for goes before what the file states. */
static void adopt_statement(Case *c)
{
    Request *request = &c->request;
    const Reading *stated = &c->hints->stated;
    request->skip = request->skip < 0 ? (int)stated->skip : request->skip;
    if (request->layout != LAYOUT_COUNT && request->layout != stated->packing.layout) {
        return;
    }
    c->follows_statement = true;
    request->layout = stated->packing.layout;
    request->order = request->order == BIT_ORDER_COUNT ? stated->packing.order : request->order;
    if (!request->dots_per_byte) {
        request->dots_per_byte = stated->packing.dots_per_byte;
    }
    request->flip = request->flip == FLIP_COUNT ? stated->flip : request->flip;
    request->prefix = request->prefix ? request->prefix : stated->prefix;
    if (!request->size.width && !request->size.height) {
        request->size = stated->size;
        for (size_t i = 0; !stated->size.width && i < c->hints->spans.count; i++) {
            request->size.width = MAX(request->size.width, c->hints->spans.items[i].width);
        }
        request->cells |= stated->cells > 0;
    } else if (request->size.width == stated->size.width && !request->size.height &&
               !stated->cells) {
        request->size = stated->size;
    }
}

static void adopt_defaults(Request *request)
{
    Packing usual = packing_default(request->layout);
    request->order = request->order == BIT_ORDER_COUNT ? usual.order : request->order;
    request->dots_per_byte = request->dots_per_byte ? request->dots_per_byte : usual.dots_per_byte;
    request->skip = MAX(request->skip, 0);
    request->flip = request->flip == FLIP_COUNT ? FLIP_NONE : request->flip;
}

static void suggest_remedies(const Case *c, const Reading *reading, size_t bytes)
{
    size_t unit = packing_bytes(reading->packing, reading->size);
    if (bytes > unit && bytes % unit == 0) {
        diag_note(c->diag, c->place,
                  "that is exactly %zu such pictures; --cell %dx%d reads them all", bytes / unit,
                  reading->size.width, reading->size.height);
    } else if (bytes > unit && bytes % unit <= LONGEST_HEADER) {
        diag_note(c->diag, c->place, "if the table starts with a header, give --skip %zu",
                  reading->skip + bytes % unit);
    }
    Request open = OPEN_REQUEST;
    open.skip = c->request.skip;
    CandidateList others = guess_readings(c->table, &open, c->hints);
    if (others.count > 0 && others.items[0].fits) {
        char *options = reading_options(&others.items[0].reading);
        diag_note(c->diag, c->place, "of the readings that fit, the likeliest is %s", options);
        free(options);
    }
    free(others.items);
}

static void describe_misfit(const Case *c, const Candidate *best, size_t bytes, Buffer *text)
{
    const Reading *reading = &best->reading;
    const char *layout = layout_names[reading->packing.layout];
    Size size = reading->size;
    Size asked = c->request.size;
    size_t unit = reading_stride(reading);
    if (reading->cells > 0) {
        buffer_printf(text,
                      "a %dx%d cell in %s takes %zu bytes, but the table has %zu: %zu cells "
                      "and %zu bytes over",
                      size.width, size.height, layout, unit, bytes, bytes / unit, bytes % unit);
    } else if (!best->hint && !asked.width != !asked.height) {
        size_t step =
            packing_bytes(reading->packing, (Size){MAX(asked.width, 1), MAX(asked.height, 1)});
        buffer_printf(text,
                      "a picture %d %s in %s takes a multiple of %zu bytes, but the table has "
                      "%zu: %zu more than %zu and %zu fewer than %zu",
                      MAX(asked.width, asked.height), asked.width ? "wide" : "high", layout, step,
                      bytes, bytes % step, unit - step, unit - bytes, unit);
    } else {
        buffer_printf(text,
                      "%dx%d in %s takes %zu bytes (%zu lines of %zu), but the table has %zu: "
                      "%zu too %s",
                      size.width, size.height, layout, unit,
                      packing_line_count(reading->packing, size),
                      packing_line_bytes(reading->packing, size), bytes,
                      MAX(bytes, unit) - MIN(bytes, unit), bytes < unit ? "few" : "many");
    }
}

static bool explain_misfit(const Case *c, const Candidate *best, bool partial)
{
    size_t bytes = c->table->bytes.size - best->reading.skip;
    Buffer text = {0};
    describe_misfit(c, best, bytes, &text);
    if (partial) {
        diag_warning(c->diag, WARN_TABLE, c->place,
                     "%s; missing bytes are left blank and extra ones unread", buffer_text(&text));
    } else {
        diag_report_error(
            c->diag, c->place,
            "%s; check the size and the table, or give --partial to see what there is",
            buffer_text(&text));
        if (best->hint) {
            diag_note(c->diag, (Place){c->place.file, best->hint->line},
                      "that size is named here; --ignore-hints sets it aside");
        }
        suggest_remedies(c, &best->reading, bytes);
    }
    buffer_free(&text);
    return partial;
}

static bool has_same_dots(const Case *c, const Leaders *leaders, const Reading *reading)
{
    Bitmap dots = sheet_read(reading, c->table);
    bool same = false;
    for (size_t i = 0; i < leaders->count && !same; i++) {
        Bitmap other = sheet_read(&leaders->items[i].reading, c->table);
        same = bitmap_equal(&dots, &other);
        bitmap_free(&other);
    }
    bitmap_free(&dots);
    return same;
}

/* A font such as Font7x10 may keep each row in a word, which is wider than its glyphs. Returns the
 * named width if it holds all the ink, or else 0. */
static int width_within_words(const Case *c, const Reading *reading)
{
    if (!c->table->word_bytes || reading->spans || reading->packing.layout != LAYOUT_ROWS) {
        return 0;
    }
    int right = 0;
    for (size_t i = 0; i < reading->cells; i++) {
        Bitmap cell = reading_unpack(reading, c->table, i);
        Rectangle ink = bitmap_ink(&cell);
        right = MAX(right, ink.x + ink.width);
        bitmap_free(&cell);
    }
    for (size_t i = 0; right > 0 && i < c->hints->size_count; i++) {
        Size named = c->hints->sizes[i].size;
        if (named.height == reading->size.height && named.width >= right &&
            named.width <= reading->size.width) {
            return named.width;
        }
    }
    return 0;
}

static Leaders pick_leaders(const Case *c, const CandidateList *candidates, bool invert)
{
    Leaders leaders = {0};
    for (size_t i = 0; i < candidates->count && i < MOST_COMPARED && leaders.count < MOST_LEADERS;
         i++) {
        Candidate candidate = candidates->items[i];
        candidate.reading.invert = invert;
        candidate.reading.glyph_width = width_within_words(c, &candidate.reading);
        if (i == 0 || (candidate.fits && !has_same_dots(c, &leaders, &candidate.reading))) {
            leaders.items[leaders.count++] = candidate;
        }
    }
    return leaders;
}

static void tell_choice(const Case *c, const Leaders *leaders)
{
    for (size_t i = 0; i < leaders->count; i++) {
        char *options = reading_options(&leaders->items[i].reading);
        if (i > 0) {
            diag_note(c->diag, c->place, "runner-up: %s (%.0f bits behind)", options,
                      MAX(leaders->items[i].cost - leaders->items[0].cost, 0.0));
        } else if (c->follows_statement) {
            diag_note(c->diag, c->place, "by %s: %s", c->hints->stated_by, options);
        } else {
            diag_note(c->diag, c->place, "chose %s", options);
        }
        free(options);
    }
}

static bool looks_like_noise(const Candidate *best)
{
    bool is_supported = best->hint || best->header_end;
    double oddness = is_supported ? 0 : oddness_of_shape(&best->reading);
    return best->likeness.noise + noise_per_odd_bit * oddness > noisiest_picture;
}

/* Why the best reading may be wrong, or NULL. */
static const char *find_doubt(const Case *c, const Leaders *leaders)
{
    const Candidate *best = &leaders->items[0];
    const Candidate *second = &leaders->items[1];
    /* A lead may be exactly at a limit, where C libraries would round it differently. */
    static const double rounding_error = 1e-6;
    double lead = leaders->count > 1 ? second->cost - best->cost + rounding_error : HUGE_VAL;
    if (best->letters.bits >= SURE_LETTERS_BITS && lead >= CLEAR_LEAD_BITS) {
        return NULL;
    }
    if (best->letters.bits < SURE_LETTERS_BITS && looks_like_noise(best)) {
        return "no reading looks like a picture or glyphs; the table may be compressed, have a "
               "header, or be other data";
    }
    if (c->table->word_bytes > 0) {
        return "the values are wider than bytes, and may be colours rather than dots";
    }
    if (fabs(best->likeness.bits - second->likeness.bits) < 1) {
        return lead < (best->reading.cells ? CLEAR_TURNED_CELLS_BITS : CLEAR_TURNED_BITS)
                   ? "the dots do not show which way up they go"
                   : NULL;
    }
    return lead < CLEAR_LEAD_BITS + clear_lead_share * best->likeness.bits
               ? "another reading is nearly as likely as the chosen one"
               : NULL;
}

static void note_unused_size(const Case *c, const Reading *reading)
{
    const Hints *hints = c->hints;
    for (size_t i = 0; i < hints->size_count; i++) {
        if (hints->sizes[i].size.width == reading->size.width || reading->glyph_width) {
            return;
        }
    }
    SizeHint hint = hints->sizes[0];
    if (hint.size.height > 0 && !c->request.size.width && !c->request.size.height) {
        diag_note(c->diag, (Place){c->place.file, hint.line},
                  "%dx%d is named here, but is not taken, as it does not suit the dots",
                  hint.size.width, hint.size.height);
    }
}

static void warn_of_losses(const Case *c, const Reading *reading)
{
    size_t lossy = reading_lossy_bytes(reading, c->table);
    if (lossy > 0) {
        diag_warning(
            c->diag, WARN_GUESS, c->place,
            "%zu bytes have dots in bits that %dx%d at %d dots a byte leaves unread; check "
            "the size and the bit order",
            lossy, reading->size.width, reading->size.height, reading->packing.dots_per_byte);
    }
}

static bool settle(const Case *c, const Interpretation *how, const CandidateList *candidates,
                   Leaders *out)
{
    if (candidates->count == 0) {
        return diag_error(c->diag, c->place,
                          "no picture of up to %d dots a side, nor up to %d glyphs, can be made of "
                          "these %zu bytes; give another --width or --cell",
                          LIMIT_PICTURE_SIDE, LIMIT_GLYPH_COUNT, c->table->bytes.size);
    }
    const Candidate *best = &candidates->items[0];
    /* A size that is only our guess is no reason to stop. */
    bool is_guessed = !best->hint && !c->request.size.width && !c->request.size.height;
    if (!best->fits && !explain_misfit(c, best, how->partial || is_guessed)) {
        return false;
    }
    bool was_exact = is_exact(&how->request);
    *out = pick_leaders(c, candidates, how->invert || (c->hints->invert && !was_exact));
    const char *doubt = is_exact(&c->request) ? NULL : find_doubt(c, out);
    if (doubt) {
        diag_warning(c->diag, WARN_GUESS, c->place,
                     "%s; compare the readings with --preview FILE.png, and give the options of "
                     "the right one",
                     doubt);
    }
    if (!was_exact || c->hints->stated_by) {
        tell_choice(c, out);
        note_unused_size(c, &out->items[0].reading);
    }
    if (best->letters.bits >= SURE_LETTERS_BITS && best->letters.is_negative &&
        !out->items[0].reading.invert) {
        diag_note(c->diag, c->place,
                  "the letters are blank on a driven ground; --invert turns them positive");
    }
    warn_of_losses(c, &best->reading);
    return true;
}

static bool adopt_what_is_stated(Case *c)
{
    const Hints *hints = c->hints;
    if (hints->grey_bits && !is_exact(&c->request)) {
        return diag_error(c->diag, c->place,
                          "the Image2Lcd header gives %d bits to a dot, and only monochrome tables "
                          "can be read; if that is no header, give --ignore-hints",
                          hints->grey_bits);
    }
    if (hints->stated_by) {
        adopt_statement(c);
    }
    if (c->follows_statement && c->request.cells && !c->request.size.width) {
        return diag_error(c->diag, c->place,
                          "the comment promises %zu glyphs of several widths, but no table of "
                          "widths follows that matches these %zu bytes; give the whole file as "
                          "lcdbake wrote it",
                          hints->stated.cells, c->table->bytes.size);
    }
    return true;
}

bool table_interpret(const FoundTable *table, const Hints *hints, const Interpretation *how,
                     Place place, Diagnostics *diag, Leaders *out)
{
    Case c = {table, place, diag, hints, .request = how->request};
    if (!adopt_what_is_stated(&c)) {
        return false;
    }
    if (is_exact(&c.request)) {
        adopt_defaults(&c.request);
    }
    if (c.request.skip > 0 && (size_t)c.request.skip >= table->bytes.size) {
        return diag_error(diag, place, "--skip %d leaves none of the table's %zu bytes; skip fewer",
                          c.request.skip, table->bytes.size);
    }
    CandidateList candidates = guess_readings(table, &c.request, hints);
    bool settled = settle(&c, how, &candidates, out);
    free(candidates.items);
    return settled;
}

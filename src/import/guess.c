/* Each reading gets a cost in bits, as if we had to send the table to someone: the bits of its dots
 * (likeness), of its packing and size (oddness), and of every byte that it does not take for dots.
 * A hint that it agrees with lowers the cost, by an amount that grows with the table, so that a
 * stale comment gives way to the dots and yet a true one settles a close call. Recognising letters
 * is slow, so only the leading readings and the usual cells are tried for that. */
#include "import/guess.h"

#include "import/oddness.h"

#include <limits.h>
#include <math.h>

enum {
    MISFIT_BITS = 16,
    PREFIX_BITS = 12,
    SPANS_BITS = 12,
    HEADER_BYTE_BITS = 4,
    EXTRA_BYTE_BITS = 2,
    MOST_UPRIGHT_BITS = 16, /* for each hanzi */
    FINALISTS = 20,
    CLOSE_CALL_BITS = 12,
};

/* What agreeing with a hint is worth: some bits, and a share of the dots' own. */
typedef struct {
    double bits, share;
} Worth;

static const Worth size_worth = {16, 0.15};
static const Worth cell_worth = {16, 0.08};
static const Worth structure_worth = {24, 0.2}; /* a header, names or widths */
static const Worth layout_worth = {24, 0.2};
static const Worth order_worth = {16, 0.1};
static const Worth group_worth = {12, 0.06};
static const Worth library_worth = {2, 0}; /* those with headers use rows or pages */
static const Worth lines_worth = {4, 0.03};

static const double share_per_odd_bit = 0.005;
static const double rounding_error = 1e-6;

typedef struct {
    const FoundTable *table;
    const Request *request;
    const Hints *hints;
} Evidence;

static bool keeps_period(const Reading *reading, Period period)
{
    size_t stride = reading_stride(reading);
    return period.bytes == stride && (period.first + stride - reading->skip % stride) % stride == 0;
}

static bool is_cell_or_line(const Reading *reading, size_t bytes)
{
    return (reading->cells && bytes == reading_stride(reading)) ||
           (bytes == packing_line_bytes(reading->packing, reading->size));
}

static bool follows_names(const Evidence *evidence, const Reading *reading)
{
    if (evidence->request->cell_count > 0) {
        return reading->cells == evidence->request->cell_count;
    }
    if (evidence->hints->spans.count > 0) {
        return reading->spans;
    }
    return keeps_period(reading, evidence->hints->named) &&
           reading->skip <= evidence->hints->named.first;
}

static double hint_bits(const Evidence *evidence, const Candidate *candidate)
{
    const Reading *reading = &candidate->reading;
    const Hints *hints = evidence->hints;
    Layout layout = reading->packing.layout;
    const struct {
        bool holds;
        Worth worth;
    } agreements[] = {
        {candidate->fits && candidate->hint, reading->cells ? cell_worth : size_worth},
        {candidate->header_end > 0, structure_worth},
        {candidate->header_end > 0 && (layout == LAYOUT_ROWS || layout == LAYOUT_PAGES),
         library_worth},
        {follows_names(evidence, reading), structure_worth},
        {reading->spans && reading->spans[reading->cells - 1].width > 0, structure_worth},
        {layout == hints->layout, layout_worth},
        {reading->packing.order == hints->order, order_worth},
        {is_cell_or_line(reading, hints->group_bytes), group_worth},
        {is_cell_or_line(reading, hints->lines.bytes), lines_worth},
    };
    double bits = 0;
    double kept = 1;
    for (size_t i = 0; i < COUNT_OF(agreements); i++) {
        bits += agreements[i].holds ? agreements[i].worth.bits : 0;
        kept *= agreements[i].holds ? 1 - agreements[i].worth.share : 1;
    }
    return bits + (1 - kept) * candidate->likeness.bits;
}

/* A header, a width or a key is easier to predict than a byte at random. */
static double other_bytes_bits(const Evidence *evidence, const Candidate *candidate)
{
    const Reading *reading = &candidate->reading;
    size_t size = evidence->table->bytes.size;
    size_t end = reading->skip + reading_bytes(reading);
    size_t unread = end >= size - evidence->table->unlisted_bytes ? 0 : size - end;
    size_t extra = (size_t)(reading->prefix + reading->suffix) * reading->cells;
    size_t bits = unread * CHAR_BIT + reading->skip * HEADER_BYTE_BITS + extra * EXTRA_BYTE_BITS;
    return (double)bits + (candidate->fits ? 0 : MISFIT_BITS) + (extra ? PREFIX_BITS : 0) +
           (reading->spans ? SPANS_BITS : 0);
}

static bool may_be_hanzi(const Evidence *evidence, const Candidate *candidate)
{
    enum { SMALLEST = 11, LARGEST = 48, FEWEST_BITS_A_ROW = 4 };
    const GlyphNames *names = &evidence->hints->names;
    Size size = candidate->reading.size;
    int shorter = MIN(size.width, size.height);
    int longer = MAX(size.width, size.height);
    /* An icon of thin lines has much less detail than most hanzi. */
    double rows = (double)shorter * (double)MAX(candidate->reading.cells, 1);
    bool is_detailed = candidate->likeness.bits > FEWEST_BITS_A_ROW * rows;
    return shorter >= SMALLEST && longer <= LARGEST && longer - shorter <= CHAR_BIT / 2 &&
           ((candidate->likeness.is_strokes && is_detailed) ||
            (names->list.count > 0 && is_hanzi(names->list.items[0].character)));
}

/* Glyphs stacked as the rows of one thin picture can be smoother than the glyphs themselves, and
 * so can a patterned picture at twice its width. So an odd shape also costs a share of the dots'
 * bits. */
static double cost_of(const Evidence *evidence, const Candidate *candidate)
{
    const Reading *reading = &candidate->reading;
    bool are_hanzi = may_be_hanzi(evidence, candidate);
    double most_upright = MOST_UPRIGHT_BITS * (double)MAX(reading->cells, 1);
    double odd_share = oddness_of_shape(reading) * share_per_odd_bit;
    return candidate->likeness.bits * (1 + odd_share) +
           oddness_bits(reading, are_hanzi || reading->cells > 0) +
           other_bytes_bits(evidence, candidate) - hint_bits(evidence, candidate) -
           (are_hanzi ? fmin(fmax(0, candidate->likeness.upright_bits), most_upright) : 0);
}

/* Stable, so that equal costs rank alike on every system. */
static void sort_by_cost(CandidateList *list)
{
    for (size_t i = 1; i < list->count; i++) {
        Candidate moved = list->items[i];
        size_t at = i;
        for (; at > 0 && list->items[at - 1].cost > moved.cost + rounding_error; at--) {
            list->items[at] = list->items[at - 1];
        }
        list->items[at] = moved;
    }
}

static void recognise_finalists(const Evidence *evidence, CandidateList *list)
{
    const GlyphNames *names = &evidence->hints->names;
    size_t tried = 0;
    for (size_t i = 0; i < list->count; i++) {
        Candidate *candidate = &list->items[i];
        bool has_glyphs = candidate->reading.cells > 0 || names->list.count == 1;
        if (has_glyphs && (tried < FINALISTS || oddness_of_shape(&candidate->reading) == 0)) {
            candidate->letters = letters_recognise(&candidate->reading, evidence->table, names);
            candidate->cost -= candidate->letters.bits;
            tried++;
        }
    }
}

static double cost_with_siblings(const Evidence *evidence, Candidate candidate)
{
    double cost = candidate.cost;
    FoundTable sibling = *evidence->table;
    for (size_t i = 0; i < evidence->hints->sibling_count; i++) {
        sibling.bytes.bytes = sibling.siblings.bytes + i * sibling.bytes.size;
        candidate.likeness = likeness_of(&candidate.reading, &sibling);
        cost += cost_of(evidence, &candidate);
    }
    return cost;
}

/* One small icon says little, but a file's tables of one size are nearly always packed alike. They
 * only settle a close call, and it still counts as close. */
static void follow_siblings(const Evidence *evidence, CandidateList *list)
{
    Candidate *items = list->items;
    size_t best = 0;
    double lowest = HUGE_VAL;
    for (size_t i = 0; i < list->count && items[i].cost < items[0].cost + CLOSE_CALL_BITS; i++) {
        double cost = cost_with_siblings(evidence, items[i]);
        if (cost + rounding_error < lowest) {
            best = i;
            lowest = cost;
        }
    }
    if (best > 0) {
        items[best].cost = items[0].cost - 2 * rounding_error;
    }
}

CandidateList guess_readings(const FoundTable *table, const Request *request, const Hints *hints)
{
    Evidence evidence = {table, request, hints};
    CandidateList list = candidates_list(table, request, hints);
    for (size_t i = 0; i < list.count; i++) {
        Candidate *candidate = &list.items[i];
        candidate->likeness = likeness_of(&candidate->reading, table);
        candidate->cost = cost_of(&evidence, candidate);
    }
    sort_by_cost(&list);
    recognise_finalists(&evidence, &list);
    sort_by_cost(&list);
    follow_siblings(&evidence, &list);
    sort_by_cost(&list);
    for (size_t i = 0; i < list.count; i++) {
        Candidate *candidate = &list.items[i];
        candidate->reading.flip =
            request->flip == FLIP_COUNT ? candidate->letters.flip : request->flip;
    }
    return list;
}

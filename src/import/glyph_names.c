/* Every tool has its own way to name a glyph in a comment, so the forms are tried from the surest
 * (U+6E29, quotes) to the loosest (one character among numbers). Some tools put the name before the
 * glyph and some after it; the ends of the table tell which. */
#include "import/glyph_names.h"

#include "base/limits.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { FEWEST_CODE_DIGITS = 4, MOST_CODE_DIGITS = 6, MOST_REPEATS = 2 };

static const char *after(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

/* Returns what follows the character, or NULL. */
static const char *read_character(const char *text, CodePoint *name)
{
    size_t length = utf8_decode((const uint8_t *)text, strnlen(text, LONGEST_CHARACTER), name);
    bool is_sound = length > 0 && *name != REPLACEMENT_CHARACTER && !code_point_is_control(*name);
    return is_sound ? text + length : NULL;
}

static bool read_code_point(const char *text, CodePoint *name)
{
    const char *digits = strstr(text, "U+");
    if (!digits) {
        return false;
    }
    digits += strlen("U+");
    size_t count = strspn(digits, "0123456789ABCDEFabcdef");
    if (count < FEWEST_CODE_DIGITS || count > MOST_CODE_DIGITS) {
        return false;
    }
    *name = (CodePoint)strtoul(digits, NULL, 16);
    return code_point_is_character(*name);
}

static bool read_quoted_at(const char *text, const char *open, const char *close, CodePoint *name)
{
    const char *inside = after(text, open);
    bool is_escaped = inside && inside[0] == '\\' && inside[1] && strchr("\\'\"", inside[1]) &&
                      after(inside + 2, close);
    const char *rest = inside ? read_character(inside + is_escaped, name) : NULL;
    return rest && after(rest, close);
}

/* A number may come first, as in:  0x41 'A' */
static bool read_quoted(const char *text, CodePoint *name)
{
    static const char *const quotes[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}};
    text += strspn(text, "0123456789ABCDEFabcdefxXhH@:=,-() \t");
    for (size_t i = 0; i < COUNT_OF(quotes); i++) {
        if (read_quoted_at(text, quotes[i][0], quotes[i][1], name)) {
            return true;
        }
    }
    return false;
}

/* Index 33, character 65 "A" */
static bool read_labelled(const char *text, CodePoint *name)
{
    const char *label = strstr(text, "character ");
    return label && read_quoted(after(label, "character "), name);
}

/* The Zimo tools write:  --  文字:  温  --  and the space as a longer gap. */
static bool read_captioned(const char *text, CodePoint *name)
{
    const char *caption = strstr(text, "文字:");
    if (!caption) {
        return false;
    }
    caption = after(caption, "文字:");
    caption += strspn(caption, " ");
    if (after(caption, "--")) {
        *name = ' ';
        return true;
    }
    const char *rest = read_character(caption, name);
    return rest && *rest == ' ';
}

static bool is_word(const char *text, size_t length, const char *word)
{
    return length == strlen(word) && strncasecmp(text, word, length) == 0;
}

/* 65, 0x41, 41h, (0x41/65) or the words of "Code for char A". */
static bool is_filler(const char *text, size_t length)
{
    static const char *const words[] = {"code", "for", "char", "character", "ascii", "--"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (is_word(text, length, words[i])) {
            return true;
        }
    }
    return length > 1 && strspn(text, "0123456789ABCDEFabcdefxXh()[]/,:") >= length &&
           strcspn(text, "0123456789") < length;
}

/* One character with only filler around it:  A  or  0x41 A  or  -A-  or  温(0). */
static bool read_loose(const char *text, CodePoint *name)
{
    size_t found = 0;
    if (text[0] == '-' && text[1] && text[2] == '-' && !text[3 + strspn(text + 3, " \t")]) {
        return read_character(text + 1, name);
    }
    while (*(text += strspn(text, " \t"))) {
        size_t length = strcspn(text, " \t");
        CodePoint character = ' ';
        const char *rest = read_character(text, &character);
        bool is_alone = rest == text + length;
        if (is_word(text, length, "sp") || is_word(text, length, "space")) {
            *name = ' ';
            found++;
        } else if (is_alone || (rest && character >= FIRST_NON_ASCII &&
                                is_filler(rest, length - (size_t)(rest - text)))) {
            /* A digit beside a character is its number. */
            bool replaces_number = found == 1 && *name < FIRST_NON_ASCII && isdigit((int)*name);
            bool is_number = found > 0 && isdigit((unsigned char)*text);
            *name = is_number && !replaces_number ? *name : character;
            found += !is_number && !replaces_number;
        } else if (!is_filler(text, length)) {
            return false;
        }
        text += length;
    }
    return found == 1;
}

/* The Dot Factory writes:  @13 '!' (1 pixels wide)  and others:  '!' Width:1 */
static int read_width(const char *text)
{
    const char *label = strstr(text, "Width:");
    const char *open = strstr(text, " pixels wide)") ? strrchr(text, '(') : NULL;
    long width = strtol(label ? after(label, "Width:") : open ? open + 1 : "", NULL, 10);
    return width > 0 && width <= LIMIT_GLYPH_SIDE ? (int)width : 0;
}

/* lcdbake's comments spell a file's or a font's name with <U+6E29>, which names no glyph. */
static bool is_preamble(const FoundTable *table, const Comment *comment)
{
    return comment->line < table->line && strstr(comment->text, "U+") &&
           strpbrk(comment->text, "<>:");
}

static bool read_name(const FoundTable *table, const Comment *comment, CodePoint *name)
{
    const char *text = comment->text + strspn(comment->text, " \t");
    if (comment->is_string) {
        *name = REPLACEMENT_CHARACTER;
        return !*comment->text || read_character(comment->text + (comment->text[0] == '\\'), name);
    }
    return !is_preamble(table, comment) &&
           (read_code_point(text, name) || read_quoted(text, name) || read_labelled(text, name) ||
            read_captioned(text, name) || read_loose(text, name));
}

/* The space is often named by a blank comment, which the next name shows it to be. A comment with a
 * width marks a glyph even if its character was lost in another encoding. */
static bool marks_glyph(const FoundTable *table, size_t index, GlyphName *name)
{
    const Comment *comment = &table->comments.items[index];
    if (read_name(table, comment, &name->character)) {
        return true;
    }
    CodePoint next = NO_CHARACTER;
    bool is_space = !comment->text[strspn(comment->text, " \t")] &&
                    index + 1 < table->comments.count && read_name(table, comment + 1, &next) &&
                    next == '!' && comment->follows_value == comment[1].follows_value;
    name->character = is_space ? ' ' : NO_CHARACTER;
    return is_space || (name->width > 0 && comment->line > table->line);
}

/* Comments that draw each row of a glyph are often a single # or *, which names nothing. */
static bool is_drawing(const char *text, const size_t *counts)
{
    text += strspn(text, " \t");
    uint8_t mark = (uint8_t)*text;
    return mark < FIRST_NON_ASCII && !isalnum(mark) && counts[mark] > MOST_REPEATS &&
           !text[1 + strspn(text + 1, " \t")];
}

static void count_marks(const FoundTable *table, size_t *counts, bool *has_strings)
{
    for (size_t i = 0; i < table->comments.count; i++) {
        const char *text = table->comments.items[i].text;
        uint8_t mark = (uint8_t)text[strspn(text, " \t")];
        counts[mark] += mark && strchr("#*@.", mark);
        *has_strings |= table->comments.items[i].is_string;
    }
}

/* Each at the place of its comment. A structure's strings go before comments, which often repeat
 * them. */
static GlyphNames gather_names(const FoundTable *table)
{
    size_t counts[UINT8_MAX + 1] = {0};
    bool has_strings = false;
    GlyphNames names = {0};
    count_marks(table, counts, &has_strings);
    for (size_t i = 0; i < table->comments.count; i++) {
        const Comment *comment = &table->comments.items[i];
        GlyphName name = {.offset = comment->offset, .width = read_width(comment->text)};
        if (comment->is_string == has_strings && !is_drawing(comment->text, counts) &&
            marks_glyph(table, i, &name)) {
            LIST_APPEND(&names.list, name);
            names.follow = comment->follows_value && !has_strings;
        }
    }
    return names;
}

GlyphNames glyph_names(const FoundTable *table)
{
    GlyphNames names = gather_names(table);
    GlyphName *items = names.list.items;
    size_t count = names.list.count;
    names.follow |=
        count > 0 && items[count - 1].offset == table->bytes.size && items[0].offset > 0;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        GlyphName name = items[i];
        name.offset -= names.follow;
        bool has_rival = kept > 0 && items[kept - 1].offset == name.offset;
        /* Of two names at one place, the one nearer to the glyph's bytes counts. */
        if (name.offset < table->bytes.size && !(has_rival && names.follow)) {
            kept -= has_rival;
            items[kept++] = name;
        }
    }
    names.list.count = kept;
    return names;
}

GlyphSpanList glyph_names_cut(const GlyphNames *names, size_t table_bytes)
{
    const GlyphName *items = names->list.items;
    size_t count = names->list.count;
    GlyphSpanList spans = {0};
    if (count == 0 ||
        (names->follow ? items[count - 1].offset + 1 != table_bytes : items[0].offset)) {
        return spans;
    }
    size_t start = 0;
    for (size_t i = 0; i < count; i++) {
        size_t end = i + 1 == count  ? table_bytes
                     : names->follow ? items[i].offset + 1
                                     : items[i + 1].offset;
        LIST_APPEND(&spans, (GlyphSpan){items[i].character, start, end - start, items[i].width});
        start = end;
    }
    return spans;
}

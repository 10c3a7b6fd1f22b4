/* A file is text or bytes. In text every finder looks for its own kind of table, and each table
 * keeps its faults to itself until it is picked, so that one bad array does not spoil the others.
 */
#include "import/table_file.h"

#include "base/encoding.h"
#include "base/limits.h"
#include "base/parse.h"
#include "base/path.h"
#include "import/glyph_names.h"
#include "import/glyph_table.h"
#include "import/own_listing.h"
#include "import/syntaxes.h"

#include <assert.h>
#include <ctype.h>
#include <limits.h>
#include <string.h>
#include <strings.h>

enum { MOST_TABLES_LISTED = 40, FEWEST_VALUES_OF_DOTS = 5, MOST_SIBLING_BYTES = 2048 };

/* Comments may be in any script, but code is mostly ASCII and has next to no control codes. */
static bool looks_like_text(const Buffer *utf8)
{
    size_t printable = 0;
    size_t controls = 0;
    size_t spaces = 0;
    for (size_t i = 0; i < utf8->size; i++) {
        uint8_t byte = utf8->bytes[i];
        if (byte < FIRST_NON_ASCII) {
            spaces += isspace(byte) || byte == ',';
            printable += isprint(byte) || isspace(byte);
            controls += iscntrl(byte) && !isspace(byte) && byte != '\x1A' && byte != '\x1B';
        }
    }
    return spaces > 0 && controls * 100 <= printable && printable * 4 >= utf8->size;
}

/* CodeVisionAVR draws frames of control codes in the comments of its assembler files. */
static bool is_named_as_assembler(const Source *file)
{
    return strcasecmp(path_extension(file->name), ".asm") == 0;
}

static const char *picture_format(const Source *file)
{
    static const struct {
        const char *name, *magic;
    } formats[] = {{"PNG", "\x89PNG\r\n"},
                   {"GIF", "GIF87a"},
                   {"GIF", "GIF89a"},
                   {"JPEG", "\xFF\xD8\xFF\xE0"},
                   {"JPEG", "\xFF\xD8\xFF\xE1"}};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (source_starts_with(file, formats[i].magic)) {
            return formats[i].name;
        }
    }
    bool is_bmp = file->size > 2 && memcmp(file->bytes, "BM", 2) == 0 &&
                  strcasecmp(path_extension(file->name), ".bmp") == 0;
    return is_bmp ? "BMP" : NULL;
}

static void find_in_text(Buffer *utf8, FoundTableList *tables)
{
    own_listing_join_parts(utf8);
    Source text = {.bytes = utf8->bytes, .size = utf8->size};
    find_c_tables(&text, tables);
    find_assembler_tables(&text, tables);
    if (tables->count == 0) {
        find_headless_table(&text, tables);
    }
    own_listing_sort_tables(tables);
    glyph_tables_attach(tables);
}

static TableSearch take_whole_file(const Source *file, FoundTableList *tables)
{
    FoundTable table = {.is_binary = true};
    buffer_append(&table.bytes, file->bytes, MIN(file->size, (size_t)LIMIT_TABLE_BYTES + 1));
    LIST_APPEND(tables, table);
    return TABLE_FOUND;
}

static bool can_hold_table(const Source *file, const TableChoice *choice, Diagnostics *diag)
{
    Place place = IN_FILE(file->name);
    if (file->size == 0) {
        return diag_error(diag, place, "the file is empty; give one that holds a table");
    }
    const char *format = choice->binary ? NULL : picture_format(file);
    return !format ||
           diag_error(diag, place,
                      "this is a %s picture, not a table; 'lcdbake image' converts pictures",
                      format);
}

static TableSearch search_text(const Source *file, Buffer *utf8, Diagnostics *diag,
                               FoundTableList *tables, char **declared_name)
{
    if (!looks_like_text(utf8) && !is_named_as_assembler(file)) {
        return take_whole_file(file, tables);
    }
    find_in_text(utf8, tables);
    if (tables->count > 0) {
        return TABLE_FOUND;
    }
    *declared_name = own_listing_header_name(utf8);
    if (*declared_name) {
        return TABLE_ELSEWHERE;
    }
    if (strcasecmp(path_extension(file->name), ".bin") == 0) {
        return take_whole_file(file, tables);
    }
    diag_report_error(diag, IN_FILE(file->name), "no table of bytes found; %s",
                      strstr(buffer_text(utf8), "extern ")
                          ? "if this file only declares one, give the file that defines it"
                          : "give a C array, DB lines or numbers with commas, or --binary if the "
                            "file itself is the bytes; if macros make the values, run cc -E first");
    return TABLE_REFUSED;
}

static TableSearch find_tables(const Source *file, const TableChoice *choice, Diagnostics *diag,
                               FoundTableList *tables, char **declared_name)
{
    if (!can_hold_table(file, choice, diag)) {
        return TABLE_REFUSED;
    }
    if (choice->binary || is_whole_asset(file->bytes, file->size)) {
        return take_whole_file(file, tables);
    }
    Buffer utf8 = {0};
    TableSearch result = TABLE_REFUSED;
    if (!choice->encoding) {
        encoding_decode_lenient(file, &utf8);
    }
    if (!choice->encoding || encoding_decode(file, choice->encoding, diag, &utf8)) {
        result = search_text(file, &utf8, diag, tables, declared_name);
    }
    buffer_free(&utf8);
    return result;
}

static void list_table(const FoundTableList *tables, size_t index, const char *file,
                       Diagnostics *diag)
{
    const FoundTable *table = &tables->items[index];
    diag_note(diag, (Place){file, table->line}, "table %zu: %s, %zu bytes", index + 1,
              table->name ? table->name : "no name", table->bytes.size);
}

static void list_tables(const FoundTableList *tables, const char *file, Diagnostics *diag)
{
    for (size_t i = 0; i < MIN(tables->count, (size_t)MOST_TABLES_LISTED); i++) {
        list_table(tables, i, file, diag);
    }
    if (tables->count > MOST_TABLES_LISTED) {
        diag_note(diag, IN_FILE(file), "and %zu more tables", tables->count - MOST_TABLES_LISTED);
    }
}

/* Assemblers ignore letter case, and XBM and GFX add a suffix to the name that users know. */
static bool is_called(const FoundTable *table, const char *name, bool exactly)
{
    static const char *const suffixes[] = {"", "_bits", "Bitmaps"};
    size_t length = strlen(name);
    if (!table->name || exactly) {
        return table->name && strcmp(table->name, name) == 0;
    }
    return strncasecmp(table->name, name, length) == 0 &&
           parse_choice(table->name + length, suffixes, COUNT_OF(suffixes)) >= 0;
}

typedef LIST(size_t) IndexList;

static IndexList find_called(const FoundTableList *tables, const char *name, bool exactly)
{
    IndexList called = {0};
    for (size_t i = 0; i < tables->count; i++) {
        if (is_called(&tables->items[i], name, exactly)) {
            LIST_APPEND(&called, i);
        }
    }
    return called;
}

/* Each branch of a condition may have a table of the same name. */
static void warn_of_namesakes(const FoundTableList *tables, const IndexList *called,
                              const char *name, Place place, Diagnostics *diag)
{
    if (diag_warning(diag, WARN_TABLE, place,
                     "%zu tables are called '%s', and the first is read; give --name the number "
                     "of the one that you mean",
                     called->count, name)) {
        for (size_t i = 0; i < MIN(called->count, (size_t)MOST_TABLES_LISTED); i++) {
            list_table(tables, called->items[i], place.file, diag);
        }
    }
}

static bool pick_by_name(const FoundTableList *tables, const char *name, Place place,
                         Diagnostics *diag, IndexList *picked)
{
    IndexList called = find_called(tables, name, true);
    called = called.count ? called : find_called(tables, name, false);
    int ordinal = 0;
    if (called.count > 1) {
        warn_of_namesakes(tables, &called, name, place, diag);
    } else if (called.count == 0 &&
               !parse_int(name, 1, (int)MIN(tables->count, (size_t)INT_MAX), &ordinal)) {
        return diag_error(diag, place, "no table is called '%s'; give --name one of these", name);
    }
    size_t index = called.count ? called.items[0] : (size_t)ordinal - 1;
    LIST_APPEND(picked, index);
    free(called.items);
    return true;
}

static bool each_is_one_glyph(const FoundTableList *tables)
{
    bool alike = tables->count > 1;
    for (size_t i = 0; alike && i < tables->count; i++) {
        GlyphNames names = glyph_names(&tables->items[i]);
        alike = names.list.count == 1 && tables->items[i].bytes.size == tables->items[0].bytes.size;
        free(names.list.items);
    }
    return alike;
}

static size_t pick_largest(const FoundTableList *tables, const char *file, Diagnostics *diag)
{
    size_t largest = 0;
    size_t sizeable = 0;
    for (size_t i = 0; i < tables->count; i++) {
        largest = tables->items[i].bytes.size > tables->items[largest].bytes.size ? i : largest;
        sizeable += tables->items[i].values.count >= FEWEST_VALUES_OF_DOTS;
    }
    const char *name = tables->items[largest].name;
    if (tables->count > 1 && sizeable != 1 &&
        diag_warning(
            diag, WARN_TABLE, IN_FILE(file),
            "of %zu tables the largest is read, %s; --name picks another, --all joins them",
            tables->count, name ? name : "which has no name")) {
        list_tables(tables, file, diag);
    }
    return largest;
}

static bool pick(const FoundTableList *tables, const TableChoice *choice, const char *file,
                 Diagnostics *diag, IndexList *picked)
{
    bool found = true;
    for (size_t i = 0; i < choice->names.count; i++) {
        found &= pick_by_name(tables, choice->names.items[i], IN_FILE(file), diag, picked);
    }
    if (!found) {
        list_tables(tables, file, diag);
    }
    if (!found || picked->count > 0) {
        return found;
    }
    if ((choice->all && tables->count > 1) || each_is_one_glyph(tables)) {
        diag_note(diag, IN_FILE(file), "%zu tables are read as one; --name picks a single one",
                  tables->count);
        for (size_t i = 0; i < tables->count; i++) {
            LIST_APPEND(picked, i);
        }
    } else {
        size_t largest = pick_largest(tables, file, diag);
        LIST_APPEND(picked, largest);
    }
    return true;
}

static void fill_to_declared_size(FoundTable *table)
{
    size_t listed = table->bytes.size;
    if (table->declared_bytes > listed) {
        found_warning(table, table->line,
                      "the array is declared with %zu bytes and lists %zu, so zeros fill it as in "
                      "C; check that none was lost",
                      table->declared_bytes, listed);
        table->unlisted_bytes += table->declared_bytes - listed;
        buffer_extend(&table->bytes, table->declared_bytes - listed);
    } else if (table->declared_bytes > 0 && table->declared_bytes < listed) {
        found_warning(table, table->line,
                      "the array is declared with %zu bytes but lists %zu, and all are read; check "
                      "that none is there twice",
                      table->declared_bytes, listed);
    }
    table->declared_bytes = 0;
}

static void check_against_manifest(FoundTable *table)
{
    if (table->bytes.size != table->manifest_bytes) {
        found_error(table, table->line,
                    "lcdbake wrote this asset with %zu bytes, but it now has %zu; undo the edit, "
                    "or make it again from its source",
                    table->manifest_bytes, table->bytes.size);
    }
}

static void gather_siblings(const FoundTableList *tables, FoundTable *table)
{
    for (size_t i = 0; i < tables->count; i++) {
        const Buffer *other = &tables->items[i].bytes;
        if (other->size == table->bytes.size &&
            table->siblings.size + other->size <= MOST_SIBLING_BYTES) {
            buffer_append(&table->siblings, other->bytes, other->size);
        }
    }
}

static bool join(FoundTableList *tables, const IndexList *picked, const char *file,
                 Diagnostics *diag, FoundTable *out)
{
    assert(tables->items && picked->count > 0);
    FoundTable *first = &tables->items[picked->items[0]];
    bool sound = true;
    bool same_size = true;
    for (size_t i = 0; i < picked->count; i++) {
        FoundTable *table = &tables->items[picked->items[i]];
        if (table->manifest_bytes > 0) {
            check_against_manifest(table);
        } else {
            fill_to_declared_size(table);
        }
        sound &= found_report_problems(table, file, diag);
        same_size &= table->bytes.size == first->bytes.size;
        found_join(out, table);
        if (out->bytes.size > LIMIT_TABLE_BYTES) {
            return diag_error(diag, (Place){file, table->line},
                              "the table exceeds %d bytes; cut out the part that is a picture",
                              LIMIT_TABLE_BYTES);
        }
    }
    if (picked->count == 1) {
        found_free(out);
        *out = *first;
        *first = (FoundTable){0};
        gather_siblings(tables, out);
        return sound;
    }
    out->name = first->name ? string_copy(first->name) : NULL;
    out->line = first->line;
    out->defined_size = first->defined_size;
    out->word_bytes = first->word_bytes;
    out->group_bytes = same_size ? first->bytes.size : 0;
    return sound;
}

TableSearch table_file_read(const Source *file, const TableChoice *choice, Diagnostics *diag,
                            FoundTable *out)
{
    FoundTableList tables = {0};
    IndexList picked = {0};
    *out = (FoundTable){0};
    TableSearch result = find_tables(file, choice, diag, &tables, &out->name);
    if (result == TABLE_FOUND && !(pick(&tables, choice, file->name, diag, &picked) &&
                                   join(&tables, &picked, file->name, diag, out))) {
        result = TABLE_REFUSED;
    }
    free(picked.items);
    found_list_free(&tables);
    return result;
}

/* A cell is taken as the spreadsheet shows it: it has no escapes, and its spaces count. */
#include "text/spreadsheet.h"

#include "base/identifier.h"
#include "base/limits.h"
#include "base/parse.h"
#include "base/path.h"
#include "base/script.h"
#include "text/columns.h"
#include "text/compose.h"
#include "text/placeholder.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const TextOptions *options;
    Diagnostics *diag;
    TextPlan *plan;
    Columns columns;
    CsvRow row;
    Place place;
    size_t text_bytes; /* of all translations so far */
} TableReader;

static bool has_extension(const char *name, const char *const *extensions, size_t count)
{
    return parse_choice(path_extension(name), extensions, count) >= 0;
}

bool spreadsheet_refuse_workbook(const Source *source, Diagnostics *diag)
{
    static const char *const extensions[] = {".xlsx", ".xlsm", ".xls", ".ods", ".et", ".numbers"};
    static const char zip[] = "PK\x03\x04";
    static const char compound_file[] = "\xD0\xCF\x11\xE0";
    bool is_workbook = has_extension(source->name, extensions, COUNT_OF(extensions)) ||
                       source_starts_with(source, zip) || source_starts_with(source, compound_file);
    if (is_workbook) {
        diag_report_error(diag, IN_FILE(source->name),
                          "this is a spreadsheet's own format; in Excel or WPS choose File, Save "
                          "As, CSV UTF-8, or in LibreOffice Text CSV with the character set UTF-8, "
                          "and give that .csv file");
    }
    return is_workbook;
}

bool spreadsheet_is_table(const char *name, const char *text)
{
    static const char *const extensions[] = {".csv", ".tsv", ".tab"};
    if (has_extension(name, extensions, COUNT_OF(extensions))) {
        return true;
    }
    CsvReader reader;
    CsvRow header = {0};
    bool is_table =
        columns_find_header(text, &reader, &header) && isalpha((uint8_t)csv_cell(&header, 0)[0]);
    for (size_t i = 0; is_table && i < header.starts.count; i++) {
        is_table = !strchr(csv_cell(&header, i), '=') && !strstr(csv_cell(&header, i), "＝");
    }
    csv_row_free(&header);
    return is_table;
}

static bool is_blank(const char *cell)
{
    char *trimmed = cell_trimmed(cell);
    bool blank = !*trimmed;
    free(trimmed);
    return blank;
}

static bool check_syntax(const TableReader *reader)
{
    const CsvRow *row = &reader->row;
    if (row->fault == CSV_TOO_WIDE) {
        return diag_error(
            reader->diag, reader->place,
            "row %u is over the limit of %d columns; delete those that are not needed", row->number,
            LIMIT_TABLE_COLUMNS);
    }
    return row->fault == CSV_SOUND ||
           diag_error(reader->diag, reader->place,
                      "in row %u a cell begins with a quote and does not end with one; put the "
                      "whole cell in quotes, and write each quote inside it twice",
                      row->number);
}

/* Text beyond the header's last cell means that a delimiter in a text has moved the cells. */
static bool check_columns(TableReader *reader)
{
    Columns *columns = &reader->columns;
    for (size_t i = 0; i < reader->row.starts.count; i++) {
        bool is_beyond = i >= columns->count;
        if ((!is_beyond && !columns->is_unheaded[i]) || is_blank(csv_cell(&reader->row, i))) {
            continue;
        }
        if (is_beyond) {
            return diag_error(reader->diag, reader->place,
                              "row %u has more cells than the header; put quotes around a text "
                              "that holds a comma or a semicolon",
                              reader->row.number);
        }
        diag_warning(reader->diag, WARN_TRANSLATION, reader->place,
                     "column %s has text in row %u but no heading, so it is left out; head it with "
                     "a language, or with comment",
                     csv_column_letters(i).text, reader->row.number);
        columns->is_unheaded[i] = false;
    }
    return true;
}

/* Translation tools write names such as menu.title. NULL after reporting. */
static char *make_name(const TableReader *reader, const char *typed)
{
    char *name = string_copy(typed);
    for (char *gap = name; (gap = strpbrk(gap, " .-")); gap++) {
        *gap = '_';
    }
    if (identifier_is_valid(name)) {
        return name;
    }
    diag_report_error(reader->diag, reader->place,
                      "'%s' in row %u is not a C name; use ASCII letters, digits and _, and no "
                      "digit first",
                      typed, reader->row.number);
    free(name);
    return NULL;
}

static size_t read_heading(const TableReader *reader)
{
    char *typed = cell_trimmed(csv_cell(&reader->row, reader->columns.screen));
    char *name = *typed ? make_name(reader, typed) : NULL;
    size_t heading =
        name ? catalog_add_heading(&reader->plan->catalog, name, reader->place).number : NO_HEADING;
    free(name);
    free(typed);
    return heading;
}

static int read_width(const TableReader *reader)
{
    char *typed = cell_trimmed(csv_cell(&reader->row, reader->columns.width));
    /* A cell that is formatted as a number is saved as 64.00 or 64,00. */
    static const char *const no_fraction[] = {".0", ".00", ",0", ",00"};
    char *point = strpbrk(typed, ".,");
    if (point && point > typed && parse_choice(point, no_fraction, COUNT_OF(no_fraction)) >= 0) {
        *point = '\0';
    }
    int width = 0;
    if (*typed && !parse_int(typed, 1, INT16_MAX, &width)) {
        diag_report_error(reader->diag, reader->place,
                          "the width in row %u is '%s'; give a whole number of dots, or leave the "
                          "cell empty for the panel's width",
                          reader->row.number, typed);
    }
    free(typed);
    return width;
}

static bool has_lost_letters(const char *cell)
{
    return strcmp(cell, "??") == 0 || strstr(cell, "???");
}

/* These are what a spreadsheet or a programmer's habit leaves in place of the text that was meant.
 */
static void warn_of_accidents(const TableReader *reader, const char *label, const char *cell)
{
    static const char *const formula_errors[] = {"#NAME?", "#REF!", "#VALUE!", "#N/A", "#DIV/0!"};
    const char *source = csv_cell(&reader->row, reader->columns.source);
    if (parse_choice(cell, formula_errors, COUNT_OF(formula_errors)) >= 0) {
        diag_warning(reader->diag, WARN_TRANSLATION, reader->place,
                     "%s is %s, the result of a formula; type ' before a text that begins with =, "
                     "+ or -",
                     label, cell);
    } else if (has_lost_letters(cell) && !has_lost_letters(source)) {
        diag_warning(
            reader->diag, WARN_ENCODING, reader->place,
            "%s has question marks for letters, as when a table is saved in an encoding that "
            "lacks them; save it as CSV UTF-8",
            label);
    } else if (strstr(cell, "\\n")) {
        diag_warning(reader->diag, WARN_LITERAL, reader->place,
                     "%s will show a backslash and an n, as a cell has no escapes; to break the "
                     "line, press Alt+Enter in Excel or WPS, or Ctrl+Enter in LibreOffice",
                     label);
    }
}

static CharacterList decode_cell(const char *cell, Place place)
{
    CharacterList characters = {0};
    for (size_t at = 0, size = strlen(cell); at < size;) {
        CodePoint code_point = REPLACEMENT_CHARACTER;
        size_t length = utf8_decode((const uint8_t *)cell + at, size - at, &code_point);
        at += MAX(length, 1);
        LIST_APPEND(&characters,
                    (WantedCharacter){.code_point = code_point, .place = place, .required = true});
    }
    return characters;
}

/* Direction marks matter to shaping. Elsewhere they are what pasting has left behind. */
static void drop_invisible(CharacterList *characters)
{
    size_t kept = 0;
    for (size_t i = 0; i < characters->count; i++) {
        if (script_needs_shaping(characters->items[i].code_point)) {
            return;
        }
    }
    for (size_t i = 0; i < characters->count; i++) {
        if (!code_point_is_invisible(characters->items[i].code_point)) {
            characters->items[kept++] = characters->items[i];
        }
    }
    characters->count = kept;
}

static CodePointList read_text(const TableReader *reader, const char *label, const char *cell)
{
    CodePointList text = {0};
    CharacterList characters = decode_cell(cell, reader->place);
    drop_invisible(&characters);
    compose_text(&characters, NULL);
    if (characters.count > LIMIT_CELL_CHARACTERS) {
        diag_report_error(reader->diag, reader->place,
                          "%s is over the limit of %d characters; split it into several strings",
                          label, LIMIT_CELL_CHARACTERS);
        characters.count = 0;
    }
    for (size_t i = 0; i < characters.count; i++) {
        CodePoint code_point = characters.items[i].code_point;
        if (code_point_is_control(code_point) && code_point != '\n' && code_point != '\t') {
            diag_report_error(reader->diag, reader->place,
                              "%s has %s, a control character; remove it", label,
                              code_point_label(code_point).text);
        } else {
            /* GBK has no no-break space. */
            bool is_lost = code_point == U'\u00A0' &&
                           encoder_encode(reader->plan->encoder, code_point).size == 0;
            LIST_APPEND(&text, is_lost ? ' ' : code_point);
        }
    }
    free(characters.items);
    return text;
}

/* An empty cell takes the text of the first chosen language, or else of the table's first. */
static const char *find_stand_in(const TableReader *reader, const char *label)
{
    const Columns *columns = &reader->columns;
    const char *language = reader->plan->catalog.languages.items[0];
    const char *cell = csv_cell(&reader->row, columns->languages.items[0]);
    if (!*cell) {
        language = columns->source_name;
        cell = csv_cell(&reader->row, columns->source);
    }
    diag_warning(reader->diag, WARN_TRANSLATION, reader->place,
                 "%s is empty%s%s; %s it, or type a space to leave it blank", label,
                 *cell ? ", so it takes the text of " : "", *cell ? language : "",
                 *cell ? "translate" : "fill");
    return cell;
}

static void read_translations(TableReader *reader, NamedString *string)
{
    for (size_t i = 0; i < reader->columns.languages.count; i++) {
        StringLabel label = string_label(&reader->plan->catalog, string, i);
        const char *cell = csv_cell(&reader->row, reader->columns.languages.items[i]);
        Translation translation = {.is_stand_in = !*cell};
        if (translation.is_stand_in) {
            cell = find_stand_in(reader, label.text);
        } else {
            warn_of_accidents(reader, label.text, cell);
        }
        translation.text = read_text(reader, label.text, cell);
        reader->text_bytes += strlen(cell) + 1;
        LIST_APPEND(&string->texts, translation);
    }
}

/* Each text is compared with the first that its translator wrote. */
static void check_conversions(const TableReader *reader, const NamedString *string)
{
    const Catalog *catalog = &reader->plan->catalog;
    const Translation *texts = string->texts.items;
    size_t first = 0;
    for (size_t i = 1; i < string->texts.count; i++) {
        if (texts[first].text.count == 0) {
            first = i;
        } else if (!texts[i].is_stand_in &&
                   !placeholders_agree(&texts[first].text, &texts[i].text)) {
            char *own = placeholders_describe(&texts[i].text);
            char *expected = placeholders_describe(&texts[first].text);
            diag_report_error(reader->diag, reader->place,
                              "%s has %s where %s has %s; give every language the same "
                              "conversions, in the same order",
                              string_label(catalog, string, i).text, own,
                              catalog->languages.items[first], expected);
            free(own);
            free(expected);
        }
    }
}

static void read_string(TableReader *reader, char *name)
{
    NamedString string = {.name = name, .place = reader->place, .row = reader->row.number};
    /* Only then is the name a macro as it stands, with no prefix or suffix. */
    if (!reader->options->table_path && reader->columns.languages.count == 1) {
        check_macro_name(name, reader->place, reader->diag);
    }
    string.heading = read_heading(reader);
    string.width = read_width(reader);
    read_translations(reader, &string);
    check_conversions(reader, &string);
    catalog_add_string(&reader->plan->catalog, string, reader->diag);
}

static void check_nameless(const TableReader *reader)
{
    for (size_t i = 0; i < reader->columns.languages.count; i++) {
        if (!is_blank(csv_cell(&reader->row, reader->columns.languages.items[i]))) {
            diag_report_error(reader->diag, reader->place,
                              "row %u has text but no name; give it one, or put # in that cell to "
                              "leave the row out",
                              reader->row.number);
            return;
        }
    }
}

static void read_row(TableReader *reader)
{
    char *typed = cell_trimmed(csv_cell(&reader->row, reader->columns.name));
    if (check_syntax(reader) && *typed != '#' && check_columns(reader)) {
        char *name = *typed ? make_name(reader, typed) : NULL;
        if (name) {
            read_string(reader, name);
        } else if (!*typed) {
            check_nameless(reader);
        }
    }
    free(typed);
}

/* Empty cells repeat a text, so the texts can be much larger than the file. */
static bool is_within_limits(const TableReader *reader)
{
    if (reader->plan->catalog.strings.count > LIMIT_STRINGS) {
        return diag_error(reader->diag, reader->place,
                          "the strings are over the limit of %d; split the table between fonts",
                          LIMIT_STRINGS);
    }
    return reader->text_bytes <= LIMIT_TEXT_BYTES ||
           diag_error(reader->diag, reader->place,
                      "the texts are over the limit of %d MiB; choose fewer with --language",
                      LIMIT_TEXT_BYTES / MEBIBYTE);
}

static bool is_whole_number(const CodePointList *text)
{
    size_t digits = 0;
    while (digits < text->count && text->items[digits] >= '0' && text->items[digits] <= '9') {
        digits++;
    }
    return digits > 0 && digits == text->count;
}

/* Sheets often number their rows or give a length, and "No." and "ID" look like language codes. */
static void warn_of_number_columns(const TableReader *reader, size_t first_string, Place header)
{
    const Catalog *catalog = &reader->plan->catalog;
    for (size_t language = 0; language < reader->columns.languages.count; language++) {
        size_t filled = 0;
        size_t numbers = 0;
        for (size_t i = first_string; i < catalog->strings.count; i++) {
            const Translation *translation = &catalog->strings.items[i].texts.items[language];
            filled += !translation->is_stand_in;
            numbers += !translation->is_stand_in && is_whole_number(&translation->text);
        }
        if (numbers > 1 && numbers == filled) {
            diag_warning(reader->diag, WARN_TRANSLATION, header,
                         "column %s holds only numbers, but counts as the language %s; put # "
                         "before its heading to leave it out",
                         csv_column_letters(reader->columns.languages.items[language]).text,
                         catalog->languages.items[language]);
        }
    }
}

static void read_rows(TableReader *reader, CsvReader *csv, Place header)
{
    size_t first_string = reader->plan->catalog.strings.count;
    for (bool goes_on = true; goes_on && csv_read_row(csv, &reader->row);) {
        reader->place = (Place){header.file, reader->row.line};
        read_row(reader);
        goes_on = is_within_limits(reader);
    }
    if (!reader->options->languages) {
        warn_of_number_columns(reader, first_string, header);
    }
}

void spreadsheet_read(const char *name, const char *text, const TextOptions *options,
                      Diagnostics *diag, TextPlan *plan)
{
    TableReader reader = {.options = options, .diag = diag, .plan = plan};
    CsvReader csv;
    if (!columns_find_header(text, &csv, &reader.row)) {
        diag_report_error(diag, IN_FILE(name),
                          "the table has no header row with a cell 'name'; head the column of keys "
                          "with that word, and each other with its language: name,en,zh");
    } else if (columns_read(&reader.row, (Place){name, reader.row.line}, options->languages,
                            &plan->catalog.languages, diag, &reader.columns)) {
        read_rows(&reader, &csv, (Place){name, reader.row.line});
    }
    columns_free(&reader.columns);
    csv_row_free(&reader.row);
}

/* One generated file must compile for every chip, so it chooses its storage with #if lines.
 *
 * The AVR needs the most care. avr-gcc allows no array over 32,767 bytes, so a larger asset is
 * written as several arrays in one linker section, where they lie end to end. On an AVR with over
 * 64 KB of flash, the asset's name is not the array but a variable that holds its far address.
 * The macros for all this are in runtime/lcdb_storage.h. */
#include "base/embedded.h"
#include "base/identifier.h"
#include "base/name_table.h"
#include "emit/checks.h"
#include "emit/manifest.h"
#include "emit/writers.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

/* A part's size is even, because the AVR code that follows it must start at an even address. */
enum { AVR_PART_BYTES = 32766, NUMBERS_A_LINE = 8 };

#define OPEN_EXTERN_C "#ifdef __cplusplus\nextern \"C\" {\n#endif\n"
#define CLOSE_EXTERN_C "#ifdef __cplusplus\n}\n#endif\n"

static void write_remarks(const Listing *listing, Buffer *out)
{
    for (size_t i = 0; i < listing->remarks.count; i++) {
        syntax_comment(SYNTAX_C, "", listing->remarks.items[i], out);
    }
    if (!listing->is_bare) {
        manifest_write(SYNTAX_C, listing, out);
    }
}

/* Every file carries these lines, so that it compiles without the runtime. */
static void write_storage(const Listing *listing, Buffer *out)
{
    if (listing->structs.include) {
        buffer_printf(out, "#include \"%s\"\n\n", listing->structs.include);
    }
    if (identifier_is_extension(listing->name)) {
        buffer_printf(out,
                      "#if defined(__C51__) || defined(__XC8)\n"
                      "#define %s asset_%s /* a keyword here */\n#endif\n",
                      listing->name, listing->name);
    }
    if (!listing->is_bare) {
        const Source *storage = embedded_find("src/runtime/lcdb_storage.h");
        buffer_append(out, storage->bytes, storage->size);
        buffer_append_byte(out, '\n');
    } else if (listing->qualifier && strstr(listing->qualifier, "PROGMEM")) {
        buffer_append_text(out, "#if defined(__AVR__)\n#include <avr/pgmspace.h>\n"
                                "#elif defined(ESP8266) || defined(ESP32)\n#include <pgmspace.h>\n"
                                "#elif !defined(PROGMEM)\n#define PROGMEM\n#endif\n\n");
    }
}

static void define_constant(const Constant *constant, Buffer *out)
{
    buffer_printf(out, "#define %s ", constant->name);
    if (constant->is_string) {
        syntax_c_string(&constant->string, out);
    } else if (constant->list.count > 0) {
        for (size_t i = 0; i < constant->list.count; i++) {
            const char *separator = i % NUMBERS_A_LINE == 0 ? ", \\\n    " : ", ";
            buffer_printf(out, "%s%u", i == 0 ? "{" : separator, constant->list.items[i]);
        }
        buffer_append_byte(out, '}');
    } else {
        buffer_printf(out, "%zu%s", constant->number, constant->number > INT16_MAX ? "L" : "");
    }
    buffer_append_byte(out, '\n');
}

static bool is_name_letter(char letter)
{
    return isalnum((unsigned char)letter) || letter == '_';
}

/* The words of that C code, outside its comments. */
static NameTable words_of(const char *code)
{
    NameTable words = {0};
    while (*code) {
        size_t length = 0;
        while (is_name_letter(code[length])) {
            length++;
        }
        if (length > 0) {
            name_table_add(&words, code, length);
        }
        code = strncmp(code, "/*", 2) == 0 ? strstr(code, "*/") : code + MAX(length, 1);
    }
    return words;
}

/* A string is a macro, so one named `text` would replace that word in lcdb.h's prototypes. */
static void include_runtime_before_clashes(const Listing *listing, Buffer *out)
{
    NameTable words = {0}; /* read at the first string, since most assets have none */
    for (size_t i = 0; !listing->is_bare && i < listing->constants.count; i++) {
        const Constant *constant = &listing->constants.items[i];
        if (constant->is_string && words.names.count == 0) {
            words = words_of((const char *)embedded_find("src/runtime/lcdb.h")->bytes);
        }
        if (constant->is_string &&
            name_table_find(&words, constant->name, strlen(constant->name)) != NO_NAME) {
            buffer_printf(out,
                          "#ifndef LCDB_H /* it has the word %s too, so it must come first */\n"
                          "#include \"lcdb.h\"\n#endif\n\n",
                          constant->name);
            break;
        }
    }
    name_table_free(&words);
}

static void open_header(const Listing *listing, Buffer *out)
{
    write_remarks(listing, out);
    buffer_printf(out, "#ifndef LCDB_INCLUDED_%s\n#define LCDB_INCLUDED_%s\n\n", listing->name,
                  listing->name);
    include_runtime_before_clashes(listing, out);
    for (size_t i = 0; i < listing->constants.count; i++) {
        define_constant(&listing->constants.items[i], out);
    }
    buffer_append_byte(out, '\n');
    if (!listing->is_bare) {
        checks_for_asset(listing, out);
        buffer_append_byte(out, '\n');
    }
    write_storage(listing, out);
}

static void declare_bare(const Listing *listing, const char *linkage, const NumberTable *numbers,
                         Buffer *out)
{
    static const char *const types[] = {[1] = "char", [2] = "short", [4] = "long"};
    const char *qualifier = listing->qualifier ? listing->qualifier : "";
    const char *space = *qualifier ? " " : "";
    if (numbers) {
        buffer_printf(out, "%sconst unsigned %s %s%s%s[%zu]", linkage,
                      types[number_table_width(numbers)], qualifier, space, numbers->name,
                      numbers->values.count);
    } else {
        const StructArray *structs = &listing->structs;
        buffer_printf(out, "%sconst %s %s%s%s[%zu]", linkage,
                      structs->type ? structs->type : "unsigned char", qualifier, space,
                      listing->name, structs->type ? structs->count : listing->table.bytes.size);
    }
}

static void define_numbers(const Listing *listing, const char *linkage, const NumberTable *numbers,
                           Buffer *out)
{
    buffer_append_byte(out, '\n');
    syntax_comment(SYNTAX_C, "", numbers->remark, out);
    declare_bare(listing, linkage, numbers, out);
    buffer_append_text(out, " = {");
    for (size_t i = 0; i < numbers->values.count; i++) {
        buffer_append_text(out, i % NUMBERS_A_LINE == 0 ? "\n    " : " ");
        buffer_printf(out, numbers->hexadecimal ? "0x%04X," : "%u,", numbers->values.items[i]);
    }
    buffer_append_text(out, "\n};\n");
}

/* The table has two sections for each element: the key with its remark, and the cell. */
static void write_structs(const Listing *listing, Buffer *out)
{
    const Table *table = &listing->table;
    size_t key_size = listing->structs.key_size;
    size_t cell_bytes = table->bytes.size / listing->structs.count - key_size;
    assert(table->sections.count == 2 * listing->structs.count);
    for (size_t i = 0; i < table->sections.count; i += 2) {
        const uint8_t *key = table->bytes.bytes + table->sections.items[i].start;
        syntax_comment(SYNTAX_C, "    ", table->sections.items[i].remark, out);
        for (size_t j = 0; j < key_size; j++) {
            buffer_printf(out, "%s0x%02X", j == 0 ? "    {{" : ", ", key[j]);
        }
        buffer_append_text(out, "}, {\n");
        for (size_t at = 0; at < cell_bytes; at += BYTES_A_LINE) {
            buffer_append_text(out, "    ");
            syntax_bytes(SYNTAX_C, key + key_size + at, MIN(cell_bytes - at, BYTES_A_LINE), out);
        }
        buffer_append_text(out, "    }},\n");
    }
}

static void define_bare(const Listing *listing, const char *linkage, Buffer *out)
{
    declare_bare(listing, linkage, NULL, out);
    buffer_append_text(out, " = {\n");
    if (listing->structs.type) {
        write_structs(listing, out);
    } else {
        syntax_table(SYNTAX_C, &listing->table, 0, listing->table.bytes.size, out);
    }
    buffer_append_text(out, "};\n");
    for (size_t i = 0; i < listing->number_tables.count; i++) {
        define_numbers(listing, linkage, &listing->number_tables.items[i], out);
    }
}

static size_t avr_part_size(size_t bytes_left)
{
    return MIN(bytes_left + bytes_left % 2, AVR_PART_BYTES);
}

/* With -flto, avr-gcc may put each part in an object file of its own. The linker then drops those
 * that nothing refers to, and places the rest in the reverse order of the references. */
static void refer_to_parts(const char *name, size_t size, Buffer *out)
{
    buffer_printf(
        out,
        "#if defined(__AVR__) /* No code: it keeps the parts, and in order, under -flto. */\n"
        "static void __attribute__((__naked__, __used__, __section__(\".init5\"))) "
        "%s_keep(void)\n{\n"
        "#define LCDB_KEEP(part) "
        "__asm__ __volatile__(\".reloc ., R_AVR_NONE, %%0\" : : \"i\"(part))\n",
        name);
    for (size_t part = (size - 1) / AVR_PART_BYTES + 1; part > 1; part--) {
        buffer_printf(out, "    LCDB_KEEP(%s_bytes%zu);\n", name, part);
    }
    buffer_printf(
        out,
        "#if defined(LCDB_FAR)\n    LCDB_KEEP(%s_bytes);\n#else\n    LCDB_KEEP(%s);\n#endif\n"
        "}\n#endif\n",
        name, name);
}

static void define_asset(const Listing *listing, const char *linkage, Buffer *out)
{
    const char *name = listing->name;
    size_t size = listing->table.bytes.size;
    buffer_printf(out,
                  "#if defined(LCDB_FAR)\n"
                  "static const unsigned char %s_bytes[%zu] LCDB_BULK(%s) =\n",
                  name, avr_part_size(size), name);
    if (size > AVR_PART_BYTES) {
        buffer_printf(out, "#elif defined(__AVR__)\n%sconst unsigned char %s[%d] LCDB_BULK(%s) =\n",
                      linkage, name, AVR_PART_BYTES, name);
    }
    buffer_printf(out, "#else\n%sconst unsigned char LCDB_CODE %s[%zu] LCDB_FLASH =\n#endif\n{\n",
                  linkage, name, size);
    for (size_t start = 0; start < size; start += AVR_PART_BYTES) {
        if (start > 0) {
            buffer_printf(out,
                          "#if defined(__AVR__)\n};\n"
                          "static const unsigned char %s_bytes%zu[%zu] LCDB_BULK(%s) = {\n#endif\n",
                          name, start / AVR_PART_BYTES + 1, avr_part_size(size - start), name);
        }
        syntax_table(SYNTAX_C, &listing->table, start, MIN(start + AVR_PART_BYTES, size), out);
    }
    buffer_append_text(out, "};\n");
    if (size > AVR_PART_BYTES) {
        refer_to_parts(name, size, out);
    }
    buffer_printf(out, "#if defined(LCDB_FAR)\n%sunsigned long %s[1];\nLCDB_LOCATE(%s)\n#endif\n",
                  linkage, name, name);
}

static void define_data(const Listing *listing, const char *linkage, Buffer *out)
{
    if (listing->is_bare) {
        define_bare(listing, linkage, out);
    } else {
        define_asset(listing, linkage, out);
    }
}

static void declare_data(const Listing *listing, Buffer *out)
{
    buffer_append_text(out, OPEN_EXTERN_C);
    if (listing->is_bare) {
        for (size_t i = 0; i <= listing->number_tables.count; i++) {
            declare_bare(listing, "extern ", i > 0 ? &listing->number_tables.items[i - 1] : NULL,
                         out);
            buffer_append_text(out, ";\n");
        }
    } else {
        buffer_printf(out,
                      "#if defined(LCDB_FAR)\nextern unsigned long %s[1];\n"
                      "#else\nextern const unsigned char LCDB_CODE %s[];\n#endif\n",
                      listing->name, listing->name);
    }
    buffer_append_text(out, CLOSE_EXTERN_C);
}

void write_c_header(const Listing *listing, Buffer *out)
{
    open_header(listing, out);
    define_data(listing, "static ", out);
    buffer_append_text(out, "\n#endif\n");
}

void write_c_pair(const Listing *listing, Buffer *source, Buffer *header)
{
    if (header) {
        open_header(listing, header);
        declare_data(listing, header);
        buffer_append_text(header, "\n#endif\n");
    }

    /* The source repeats the declarations, since the header's name may not suit an #include. */
    write_remarks(listing, source);
    write_storage(listing, source);
    declare_data(listing, source);
    buffer_append_byte(source, '\n');
    define_data(listing, "", source);
}

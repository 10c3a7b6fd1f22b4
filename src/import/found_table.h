/* A run of bytes found in a file, with all that the file says about it. */
#ifndef IMPORT_FOUND_TABLE_H
#define IMPORT_FOUND_TABLE_H

#include "base/glyph.h"
#include "syntax/tokenizer.h"

typedef struct {
    char *text;    /* UTF-8 */
    size_t offset; /* how many of the table's bytes precede it */
    unsigned line;
    bool is_string;     /* no comment, but a key in quotes among the bytes */
    bool follows_value; /* on the same line */
} Comment;

#define NO_CHARACTER ((CodePoint)UINT32_MAX)

/* Where one glyph lies in a table whose glyphs may differ in size. */
typedef struct {
    CodePoint character; /* or NO_CHARACTER */
    size_t start, bytes;
    int width; /* 0 if only its bytes tell */
} GlyphSpan;

typedef LIST(GlyphSpan) GlyphSpanList;

typedef LIST(int32_t) ValueList;
typedef LIST(size_t) ByteCountList;

/* Held back until the table is chosen: a fault in another table is no concern of the user's. */
typedef struct {
    char *message;
    unsigned line;
    bool is_error;
} Problem;

typedef struct {
    char *name; /* NULL if it has none */
    unsigned line;
    Buffer bytes;              /* a value that could not be read holds its place as 0 */
    ValueList values;          /* those that could be read, however large */
    size_t word_bytes;         /* 2 or 4 if each value takes so many, high byte first; else 0 */
    ByteCountList line_starts; /* how many bytes precede each line of values */
    unsigned last_value_line;
    size_t unlisted_bytes; /* zeros at the end that C adds to what is written */
    size_t declared_bytes; /* by the array's dimensions, or 0 */
    size_t manifest_bytes; /* if lcdbake wrote it as an asset, else 0 */
    size_t group_bytes;    /* of each of its outermost inner braces, or 0 if they differ */
    Size defined_size;     /* by the last WIDTH and HEIGHT macros, or zeros */
    GlyphSpanList spans;   /* from a table of glyphs beside it */
    ValueList gfx_glyphs;  /* the values of an Adafruit GFX font's table of glyphs */
    Buffer siblings; /* the bytes of some of the file's other tables of this size, end to end */
    Dialect dialect;
    bool is_binary, is_xbm;
    bool has_conditions; /* an #if stands among its values */
    bool is_drawn;       /* its bytes are macros such as __XX____ */
    LIST(Comment) comments;
    LIST(Problem) problems;
    size_t unlisted_errors; /* those beyond what anyone would read */
} FoundTable;

typedef LIST(FoundTable) FoundTableList;

/* Appends a value that stands on that line. What does not fit a byte or word is cut off. */
void found_append(FoundTable *table, int64_t value, unsigned line);

/* The same, with an error if it does not fit. A negative one counts as in C, so ~0x81 is 7Eh. The
 * spelling is TOKEN_END if it takes several tokens. */
void found_add_number(FoundTable *table, int64_t value, Token spelling, unsigned line);

/* Appends the value that token spells, or records why it spells none. */
void found_add_value(FoundTable *table, Token token, Dialect dialect);

void found_add_comment(FoundTable *table, Token comment);

/* Adds every comment of the list, and empties it. */
void found_take_comments(FoundTable *table, TokenList *comments);

void found_error(FoundTable *table, unsigned line, const char *format, ...) DIAG_FORMAT(3);
void found_warning(FoundTable *table, unsigned line, const char *format, ...) DIAG_FORMAT(3);

/* Records the error "'token' complaint". */
void found_reject(FoundTable *table, Token token, const char *complaint);

/* Reports what was recorded; false if that includes an error. */
bool found_report_problems(const FoundTable *table, const char *file, Diagnostics *diag);

/* Appends the bytes and comments of other. */
void found_join(FoundTable *table, const FoundTable *other);

/* Moves table to the list, or frees it if it holds no number at all. */
void found_list_take(FoundTableList *list, FoundTable *table);

void found_free(FoundTable *table);
void found_list_free(FoundTableList *list);

#endif

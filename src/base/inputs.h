/* Reads files whole, and remembers them for --depfile and so that none is overwritten. */
#ifndef BASE_INPUTS_H
#define BASE_INPUTS_H

#include "base/buffer.h"
#include "base/diag.h"
#include "base/memory.h"
#include "base/name_table.h"
#include "base/path.h"

/* The contents of one file. Parsers take this, so that they need no file system. */
typedef struct {
    const char *name; /* the path as given, for messages */
    const uint8_t *bytes;
    size_t size;
} Source;

bool source_starts_with(const Source *source, const char *signature);

typedef struct {
    Source source;
    char *path; /* "-" for standard input */
    FileId id;
    Buffer contents;
} Input;

typedef struct {
    NameTable paths;
    LIST(Input *) by_number; /* as paths numbers them, in the order first read */
} Inputs;

/* Reads path, or standard input for "-". The result lives as long as inputs.
 * Returns NULL after reporting why not. */
const Source *inputs_read(Inputs *inputs, const char *path, Diagnostics *diag);

/* Has inputs_read give a copy of these bytes for path, which must be a new one. For tests. */
const Source *inputs_add(Inputs *inputs, const char *path, const uint8_t *bytes, size_t size);

void inputs_free(Inputs *inputs);

#endif

#include "base/inputs.h"

#include "base/limits.h"
#include "base/system.h"

#include <assert.h>
#include <errno.h>
#include <string.h>

enum { STREAM_CHUNK = 64 * 1024 };

/* Returns 0 or an errno value; EFBIG past the limit. */
static int read_all(FILE *stream, Buffer *contents, FileId *id)
{
    Entry entry = system_look_up_open(stream);
    if (entry.kind == ENTRY_FOLDER) {
        return EISDIR;
    }
    *id = entry.id;
    if (entry.size > LIMIT_FILE_BYTES) {
        return EFBIG;
    }
    /* With one byte more than its size, the first read finds the end of a regular file. */
    for (size_t goal = (size_t)entry.size + 1;; goal += STREAM_CHUNK) {
        contents->bytes = reserve(contents->bytes, &contents->capacity, goal + 1, 1);
        contents->size += fread(contents->bytes + contents->size, 1, goal - contents->size, stream);
        contents->bytes[contents->size] = 0;
        if (contents->size > LIMIT_FILE_BYTES) {
            return EFBIG;
        }
        if (contents->size < goal) {
            return ferror(stream) ? errno : 0;
        }
    }
}

static bool is_stdin(const char *path)
{
    return strcmp(path, "-") == 0;
}

static int read_path(const char *path, Buffer *contents, FileId *id)
{
    if (is_stdin(path)) {
        return read_all(stdin, contents, id);
    }
    FILE *stream = system_open_to_read(path);
    if (!stream) {
        return errno;
    }
    int error = read_all(stream, contents, id);
    fclose(stream);
    return error;
}

static void report_failure(const char *name, int error, Diagnostics *diag)
{
    if (error == EFBIG) {
        diag_report_error(diag, IN_FILE(name),
                          "the file is over the limit of %d MiB; check that it is the right one",
                          LIMIT_FILE_BYTES / MEBIBYTE);
    } else {
        /* Windows' cmd leaves wildcards to the program. */
        const char *remedy = strchr(name, '*') ? "name each file, without *" : "check the path";
        diag_report_error(diag, IN_FILE(name), "cannot read it: %s; %s", strerror(error), remedy);
    }
}

/* Takes the contents over. */
static const Source *remember(Inputs *inputs, const char *path, Buffer contents, FileId id)
{
    Input *input = allocate(1, sizeof *input);
    *input = (Input){.path = string_copy(path), .id = id, .contents = contents};
    input->source = (Source){is_stdin(path) ? "stdin" : input->path, contents.bytes, contents.size};
    name_table_add(&inputs->paths, path, strlen(path));
    LIST_APPEND(&inputs->by_number, input);
    assert(inputs->by_number.count == inputs->paths.names.count);
    return &input->source;
}

const Source *inputs_read(Inputs *inputs, const char *path, Diagnostics *diag)
{
    NameNumber number = name_table_find(&inputs->paths, path, strlen(path));
    if (number != NO_NAME) {
        return &inputs->by_number.items[number]->source;
    }
    Buffer contents = {0};
    FileId id = {0};
    int error = read_path(path, &contents, &id);
    if (error) {
        report_failure(is_stdin(path) ? "stdin" : path, error, diag);
        buffer_free(&contents);
        return NULL;
    }
    return remember(inputs, path, contents, id);
}

const Source *inputs_add(Inputs *inputs, const char *path, const uint8_t *bytes, size_t size)
{
    Buffer contents = {0};
    buffer_append(&contents, bytes, size);
    return remember(inputs, path, contents, (FileId){0});
}

void inputs_free(Inputs *inputs)
{
    for (size_t i = 0; i < inputs->by_number.count; i++) {
        Input *input = inputs->by_number.items[i];
        free(input->path);
        buffer_free(&input->contents);
        free(input);
    }
    name_table_free(&inputs->paths);
    free(inputs->by_number.items);
    *inputs = (Inputs){0};
}

bool source_starts_with(const Source *source, const char *signature)
{
    size_t length = strlen(signature);
    return source->size >= length && memcmp(source->bytes, signature, length) == 0;
}

/* Files are replaced in two rounds. The first writes each output to a temporary file in its
 * target's folder, which is where a full disk or a missing permission shows. The second renames
 * them, and puts the old files back if one rename fails. So Make never finds a half-written header,
 * or a new source beside an old header. */
#include "base/outputs.h"

#include "base/path.h"
#include "base/system.h"

#include <errno.h>
#include <string.h>

#ifndef EDQUOT
#define EDQUOT ENOSPC /* Windows reports a full quota as a full disk */
#endif

Buffer *outputs_add(Outputs *outputs, const char *path)
{
    Output **end = &outputs->first;
    while (*end) {
        end = &(*end)->next;
    }
    *end = allocate(1, sizeof **end);
    (*end)->path = string_copy(path);
    return &(*end)->contents;
}

static bool is_stdout(const Output *output)
{
    return strcmp(output->path, "-") == 0;
}

static bool cannot_write(const Output *output, int error, Diagnostics *diag)
{
    const char *remedy = "check that its folder exists, and that neither is read-only";
    if (error == ENOSPC || error == EDQUOT || error == EFBIG) {
        remedy = "free some space";
    } else if (error == EPIPE) {
        remedy = "the reader of the pipe stopped early";
    } else if (error == EISDIR) {
        remedy = "name a file";
    } else if (error == EBUSY) {
        remedy = "close the program that has it open";
    } else if (error == ENAMETOOLONG || error == ELOOP || error == EINVAL) {
        remedy = "choose another name";
    }
    return diag_error(diag, IN_FILE(is_stdout(output) ? "stdout" : output->path),
                      "cannot write it: %s; %s", strerror(error), remedy);
}

static bool find_target(Output *output, Diagnostics *diag)
{
    if (is_stdout(output) || system_names_descriptor(output->path)) {
        return true;
    }
    Entry entry = system_look_up(output->path);
    if (entry.kind == ENTRY_STREAM) {
        return true;
    }
    if (entry.kind == ENTRY_FOLDER || entry.error == ELOOP || entry.error == EINVAL) {
        return cannot_write(output, entry.error ? entry.error : EISDIR, diag);
    }
    output->target = system_final_path(output->path);
    return output->target || cannot_write(output, ENOENT, diag);
}

/* Identities also reveal hard links and standard input. On a drive without them, names decide. */
static bool would_replace(const char *target, const Input *input)
{
    if (input->id.exists || strcmp(input->path, "-") == 0) {
        return file_id_equal(input->id, path_identity(target));
    }
    char *final = system_final_path(input->path);
    bool same = final && system_same_name(final, target);
    free(final);
    return same;
}

static bool check_clashes(const Output *output, const Outputs *outputs, const Inputs *inputs,
                          Diagnostics *diag)
{
    for (size_t i = 0; i < inputs->by_number.count && output->target; i++) {
        const Input *input = inputs->by_number.items[i];
        if (would_replace(output->target, input)) {
            return diag_error(diag, IN_FILE(output->path),
                              "this output would overwrite the input %s; choose another name",
                              input->source.name);
        }
    }
    for (const Output *other = outputs->first; other != output; other = other->next) {
        if ((is_stdout(output) && is_stdout(other)) ||
            (output->target && other->target && system_same_name(output->target, other->target))) {
            return diag_error(diag, IN_FILE(is_stdout(output) ? "stdout" : output->path),
                              "two outputs would go here; give each its own file");
        }
    }
    return true;
}

/* Takes the result of an opening function, which may be NULL. */
static bool write_and_close(FILE *stream, const Output *output, Diagnostics *diag)
{
    if (!stream) {
        return cannot_write(output, errno, diag);
    }
    int error = system_write(stream, output->contents.bytes, output->contents.size);
    if (stream != stdout && fclose(stream) != 0 && !error) {
        error = errno;
    }
    return !error || cannot_write(output, error, diag);
}

static bool write_in_place(const Output *output, Diagnostics *diag)
{
    FILE *stream = is_stdout(output) ? stdout : system_open_to_append(output->path);
    return write_and_close(stream, output, diag);
}

static bool write_temporary(Output *output, Diagnostics *diag)
{
    return write_and_close(system_open_temporary(output->target, &output->temporary), output, diag);
}

/* Renames this temporary file and all that follow. Each old file has a backup, so that it can
 * be put back if a later rename fails. */
static bool rename_all(Output *output, Diagnostics *diag)
{
    while (output && !output->temporary) {
        output = output->next;
    }
    if (!output) {
        return true;
    }
    char *backup = string_printf("%s.old", output->temporary);
    bool is_new = !path_exists(output->target);
    bool has_backup = output->next && system_back_up(output->target, backup) == 0;
    int error = system_rename(output->temporary, output->target);
    bool ok = !error || cannot_write(output, error, diag);
    if (ok && !rename_all(output->next, diag)) {
        ok = false;
        if (is_new) {
            system_remove(output->target);
        } else if (has_backup && system_rename(backup, output->target) == 0) {
            has_backup = false;
        }
    }
    if (has_backup) {
        system_remove(backup);
    }
    free(backup);
    return ok;
}

/* Interrupts are held back meanwhile, so they find either all old files or all new ones. */
static bool replace_files(Outputs *outputs, Diagnostics *diag)
{
    system_hold_interrupts();
    bool ok = true;
    for (Output *output = outputs->first; output && ok; output = output->next) {
        ok = !output->target || write_temporary(output, diag);
    }
    ok = ok && !system_interrupted() && rename_all(outputs->first, diag);
    for (const Output *output = outputs->first; output && !ok; output = output->next) {
        if (output->temporary) {
            system_remove(output->temporary);
        }
    }
    system_release_interrupts();
    return ok;
}

/* With its parents. Returns 0 or an errno value. */
static int make_folders(const char *path)
{
    int error = system_make_folder(path);
    size_t parent_length = (size_t)(path_base_name(path) - path);
    if (error == ENOENT && parent_length > 1) {
        char *parent = string_printf("%.*s", (int)parent_length - 1, path);
        error = make_folders(parent);
        error = error ? error : system_make_folder(path);
        free(parent);
    }
    return path_is_folder(path) ? 0 : error;
}

static bool make_folder(const char *folder, Diagnostics *diag)
{
    int error = make_folders(folder);
    return !error || diag_error(diag, IN_FILE(folder),
                                "cannot make this folder: %s; choose another", strerror(error));
}

bool outputs_commit(Outputs *outputs, const Inputs *inputs, Diagnostics *diag)
{
    bool ok = !outputs->folder || make_folder(outputs->folder, diag);
    for (Output *output = outputs->first; output && ok; output = output->next) {
        ok = find_target(output, diag) && check_clashes(output, outputs, inputs, diag);
    }
    /* Pipes go first: they can block for long, and must do so before a temporary file exists. */
    for (const Output *output = outputs->first; output && ok; output = output->next) {
        ok = output->target || write_in_place(output, diag);
    }
    return ok && replace_files(outputs, diag);
}

void outputs_free(Outputs *outputs)
{
    while (outputs->first) {
        Output *output = outputs->first;
        outputs->first = output->next;
        free(output->path);
        free(output->target);
        free(output->temporary);
        buffer_free(&output->contents);
        free(output);
    }
}

#include "emit/depfile.h"

#include "base/path.h"
#include "base/system.h"

#include <assert.h>
#include <string.h>

/* Make has no way to quote these: they would start a recipe, an assignment, an archive member or
 * another line. */
static bool can_be_written(const char *name)
{
    size_t length = strlen(name);
    return !strpbrk(name, "\n\r\t;=|") && name[0] != '~' && name[length - 1] != '\\' &&
           !(name[length - 1] == ')' && strchr(name, '('));
}

/* Make on Windows knows a drive's colon as it is, and takes a backslash for an escape. */
static void append_name(const char *path, bool is_target, Buffer *out)
{
    char *with_slashes = path_with_slashes(path);
    size_t drive_length = system_drive_length(path);
    buffer_append(out, (const uint8_t *)path, drive_length);
    const char *special = is_target ? " #:*?[%" : " #:*?[";
    int backslashes = 0;
    for (const char *name = with_slashes + drive_length; *name; name++) {
        if (strchr(special, *name)) {
            for (int i = 0; i <= backslashes; i++) {
                buffer_append_byte(out, '\\');
            }
        } else if (*name == '$') {
            buffer_append_byte(out, '$');
        }
        backslashes = *name == '\\' ? backslashes + 1 : 0;
        buffer_append_byte(out, (uint8_t)*name);
    }
    free(with_slashes);
}

static bool check_name(const char *name, Diagnostics *diag)
{
    return can_be_written(name) ||
           diag_error(diag, IN_FILE(name),
                      "Make cannot read this name in a rule; rename the file or drop --depfile");
}

bool depfile_add(const char *path, const Inputs *inputs, Outputs *outputs, Diagnostics *diag)
{
    assert(outputs->first);
    const char *target = outputs->first->path;
    if (strcmp(target, "-") == 0) {
        return diag_error(diag, COMMAND_LINE, "--depfile needs a file as its target; add -o FILE");
    }
    bool ok = check_name(target, diag);
    Buffer *rule = outputs_add(outputs, path);
    Buffer empty_rules = {0};
    append_name(target, true, rule);
    buffer_append_text(rule, target[strlen(target) - 1] == '&' ? " :" : ":");
    for (size_t i = 0; i < inputs->by_number.count; i++) {
        const Input *input = inputs->by_number.items[i];
        if (strcmp(input->path, "-") == 0) {
            continue;
        }
        ok = check_name(input->path, diag) && ok;
        buffer_append_text(rule, " \\\n  ");
        append_name(input->path, false, rule);
        buffer_append_byte(&empty_rules, '\n');
        append_name(input->path, true, &empty_rules);
        buffer_append_text(&empty_rules,
                           input->path[strlen(input->path) - 1] == '&' ? " :\n" : ":\n");
    }
    buffer_printf(rule, "\n%s", buffer_text(&empty_rules));
    buffer_free(&empty_rules);
    return ok;
}

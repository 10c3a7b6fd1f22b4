#include "font/span.h"

#include <ctype.h>
#include <string.h>

static bool is_blank(char letter)
{
    return (unsigned char)letter <= ' ';
}

static Span trim(Span span)
{
    while (span.start < span.end && is_blank(span.start[0])) {
        span.start++;
    }
    while (span.start < span.end && is_blank(span.end[-1])) {
        span.end--;
    }
    return span;
}

Span span_of_source(const Source *source)
{
    static const char mark[] = "\xEF\xBB\xBF";
    const char *text = (const char *)source->bytes;
    bool has_mark = source_starts_with(source, mark);
    return (Span){text + (has_mark ? strlen(mark) : 0), text + source->size};
}

bool span_equals(Span span, const char *text)
{
    return span_length(span) == strlen(text) && memcmp(span.start, text, span_length(span)) == 0;
}

Span span_take_line(Span *text)
{
    Span line = {text->start, text->start};
    while (line.end < text->end && *line.end != '\n' && *line.end != '\r') {
        line.end++;
    }
    bool is_crlf = text->end - line.end >= 2 && line.end[0] == '\r' && line.end[1] == '\n';
    text->start = line.end + (line.end < text->end) + is_crlf;
    return trim(line);
}

Span span_take_word(Span *line)
{
    Span word = {line->start, line->start};
    while (word.end < line->end && !is_blank(*word.end)) {
        word.end++;
    }
    *line = trim((Span){word.end, line->end});
    return word;
}

bool span_read_hex(Span digits, uint8_t *bytes)
{
    for (size_t i = 0; i < span_length(digits); i++) {
        int digit = (unsigned char)digits.start[i];
        if (!isxdigit(digit)) {
            return false;
        }
        int value = digit <= '9' ? digit - '0' : (digit | ('a' - 'A')) - 'a' + 10;
        bytes[i / 2] = (uint8_t)(i % 2 ? bytes[i / 2] | value : value << 4);
    }
    return true;
}

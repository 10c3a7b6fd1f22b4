/* A growable run of bytes. It starts as {0}. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

/* Has the compiler check a function's format. MinGW's "printf" is Microsoft's, without %zu. */
#if defined(__MINGW32__) && !defined(__clang__)
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(gnu_printf, format_at, first_at)))
#else
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#endif

typedef struct {
    uint8_t *bytes; /* once allocated, followed by a zero that size does not count */
    size_t size, capacity;
} Buffer;

/* Adds count zero bytes and returns the first of them. */
uint8_t *buffer_extend(Buffer *buffer, size_t count);

void buffer_append(Buffer *buffer, const uint8_t *bytes, size_t count);
void buffer_append_byte(Buffer *buffer, uint8_t byte);
void buffer_append_text(Buffer *buffer, const char *text);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vprintf(Buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Appends value as `width` bytes, low byte first. */
void buffer_append_number(Buffer *buffer, uint32_t value, int width);

static inline uint32_t read_big_endian(const uint8_t *bytes, int width)
{
    uint32_t value = 0;
    for (int i = 0; i < width; i++) {
        value = value << 8 | bytes[i];
    }
    return value;
}

static inline uint32_t read_little_endian(const uint8_t *bytes, int width)
{
    uint32_t value = 0;
    for (int i = width - 1; i >= 0; i--) {
        value = value << 8 | bytes[i];
    }
    return value;
}

void buffer_truncate(Buffer *buffer, size_t size);

/* The contents as a string; valid until the buffer next changes. */
const char *buffer_text(const Buffer *buffer);

void buffer_free(Buffer *buffer);

/* A new string that the caller frees. */
char *string_printf(const char *format, ...) PRINTF_LIKE(1, 2);

#endif

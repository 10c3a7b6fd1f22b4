/* The decoder of each format, and what they share. Only load.c chooses among them. */
#ifndef IMAGE_DECODER_H
#define IMAGE_DECODER_H

#include "base/buffer.h"
#include "base/inputs.h"
#include "image/frames.h"

/* A file that starts with the signature of its format. */
typedef struct {
    const char *format; /* "PNG", for messages */
    const char *name;
    const uint8_t *bytes;
    size_t size;
    Diagnostics *diag;
} PictureFile;

/* Each returns false after reporting why. The caller frees *out in either case. */
bool bmp_decode(const PictureFile *file, Raster *out);
bool gif_decode(const PictureFile *file, FrameChoice choice, Frames *out);
bool jpeg_decode(const PictureFile *file, Raster *out);
bool png_decode(const PictureFile *file, Raster *out);
bool pnm_decode(const PictureFile *file, Raster *out);

/* Takes over what stb_image returned, or reports why that is NULL. It pads short files and checks
 * no sums, so its callers examine the file themselves. */
bool decoder_take_pixels(const PictureFile *file, uint8_t *pixels, Size size, int channels,
                         Raster *out);

/* Warns of a fault that leaves every pixel whole. */
void decoder_warn(const PictureFile *file, const char *fault);

/* Reports a size that is empty or beyond base/limits.h. */
bool decoder_check_size(Diagnostics *diag, Place place, int64_t width, int64_t height);

/* These report an error and are false. */
#define decoder_cut_short(file)                                                                    \
    diag_error((file)->diag, IN_FILE((file)->name),                                                \
               "the %s file is cut short after %zu bytes; copy or export it again",                \
               (file)->format, (file)->size)
#define decoder_damaged(file, fault)                                                               \
    diag_error((file)->diag, IN_FILE((file)->name),                                                \
               "the %s file is damaged: %s; copy or export it again", (file)->format, fault)
#define decoder_unsupported(file, variant)                                                         \
    diag_error((file)->diag, IN_FILE((file)->name),                                                \
               "lcdbake does not read %s files %s; open it in an image editor and save it as PNG", \
               (file)->format, variant)

static inline bool decoder_has(const PictureFile *file, uint64_t offset, uint64_t count)
{
    return offset <= file->size && count <= file->size - offset;
}

#endif

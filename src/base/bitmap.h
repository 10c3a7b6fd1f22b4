/* A one-bit picture, a byte to a dot. */
#ifndef BASE_BITMAP_H
#define BASE_BITMAP_H

#include "base/memory.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    int width, height;
} Size;

typedef struct {
    int x, y, width, height;
} Rectangle;

typedef struct {
    int width, height;
    uint8_t *dots; /* row by row; 1 is driven, 0 is not */
} Bitmap;

/* A blank bitmap. */
Bitmap bitmap_new(int width, int height);
void bitmap_free(Bitmap *bitmap);

static inline bool bitmap_contains(const Bitmap *bitmap, int x, int y)
{
    return x >= 0 && y >= 0 && x < bitmap->width && y < bitmap->height;
}

/* Dots outside read as blank. */
static inline bool bitmap_get(const Bitmap *bitmap, int x, int y)
{
    return bitmap_contains(bitmap, x, y) && bitmap->dots[(size_t)y * bitmap->width + x];
}

/* Dots outside are dropped. */
static inline void bitmap_set(Bitmap *bitmap, int x, int y, bool driven)
{
    if (bitmap_contains(bitmap, x, y)) {
        bitmap->dots[(size_t)y * bitmap->width + x] = driven;
    }
}

/* Copies every dot of source to (x, y) of target, clipped. */
void bitmap_paste(Bitmap *target, const Bitmap *source, int x, int y);

/* A new bitmap of that area, which may reach outside. */
Bitmap bitmap_crop(const Bitmap *bitmap, Rectangle area);

/* The smallest rectangle that holds every driven dot; all zero if there is none. */
Rectangle bitmap_ink(const Bitmap *bitmap);

/* A new bitmap, turned by 180 degrees. */
Bitmap bitmap_turned(const Bitmap *bitmap);

/* A new bitmap, in which each dot is `scale` by `scale`. */
Bitmap bitmap_scaled(const Bitmap *bitmap, int scale);

void bitmap_invert(Bitmap *bitmap);
bool bitmap_equal(const Bitmap *a, const Bitmap *b);

/* The sprites of a sheet, or the frames of an animation. All have one size. The list owns them. */
typedef LIST(Bitmap) Sprites;

bool sprites_equal(const Sprites *a, const Sprites *b);
void sprites_free(Sprites *sprites);

#endif

#include "base/bitmap.h"

#include <assert.h>
#include <string.h>

static size_t dot_count(const Bitmap *bitmap)
{
    return (size_t)bitmap->width * (size_t)bitmap->height;
}

Bitmap bitmap_new(int width, int height)
{
    return (Bitmap){width, height, allocate((size_t)width * (size_t)height, 1)};
}

void bitmap_free(Bitmap *bitmap)
{
    free(bitmap->dots);
    *bitmap = (Bitmap){0};
}

void bitmap_paste(Bitmap *target, const Bitmap *source, int x, int y)
{
    int left = MAX(x, 0);
    int right = MIN(x + source->width, target->width);
    int bottom = MIN(y + source->height, target->height);
    for (int row = MAX(y, 0); row < bottom && left < right; row++) {
        memcpy(target->dots + (size_t)row * target->width + left,
               source->dots + (size_t)(row - y) * source->width + (left - x),
               (size_t)(right - left));
    }
}

Bitmap bitmap_crop(const Bitmap *bitmap, Rectangle area)
{
    Bitmap cropped = bitmap_new(area.width, area.height);
    bitmap_paste(&cropped, bitmap, -area.x, -area.y);
    return cropped;
}

Rectangle bitmap_ink(const Bitmap *bitmap)
{
    int left = bitmap->width;
    int top = bitmap->height;
    int right = 0;
    int bottom = 0;
    for (int y = 0; y < bitmap->height && bitmap->width > 0; y++) {
        const uint8_t *row = bitmap->dots + (size_t)y * bitmap->width;
        const uint8_t *first = memchr(row, 1, (size_t)bitmap->width);
        if (first) {
            int end = bitmap->width;
            while (end > right && !row[end - 1]) {
                end--;
            }
            left = MIN(left, (int)(first - row));
            top = MIN(top, y);
            right = end;
            bottom = y + 1;
        }
    }
    if (right == 0) {
        return (Rectangle){0};
    }
    return (Rectangle){left, top, right - left, bottom - top};
}

Bitmap bitmap_turned(const Bitmap *bitmap)
{
    Bitmap turned = bitmap_new(bitmap->width, bitmap->height);
    for (size_t i = 0, count = dot_count(bitmap); i < count; i++) {
        turned.dots[i] = bitmap->dots[count - 1 - i];
    }
    return turned;
}

Bitmap bitmap_scaled(const Bitmap *bitmap, int scale)
{
    assert(scale > 0);
    Bitmap scaled = bitmap_new(bitmap->width * scale, bitmap->height * scale);
    for (int y = 0; y < scaled.height; y++) {
        for (int x = 0; x < scaled.width; x++) {
            bitmap_set(&scaled, x, y, bitmap_get(bitmap, x / scale, y / scale));
        }
    }
    return scaled;
}

void bitmap_invert(Bitmap *bitmap)
{
    for (size_t i = 0; i < dot_count(bitmap); i++) {
        bitmap->dots[i] ^= 1;
    }
}

bool bitmap_equal(const Bitmap *a, const Bitmap *b)
{
    return a->width == b->width && a->height == b->height &&
           (dot_count(a) == 0 || memcmp(a->dots, b->dots, dot_count(a)) == 0);
}

bool sprites_equal(const Sprites *a, const Sprites *b)
{
    bool equal = a->count == b->count;
    for (size_t i = 0; equal && i < a->count; i++) {
        equal = bitmap_equal(&a->items[i], &b->items[i]);
    }
    return equal;
}

void sprites_free(Sprites *sprites)
{
    for (size_t i = 0; i < sprites->count; i++) {
        bitmap_free(&sprites->items[i]);
    }
    free(sprites->items);
    *sprites = (Sprites){0};
}

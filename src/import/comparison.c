#include "import/comparison.h"

#include "import/letters.h"

#include <string.h>

enum {
    LETTER_WIDTH = 6,
    LINE_HEIGHT = 9,
    GAP = 8,
    NARROWEST = 18 * LETTER_WIDTH,
    LARGEST = 320,
    MOST_ZOOM = 4
};

/* Each option starts a line. Returns the y below the last. */
static int write_label(Bitmap *canvas, int left, int y, const char *text)
{
    for (int x = left; *text; text++, x += LETTER_WIDTH) {
        if (strncmp(text, " --", strlen(" --")) == 0) {
            x = left - LETTER_WIDTH;
            y += LINE_HEIGHT;
        } else {
            Bitmap letter = letters_draw((CodePoint)*text);
            bitmap_paste(canvas, &letter, x, y);
            bitmap_free(&letter);
        }
    }
    return y + LINE_HEIGHT;
}

/* A dotted frame shows where blank margins end. */
static void draw_framed(Bitmap *canvas, const Bitmap *picture, Rectangle area, int zoom)
{
    for (int y = -2; y < area.height + 2; y++) {
        for (int x = -2; x < area.width + 2; x++) {
            bool is_frame = MIN(x, y) == -2 || x > area.width || y > area.height;
            bool is_inside = x < area.width && y < area.height;
            bitmap_set(canvas, area.x + x, area.y + y,
                       is_frame ? (x + y) % 2 == 0
                                : is_inside && MIN(x, y) >= 0 &&
                                      bitmap_get(picture, x / zoom, y / zoom));
        }
    }
}

/* Returns the size that it needs, and so is first run on an empty canvas. */
static Size lay_out(Bitmap *canvas, const Artwork *artwork, size_t across)
{
    static const char *const ranks[MOST_LEADERS] = {"Chosen:", "Second:", "Third:", "Fourth:"};
    Size needed = {0, 0};
    int x = GAP;
    int top = GAP;
    for (size_t i = 0; i < MAX(artwork->reading_count, 1); i++) {
        const Alternative *reading = &artwork->readings[i];
        const Bitmap *picture = reading->options ? &reading->picture : &artwork->picture;
        if (i > 0 && i % across == 0) {
            x = GAP;
            top = needed.height;
        }
        int y = write_label(canvas, x, top, ranks[i]);
        y = write_label(canvas, x, y, reading->options ? reading->options : "as the file says");
        int zoom = MIN(MAX(NARROWEST / MAX(picture->width, picture->height), 1), MOST_ZOOM);
        Rectangle area = {x, y + GAP / 2, MIN(zoom * picture->width, LARGEST),
                          MIN(zoom * picture->height, LARGEST)};
        draw_framed(canvas, picture, area, zoom);
        x += MAX(area.width, NARROWEST) + 2 * GAP;
        needed = (Size){MAX(needed.width, x - GAP), MAX(needed.height, area.y + area.height + GAP)};
    }
    return needed;
}

Bitmap comparison_draw(const Artwork *artwork, size_t across, int scale)
{
    Size size = lay_out(&(Bitmap){0}, artwork, across);
    Bitmap canvas = bitmap_new(size.width, size.height);
    lay_out(&canvas, artwork, across);
    Bitmap scaled = bitmap_scaled(&canvas, scale);
    bitmap_free(&canvas);
    return scaled;
}

/* A chain of fonts set in one line: its height, its baseline, and each glyph's place in it. */
#ifndef FONT_LINE_H
#define FONT_LINE_H

#include "font/fit.h"

typedef LIST(Face *) FaceList;

typedef struct {
    LIST(FittedFont) fonts;
    int height;
    int baseline; /* rows above it */
} Line;

typedef struct {
    Ink ink;
    int y;              /* of the ink's first row in the line */
    bool is_full_width; /* a hanzi, or a sign as wide as one */
} PlacedInk;

/* The height when none is asked for: that of the largest bitmap font, or 0 if there is none. */
int line_own_height(const FaceList *faces);

/* Reports each bitmap font that cannot be set in such a line, with the sizes it has. */
bool line_check_size(const FaceList *faces, int height, int em_size, Diagnostics *diag);

/* The faces must outlive it. An em_size of 0 is chosen for each font. */
Line line_new(const FaceList *faces, int height, int em_size);
void line_free(Line *line);

/* The first font that has the character, or NULL. */
FittedFont *line_find_font(const Line *line, CodePoint code_point);

/* The character itself, or a plain space for a no-break or full-width one that no font has. */
CodePoint line_drawn_for(const Line *line, CodePoint code_point);

/* Free placed->ink.dots if DRAWN. */
DrawResult line_draw(const Line *line, const FittedFont *font, CodePoint code_point,
                     PlacedInk *placed);

/* The dots that lie above or below the line. */
int line_lost_dots(const Line *line, const PlacedInk *placed);

#endif

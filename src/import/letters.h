/* Recognises the letters and digits of an ASCII font. */
#ifndef IMPORT_LETTERS_H
#define IMPORT_LETTERS_H

#include "import/glyph_names.h"
#include "import/reading.h"

typedef struct {
    double bits;      /* of evidence for the reading; 0 if its cells are not letters */
    Flip flip;        /* that they need */
    CodePoint first;  /* the character of the first cell, if they run in order; else NO_CHARACTER */
    bool is_negative; /* they are blank on a driven ground */
} Recognition;

/* Tries the characters that are named, and the runs of ASCII that fonts usually hold. */
Recognition letters_recognise(const Reading *reading, const FoundTable *table,
                              const GlyphNames *names);

/* A new bitmap of a printable ASCII character, 6x8. */
Bitmap letters_draw(CodePoint character);

#endif

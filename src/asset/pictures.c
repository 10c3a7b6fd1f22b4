/* A sheet is a picture's descriptor, the position of each sprite's stream, and the streams. Each
 * stream stands alone, so any sprite is drawn without decoding another, and equal sprites simply
 * have the same position. The model codec fits one table to all of them. */
#include "asset/pictures.h"

#include "base/intern.h"

#include <assert.h>

Bitmap stored_picture(const Panel *panel, const Bitmap *picture)
{
    return panel->upside_down
               ? bitmap_turned(picture)
               : bitmap_crop(picture, (Rectangle){0, 0, picture->width, picture->height});
}

static void begin_image(const Panel *panel, int needs, const Bitmap *picture, Table *out)
{
    asset_begin(out, panel, LCDB_IS_IMAGE | needs);
    buffer_append_number(&out->bytes, (uint32_t)picture->width, WORD);
    buffer_append_number(&out->bytes, (uint32_t)picture->height, WORD);
}

bool build_picture(const Panel *panel, const Bitmap *picture, Codec codec, Table *out)
{
    Bitmap stored = stored_picture(panel, picture);
    const Bitmap *stream = &stored;
    Coder coder;
    bool suits = coder_prepare(&coder, codec, panel, &(BitmapList){&stream, 1, 1});
    if (suits) {
        begin_image(panel, codec_facts[codec].needs, stream, out);
        if (codec == CODEC_RAW) {
            table_add_picture(out, panel_packing(panel), stream);
        } else {
            table_begin(out, 0, string_printf("dots, by the %s codec", codec_facts[codec].name));
            coder_encode(&coder, stream, &out->bytes);
        }
        coder_finish(&coder, out);
    }
    bitmap_free(&stored);
    return suits;
}

/* A new array with, for each sprite, the number of the first that equals it. */
static size_t *find_originals(const Sprites *sprites)
{
    size_t *originals = allocate(sprites->count, sizeof *originals);
    size_t *firsts = allocate(sprites->count, sizeof *firsts);
    Interner distinct = {0};
    for (size_t i = 0; i < sprites->count; i++) {
        const Bitmap *sprite = &sprites->items[i];
        Interned known =
            intern(&distinct, sprite->dots, (size_t)sprite->width * (size_t)sprite->height);
        if (known.is_new) {
            firsts[known.number] = i;
        }
        originals[i] = firsts[known.number];
    }
    interner_free(&distinct);
    free(firsts);
    return originals;
}

static void add_sprites(const Coder *coder, const Sprites *sprites, const size_t *originals,
                        Diagnostics *diag, Table *out)
{
    size_t *positions = allocate(sprites->count, sizeof *positions);
    table_begin(out, 0, string_copy("the position of each sprite"));
    buffer_extend(&out->bytes, sprites->count * TRIPLE);
    for (size_t i = 0; i < sprites->count; i++) {
        diag_progress(diag, "encoding sprites", i, sprites->count);
        positions[i] = out->bytes.size;
        table_patch(out, LCDB_SPRITES_AT + i * TRIPLE, positions[originals[i]], TRIPLE);
        if (originals[i] == i && coder->codec == CODEC_RAW) {
            table_add_sprite(out, panel_packing(coder->panel), &sprites->items[i], i);
        } else if (originals[i] == i) {
            const char *name = codec_facts[coder->codec].name;
            table_begin(out, 0, string_printf("sprite %zu, by the %s codec", i, name));
            coder_encode(coder, &sprites->items[i], &out->bytes);
        }
    }
    free(positions);
}

bool build_sheet(const Panel *panel, const Sprites *sprites, Codec codec, Diagnostics *diag,
                 Table *out)
{
    assert(sprites->count > 0 && sprites->count <= UINT16_MAX);
    Sprites stored = {0};
    for (size_t i = 0; i < sprites->count; i++) {
        LIST_APPEND(&stored, stored_picture(panel, &sprites->items[i]));
    }
    size_t *originals = find_originals(&stored);
    BitmapList streams = {0};
    for (size_t i = 0; i < stored.count; i++) {
        if (originals[i] == i) {
            LIST_APPEND(&streams, &stored.items[i]);
        }
    }
    Coder coder;
    bool suits = coder_prepare(&coder, codec, panel, &streams);
    if (suits) {
        begin_image(panel, LCDB_IS_SHEET | codec_facts[codec].needs, &sprites->items[0], out);
        buffer_append_number(&out->bytes, (uint32_t)stored.count, WORD);
        add_sprites(&coder, &stored, originals, diag, out);
        coder_finish(&coder, out);
    }
    free(streams.items);
    free(originals);
    sprites_free(&stored);
    return suits;
}

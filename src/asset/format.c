#include "asset/format.h"

const char *const compression_names[COMPRESSION_COUNT] = {"none", "fast", "best"};

int asset_layout(const Panel *panel)
{
    return panel_layout(panel) == LAYOUT_PAGES ? LCDB_LAYOUT_PAGES : panel->dots_per_byte;
}

int panel_layout_code(const Panel *panel)
{
    return asset_layout(panel) | (panel->upside_down ? LCDB_LAYOUT_TURNED : 0);
}

int asset_layout_code(const AssetInfo *asset)
{
    return asset->layout | (asset->is_turned ? LCDB_LAYOUT_TURNED : 0);
}

LayoutLabel asset_layout_label(int layout_code)
{
    int layout = layout_code & ~LCDB_LAYOUT_TURNED;
    const char *turn = layout == layout_code ? "" : " turned by --upside-down";
    LayoutLabel label;
    if (layout == LCDB_LAYOUT_PAGES) {
        snprintf(label.text, sizeof label.text, "KS0108 pages%s", turn);
    } else {
        snprintf(label.text, sizeof label.text, "T6963C rows of %d dots a byte%s", layout, turn);
    }
    return label;
}

static int version_of(uint8_t tag)
{
    return (tag & ~LCDB_LAYOUT_TURNED) >> 4;
}

bool asset_has_long_lines(int layout, Size size)
{
    return layout == LCDB_LAYOUT_PAGES ? size.height > LCDB_SHORT_LINE_BYTES * CELL_HEIGHT
                                       : size.width > LCDB_SHORT_LINE_BYTES * layout;
}

int asset_ledger_bytes(const Panel *panel, CgMode mode)
{
    Size cells = panel_cells(panel);
    return CODE_COUNT - cg_first_code(mode) +
           panel->frames * ((cells.width * cells.height + 7) / 8);
}

void asset_begin(Table *table, const Panel *panel, int needs)
{
    table_begin(table, 0, string_copy("descriptor"));
    uint8_t *header = buffer_extend(&table->bytes, LCDB_HEADER_BYTES);
    header[LCDB_TAG_AT] = (uint8_t)LCDB_TAG(panel_layout_code(panel));
    header[LCDB_NEEDS_AT] = (uint8_t)needs;
}

static uint8_t header_sum(const uint8_t *bytes)
{
    uint8_t sum = 0;
    for (int i = 0; i < LCDB_HEADER_BYTES; i++) {
        sum += bytes[i];
    }
    return sum;
}

void asset_end(Table *table)
{
    table_begin(table, 0, string_copy("end mark"));
    buffer_append_byte(&table->bytes, LCDB_END_MARK);
    table_patch(table, LCDB_SIZE_AT, table->bytes.size, TRIPLE);
    table_patch(table, LCDB_CHECK_AT, (uint8_t)(LCDB_HEADER_SUM - header_sum(table->bytes.bytes)),
                1);
}

bool asset_has_header(const uint8_t *bytes, size_t size)
{
    if (size < LCDB_HEADER_BYTES) {
        return false;
    }
    int layout = bytes[LCDB_TAG_AT] & 0x0F;
    int kind = bytes[LCDB_NEEDS_AT] & (LCDB_IS_IMAGE | LCDB_IS_FONT | LCDB_IS_BANK);
    return header_sum(bytes) == LCDB_HEADER_SUM && version_of(bytes[LCDB_TAG_AT]) != 0 &&
           (layout == LCDB_LAYOUT_PAGES || (layout >= 5 && layout <= 8)) &&
           (kind == LCDB_IS_IMAGE || kind == LCDB_IS_FONT || kind == LCDB_IS_BANK);
}

static bool describe_banks(const uint8_t *bytes, size_t size, AssetInfo *out)
{
    if (size <= LCDB_BANKS_AT + (size_t)bytes[LCDB_BANK_COUNT_AT] * LCDB_BANK_ENTRY_BYTES) {
        return false;
    }
    CgMode mode = bytes[LCDB_FIRST_CODE_AT] ? CG_ROM : CG_RAM;
    for (int i = 0; i < bytes[LCDB_BANK_COUNT_AT]; i++) {
        LIST_APPEND(&out->ram, map_bank(bytes[LCDB_BANKS_AT + i * LCDB_BANK_ENTRY_BYTES], mode));
    }
    if (out->ram.count > 1) {
        out->needs |= FEATURE_BIT(FEATURE_SCREENS);
    }
    if (has_feature(out->needs, FEATURE_CACHE)) {
        int start = (int)read_little_endian(bytes + LCDB_LEDGER_AT, WORD);
        LIST_APPEND(&out->ram, (RamRange){start, start + (int)read_little_endian(
                                                             bytes + LCDB_LEDGER_AT + WORD, WORD)});
    }
    return true;
}

static bool describe_sheet(const uint8_t *bytes, AssetInfo *out)
{
    out->needs = (out->needs & ~(FeatureSet)LCDB_IS_SHEET) | FEATURE_BIT(FEATURE_SPRITES);
    if (out->bytes <= LCDB_SPRITES_AT) {
        return false;
    }
    out->sprite_count = (int)read_little_endian(bytes + LCDB_SPRITE_COUNT_AT, WORD);
    return out->sprite_count > 0 &&
           out->bytes > LCDB_SPRITES_AT + (size_t)out->sprite_count * TRIPLE;
}

bool asset_describe(const uint8_t *bytes, size_t size, AssetInfo *out)
{
    *out = (AssetInfo){0};
    if (!asset_has_header(bytes, size)) {
        return false;
    }
    out->version = version_of(bytes[LCDB_TAG_AT]);
    out->layout = bytes[LCDB_TAG_AT] & 0x0F;
    out->is_turned = (bytes[LCDB_TAG_AT] & LCDB_LAYOUT_TURNED) != 0;
    out->bytes = read_little_endian(bytes + LCDB_SIZE_AT, TRIPLE);
    out->needs = bytes[LCDB_NEEDS_AT];
    if (out->version != LCDB_FORMAT_VERSION || out->bytes > size || out->bytes <= LCDB_DOTS_AT ||
        bytes[out->bytes - 1] != LCDB_END_MARK) {
        return false;
    }
    if (has_feature(out->needs, FEATURE_IMAGES)) {
        if ((out->needs & LCDB_IS_SHEET) && !describe_sheet(bytes, out)) {
            return false;
        }
        out->size = (Size){(int)read_little_endian(bytes + LCDB_WIDTH_AT, WORD),
                           (int)read_little_endian(bytes + LCDB_HEIGHT_AT, WORD)};
        if (has_feature(out->needs, FEATURE_MODEL) &&
            asset_has_long_lines(out->layout, out->size)) {
            out->needs |= FEATURE_BIT(FEATURE_LONG_LINES);
        }
    } else {
        out->size.height = bytes[LCDB_LINE_HEIGHT_AT];
        out->needs |= (FeatureSet)(bytes[LCDB_TEXT_AT] & TEXT_BITS) << FEATURE_UTF8;
    }
    if (out->bytes > UINT16_MAX) {
        out->needs |= FEATURE_BIT(FEATURE_LARGE);
    }
    return !has_feature(out->needs, FEATURE_BANKS) || describe_banks(bytes, out->bytes, out);
}

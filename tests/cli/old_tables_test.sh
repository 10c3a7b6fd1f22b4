#!/usr/bin/env bash
# `decode` on tables in the styles of other tools and libraries.
# shellcheck source=tests/harness.sh
. "$(dirname "$0")/../harness.sh"

HANZI=温度湿压力流量设置

# bytes FONT_ARGUMENT...: prints glyphs as C numbers on one line.
bytes() {
    lcdbake font -q --bare --format bin "$@" | od -An -v -tx1 | sed 's/ \(..\)/0x\1,/g' | tr -d '\n'
}

# each FORMAT TEXT FONT_ARGUMENT...: prints a line for each character, with BYTES and NAME filled in.
each() {
    local format=$1 text=$2 line i
    shift 2
    for ((i = 0; i < ${#text}; i++)); do
        line=${format/BYTES/$(bytes --chars "${text:i:1}" "$@")}
        echo "${line/NAME/"${text:i:1}"}"
    done
}

# table DECLARATION: around standard input.
table() {
    echo "$1 = {" && cat && echo '};'
}

# gives_font FILE TEXT FONT_ARGUMENT...: with no options and no warning.
gives_font() {
    local file=$1 text=$2
    shift 2
    exits 0 lcdbake decode "$file" -o out.bdf
    lacks stderr warning
    equal "$(bytes out.bdf --chars "$text" --layout rows)" "$(bytes "$@" --chars "$text" --layout rows)"
}

# glyph CODE: the advance, the box and the rows of one glyph of out.bdf.
glyph() {
    sed -n "/^ENCODING $1\$/,/^ENDCHAR/{/^\(ENCODING\|SWIDTH\|BITMAP\|ENDCHAR\)/!p}" out.bdf | xargs
}

test_the_generated_corpus_keeps_its_rate() {
    local kind tables right silent doubted
    python3 "$ROOT/tests/cli/decode_corpus.py" | tee rates
    while IFS=, read -r kind tables right silent doubted; do
        sed -n "s/^$kind: //p" rates | tr -dc '0-9 ' | {
            read -r all good wrong unsure || true
            equal "$all" "$tables"
            ((good >= right && wrong <= silent && unsure <= doubted)) || fail "$kind got worse"
        }
    done <<'RATES'
letters,112,112,0,2
hanzi,72,72,0,0
one hanzi,96,82,1,48
pictures,136,79,4,57
RATES
}

test_hanzi_in_columns_come_out_upright() {
    each '{BYTES}, /*"NAME",0*/' "$HANZI" unifont.pcf.gz --layout columns --bit-order msb |
        table 'char hz[][32]' | iconv -f UTF-8 -t GBK >font.c
    gives_font font.c "$HANZI" unifont.pcf.gz
    says '--layout columns --bit-order msb --cell 16x16' "\`font --chars\`: $HANZI"
}

test_the_classic_font_of_five_bytes_is_recognised() {
    bytes --layout pages --cell 5x8 | table 'char font[]' >font.c
    exits 0 lcdbake decode font.c -o sheet.png
    says 'chose --layout pages --bit-order lsb --cell 5x8' '95 glyphs'
    lacks stderr warning
    exits 1 lcdbake decode font.c -o out.bdf
    says 'glyph 1 has no character' 'they look like ASCII: --range 0x20-0x7e'
}

test_letters_that_are_stored_turned_are_flipped_back() {
    local digit
    for digit in {0..9}; do
        lcdbake font -q unifont.pcf.gz --chars "$digit" --bare --layout rows --format bin |
            od -An -v -tu1 -w1 | tac | tr '\n' ,
        echo "// $digit"
    done | table 'char font[]' >font.c
    gives_font font.c 0123456789 unifont.pcf.gz
    says '--flip vertical'
    exits 0 lcdbake decode font.c --layout rows --cell 8x16 --flip vertical -o told.bdf
    cmp told.bdf out.bdf
}

test_a_width_before_or_after_each_glyph_is_taken() {
    local options
    each '7,BYTES // Code for char NAME' 0123456789ABCDEF unifont.pcf.gz --layout columns |
        table 'char font[]' >first.c
    each '/* NAME */ BYTES 7,' 0123456789ABCDEF unifont.pcf.gz --layout pages |
        table 'char font[16][16+1]' >last.c
    gives_font last.c 09AF unifont.pcf.gz --cell 7x16
    says '--cell 8x16 --cell-suffix 1'
    contains out.bdf 'CHARS 16' 'DWIDTH 7 0'
    gives_font first.c 09AF unifont.pcf.gz --cell 7x16
    says '--cell 8x16 --cell-prefix 1'
    read -ra options < <(sed -n 's/.*note: chose //p' stderr)
    exits 0 lcdbake decode first.c "${options[@]}" -o told.bdf
    cmp told.bdf out.bdf
}

test_keys_name_their_glyphs() {
    local file
    printf '0xCE,0xC2,%s\n"\\xB6\\xC8",%s\n0xC1,0xA6,%s\n' "$(bytes unifont.pcf.gz --chars 温 --layout rows)" \
        "$(bytes unifont.pcf.gz --chars 度 --layout rows)" "$(bytes unifont.pcf.gz --chars 力 --layout rows)" |
        table 'struct G font[]' >font.c
    gives_font font.c 温度力 unifont.pcf.gz
    for file in ours.h ours.asm; do
        lcdbake font -q unifont.pcf.gz --chars 中A --bare --layout rows --struct G \
            --string-encoding gbk -o "$file"
        gives_font "$file" 中A unifont.pcf.gz --cell 16x16
    done
}

test_glcd_fonts_need_no_options() {
    echo "0, 0, 5, 8, '0', 10, $(bytes --chars 0123456789 --layout pages --cell 5x8)" |
        table 'GLCDFONTDECL(Digits)' >fixed.h
    gives_font fixed.h 0123456789 --cell 5x8
    contains out.bdf 'FAMILY_NAME "Digits"'
    says 'GLCD format' '--spacing 1'
    sed "s/'0', 10,/'0', '9',/" fixed.h >last.h
    gives_font last.h 0123456789 --cell 5x8
    says 'GLCD format'
    # Ten dots high: the second page holds the last two rows in its top bits.
    echo "0, 14, 2, 10, 'A', 3,  1, 0, 2,  0x01, 0x80,  0xFF, 0x00, 0x40, 0xC0" |
        table 'GLCDFONTDECL(Tall)' >tall.h
    exits 0 lcdbake decode tall.h --name Tall --descent 0 -o out.bdf
    contains out.bdf 'CHARS 2'
    equal "$(glyph 65)" 'DWIDTH 1 0 BBX 1 10 0 0 80 00 00 00 00 00 00 00 00 80'
    equal "$(glyph 67)" 'DWIDTH 2 0 BBX 2 10 0 0 80 80 80 80 80 80 80 80 C0 40'
    # Fonts of one page keep their dots at either end of the byte. A space has no width of its own.
    for dots in 0x01,0x10 0x08,0x80; do
        echo "0, 10, 6, 5, ' ', 2,  0, 2,  $dots" | table 'char low[]' >low.h
        exits 0 lcdbake decode low.h --descent 0 -o out.bdf
        equal "$(glyph 32) $(glyph 33)" 'DWIDTH 3 0 BBX 3 5 0 0 00 00 00 00 00 DWIDTH 2 0 BBX 2 5 0 0 80 00 00 00 40'
    done
}

test_an_adafruit_gfx_font_keeps_its_metrics() {
    cat >gfx.h <<'FONT'
const uint8_t TinyBitmaps[] PROGMEM = {0x57, 0xD0, 0x45, 0x80};
const GFXglyph TinyGlyphs[] PROGMEM = {{0, 0, 0, 2, 0, 1}, {0, 3, 4, 5, 1, -4}, {2, 2, 5, 2, -1, -3}};
const GFXfont Tiny PROGMEM = {(uint8_t *)TinyBitmaps, (GFXglyph *)TinyGlyphs, 0x40, 0x42, 7};
FONT
    exits 0 lcdbake decode gfx.h -o out.bdf
    lacks stderr warning
    contains out.bdf 'FONT_ASCENT 4' 'FONT_DESCENT 2'
    equal "$(glyph 64)" 'DWIDTH 2 0 BBX 2 6 0 -2 00 00 00 00 00 00'
    equal "$(glyph 65)" 'DWIDTH 5 0 BBX 5 6 0 -2 20 50 70 50 00 00'
    equal "$(glyph 66)" 'DWIDTH 2 0 BBX 3 6 -1 -2 00 40 00 40 40 80'
    lcdbake font -q out.bdf --chars AB -p hs12864-1 -o tiny.h
    exits 0 lcdbake decode gfx.h --name Tiny -o sheet.png
}

test_the_dot_factorys_descriptors_give_widths_and_characters() {
    local layout letter offset width
    for layout in rows pages; do
        offset=0
        rm -f dots rows
        for letter in {H..W}; do
            lcdbake font -q DejaVuSans.ttf -s 16 --chars "$letter" --bare --layout pages -o one.bin
            width=$(($(wc -c <one.bin) / 2))
            bytes DejaVuSans.ttf -s 16 --chars "$letter" --layout "$layout" >>dots
            echo "{$width, $offset}," >>rows
            offset=$(tr -dc , <dots | wc -c)
        done
        {
            table 'const uint8_t sansBitmaps[]' <dots
            table 'const FONT_CHAR_INFO sansDescriptors[]' <rows
            echo "2, 'H', 'W', 2, sansDescriptors, sansBitmaps" | table 'const FONT_INFO sansFontInfo'
        } >font.c
        gives_font font.c HIJMW DejaVuSans.ttf -s 16
    done
    # The driver's codes are those of a code page, and a comment gives the real character.
    sed -i "s/'H', 'W'/0xA3, 0xB2/; 2s|^|/* Ł */|" font.c
    exits 0 lcdbake decode font.c -o out.bdf
    contains out.bdf 'ENCODING 321' 'ENCODING 164'
}

test_fonts_with_a_jump_table_or_a_map_need_no_options() {
    echo "3, 9, 'A', 2,  0xFF,0xFF,0,2,  0,0,3,3,  0x01,0x01,0x02" | table 'char thingpulse[]' >font.c
    exits 0 lcdbake decode font.c --descent 0 -o out.bdf
    equal "$(glyph 66)" 'DWIDTH 3 0 BBX 3 9 0 0 80 40 00 00 00 00 00 00 80'
    echo "0,0, 'A',0, 'B',0, 2,0,  3,16,0,0,  9,18,0,0,  1,4,  1,1,2,0" | table 'char mikroe[]' >font.c
    exits 0 lcdbake decode font.c --descent 0 -o out.bdf
    equal "$(glyph 65) $(glyph 66)" 'DWIDTH 3 0 BBX 3 2 0 0 80 20 DWIDTH 9 0 BBX 9 2 0 0 8080 4000'
    echo "1, 16, 'A', 2, 0, 2,  1, 2,  4, 128" | table 'char sparkfun[]' >font.c
    exits 0 lcdbake decode font.c --descent 0 -o out.bdf
    equal "$(glyph 66 | tr -d ' ')" DWIDTH10BBX1160000800000000000000000000000000080
}

test_glcdlib_fonts_are_cut_from_their_picture() {
    local gaps='4+(5<<4)'
    echo "2, 1,  0x09, 0x14,  'A', 2,  0, $gaps,  2, 3+(4<<4),  5,  1" | table 'char f[]' >font.c
    exits 0 lcdbake decode font.c --descent 0 -o out.bdf
    equal "$(glyph 65) $(glyph 66)" 'DWIDTH 3 0 BBX 3 2 0 0 80 00 DWIDTH 3 0 BBX 4 2 -1 0 40 A0'
    echo "2, 1,  0x09, 0x14,  'A', 2,  3, $gaps" | table 'char fixed[]' >font.c
    exits 0 lcdbake decode font.c --descent 0 -o out.bdf
    equal "$(glyph 65) $(glyph 66)" 'DWIDTH 4 0 BBX 4 2 0 0 80 20 DWIDTH 4 0 BBX 4 2 0 0 80 40'
}

test_fonteditor_glyphs_share_their_bytes() {
    echo "12, 0, 2, 3, 1, 'A', 'C',  2, 0, 1,  0x67, 0x01" | table 'char f[]' >font.c
    exits 0 lcdbake decode font.c --descent 0 -o out.bdf
    contains out.bdf 'CHARS 2'
    equal "$(glyph 65) $(glyph 67)" 'DWIDTH 2 0 BBX 2 3 0 0 80 80 C0 DWIDTH 1 0 BBX 1 3 0 0 80 00 80'
}

test_lcdgfx_fonts_have_runs_of_unicode() {
    local size
    for size in 1 4; do
        echo "2, 4, 3, 0,  0, ' ', 2,  0,0,0,0,  0,0,1,3,  0,1,  5,
            0x04, 0x10, 1,  0,0,1,2,  0,$size,  2,  0, 0, 0" | table 'char f[]' >font.c
        exits 0 lcdbake decode font.c --descent 0 -o out.bdf
        equal "$(glyph 32) $(glyph 33)" 'DWIDTH 2 0 BBX 2 3 0 0 00 00 00 DWIDTH 2 0 BBX 2 3 0 0 80 00 80'
        equal "$(glyph 1040)" 'DWIDTH 2 0 BBX 2 3 0 0 00 80 00'
    done
}

test_a_width_before_each_glyph_cuts_a_proportional_font() {
    local letter dots
    {
        echo '1, 2, 0x41, 26, 16,'
        for letter in {A..Z}; do
            dots=$(bytes DejaVuSans.ttf -s 16 --chars "$letter" --layout columns)
            echo "/* Index 0, character 65 \"$letter\" */"
            echo "$(($(tr -dc , <<<"$dots" | wc -c) / 2)), $dots"
        done
    } | table 'char sans[]' >font.c
    gives_font font.c AIMWZ DejaVuSans.ttf -s 16
    sed '/"C"/{n;s/0x[0-9A-F]*,//}' font.c >byte_lost.c
    exits 0 lcdbake decode byte_lost.c -o out.bdf
    says 'warning: the first' 'are taken for a header or an index'
}

test_low_glyphs_in_rows_of_two_bytes_are_not_turned() {
    bytes 6x9.pcf.gz --layout rows --cell 16x9 | table 'char font[]' >font.c
    exits 0 lcdbake decode font.c -o sheet.png
    says 'chose --layout rows --bit-order msb --cell 16x9'
}

test_the_frames_of_an_animation_are_not_lines_of_one_picture() {
    local frame
    frame=$(lcdbake image -q "$ROOT/samples/art/splash-128x64.png" --bare --layout pages --format bin |
        head -c 512 | od -An -v -tu1 | xargs | tr ' ' ,)
    printf "{$frame},%.0s\n" {1..7} | table 'char frames[][512]' >frames.c
    exits 0 lcdbake decode frames.c -o sheet.png
    says 'chose --layout pages --bit-order lsb --cell 128x32'
}

test_tables_of_the_same_size_settle_a_close_call() {
    local i text=一温度设置
    for i in {0..4}; do
        bytes unifont.pcf.gz --chars "${text:i:1}" --layout columns --bit-order lsb | table "char t${i}[]"
    done >icons.c
    exits 0 lcdbake decode icons.c --name t0 -o out.png
    says 'chose --layout columns --bit-order lsb --width 16' warning
    exits 0 lcdbake decode icons.c --name t0 --ignore-hints -o out.png
    lacks stderr 'chose --layout columns --bit-order lsb --width 16'
}

test_an_empty_key_marks_the_glyph_for_missing_characters() {
    {
        each '"NAME", BYTES' "$HANZI" unifont.pcf.gz --layout pages
        each '"", BYTES' 口 unifont.pcf.gz --layout pages
    } | table 'const ChineseCell_t cells[]' >font.c
    gives_font font.c "$HANZI" unifont.pcf.gz
    contains out.bdf 'ENCODING 65533'
}

test_a_glyph_that_the_descriptors_leave_out_is_passed_over() {
    local letter dots width offset=0
    for letter in {H..W}; do
        dots=$(bytes DejaVuSans.ttf -s 16 --chars "$letter" --layout columns)
        width=$(($(tr -dc , <<<"$dots" | wc -c) / 2))
        printf "/* @%d '%s' (%d pixels wide) */\n%s\n" $offset "$letter" $width "$dots" >>dots
        [ "$letter" = K ] && echo '{0, 0},' >>rows || echo "{$width, $offset}," >>rows
        offset=$((offset + 2 * width))
    done
    { table 'char sans[]' <dots && table 'FONT_CHAR_INFO info[]' <rows; } >font.c
    gives_font font.c HJLW DejaVuSans.ttf -s 16
}

test_a_header_may_give_the_height_in_pages() {
    lcdbake image -q "$ROOT/samples/art/splash-128x64.png" --bare --layout pages -o dots.bin
    { printf '\x80\x08' && cat dots.bin; } >table.bin
    exits 0 lcdbake decode table.bin -o out.png
    says 'chose --layout pages --bit-order lsb --width 128 --height 64 --skip 2'
}

test_a_font_with_bytes_to_spare_keeps_its_cells() {
    echo "$(bytes unifont.pcf.gz --layout pages) 0, 0, 0" | table 'char font[]' >font.c
    exits 0 lcdbake decode font.c -o sheet.png
    says 'chose --layout pages --bit-order lsb --cell 8x16' '95 cells and 3 bytes over'
}

test_very_bold_digits_are_not_taken_for_a_negative() {
    table 'char digits[][6]' >font.c <<'FONT'
{0x7E, 0xFF, 0xC3, 0xC3, 0xFF, 0x7E}, {0xC4, 0xC6, 0xFF, 0xFF, 0xFF, 0xC0},
{0xE6, 0xF7, 0xF3, 0xDB, 0xDF, 0xCE}, {0x66, 0xE7, 0xC3, 0xDB, 0xFF, 0x7E},
{0x3C, 0x3E, 0x37, 0xFF, 0xFF, 0x30}, {0x6F, 0xEF, 0xCB, 0xCB, 0xFB, 0x7B},
{0x7E, 0xFF, 0xDB, 0xDB, 0xFB, 0x72}, {0x03, 0xE3, 0xFB, 0x3F, 0x1F, 0x07},
{0x76, 0xFF, 0xDB, 0xDB, 0xFF, 0x76}, {0x4E, 0xDF, 0xDB, 0xDB, 0xFF, 0x7E},
FONT
    exits 1 lcdbake decode font.c -o out.bdf
    says 'chose --layout pages --bit-order lsb --cell 6x8' '--range 0x30-0x39'
    lacks stderr 'driven ground'
}

test_a_named_cell_counts_after_a_header_that_only_the_lines_show() {
    {
        echo "(uint8_t)-9, 14, '0', '9',"
        each '9, BYTES' 0123456789 DejaVuSansMono.ttf -s 12 --layout columns --cell 9x14
    } | table 'uint8_t Digits9x14[]' >font.c
    exits 0 lcdbake decode font.c -o sheet.png
    says 'chose --layout columns --bit-order lsb --cell 9x14 --skip 4 --cell-prefix 1'
}

test_keys_of_one_byte_may_come_in_any_order() {
    each "{'NAME', {BYTES}}," ZEBRA-9071 --layout pages --cell 5x8 | table 'glyph_t font[]' >font.c
    gives_font font.c ZEBRA-9071 --cell 5x8
}

test_a_name_that_comes_twice_gives_the_first_table_and_a_warning() {
    printf '%s\n' 'char other[] = {3};' '#if SMALL' 'char __logo__[] = {1};' '#else' \
        'char __logo__[] = {2};' '#endif' >logo.c
    exits 0 lcdbake decode logo.c --name __logo__ --layout rows --width 8 --format txt
    contains stdout '.......#'
    says "warning: 2 tables are called '__logo__'" 'logo.c:5: note: table 3'
    lacks stderr other
}

test_a_header_with_the_size_and_first_character_is_followed() {
    echo "8, 16, 0x20, 95, $(bytes unifont.pcf.gz --layout rows)" | table 'char utft[]' >font.c
    gives_font font.c ' Ag~' unifont.pcf.gz
    says '--skip 4'
}

test_a_table_may_be_a_string() {
    local escapes
    escapes=$(bytes --layout pages --cell 8x8 | sed 's/0x\(..\),/\\x\1/g')
    echo "const uint8_t tiles[761] = \"$escapes\";" >font.c
    exits 0 lcdbake decode font.c -o sheet.png
    says '--cell 8x8' '95 glyphs'
    lacks stderr warning
    # u8x8 counts on the string's own final zero.
    printf 'const uint8_t f[764] SECTION("f") = " ~\\1\\1"\n"%s";\n' "${escapes%\\x00}" >u8x8.c
    gives_font u8x8.c ' Ag~' --cell 8x8
    says 'u8x8 format'
}

test_rows_may_be_words_in_either_bit_order() {
    bytes 10x20.pcf.gz --layout rows | sed 's/0x\(..\),0x\(..\)/0x\1\2/g' | table 'uint16_t f[]' >msb.c
    bytes 10x20.pcf.gz --layout rows --bit-order lsb | sed 's/0x\(..\),0x\(..\)/0x\2\1/g' |
        table 'uint16_t f[]' >lsb.c
    for order in msb lsb; do
        exits 0 lcdbake decode "$order.c" --range ascii -o out.bdf
        says "chose --layout rows --bit-order $order --cell 16x20"
        equal "$(bytes out.bdf --layout rows)" "$(bytes 10x20.pcf.gz --layout rows)"
    done
}

test_a_glyph_with_no_comment_is_named_by_its_neighbours_or_in_the_error() {
    {
        each 'BYTES // NAME' ' YZ[' --layout pages | sed '1d'
        echo "$(bytes --chars "\\" --layout pages) // backslash"
        each 'BYTES // NAME' ']^_`abc' --layout pages
    } | table 'char font[][6]' >font.c
    gives_font font.c 'Z\c'
    each 'BYTES /*"NAME",0*/' "$HANZI" unifont.pcf.gz --layout pages | sed 's/"湿"/""/' |
        table 'char font[]' >font.c
    exits 1 lcdbake decode font.c -o out.bdf
    says 'glyph 3, after U+5EA6 度, has no character' --partial
    exits 0 lcdbake decode font.c --partial -o out.bdf
    contains out.bdf 'CHARS 8'
    equal "$(bytes out.bdf --chars 压 --layout rows)" "$(bytes unifont.pcf.gz --chars 压 --layout rows)"
}

test_the_number_of_the_space_is_not_its_name() {
    local text=' !"#$%&'"'"'()*+,-./0123' i
    for ((i = 0; i < ${#text}; i++)); do
        echo "$(bytes unifont.pcf.gz --chars "${text:i:1}" --layout pages) // ${text:i:1} $i"
    done | table 'char font[]' >font.c
    gives_font font.c "$text" unifont.pcf.gz
}

test_a_blank_comment_names_the_space_of_a_proportional_font() {
    each 'BYTES // NAME' ' !HIJKLMNOPQRSTUVW' DejaVuSans.ttf -s 16 --layout columns |
        table 'char font[]' >font.c
    gives_font font.c ' !IW' DejaVuSans.ttf -s 16
}

test_a_comment_with_a_width_marks_a_glyph_whose_character_is_lost() {
    local letter width
    for letter in {H..W}; do
        width=$(lcdbake font -q DejaVuSans.ttf -s 16 --chars "$letter" --bare --layout pages --format bin | wc -c)
        echo "// '$letter' Width:$((width / 2))"
        bytes DejaVuSans.ttf -s 16 --chars "$letter" --layout rows && echo
    done | table 'char font[]' | LC_ALL=C sed "s/'K'/'\xF6'/" >font.c
    gives_font font.c IJKLMW DejaVuSans.ttf -s 16
}

test_glyphs_in_words_take_their_named_width() {
    bytes --layout rows | sed 's/,/00,/g' | table 'uint16_t Font6x8[]' >font.c
    exits 0 lcdbake decode font.c --range ascii -o out.bdf
    lacks stderr 'not taken'
    equal "$(bytes out.bdf --layout pages)" "$(bytes --layout pages)"
    sed -i 's/Font6x8/Font4x8/' font.c
    exits 0 lcdbake decode font.c --range ascii -o out.bdf
    says '4x8 is named here, but is not taken'
}

test_negative_letters_get_a_note() {
    bytes --layout pages --invert | table 'char font[]' >font.c
    exits 0 lcdbake decode font.c -o sheet.png
    says '--invert'
    exits 0 lcdbake decode font.c --invert --range ascii -o out.bdf
    lacks stderr 'driven ground'
    equal "$(bytes out.bdf --layout pages)" "$(bytes --layout pages)"
}

test_a_screen_that_lost_its_last_bytes_is_not_torn() {
    local layout lost
    for layout in pages rows; do
        lcdbake image -q "$ROOT/samples/art/splash-128x64.png" --bare --layout "$layout" -o whole.bin
        for lost in 1 4; do
            head -c "-$lost" whole.bin >cut.bin
            exits 0 lcdbake decode cut.bin -o cut.png
            says "warning: 128x64 in $layout takes 1024 bytes" "$lost too few"
            lcdbake image -q cut.png --bare --layout "$layout" -o again.bin
            cmp -n $((1024 - lost)) again.bin whole.bin
        done
    done
}

test_a_table_of_bit_macros_under_two_declarations_is_one_picture() {
    cat >arrow.c <<'TABLE'
#ifdef __AVR__
const unsigned char arrow[] PROGMEM = {
#else
const unsigned char arrow[] = {
#endif
  X_______,
  XX______,
  XXX_____,
  XXXX____,
  XXXXX___,
  XXXXXX__,
  XX_XX___,
  X___XX__,
};
const int info[4] = {8, 8, 1, 0};
TABLE
    exits 0 lcdbake decode arrow.c --format txt
    equal "$(sed -n '1p;7,$p' stdout | xargs)" '#....... ##.##... #...##..'
    lacks stderr warning
}

test_a_size_that_is_taken_gets_no_note_and_one_that_is_not_does() {
    { echo '// 16x16' && echo "16, 16, $(bytes unifont.pcf.gz --chars 温 --layout pages)" | table 'char i[]'; } >icon.h
    exits 0 lcdbake decode icon.h -o icon.png
    says '--layout pages --bit-order lsb --width 16 --height 16 --skip 2'
    lacks stderr 'not taken'
    lacks stderr warning
    sed -i '1s/16x16/100x50/' icon.h
    exits 0 lcdbake decode icon.h -o icon.png
    says '100x50 is named here, but is not taken'
}

test_a_doubt_gets_a_warning_and_the_preview_shows_the_rivals() {
    lcdbake decode -q /usr/include/X11/bitmaps/xlogo32 -o logo.png
    lcdbake image -q logo.png --bare --layout columns --bit-order msb -o logo.bin
    exits 0 lcdbake decode logo.bin --preview readings.png
    says 'do not show which way up' 'runner-up: --layout columns --bit-order msb --width 32'
    equal "$(wc -c <stdout)" 0
    pngtopnm readings.png >readings.pbm
    pamfile readings.pbm | grep -E ' [0-9]{3,4} by [0-9]{3}$'
    exits 0 lcdbake decode logo.bin --preview - -o guess.png
    mv stdout four
    exits 0 lcdbake decode logo.bin --layout columns --bit-order msb --width 32 --preview - -o told.png
    lacks stderr warning
    (($(wc -l <four) > 3 * $(wc -l <stdout))) || fail 'the preview does not show four readings'
    cmp told.png logo.png
}

run_tests

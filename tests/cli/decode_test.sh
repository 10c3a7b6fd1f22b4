#!/usr/bin/env bash
# shellcheck source=tests/harness.sh
. "$(dirname "$0")/../harness.sh"

ART=$ROOT/samples/art
LOGO=$ART/logo-120x64.png
SPLASH=$ART/splash-128x64.png
HANZI=温度湿压力流量设置

same_picture() {
    cmp <(pngtopnm "$1") <(pngtopnm "$2") || fail "$1 differs from $2"
}

# decodes_to PICTURE FILE [OPTION...]
decodes_to() {
    local picture=$1
    shift
    exits 0 lcdbake decode "$@" -o decoded.png
    same_picture decoded.png "$picture"
}

# bare LAYOUT PICTURE [OPTION...]: prints the bytes.
bare() {
    lcdbake image -q --bare --format bin --layout "$@"
}

# listed FORMAT [BYTES_A_LINE]: prints the bytes of standard input as a table's body.
listed() {
    od -An -v -tu1 -w"${2:-16}" |
        awk -v format="$1" '{ for (i = 1; i <= NF; i++) printf format, $i; print "" }'
}

# c_array DECLARATION: around the bytes of standard input.
c_array() {
    echo "$1 = {"
    listed '0x%02X,'
    echo '};'
}

# cells LAYOUT FONT_ARGUMENT...: prints the bytes of glyphs.
cells() {
    lcdbake font -q --bare --format bin --layout "$@"
}

# same_glyphs BDF CHARACTERS FONT_ARGUMENT...
same_glyphs() {
    local bdf=$1 characters=$2
    shift 2
    cells rows "$bdf" --chars "$characters" >actual.bin
    cells rows "$@" --chars "$characters" >expected.bin
    cmp actual.bin expected.bin
}

test_a_worked_example_gives_its_dots() {
    echo 'char arrow[] = {0x04, 0x02, 0x1F, 0x02, 0x04};' >arrow.c
    exits 0 lcdbake decode arrow.c --layout pages --width 5 --height 5 --format txt
    equal "$(xargs <stdout)" '..#.. .###. #.#.# ..#.. ..#..'
    equal "$(cat stderr)" 'stdout: 5x5'
}

test_every_layout_and_order_is_followed() {
    local layout order
    for layout in rows pages columns strips; do
        for order in msb lsb; do
            bare "$layout" "$LOGO" --bit-order "$order" >table.bin
            decodes_to "$LOGO" table.bin --layout "$layout" --bit-order "$order" --width 120
        done
    done
    bare rows "$LOGO" --invert >table.bin
    decodes_to "$LOGO" table.bin --layout rows --width 120 --invert
}

test_bare_bytes_are_guessed_and_the_printed_options_repeat_the_choice() {
    local picture layout options
    for picture in "$LOGO" "$ART"/splash-*.png; do
        for layout in rows pages columns strips; do
            bare "$layout" "$picture" >table.bin
            decodes_to "$picture" table.bin
            says "chose --layout $layout" 'runner-up: --layout'
            read -ra options < <(sed -n 's/.*note: chose //p' stderr)
            decodes_to "$picture" table.bin "${options[@]}"
        done
    done
}

test_six_dots_a_byte_are_guessed() {
    bare rows "$ART/splash-240x64.png" --font-select 6 >table.bin
    decodes_to "$ART/splash-240x64.png" table.bin
    says '--font-select 6'
}

test_our_bare_pictures_need_no_options() {
    local layout file
    lcdbake image -q "$LOGO" --crop 21x13+30+20 --bare --layout rows -o piece.bin
    lcdbake decode -q piece.bin --layout rows --width 21 -o piece.png
    for layout in rows pages columns strips; do
        for file in one.h pair.c one.asm; do
            lcdbake image -q piece.png --bare --layout "$layout" --bit-order lsb -o "$file"
            decodes_to piece.png "$file"
        done
    done
    lcdbake image -q piece.png --bare -p hs24064b --font-select 6 --qualifier PROGMEM -o one.h
    decodes_to piece.png one.h
}

test_a_headline_that_a_long_name_breaks_is_read() {
    local name=图图图图图图图图图图图图图图图图图图图图图图8x8 file
    for _ in 1 2 3 4 5 6 7 8; do
        name=${name}_ab
        cp "$ART/icon-gear.png" "$name.png"
        for file in gear.h gear.asm; do
            lcdbake image -q "$name.png" --bare --layout strips --bit-order lsb -o "$file"
            decodes_to "$ART/icon-gear.png" "$file"
            says 'by the comment'
        done
    done
}

test_a_declaring_header_leads_to_its_source() {
    lcdbake image -q "$LOGO" --bare --layout pages -o logo.c
    decodes_to "$LOGO" logo.h
    says 'logo.c is read'
    echo 'char other[] = {1, 2, 3};' >logo.c
    exits 1 lcdbake decode logo.h -o out.png
    says "no table is called 'logo'"
    rm logo.c
    exits 1 lcdbake decode logo.h -o out.png
    says 'only declares logo; give the .c file'
    echo 'extern const unsigned char logo[960];' >theirs.h
    exits 1 lcdbake decode theirs.h -o out.png
    says 'give the file that defines it'
}

test_our_bare_fonts_come_back_as_bdf() {
    local layout file
    printf 'HELLO = Wil\n' >strings.txt
    for layout in rows pages columns strips; do
        for file in font.h font.c font.asm; do
            lcdbake font -q unifont.pcf.gz --chars "$HANZI" --bare --layout "$layout" -o "$file"
            exits 0 lcdbake decode "$file" -o font.bdf
            same_glyphs font.bdf "$HANZI" unifont.pcf.gz
            lcdbake font -q DejaVuSans.ttf -s 13 --chars 'Wil g.Ж' --strings strings.txt --bare \
                --layout "$layout" -o "$file"
            exits 0 lcdbake decode "$file" -o font.bdf
            lacks stderr warning
            same_glyphs font.bdf 'Wil g.Ж' DejaVuSans.ttf -s 13
        done
    done
    sed -i '/^font_widths:/,$d' font.asm
    exits 1 lcdbake decode font.asm -o font.bdf
    says 'no table of widths follows'
}

test_picture_assets_come_back_from_every_codec_and_format() {
    local panel level file
    for panel in '-p hs24064b' '-p hs24064b --font-select 6' '-p hs12864-1'; do
        for level in none fast best; do
            for file in one.h pair.c one.asm one.bin; do
                # shellcheck disable=SC2086
                lcdbake image -q "$LOGO" $panel --compress "$level" -o "$file"
                decodes_to "$LOGO" "$file"
                equal "$(cat stderr)" 'decoded.png: 120x64'
            done
            decodes_to "$LOGO" pair.h
        done
    done
    c_array 'unsigned char logo_bin[]' <one.bin >dump.c
    decodes_to "$LOGO" dump.c
    sed 's/$/\r/' one.h | iconv -t UTF-16 >windows.h
    decodes_to "$LOGO" windows.h
}

# glyph_assets_come_back CHARACTERS COMMAND OPTION...
glyph_assets_come_back() {
    local characters=$1 level file
    shift
    printf 'TITLE = 温度\n' >strings.txt
    for level in none fast best; do
        for file in one.h pair.c one.asm one.bin; do
            lcdbake "$@" -q unifont.pcf.gz --chars "$characters" --strings strings.txt \
                --compress "$level" -o "$file"
            exits 0 lcdbake decode "$file" -o "$level-$file.bdf"
            lacks stderr warning
            exits 0 lcdbake decode "$file" -o "$level-$file.png"
            same_picture "$level-$file.png" none-one.h.png
            cmp <(sed -n '/^CHARS/,$p' "$level-$file.bdf") <(sed -n '/^CHARS/,$p' none-one.h.bdf)
        done
    done
    same_glyphs none-one.h.bdf "$characters" unifont.pcf.gz
}

test_font_assets_come_back_from_every_codec_and_format() {
    glyph_assets_come_back "${HANZI}Aé" font -p hs12864-1
    glyph_assets_come_back "${HANZI}Aé" font -p hs24064b --font-select 6
}

test_banks_come_back_from_every_codec_and_format() {
    glyph_assets_come_back "$HANZI" cgram -p hs24064b
    glyph_assets_come_back "${HANZI}Aé" cgram -p hs24064b --cg ram --cache
}

test_a_sheet_of_sprites_comes_back_and_can_be_cut_again() {
    local panel level
    for panel in hs24064b hs12864-1; do
        for level in none best; do
            lcdbake image -q "$LOGO" --cell 20x16 -p "$panel" --compress "$level" -o sheet.bin
            exits 0 lcdbake decode sheet.bin -o sheet.png
            says '24 sprites' '--cell 20x16'
            lcdbake image -q sheet.png --cell 20x16 -p "$panel" --compress "$level" -o again.bin
            cmp sheet.bin again.bin
        done
    done
}

test_turned_assets_come_back_as_the_viewer_sees_them() {
    local panel
    lcdbake image -q "$LOGO" --crop 77x21+20+20 --bare --layout rows -o piece.h
    lcdbake decode -q piece.h -o piece.png
    for panel in '-p hs24064b' '-p hs24064b --font-select 6' '-p hs12864-1'; do
        # shellcheck disable=SC2086
        set -- $panel --upside-down --compress best
        lcdbake image -q piece.png "$@" -o piece.bin
        decodes_to piece.png piece.bin
        lcdbake font -q DejaVuSans.ttf -s 13 --chars 'Fg7' "$@" -o font.h
        exits 0 lcdbake decode font.h -o font.bdf
        same_glyphs font.bdf Fg7 DejaVuSans.ttf -s 13
    done
    lcdbake cgram -q unifont.pcf.gz --chars "$HANZI" -p hs24064b --cg ram --upside-down -o bank.h
    exits 0 lcdbake decode bank.h -o bank.bdf
    same_glyphs bank.bdf "$HANZI" unifont.pcf.gz
}

test_a_large_asset_is_joined_from_its_parts() {
    local level
    for level in none fast best; do
        lcdbake font -q unifont.pcf.gz --range 0x4E00-0x55FF -p hs12864-1 --compress "$level" -o big.h
        contains big.h big_bytes2
        exits 0 lcdbake decode big.h -o big.bdf
        cmp <(cells rows big.bdf --range 0x4E00-0x55FF) <(cells rows unifont.pcf.gz --range 0x4E00-0x55FF)
    done
}

test_an_asset_in_a_national_encoding_is_read_as_told() {
    lcdbake font -q unifont.pcf.gz --chars "$HANZI" --string-encoding gbk -p hs12864-1 -o gbk.h
    exits 0 lcdbake decode gbk.h -o font.bdf
    says 'taking its characters for GBK'
    same_glyphs font.bdf "$HANZI" unifont.pcf.gz
    lcdbake font -q unifont.pcf.gz --chars Жук --string-encoding cp1251 -p hs12864-1 -o russian.h
    exits 0 lcdbake decode russian.h --string-encoding cp1251 -o font.bdf
    same_glyphs font.bdf Жук unifont.pcf.gz
}

test_bare_tiles_come_back_as_a_sheet() {
    local file
    for file in tiles.h tiles.asm; do
        lcdbake cgram -q --chars 'ABC' --cg ram -p hs24064b --font-select 6 --bare -o "$file"
        exits 0 lcdbake decode "$file" -o sheet.png
        says '--cell 6x8 --font-select 6'
        lacks stderr warning
    done
}

test_assets_in_one_file_are_told_apart() {
    lcdbake image -q "$LOGO" -p hs24064b -o logo.h
    lcdbake image -q "$SPLASH" -p hs24064b -o splash.h
    cat logo.h splash.h >both.h
    decodes_to "$LOGO" both.h --name logo
    decodes_to "$SPLASH" both.h
    says 'of 2 tables'
}

test_a_damaged_or_misdescribed_asset_is_explained() {
    lcdbake image -q "$LOGO" -p hs24064b -o logo.h
    lcdbake image -q "$LOGO" -p hs24064b -o logo.bin
    decodes_to "$LOGO" logo.bin --layout pages --width 64
    says 'describes itself'
    exits 1 lcdbake decode logo.h -o logo.bdf
    says 'holds no glyphs'
    sed '0,/0x00, 0x00,/s//0x00,/' logo.h >edited.h
    exits 1 lcdbake decode edited.h -o out.png
    says 'but it now has'
    head -c 500 logo.bin >cut.bin
    exits 1 lcdbake decode cut.bin -o out.png
    says 'ends after 500 of its' --ignore-hints
    exits 0 lcdbake decode cut.bin --ignore-hints -o out.png
}

test_a_size_in_a_comment_is_a_hint_and_no_byte_in_any_encoding() {
    local encoding
    {
        printf 'sbit RS = P3^4; // 端口 誠\nuchar code LOGO[] = {\n/*-- 宽度x高度=120x64 --*/\n'
        bare rows "$LOGO" | listed '0x%02X,'
        echo '};'
    } >utf8.c
    for encoding in UTF-8 GBK UTF-16 UTF-16BE; do
        sed 's/$/\r/' utf8.c | iconv -t "$encoding" >table.c
        decodes_to "$LOGO" table.c
    done
    { echo '// 功能 表' | iconv -t Big5 && echo '// 表' | iconv -t Shift-JIS; } >table.c
    bare rows "$LOGO" | c_array 'char logo[]' >>table.c
    decodes_to "$LOGO" table.c
}

test_a_hint_gives_a_size_that_the_bytes_cannot() {
    { echo '// gear, 13 x 11' && bare rows "$ART/icon-gear.png" --crop 13x11+0+0 | c_array 'char g[]'; } >gear.c
    exits 0 lcdbake decode gear.c -o gear.png
    says 'gear.png: 13x11'
}

test_assembler_lines_are_read() {
    { echo 'SPLASH: ; 开机画面' && bare pages "$SPLASH" | listed '0%02XH,' | sed 's/^/  DB /; s/,$//'; } >table.a51
    decodes_to "$SPLASH" table.a51
}

test_image2lcd_headers_are_followed() {
    { printf '\x22\x01\x78\x00\x40\x00' && bare pages "$LOGO"; } >table.bin
    decodes_to "$LOGO" table.bin
    says 'by the Image2Lcd header'
    c_array 'const unsigned char gImage_logo[966]' <table.bin >table.c
    decodes_to "$LOGO" table.c
    decodes_to "$LOGO" table.c --layout pages --width 120
    { printf '\xD1\x01\x00\x78\x00\x40' && bare columns "$LOGO" --bit-order msb --flip both; } >table.bin
    decodes_to "$LOGO" table.bin
    bare strips "$LOGO" | c_array 'char gImage_logo[960]' |
        sed '1s|$| /* 0X03,0X01,0X78,0X00,0X40,0X00, */|' >table.c
    decodes_to "$LOGO" table.c
    says 'by the Image2Lcd header'
    { printf '\x00\x04\x10\x00\x10\x00' && head -c 128 /dev/zero; } >grey.bin
    exits 1 lcdbake decode grey.bin -o out.png
    says '4 bits to a dot'
}

test_every_x_bitmap_reads_as_netpbm_reads_it() {
    local file count=0
    for file in /usr/include/X11/bitmaps/*; do
        lcdbake decode -q "$file" -o out.png
        cmp <(pngtopnm out.png) <(xbmtopbm "$file") || fail "$file differs"
        count=$((count + 1))
    done
    [ "$count" -ge 50 ] || fail "only $count files; install xbitmaps"
    pngtopnm "$ART/icon-bell.png" | pbmtoxbm | sed 's/noname/my-bell.v2/' >bell.xbm
    decodes_to "$ART/icon-bell.png" bell.xbm
    says 'by the XBM format'
}

test_one_table_of_several_is_picked_or_they_are_joined() {
    {
        bare rows "$LOGO" | c_array 'code char logo[]'
        bare pages "$SPLASH" | head -c 512 | c_array 'const uint8_t PROGMEM top[]'
        echo 'int wide[] = {1000, LIMIT};'
        bare pages "$SPLASH" | tail -c 512 | c_array 'const uint8_t bottom[] PROGMEM'
    } >tables.c
    decodes_to "$LOGO" tables.c
    says 'warning: of 4 tables the largest is read, logo' 'table 4: bottom, 512 bytes'
    decodes_to "$SPLASH" tables.c --name top --name 4
    exits 1 lcdbake decode tables.c --name lgo -o out.png
    says "no table is called 'lgo'" 'table 1: logo'
    sed -i '/wide/d; /logo/,/^};/d' tables.c
    decodes_to "$SPLASH" tables.c --all
}

test_a_count_that_does_not_fit_is_explained() {
    { echo '/* 120x64 */' && bare rows "$LOGO" | head -c 957 | c_array 'char logo[]'; } >short.c
    echo old >out.png
    exits 1 lcdbake decode short.c -o out.png
    says '120x64 in rows takes 960 bytes (64 lines of 15), but the table has 957: 3 too few'
    equal "$(cat out.png)" old
    exits 0 lcdbake decode short.c --partial -o out.png
    says warning 'out.png: 120x64'
    { printf 'HEAD' && bare rows "$LOGO"; } >long.bin
    exits 1 lcdbake decode long.bin --layout rows --width 120 --height 64 -o out.png
    says '4 too many' '--skip 4'
    decodes_to "$LOGO" long.bin --skip 4
    exits 1 lcdbake decode long.bin --layout rows --width 120 -o out.png
    says 'a multiple of 15 bytes'
}

test_noise_gets_a_warning() {
    gzip -9 <"$ROOT/fonts/lcdbake-6x8.bdf" >packed.gz
    head -c 1024 packed.gz >noise.bin
    exits 0 lcdbake decode noise.bin -o out.png
    says 'no reading looks like a picture'
}

test_a_glyph_table_becomes_a_font_that_gives_the_same_cells() {
    cells pages | c_array 'const unsigned char F6x8[][6]' >font.c
    exits 0 lcdbake decode font.c --range 0x20-0x7e -o font.bdf
    says '--layout pages --bit-order lsb --cell 6x8' '95 glyphs, 8 high with 1 below the baseline'
    cmp <(cells pages font.bdf) <(cells pages)
    exits 0 lcdbake decode font.c -o sheet.png
    says '96x48, a sheet of 95 glyphs'
    exits 1 lcdbake decode font.c --cell 6x8 -o font.bdf
    says 'do not name all 95 glyphs'
    exits 1 lcdbake decode font.c --cell 6x8 --chars ' !"' -o font.bdf
    says '95 glyphs, but 3 characters'
    printf ' !\r\n"\r\n' >order.txt
    exits 0 lcdbake decode font.c --cell 6x8 --text order.txt --partial --descent 2 -o font.bdf
    contains font.bdf 'CHARS 3' 'FONT_DESCENT 2'
    same_glyphs font.bdf '"! '
}

test_a_repeated_character_keeps_its_first_glyph() {
    cells pages --chars ABC >font.bin
    exits 0 lcdbake decode font.bin --layout pages --cell 6x8 --chars ABA -o font.bdf
    says 'glyphs 1 and 3 are both U+0041 A but differ'
    same_glyphs font.bdf AB
}

test_controls_and_repeats_get_a_way_to_keep_their_places() {
    local read=(font.bin --layout pages --cell 6x8 -o font.bdf)
    cells pages --chars ABCD >font.bin
    exits 0 lcdbake decode "${read[@]}" --range 0x7c-0x7f
    lacks stderr 'leaves out'
    exits 0 lcdbake decode "${read[@]}" --chars ABAD
    says 'glyph 3 is a repeat'
    exits 0 lcdbake decode "${read[@]}" --range 0x1e-0x21
    says 'glyph 1 is a control character' '--range 0xE000-0xE003'
    lcdbake decode -q "${read[@]}" --range 0xE000-0xE003
    cells pages font.bdf --range 0xE000-0xE003 | cmp - font.bin
}

test_pctolcd_comments_name_the_glyphs() {
    local i
    {
        echo ' 温(0) 度(1)'
        for ((i = 0; i < ${#HANZI}; i++)); do
            cells pages unifont.pcf.gz --chars "${HANZI:i:1}" | listed '0x%02X,' |
                sed "s/.*/{&},/; s/,}/}/; \$s|\$|/*\"${HANZI:i:1}\",$i*/|"
            echo '/* (16 X 16 , 宋体 )*/'
        done
    } | iconv -t GBK >font.txt
    exits 0 lcdbake decode font.txt -o font.bdf
    same_glyphs font.bdf "$HANZI" unifont.pcf.gz
}

test_half_width_letters_may_stand_among_hanzi() {
    local text="温度A湿 压力7" layout i
    for layout in rows pages; do
        {
            echo 'unsigned char code mixed[] = {'
            for ((i = 0; i < ${#text}; i++)); do
                echo "/*--  文字:  ${text:i:1}  --*/"
                cells "$layout" unifont.pcf.gz --chars "${text:i:1}" | listed '0x%02X,'
            done
            echo '};'
        } >font.c
        exits 0 lcdbake decode font.c -o font.bdf
        same_glyphs font.bdf "$text" unifont.pcf.gz
    done
    sed -i '/文字:  度/d' font.c
    exits 1 lcdbake decode font.c -o font.bdf
    says 'do not name all'
}

test_standard_streams_work() {
    bare rows "$LOGO" | lcdbake decode -q - >out.png
    same_picture out.png "$LOGO"
}

test_what_is_no_table_is_refused() {
    : >empty.c
    exits 1 lcdbake decode empty.c -o out.png
    says 'the file is empty'
    exits 1 lcdbake decode "$LOGO" -o out.png
    says 'this is a PNG picture'
    echo 'Dear reader, there are no bytes here.' >letter.txt
    exits 1 lcdbake decode letter.txt -o out.png
    says 'no table of bytes found' --binary 'cc -E'
    exits 0 lcdbake decode letter.txt --binary --layout rows --width 8 -o out.png
    says 'out.png: 8x38'
    head -c $((16 * 1024 * 1024 + 1)) /dev/zero >huge.bin
    exits 1 lcdbake decode huge.bin -o out.png
    says 'exceeds 16777216 bytes'
}

test_options_that_conflict_are_wrong_usage() {
    local options
    echo 'char t[] = {1, 2};' >t.c
    for options in '-o t.jpg' '--width 8 --cell 8x8' '--width 8 -o t.bdf' '--chars A -o t.png' \
        '--all --name t' '--layout pages --font-select 6' '--width 0' '--cell 256x8'; do
        # shellcheck disable=SC2086
        exits 2 lcdbake decode t.c $options
    done
}

test_rows_without_their_final_zeros_get_the_declared_length() {
    echo 'uint8_t b[3][8] = {{1}, {1, 2}, {1, 2, 3}};' >even.c
    echo 'uint8_t b[3][8] = {{1, 2, 3, 4}, {1, 2}, {1, 2, 3}};' >ragged.c
    exits 0 lcdbake decode even.c --layout pages --height 24 -o even.png
    says 'even.png: 3x24'
    exits 0 lcdbake decode ragged.c --layout pages --height 24 -o ragged.png
    says 'ragged.png: 8x24'
}

run_tests

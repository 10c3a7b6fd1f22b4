#include "import/glyph_names.h"
#include "import/table_file.h"
#include "support.h"

typedef struct {
    const char *text, *expected;
} Example;

static const Example readable[] = {
    {"char t[] = {0x1F, 0X1f, 31, 037, 0b11111, B00011111, 31u, 0x1FUL};", "1F1F1F1F1F1F1F1F"},
    {"char t[] = {(byte)0x80, (unsigned char)(1), -1, -128,};", "8001FF80"},
    {"char t[] = { /* 120x64 0x55, */ 1, // 0x66,\n 2 };", "0102"},
    {"char t[] = {1, // \\\n 2,\n 3};", "0103"},
    {"char t[] = {1,\u00A02\uFF0C\u30003};", "010203"},
    {"\033[1mchar\033[0m t[] = {\033[0;31m1\033[m, 2};", "0102"},
    {"char t[2][3] = {{1, 2, 3}, {4}};", "010203040000"},
    {"char t[][32] = {{1, 2}, {3, 4}};", "01020304"},
    {"char t[2][1][2] = {{{1, 2}}, {{3, 4}}};", "01020304"},
    {"char t[4] = {1, 2};", "01020000"},
    {"const uint8_t t[] __attribute__((aligned(4))) = {1, 2};", "0102"},
    {"struct G t[] = {\"温\", 1, 2, {\"A\", {3, 4}}};", "01020304"},
    {"It's a table (see below:\nchar t[] = {1, 2};\nand that's all, 3, 4", "0102"},
    {"0x01,0x02,\n0x03, /* 4 */\n", "010203"},
    {"T: DB 0FFH, 0bH, 10, 00000011B, 0x04, $05 ; 6\n db FFH", "FF0B0A030405FF"},
    {"T: DB 1 2H, 3\n   4H 5\n PAGE1\n DB 6\n END", "010203040506"},
    {"char t[] = {'0', '\\n', __XX___X, \"\\xCE\\xC2\"};", "300A31CEC2"},
    {"char t[] = {B8(01000100), bin8(10000001), 2};", "448102"},
    {"#define W 5\nchar t[] = {W, 2};", "0502"},
    {"char t[] SECTION(\"t\") = \"\\0A\" /* 1 */ \"\\377\";", "0041FF00"},
    {"char t[2] = \"\\0A\";", "0041"},
    {"char hello[] = \"Hello, world\"; char t[] = {1};", "01"},
    {"uint16_t t[][2] = {{0x1234, 2}, {3}};", "1234000200030000"},
    {"int t[] = {1, 255};", "01FF"},
    {"G t[] = {[0] = {.a = 1, .b = 2}, [1] = {3, 4}};", "01020304"},
    {"#if A\nchar t[] P = {\n#elif B\n#if C\n#endif\n#else\nchar t[] = {\n#endif\n1};", "01"},
    {"char t[] = {\n#if 0\n1,\n#if A\n#else\n#endif\n#elif 1\n2,\n#else\n3,\n#endif\n4};", "0204"},
    {"char t[] = {6 * 8, 4 + (5 << 4), 1 | 6 & 3 ^ 1, 9 - 2 - 3, 7 / 2 % 2, 0x80 >> 1 + 1};",
     "305403040120"},
    {"char t[] = {~0x81, -129, 0 + (-2 << 4), (char)-1, (u8)320, (uint8_t)~0x81 >> 1, - -1};",
     "7E7FE0FF403F01"},
    {"#define W 1 + 2 // wide\n#define ROW {W * 3, \\\n W}\nchar t[][2] = {ROW, ROW};", "07030703"},
    {"#define NOTHING\n#define u unsigned char\nchar t[] = {NOTHING (u)1};", "01"},
    {"#define A 1\nchar t[] = {A,\n#undef A\n#define A 2\nA};", "0102"},
    {"char t[] = {(int8_t)-1, (int)-2, (INT8U)0x80 | 1, (unsigned char)0x180 >> 1, (short)256 / "
     "2};",
     "FFFE814080"},
    {"uint16_t t[] = {1 << 3, ~(1 << 3), (uint16_t)0x8000};", "0008FFF78000"},
    {"#define ON 0x100\nuint16_t t[] = {1, ON};", "00010100"},
    {"#define N 2\n#if 0\n#undef N\n#define N 1\n#endif\nchar t[][N] = {{1, 2}};", "0102"},
    {"#define X_______ 0x01\nchar t[] = {X_______};", "80"},
    {"#define N (1 + 1)\nchar t[N][N * 2 - 1] = {{1, 2, 3}};", "010203000000"},
    {"#if A\n#define N 4\n#else\n#define N 8\n#endif\nchar t[N] = {1};", "01"},
    {"t:\r.byte 1, 2\r.byte 3\r", "010203"},
};

static const Example refused[] = {
    {"char t[] = {1,\n0xO1};", "t.c:2: error: '0xO1' is not a number"},
    {"char t[] = {1, 0x1l};", "'0x1l' is not a number"},
    {"char t[] = {1, 08};", "'08' is not a number"},
    {"char t[] = {1, 0x100};", "does not fit in a byte"},
    {"char t[] = {1, 0x100000001};", "does not fit in a byte"},
    {"char t[] = {1, -257};", "a value comes to -257, which does not fit in a byte"},
    {"char t[] = {1, 1.5};", "'1.5' is not a number"},
    {"char t[] = {1, BLANK};", "write the value that it stands for"},
    {"char t[] = {0, 1 | ON};", "'ON' is not a number"},
    {"char t[] = {0, 1 || 2};", "'|' cannot be worked out"},
    {"char t[] = {0, 1 < 2};", "'<' cannot be worked out"},
    {"char t[] = {1 ? 2 : 3};", "'?' cannot be worked out"},
    {"char t[] = {0, !0};", "'!' cannot be worked out"},
    {"char t[] = {0, (INT8U)(0xF0 << 1) >> 4};", "'>' cannot be worked out"},
    {"char t[] = {0, ((signed char)0x80 | 1) / 2};", "'/' cannot be worked out"},
    {"uint32_t t[] = {0x80000000, (uint16_t)~1};", "this cast cannot be worked out"},
    {"char t[] = {0, 1 / 0};", "'/' cannot be worked out"},
    {"char t[] = {0, ~1 >> 1};", "'>' cannot be worked out"},
    {"char t[] = {0, 1 << 32};", "'<' cannot be worked out"},
    {"char t[] = {0, 0x10000 * 0x10000 / 0x10000000};", "'*' cannot be worked out"},
    {"char t[] = {0, (1, 2)};", "',' cannot be worked out"},
    {"char t[] = {1, (LAST) - 1};", "'LAST' is not a number"},
    {"#define F(x) 2\nchar t[] = {1, F(1)};", "'F' is not a number"},
    {"#define A 2\n#undef A\nchar t[] = {1, A};", "'A' is not a number"},
    {"#define A A + 1\n\nchar t[] = {1, A};", "t.c:3: error: 'A' is not a number"},
    {"char t[] = {1\n2};", "t.c:2: error: '2' has no comma before it"},
    {"char t[] = {1,, 2};", "is not a number"},
    {"char t[] = {1,\n#include \"more.h\"\n};", "brings in bytes from elsewhere"},
    {"char t[] = \"\\0\\1\" MORE;", "'MORE' interrupts the string"},
    {"char t[] = {1, [0] = 2};", "'[' puts a value out of its order"},
    {"char t[] = {1, 'AB'};", "is not a number"},
    {"char t[] = {1, 2", "has no closing brace"},
    {"char t[] = {1, /* 2 };", "has no closing brace"},
    {"char t[][2] = {{1, 2}, {3, 4, 5}};", "the array's rows hold 2"},
    {"T: DB 1, 0COH", "'0COH' is not a number"},
    {"T: DB 1,, 2", "two commas"},
    {"T: DB 1, 2\n17\n DB 3", "t.c:2: error: '17' stands alone"},
    {"T: DB 1\n MOV A, R0\n DB 2", "'MOV' interrupts the table"},
    {"T: DB 1\n DW 2", "write it as DB"},
    {"0x01, 0x02,\nsee the next page\n0x03,", "'see' interrupts the table"},
};

static TableSearch read_text(const char *text, FoundTable *table)
{
    Source source = source_from_text("t.c", text);
    return table_file_read(&source, &(TableChoice){0}, test_diag(), table);
}

START_TEST(each_notation_gives_its_bytes)
{
    FoundTable table;
    ck_assert_msg(read_text(readable[_i].text, &table) == TABLE_FOUND, "%s", test_messages());
    Buffer hex = {0};
    for (size_t i = 0; i < table.bytes.size; i++) {
        buffer_printf(&hex, "%02X", table.bytes.bytes[i]);
    }
    ck_assert_str_eq(buffer_text(&hex), readable[_i].expected);
    buffer_free(&hex);
    found_free(&table);
}
END_TEST

START_TEST(what_is_uncertain_is_refused)
{
    FoundTable table;
    ck_assert_int_eq(read_text(refused[_i].text, &table), TABLE_REFUSED);
    assert_says(refused[_i].expected);
    found_free(&table);
}
END_TEST

static const Example doubtful[] = {
    {"char t[4] = {1, 2};", "declared with 4 bytes and lists 2"},
    {"char t[1] = {1, 2};", "declared with 1 bytes but lists 2"},
    {"char t[][3] = {{1, 2, 3},\n{4, 5}};", "t.c:2: warning: this row has 2 bytes"},
    {"char t[] = {1, // \\\n 2,\n 3};", "ends in a backslash"},
    {"char t[] = {1,\n#if BIG\n2,\n#endif\n};",
     "t.c:2: warning: the first branch of this condition"},
    {"#if A\nchar t[] = {1,\n#else\nchar t[] = {2,\n#endif\n3};",
     "t.c:3: warning: the first branch"},
    {"#if A\n#define ON 1\n#else\n#define ON 0\n#endif\nchar t[] = {ON};",
     "t.c:6: warning: ON depends on a condition"},
    {"#define ON 1\n#ifdef A\n#undef ON\n#define ON 0\n#endif\nchar t[] = {ON};",
     "ON depends on a condition"},
    {"#define ON 1\n#ifdef A\n#undef ON\n#endif\nchar t[] = {ON};", "ON depends on a condition"},
};

START_TEST(what_a_compiler_would_let_pass_gets_a_warning)
{
    FoundTable table;
    ck_assert_int_eq(read_text(doubtful[_i].text, &table), TABLE_FOUND);
    assert_says(doubtful[_i].expected);
    found_free(&table);
}
END_TEST

/* Each character is followed by its glyph's start and size. */
static const Example named[] = {
    {"char t[] = {1, 2, /*\"温\",0*/\n 3, 4, /*\"度\",1*/};", "温0+2度2+2"},
    {"char t[] = {\n/*--  文字:  温  --*/ 1, 2,\n/*-- 文字: 9 --*/ 3,\n/*--  文字:     --*/ 4};",
     "温0+292+1 3+1"},
    {"char t[] = {1, // 0x27 '\\''\n 2, // 92 '\\\\'\n 3, // '''\n};", "'0+1\\1+1'2+1"},
    {"char t[] = {1, /* 'A' character */\n 2, // 'B' is a character too\n};", "A0+1B1+1"},
    {"char t[] = {1, // sp\n 2, // !\n};", " 0+1!1+1"},
    {"char t[] = {\"温\", 1, 2, /*\"温\",0*/\n \"度\", 3, 4, /*\"度\",1*/\n};", "温0+2度2+2"},
    {"char t[] = {\"温\", 1,\n 2, /*\"温\",0*/\n \"度\", 3,\n 4, /*\"度\",1*/\n};", "温0+2度2+2"},
    {"char t[] = {\"温\", 1,\n \"温\", 2};", "温0+1温1+1"},
    {"/* U+4E2D */ char a[] = {1, 2};\n// 文\nchar b[] = {3, 4};", "中0+2文2+2"},
    {"char t[] = {1, // 0x41 A\n 2, // Code for char B\n 3, // -C-\n 4, // 3 D\n 5, // 温(4)\n};",
     "A0+1B1+1C2+1D3+1温4+1"},
    {"char t[] = {\n// @0 'A'\n1, // #\n2, // #\n// @2 'B'\n3, // #\n};", "A0+2B2+1"},
    {"char t[] = {1, // a note\n 2, // 0x01,0x02,/*\"A\"*/\n};", ""},
    {"G t[] = {\"\\\\\", 1, \"\\\"\", 2};", "\\0+1\"1+1"},
    {"char t[] = {1 /* A */, 2 // B\n};", "A0+1B1+1"},
    {"char t[][2] = {['Z'] = {1, 2}, ['A'] = {3, 4}};", "Z0+2A2+2"},
    {"char t[2 * 1] = {1, // A\n 2}; // B", "A0+1B1+1"},
    {"char t[] = {1, // A\n 2, 3};", ""},
    {"/* <U+56FE>.png: a picture */\nchar t[] = {1, 2};", ""},
};

START_TEST(comments_name_glyphs)
{
    FoundTable table;
    ck_assert_int_eq(read_text(named[_i].text, &table), TABLE_FOUND);
    GlyphNames marks = glyph_names(&table);
    GlyphSpanList names = glyph_names_cut(&marks, table.bytes.size);
    Buffer text = {0};
    for (size_t i = 0; i < names.count; i++) {
        utf8_append(&text, names.items[i].character);
        buffer_printf(&text, "%zu+%zu", names.items[i].start, names.items[i].bytes);
    }
    ck_assert_str_eq(buffer_text(&text), named[_i].expected);
    buffer_free(&text);
    free(names.items);
    free(marks.list.items);
    found_free(&table);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_notation_gives_its_bytes, 0, COUNT_OF(readable));
    tcase_add_loop_test(tests, what_is_uncertain_is_refused, 0, COUNT_OF(refused));
    tcase_add_loop_test(tests, what_a_compiler_would_let_pass_gets_a_warning, 0,
                        COUNT_OF(doubtful));
    tcase_add_loop_test(tests, comments_name_glyphs, 0, COUNT_OF(named));
}

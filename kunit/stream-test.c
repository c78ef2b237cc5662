// SPDX-License-Identifier: GPL-2.0
/* Bytes to a page, with no device. */

#include <kunit/test.h>
#include <linux/prandom.h>

#include "../drivers/linedisp/text/page.h"
#include "../drivers/linedisp/text/stream.h"

#define E	"\033"
#define LCD	E "[L"
#define TEXT_MAX 256

/* Each of @files is opened, written and closed in turn. A leading '>' makes it O_APPEND. */
struct stream_case {
	const char *desc;
	const char *files[3];
	const char *page;
	unsigned int rows;
	size_t len;
};

static const struct stream_case stream_cases[] = {
	{ "a new file replaces", { "long\nold\n", "A\n" }, "A\n" },
	{ "append adds a row", { "A\n", ">B\n" }, "A\nB\n" },
	{ "append goes on in an unended row", { "A", ">B" }, "AB\n" },
	{ "a newline alone blanks", { "A\nB\n", "\n" }, "\n" },
	{ "CRLF alone blanks", { "A\nB\n", "\r\n" }, "\n" },
	{ "colour alone changes nothing", { "A\n", E "[0m" }, "A\n" },
	{ "a command keeps the text", { "A\nB\n", LCD "-\n" }, "A\nB\n" },
	{ "echoing a command adds no row", { "A\n", LCD "+\n", ">B" }, "A\nB\n" },
	{ "echoing a command erases nothing", { "abc" E "[H", LCD "+\n" }, "abc\n" },
	{ "a move keeps the page", { "abc\ndef\n", E "[2;2HX" }, "abc\ndXf\n" },
	{ "colour does not keep the page", { "abc\ndef\n", E "[31mX" }, "X\n" },
	{ "trailing newlines", { "A\nB\nC\n\n\n\n" }, "A\nB\nC\n" },
	{ "a blank row", { "1\n2\n3", "A\n\nB" }, "A\n\nB\n" },
	{ "a blank row after a move", { "1\n2\n3", E "[HA\n\nB" }, "A\n\nB\n" },
	{ "rows move up", { "A\nB\nC\nD\n" }, "B\nC\nD\n" },
	{ "many newlines", { "A\n\n\n\n\n\nB" }, "\n\nB\n" },
	{ "one row", { "long\nB\n" }, "B\n", 1 },
	{ "newline erases the rest", { "abcdef\nx", E "[HXY\n" }, "XY\nx\n" },
	{ "return overwrites", { "100%\r9%" }, "9%\n" },
	{ "return alone", { "50%\r" }, "50%\n" },
	{ "return before newline", { "AB\r\nC\r\r\n" }, "AB\nC\n" },
	{ "tab", { "A\tB" }, "A B\n" },
	{ "backspace", { "ABC\b\bD" }, "AD\n" },
	{ "backspace inside", { "ABC" LCD "x2;\b" }, "A C\n" },
	{ "backspace at the edge", { "\b\bA" }, "A\n" },
	{ "form feed", { "AB\nC\fD" }, "D\n" },
	{ "ESC[2J", { "AB\nC" E "[2JD" }, "D\n" },
	{ "clear", { "AB\nC", E "[H" E "[2J" E "[3J" }, "\n" },
	{ "busybox clear", { "AB\nC", E "[H" E "[J" }, "\n" },
	{ "ESC[H", { "ABC" E "[HX" }, "XBC\n" },
	{ "ESC[r;cH pads", { E "[3;4HX" }, "\n\n   X\n" },
	{ "ESC[;cH", { E "[;2HX" }, " X\n" },
	{ "ESC[r;cH is clamped", { E "[99;99999999999HX" }, "\n\n         X\n" },
	{ "a long row is wider", { "0123456789ab" E "[1;99HX" }, "0123456789aX\n" },
	{ "one row: a move after the newline", { "12:34\n", LCD "x3;56" }, "12:56\n", 1 },
	{ "one row: right after the newline", { "12:34\n", LCD "r" E "[2C5" }, "12:54\n", 1 },
	{ "one row: ESC[G after the newline", { "12:34\n", E "[5G9" }, "12:39\n", 1 },
	{ "one row: up and again", { "100%\n" E "[A9%\n" }, "9%\n", 1 },
	{ "more rows: a move after the newline", { "AB\n", LCD "x1;C" }, "AB\n C\n" },
	{ "ESC[A", { "AB\nCD" E "[AX" }, "ABX\nCD\n" },
	{ "ESC[nA from below the last row", { "A\nB\nC\n" E "[2AX" }, "A\nX\nC\n" },
	{ "ESC[nA is clamped", { "A\nB" E "[9AX" }, "AX\nB\n" },
	{ "ESC[B", { "A" E "[BX" E "[9BY" }, "A\n X\n  Y\n" },
	{ "ESC[nC", { "A" E "[0CB" E "[2CC" E "[99CD" }, "A B  C   D\n" },
	{ "ESC[nD", { "ABCD" E "[2DX" E "[99DY" }, "YBXD\n" },
	{ "ESC[nG", { "ABCD" E "[GX" E "[3GY" }, "XBYD\n" },
	{ "a relative move keeps the page", { "AB\nC", E "[DX" }, "AB\nX\n" },
	{ "ESC[K", { "ABCD" E "[1;3H" E "[K" }, "AB\n" },
	{ "ESC[1K", { "ABCD" E "[1;2H" E "[1K" }, "  CD\n" },
	{ "ESC[2K", { "ABCD" E "[2KX" }, "    X\n" },
	{ "return and ESC[K", { "ABCD\r" E "[K" }, "\n" },
	{ "ESC[K after the last row", { "A\n" E "[K" }, "A\n", 1 },
	{ "ESC[J", { "AB\nCD\nEF" E "[2;2H" E "[J" }, "AB\nC\n" },
	{ "ESC[1J", { "AB\nCD\nEF" E "[2;1H" E "[1J" }, "\n D\nEF\n" },
	{ "ESC[J after the last row", { "A\nB\nC\n" E "[J" }, "A\nB\nC\n" },
	{ "titles", { E "]0;title\aA" E "]2;é" E "\\B" }, "AB\n" },
	{ "tput sgr0", { "A" E "(B" E "[mB" }, "AB\n" },
	{ "other sequences", { "A" E "[?25l" E "[2S" E "7" E "[3LB" E "[?1HC" }, "ABC\n" },
	{ "other controls", { "A\a\001\016\177\302\205B" }, "AB\n" },
	{ "an escape ends with its line", { "A" E "]0;oops\nB" E "[12\nC" }, "A\nB\nC\n" },
	{ "an escape ends with its file", { "A" E "]0;", ">B" }, "AB\n" },
	{ "lcd move", { LCD "x2y1;A" LCD "y2;B" LCD "x0;C" }, "\n  A\nC  B\n" },
	{ "lcd move is clamped", { LCD "y7x77;A" }, "\n\n         A\n" },
	{ "a bad lcd move", { "A" LCD "x5z;B" }, "AB\n" },
	{ "lcd left and right", { "ABC" LCD "l" LCD "lX" LCD "r" LCD "rY" }, "AXC Y\n" },
	{ "lcd erase", { "ABC" LCD "x1;" LCD "k" }, "A\n" },
	{ "lcd reset", { "A\nB" LCD "IC" }, "C\n" },
	{ "lcd fonts and lines", { "A" LCD "F" LCD "f" LCD "N" LCD "nB" }, "AB\n" },
	{ "a defined glyph", { LCD "G10102;A\001\002" }, "A\001\n" },
	{ "a glyph beyond the slots", { LCD "G80102;A" LCD "G;" }, "A\n" },
	{ "Windows-1252", { "\200\223x\224\351" }, "€“x”é\n" },
	{ "an unfinished sequence", { "A\342\202" }, "Aâ‚\n" },
	{ "an over-long sequence", { "\340\200\257" }, "à€¯\n" },
	{ "a surrogate in UTF-8", { "\355\240\200" }, "í\302\240€\n" },
	{ "y and thorn are no mark", { "\377A\376" }, "ÿAþ\n" },
	{ "a byte-order mark", { "\357\273\277A" }, "A\n" },
	{ "UTF-16LE", { "\377\376A\0\351\0\r\0\n\0\x3d\xd8\0\xde" }, "Aé\n😀\n", .len = 14 },
	{ "UTF-16BE", { "\376\377\0A\x20\xac" }, "A€\n", .len = 6 },
	{ "a UTF-16 mark later on", { "ok\nab\377\376\nhello\n" }, "ok\nabÿþ\nhello\n" },
	{ "a UTF-16 mark one byte in", { "a\376\377b" }, "aþÿb\n" },
	{ "a stray byte in UTF-16LE", { "\377\376Z\n\0B\0" }, "\340\251\232\nB\n", .len = 7 },
	{ "a stray byte in UTF-16BE", { "\376\377\1\0\n\0B" }, "Ā\nB\n", .len = 7 },
	{ "lone surrogates", { "\377\376\x3d\xd8Z\0\0\xde\x3d\xd8" }, "�Z��\n", .len = 10 },
	{ "a combining accent", { "e\314\201A\314\212" }, "éÅ\n" },
	{ "an accent with no composed form", { "x\314\201\bq\314\201" }, "q\314\201\n" },
	{ "an accent with no letter", { "A\n\314\201B" }, "A\nB\n" },
	{ "no width", { "A\342\200\213\357\270\217\302\255B" }, "AB\n" },
};

KUNIT_ARRAY_PARAM_DESC(stream, stream_cases, desc);

static void free_page_rows(void *page)
{
	linedisp_page_free(page);
}

static struct linedisp_page *new_page(struct kunit *test, unsigned int rows)
{
	struct linedisp_page *page = kunit_kzalloc(test, sizeof(*page), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, page);
	page->num_rows = rows;
	page->num_cols = 10;
	page->num_glyphs = 8;
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, free_page_rows, page), 0);

	return page;
}

static void expect_page(struct kunit *test, struct linedisp_page *page, const char *expected)
{
	char text[TEXT_MAX] = "";

	linedisp_page_text(page, text, sizeof(text) - 1);
	KUNIT_EXPECT_STREQ(test, text, expected);
}

/* In pieces of @piece bytes; with the least piece, the page also settles after each. */
static void send_file(struct kunit *test, struct linedisp_page *page, const char *bytes, size_t len,
		      size_t piece)
{
	struct linedisp_stream stream = { .keeps_page = *bytes == '>' };

	for (size_t pos = stream.keeps_page; pos < len; pos += piece) {
		KUNIT_ASSERT_EQ(test, 0, linedisp_stream_write(&stream, page, bytes + pos,
							       min(piece, len - pos)));
		if (piece == 1)
			linedisp_page_settle(page);
	}
	KUNIT_ASSERT_EQ(test, linedisp_stream_end(&stream, page), 0);
}

static void stream_gives_page(struct kunit *test)
{
	const struct stream_case *c = test->param_value;

	for (size_t piece = 1; piece <= TEXT_MAX; piece *= TEXT_MAX) {
		struct linedisp_page *page = new_page(test, c->rows ?: 3);

		for (unsigned int i = 0; i < ARRAY_SIZE(c->files) && c->files[i]; i++)
			send_file(test, page, c->files[i], c->len ?: strlen(c->files[i]), piece);
		expect_page(test, page, c->page);
	}
}

static void old_text_stays_until_its_newline(struct kunit *test)
{
	struct linedisp_page *page = new_page(test, 3);
	struct linedisp_stream stream = { };

	send_file(test, page, "abcd\nefgh", 9, 9);
	linedisp_stream_write(&stream, page, "XY", 2);
	expect_page(test, page, "XYcd\nefgh\n");
	linedisp_stream_write(&stream, page, "\n", 1);
	expect_page(test, page, "XY\nefgh\n");
	linedisp_stream_end(&stream, page);
	expect_page(test, page, "XY\n");
}

static void fast_redrawing_erases_older_text(struct kunit *test)
{
	struct linedisp_page *page = new_page(test, 1);
	struct linedisp_stream stream = { };

	linedisp_stream_write(&stream, page, "100%\r9%\r8%", 10);
	expect_page(test, page, "8%\n");
	linedisp_stream_write(&stream, page, "\flonger\fAB\f\fC", 14);
	expect_page(test, page, "CB\n");
}

/* Erasing keeps count of blank blocks of 64, so this goes across several, twice. */
static void a_long_row_is_erased_exactly(struct kunit *test)
{
	struct linedisp_page *page = new_page(test, 1);
	struct linedisp_stream stream = { };
	const char *edits = E "[1;140H" E "[1K" E "[1;150H" E "[1K"
			    E "[1;71HA" E "[1;130HB" E "[1;100H" E "[1K";

	for (unsigned int i = 0; i < 200; i++)
		linedisp_stream_write(&stream, page, "x", 1);
	linedisp_stream_write(&stream, page, edits, strlen(edits));
	for (unsigned int i = 0; i < 200; i++)
		KUNIT_EXPECT_EQ_MSG(test, page->rows[0].chars[i],
				    i >= 150 ? 'x' : i == 129 ? 'B' : ' ', "%u", i);
}

static void text_is_cut_at_a_character(struct kunit *test)
{
	struct linedisp_page *page = new_page(test, 3);
	char text[8] = "";

	send_file(test, page, "a€€\nb", 9, 9);
	KUNIT_EXPECT_EQ(test, linedisp_page_text(page, text, 7), 5);
	KUNIT_EXPECT_STREQ(test, text, "a€\n");
}

static size_t random_stream(struct rnd_state *rnd, char *bytes)
{
	static const char *const tokens[] = {
		"a", "bc", "12:34", " ", "é", "€", "\314\201", "\351", "\342\202",
		"\n", "\n", "\r",
		"\b", "\t", "\f", "\001", E, E "[", E "[H", E "[2;5H", E "[K", E "[1K", E "[J",
		E "[1J", E "[2J", E "[1;31m", E "]0;t", "\a", LCD, LCD "x3y1;", LCD "x", "7;",
		LCD "l", LCD "r", LCD "k", LCD "G11f;", LCD "L", LCD "C", LCD "d",
	};
	size_t len = 0;

	if (!(prandom_u32_state(rnd) % 16))
		len = strscpy(bytes, "\377\376", TEXT_MAX);
	while (len < 80)
		len += strscpy(bytes + len, tokens[prandom_u32_state(rnd) % ARRAY_SIZE(tokens)],
			       TEXT_MAX - len);

	return len;
}

static void any_cut_gives_the_same_page(struct kunit *test)
{
	char bytes[TEXT_MAX], expected[TEXT_MAX];
	struct rnd_state rnd;

	prandom_seed_state(&rnd, 6);
	for (unsigned int rows = 1; rows <= 3; rows++) {
		struct linedisp_page *whole = new_page(test, rows), *cut = new_page(test, rows);

		for (unsigned int round = 0; round < 1000; round++) {
			struct linedisp_stream stream = { };
			size_t len = random_stream(&rnd, bytes), piece;

			send_file(test, whole, bytes, len, len);
			for (size_t pos = 0; pos < len; pos += piece) {
				piece = min_t(size_t, len - pos, 1 + prandom_u32_state(&rnd) % 5);
				linedisp_stream_write(&stream, cut, bytes + pos, piece);
				if (prandom_u32_state(&rnd) % 2)
					linedisp_page_settle(cut);
			}
			linedisp_stream_end(&stream, cut);

			expected[linedisp_page_text(whole, expected, TEXT_MAX - 1)] = '\0';
			expect_page(test, cut, expected);
			KUNIT_ASSERT_EQ(test, cut->row, whole->row);
			KUNIT_ASSERT_EQ(test, cut->newlines, whole->newlines);
			KUNIT_ASSERT_EQ(test, cut->col, whole->col);
		}
	}
}

static struct kunit_case stream_tests[] = {
	KUNIT_CASE_PARAM(stream_gives_page, stream_gen_params),
	KUNIT_CASE(old_text_stays_until_its_newline),
	KUNIT_CASE(fast_redrawing_erases_older_text),
	KUNIT_CASE(a_long_row_is_erased_exactly),
	KUNIT_CASE(text_is_cut_at_a_character),
	KUNIT_CASE(any_cut_gives_the_same_page),
	{ }
};

static struct kunit_suite stream_suite = {
	.name = "linedisp-stream",
	.test_cases = stream_tests,
};

kunit_test_suite(stream_suite);

// SPDX-License-Identifier: GPL-2.0
/* Bytes to a page, with no device. */

#include <kunit/test.h>

#include "../../rig/sim.h"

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
	{ "colour alone changes nothing", { "A\n", ESC "[0m" }, "A\n" },
	{ "a command keeps the text", { "A\nB\n", LCD "-\n" }, "A\nB\n" },
	{ "echoing a command adds no row", { "A\n", LCD "+\n", ">B" }, "A\nB\n" },
	{ "echoing a command erases nothing", { "abc" ESC "[H", LCD "+\n" }, "abc\n" },
	{ "a move keeps the page", { "abc\ndef\n", ESC "[2;2HX" }, "abc\ndXf\n" },
	{ "colour does not keep the page", { "abc\ndef\n", ESC "[31mX" }, "X\n" },
	{ "trailing newlines", { "A\nB\nC\n\n\n\n" }, "A\nB\nC\n" },
	{ "a blank row", { "1\n2\n3", "A\n\nB" }, "A\n\nB\n" },
	{ "a blank row after a move", { "1\n2\n3", ESC "[HA\n\nB" }, "A\n\nB\n" },
	{ "rows move up", { "A\nB\nC\nD\n" }, "B\nC\nD\n" },
	{ "many newlines", { "A\n\n\n\n\n\nB" }, "\n\nB\n" },
	{ "one row", { "long\nB\n" }, "B\n", 1 },
	{ "newline erases the rest", { "abcdef\nx", ESC "[HXY\n" }, "XY\nx\n" },
	{ "return overwrites", { "100%\r9%" }, "9%\n" },
	{ "return alone", { "50%\r" }, "50%\n" },
	{ "return before newline", { "AB\r\nC\r\r\n" }, "AB\nC\n" },
	{ "tab", { "A\tB" }, "A B\n" },
	{ "backspace", { "ABC\b\bD" }, "AD\n" },
	{ "backspace inside", { "ABC" LCD "x2;\b" }, "A C\n" },
	{ "backspace at the edge", { "\b\bA" }, "A\n" },
	{ "form feed", { "AB\nC\fD" }, "D\n" },
	{ "ESC[2J", { "AB\nC" ESC "[2JD" }, "D\n" },
	{ "clear", { "AB\nC", ESC "[H" ESC "[2J" ESC "[3J" }, "\n" },
	{ "busybox clear", { "AB\nC", ESC "[H" ESC "[J" }, "\n" },
	{ "ESC[H", { "ABC" ESC "[HX" }, "XBC\n" },
	{ "ESC[r;cH pads", { ESC "[3;4HX" }, "\n\n   X\n" },
	{ "ESC[;cH", { ESC "[;2HX" }, " X\n" },
	{ "ESC[r;cH is clamped", { ESC "[99;99999999999HX" }, "\n\n         X\n" },
	{ "a long row is wider", { "0123456789ab" ESC "[1;99HX" }, "0123456789aX\n" },
	{ "one row: a move after the newline", { "12:34\n", LCD "x3;56" }, "12:56\n", 1 },
	{ "one row: right after the newline", { "12:34\n", LCD "r" ESC "[2C5" }, "12:54\n", 1 },
	{ "one row: ESC[G after the newline", { "12:34\n", ESC "[5G9" }, "12:39\n", 1 },
	{ "one row: up and again", { "100%\n" ESC "[A9%\n" }, "9%\n", 1 },
	{ "more rows: a move after the newline", { "AB\n", LCD "x1;C" }, "AB\n C\n" },
	{ "ESC[A", { "AB\nCD" ESC "[AX" }, "ABX\nCD\n" },
	{ "ESC[nA from below the last row", { "A\nB\nC\n" ESC "[2AX" }, "A\nX\nC\n" },
	{ "ESC[nA is clamped", { "A\nB" ESC "[9AX" }, "AX\nB\n" },
	{ "ESC[B", { "A" ESC "[BX" ESC "[9BY" }, "A\n X\n  Y\n" },
	{ "ESC[nC", { "A" ESC "[0CB" ESC "[2CC" ESC "[99CD" }, "A B  C   D\n" },
	{ "ESC[nD", { "ABCD" ESC "[2DX" ESC "[99DY" }, "YBXD\n" },
	{ "ESC[nG", { "ABCD" ESC "[GX" ESC "[3GY" }, "XBYD\n" },
	{ "a relative move keeps the page", { "AB\nC", ESC "[DX" }, "AB\nX\n" },
	{ "ESC[K", { "ABCD" ESC "[1;3H" ESC "[K" }, "AB\n" },
	{ "ESC[1K", { "ABCD" ESC "[1;2H" ESC "[1K" }, "  CD\n" },
	{ "ESC[2K", { "ABCD" ESC "[2KX" }, "    X\n" },
	{ "return and ESC[K", { "ABCD\r" ESC "[K" }, "\n" },
	{ "ESC[K after the last row", { "A\n" ESC "[K" }, "A\n", 1 },
	{ "ESC[J", { "AB\nCD\nEF" ESC "[2;2H" ESC "[J" }, "AB\nC\n" },
	{ "ESC[1J", { "AB\nCD\nEF" ESC "[2;1H" ESC "[1J" }, "\n D\nEF\n" },
	{ "ESC[J after the last row", { "A\nB\nC\n" ESC "[J" }, "A\nB\nC\n" },
	{ "titles", { ESC "]0;title\aA" ESC "]2;é" ESC "\\B" }, "AB\n" },
	{ "a title that is called off", { ESC "]0;t\030A" ESC "]0;t\032B" }, "AB\n" },
	{ "a parameter with parts", { "A" ESC "[1:2CB" }, "AB\n" },
	{ "the console's palette", { ESC "]RA" ESC "]P1ff0000B" ESC "PRx\aC" }, "ABC\n" },
	{ "tput sgr0", { "A" ESC "(B" ESC "[mB" }, "AB\n" },
	{ "other sequences", { "A" ESC "[?25l" ESC "[22;0;0t" ESC "7" ESC "=B" ESC "[?1HC" },
	  "ABC\n" },
	{ "other controls", { "A\a\001\016\177\302\205B" }, "AB\n" },
	{ "an escape ends with its line", { "A" ESC "]0;oops\nB" ESC "[12\nC" }, "A\nB\nC\n" },
	{ "an escape ends with its file", { "A" ESC "]0;", ">B" }, "AB\n" },
	{ "lcd move", { LCD "x2y1;A" LCD "y2;B" LCD "x0;C" }, "\n  A\nC  B\n" },
	{ "lcd move is clamped", { LCD "y7x77;A" }, "\n\n         A\n" },
	{ "the last x counts", { LCD "x1y1x2;A" }, "\n  A\n" },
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
	{ "an accent leaves the last page alone", { "e", "\314\201" }, "e\n" },
	{ "no width", { "A\342\200\213\357\270\217\302\255B" }, "AB\n" },
};

KUNIT_ARRAY_PARAM_DESC(stream, stream_cases, desc);

static void stream_gives_page(struct kunit *test)
{
	const struct stream_case *c = test->param_value;

	/* Whole, byte by byte, and so slowly that the rows settle after each byte. */
	for (unsigned int way = 0; way < 3; way++) {
		struct sim *sim = sim_new(test, c->rows ?: 3, NULL);

		for (unsigned int i = 0; i < ARRAY_SIZE(c->files) && c->files[i]; i++) {
			const char *bytes = c->files[i], *end = bytes + (c->len ?: strlen(bytes));

			sim->files[0].pen.keeps_page = *bytes == '>';
			for (bytes += *bytes == '>'; bytes < end; bytes = way ? bytes + 1 : end) {
				KUNIT_ASSERT_EQ(test, sim_write(sim, 0, bytes,
								way ? 1 : end - bytes), 0);
				sim_wait(sim, way == 2 ? 300 : 0);
			}
			sim_close(sim, 0);
		}
		KUNIT_EXPECT_STREQ_MSG(test, sim_message(sim), c->page, "way %u", way);
	}
}

/* Erasing keeps count of blank blocks of 64, so this goes across several, twice. */
static void a_long_row_is_erased_exactly(struct kunit *test)
{
	struct sim *sim = sim_new(test, 1, NULL);
	char row[202] = "";

	memset(row, 'x', 200);
	KUNIT_ASSERT_EQ(test, sim_write(sim, 0, row, 200), 0);
	sim_step(sim, "A:" ESC "[1;140H" ESC "[1K" ESC "[1;150H" ESC "[1K"
		ESC "[1;71HA" ESC "[1;130HB" ESC "[1;100H" ESC "[1K");

	memset(row, ' ', 150);
	row[129] = 'B';
	row[200] = '\n';
	KUNIT_EXPECT_STREQ(test, sim_message(sim), &row[0]);
}

static void expect_row(struct sim *sim, size_t blanks, const char *ch, size_t count)
{
	const char *text = sim_message(sim);

	KUNIT_EXPECT_EQ(sim->test, strspn(text, " "), blanks);
	KUNIT_EXPECT_EQ(sim->test, strspn(text + blanks, ch), count);
}

/* Repeated and moved characters come into blocks that were blank, and must be erased there. */
static void terminal_edits_work_on_256_characters(struct kunit *test)
{
	struct sim *sim = sim_new(test, 1, NULL);

	sim_step(sim, "A:" ESC "[1;9r" ESC "[200Gx" ESC "[Hy" ESC "[190b" ESC "[190G" ESC "[1K");
	expect_row(sim, 190, "y", 1);
	sim_step(sim, "A:" ESC "[H" ESC "[J" ESC "[200Gx" ESC "[H" ESC "[100P" ESC "[150Gz"
		ESC "[2D" ESC "[1K");
	expect_row(sim, 149, "z", 1);

	sim_step(sim, "A:\fx" ESC "[255b" ESC "[H" ESC "[P");
	expect_row(sim, 0, "x", 255);
	sim_step(sim, "A:\fx" ESC "[999b" ESC "[H" ESC "[P");
	expect_row(sim, 0, "x", 257);
}

static void text_is_cut_at_a_character(struct kunit *test)
{
	struct sim *sim = sim_new(test, 3, NULL);
	char text[8] = "";

	sim_step(sim, ">a€€\nb");
	KUNIT_EXPECT_EQ(test, linedisp_screen_text(sim_top(sim), text, 7), 5);
	KUNIT_EXPECT_STREQ(test, text, "a€\n");
}

static struct kunit_case stream_tests[] = {
	KUNIT_CASE_PARAM(stream_gives_page, stream_gen_params),
	KUNIT_CASE(a_long_row_is_erased_exactly),
	KUNIT_CASE(terminal_edits_work_on_256_characters),
	KUNIT_CASE(text_is_cut_at_a_character),
	{ }
};

static struct kunit_suite stream_suite = {
	.name = "linedisp-text-stream",
	.test_cases = stream_tests,
};

kunit_test_suite(stream_suite);

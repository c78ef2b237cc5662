// SPDX-License-Identifier: GPL-2.0
/* What each escape sequence does, once it is whole. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "draft.h"

#define FLASH_MS	4000
#define GLYPH_DOTS	GENMASK(LINEDISP_GLYPH_WIDTH - 1, 0)
#define MODE_ALT_SCREEN	1049

static int linedisp_run_csi(struct linedisp_draft *draft, const struct linedisp_escape *esc)
{
	int count = max(esc->params[0], 1U), span = min_t(int, count, LINEDISP_TERMINAL_COLS);
	struct linedisp_screen *screen = linedisp_target(draft);
	struct linedisp_pen *pen = &draft->stream.pen;
	/* These go up or to the left, and their twins the other way. */
	int sign = strchr("ADFLPT", esc->letter) ? -1 : 1;

	switch (esc->letter) {
	case 'A':
	case 'B':
		linedisp_move_down(linedisp_take_own_cursor(draft), sign * count);
		break;
	case 'C':
	case 'D':
		linedisp_move_right(linedisp_take_own_cursor(draft), sign * count);
		break;
	case 'E':
	case 'F':
		linedisp_move_down(linedisp_take_own_cursor(draft), sign * count);
		linedisp_move_to_col(screen, 0);
		break;
	case 'G':
	case '`':
		linedisp_move_to_col(linedisp_take_own_cursor(draft), count - 1);
		break;
	case 'd':
		linedisp_move_to_row(linedisp_take_own_cursor(draft), count - 1);
		break;
	case 'H':
	case 'f':
		linedisp_move_to_row(linedisp_take_own_cursor(draft), count - 1);
		linedisp_move_to_col(screen, max(esc->params[1], 1U) - 1);
		break;
	case 'J':
		if (esc->params[0] == LINEDISP_ERASE_ALL)
			linedisp_form_feed(draft);
		else if (esc->params[0] < LINEDISP_ERASE_ALL)
			linedisp_erase_in_page(linedisp_take_cursor(draft), esc->params[0]);
		break;
	case 'K':
		if (esc->params[0] <= LINEDISP_ERASE_ALL)
			linedisp_erase_in_row(linedisp_take_cursor(draft), esc->params[0]);
		break;
	case 'X':
		linedisp_erase_chars(linedisp_take_cursor(draft), span);
		break;
	case '@':
	case 'P':
		return linedisp_insert_chars(linedisp_take_cursor(draft), sign * span);
	case 'L':
	case 'M':
		linedisp_take_cursor(draft);
		linedisp_scroll_region(screen, linedisp_cursor_row(screen), sign * span);
		break;
	case 'S':
	case 'T':
		linedisp_take_cursor(draft);
		linedisp_scroll_region(screen, screen->cursor->terminal.top, sign * span);
		break;
	case 'b':
		if (pen->last_char.code)
			return linedisp_put_char(linedisp_begin_text(draft), pen->last_char, span);
		break;
	case 'm':
		pen->blinks = linedisp_escape_blinks(esc, pen->blinks);
		break;
	case 'r':
		if (esc->params[1] >= count)
			linedisp_set_region(linedisp_take_own_cursor(draft), count, esc->params[1]);
		else if (!esc->params[0] && !esc->params[1])
			linedisp_end_terminal(linedisp_take_cursor(draft));
		break;
	}

	return 0;
}

static void linedisp_run_short(struct linedisp_draft *draft, char letter)
{
	struct linedisp_pen *pen = &draft->stream.pen;
	struct linedisp_screen *screen;

	switch (letter) {
	case '7':
		screen = linedisp_take_cursor(draft);
		pen->saved_row = linedisp_cursor_row(screen);
		pen->saved_col = linedisp_cursor_col(screen);
		break;
	case '8':
		screen = linedisp_take_own_cursor(draft);
		linedisp_move_to_row(screen, pen->saved_row);
		linedisp_move_to_col(screen, 0);
		linedisp_move_right(screen, pen->saved_col);
		break;
	case 'D':
	case 'M':
		linedisp_index(linedisp_take_own_cursor(draft), letter == 'D' ? 1 : -1);
		break;
	}
}

static int linedisp_begin_cover(struct linedisp_draft *draft)
{
	struct linedisp_stream *stream = &draft->stream;

	if (!stream->cover) {
		stream->cover = linedisp_screen_new(draft->own->layout, draft->own->now);
		if (!stream->cover)
			return -ENOMEM;
		stream->cover->writer = draft->own->writer;
		stream->saved_pen = stream->pen;
	}

	linedisp_new_page(linedisp_take_cursor(draft));
	stream->pen.keeps_page = true;
	stream->pen.line = LINEDISP_COMMAND_LINE;
	draft->raises_cover = true;

	return 0;
}

static int linedisp_run_mode(struct linedisp_draft *draft, const struct linedisp_escape *esc)
{
	struct linedisp_stream *stream = &draft->stream;
	bool is_alt_screen = false;

	for (unsigned int i = 0; i <= esc->last; i++)
		is_alt_screen |= esc->params[i] == MODE_ALT_SCREEN;
	if (!is_alt_screen || (esc->letter != 'h' && esc->letter != 'l'))
		return 0;

	if (esc->letter == 'h' && !stream->is_message)
		return linedisp_begin_cover(draft);

	if (stream->cover) {
		linedisp_screen_free(stream->cover);
		stream->cover = NULL;
		stream->pen = stream->saved_pen;
	}
	if (stream->pen.line == LINEDISP_EMPTY_LINE)
		stream->pen.line = LINEDISP_COMMAND_LINE;

	return 0;
}

static void linedisp_define_glyph(struct linedisp_switches *switches,
				  const struct linedisp_escape *esc)
{
	unsigned int glyph = esc->params[0];

	if (!esc->given || glyph >= switches->num_glyphs)
		return;

	for (unsigned int i = 0; i < LINEDISP_GLYPH_HEIGHT; i++)
		switches->glyphs.dots[glyph][i] = esc->params[1 + i] & GLYPH_DOTS;
	switches->glyphs.defined |= BIT(glyph);
}

static void linedisp_run_lcd(struct linedisp_draft *draft, const struct linedisp_escape *esc)
{
	struct linedisp_screen *screen = linedisp_target(draft);
	struct linedisp_switches *switches = &draft->switches;
	struct linedisp_pen *pen = &draft->stream.pen;

	pen->keeps_page = true;
	if (pen->line == LINEDISP_EMPTY_LINE)
		pen->line = LINEDISP_COMMAND_LINE;

	switch (esc->letter) {
	case 'x':
		linedisp_take_own_cursor(draft);
		if (esc->given & BIT(LINEDISP_MOVE_Y))
			linedisp_move_to_row(screen, esc->params[LINEDISP_MOVE_Y]);
		if (esc->given & BIT(LINEDISP_MOVE_X))
			linedisp_move_to_col(screen, esc->params[LINEDISP_MOVE_X]);
		break;
	case 'l':
	case 'r':
		linedisp_move_right(linedisp_take_own_cursor(draft), esc->letter == 'l' ? -1 : 1);
		break;
	case 'k':
		linedisp_erase_in_row(linedisp_take_cursor(draft), LINEDISP_ERASE_TO_END);
		pen->line = LINEDISP_TEXT_LINE;
		break;
	case 'L':
	case 'R':
		linedisp_screen_shift(screen, esc->letter == 'L' ? 1 : -1);
		break;
	case 'C':
	case 'c':
		screen->underlines = esc->letter == 'C';
		break;
	case 'B':
	case 'b':
		screen->cursor_blinks = esc->letter == 'B';
		break;
	case 'W':
		/* Only a cover takes exact lines, so that they can never outlast their file. */
		if (draft->stream.cover) {
			memcpy(screen->frame, esc->params, sizeof(screen->frame));
			screen->exact_grids = esc->last + 1;
		}
		break;
	case 'I':
		linedisp_new_page(linedisp_take_cursor(draft));
		linedisp_erase_in_page(screen, LINEDISP_ERASE_TO_END);
		screen->underlines = false;
		screen->cursor_blinks = false;
		switches->off = false;
		switches->wants_reset = true;
		break;
	case 'D':
	case 'd':
		switches->off = esc->letter == 'd';
		break;
	case '+':
	case '-':
		switches->light = esc->letter == '+' ? LINEDISP_LIGHT_ON : LINEDISP_LIGHT_OFF;
		break;
	case '*':
		switches->flash_ends = screen->now + FLASH_MS;
		break;
	case 'G':
		linedisp_define_glyph(switches, esc);
		break;
	}
}

/* Acts on the sequence that the file has just completed. */
int linedisp_run_command(struct linedisp_draft *draft, enum linedisp_token token)
{
	switch (token) {
	case LINEDISP_MODE:
		return linedisp_run_mode(draft, &draft->stream.escape);
	case LINEDISP_CSI:
		return linedisp_run_csi(draft, &draft->stream.escape);
	case LINEDISP_SHORT:
		linedisp_run_short(draft, draft->stream.escape.letter);
		return 0;
	case LINEDISP_LCD:
		linedisp_run_lcd(draft, &draft->stream.escape);
		return 0;
	default:
		return 0;
	}
}

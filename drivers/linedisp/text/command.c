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

/* ESC [ numbers letter, as on a terminal. */
static int linedisp_run_csi(struct linedisp_draft *draft, const struct linedisp_escape *esc)
{
	int count = max(esc->params[0], 1U);
	/* The count, limited for the escapes whose work grows with it. */
	int span = min_t(int, count, LINEDISP_TERMINAL_COLS);
	struct linedisp_pen *pen = &draft->stream.pen;
	/* These six go the opposite way to the letter that they share a case with below. */
	int sign = strchr("ADFLPT", esc->letter) ? -1 : 1;
	struct linedisp_edit *edit;

	switch (esc->letter) {
	case 'A':	/* cursor up */
	case 'B':	/* cursor down */
		linedisp_move_down(linedisp_edit_for_move(draft), sign * count);
		break;
	case 'C':	/* cursor right */
	case 'D':	/* cursor left */
		linedisp_move_right(linedisp_edit_for_move(draft), sign * count);
		break;
	case 'E':	/* down, to the first column */
	case 'F':	/* up, to the first column */
		edit = linedisp_edit_for_move(draft);
		linedisp_move_down(edit, sign * count);
		linedisp_move_to_col(edit, 0);
		break;
	case 'G':	/* to a column */
	case '`':
		linedisp_move_to_col(linedisp_edit_for_move(draft), count - 1);
		break;
	case 'd':	/* to a row */
		linedisp_move_to_row(linedisp_edit_for_move(draft), count - 1);
		break;
	case 'H':	/* to a row and a column */
	case 'f':
		edit = linedisp_edit_for_move(draft);
		linedisp_move_to_row(edit, count - 1);
		linedisp_move_to_col(edit, max(esc->params[1], 1U) - 1);
		break;
	case 'J':	/* erase in the page */
		if (esc->params[0] == LINEDISP_ERASE_ALL)
			linedisp_form_feed(draft);
		else if (esc->params[0] < LINEDISP_ERASE_ALL)
			linedisp_erase_in_page(linedisp_edit_at_cursor(draft), esc->params[0]);
		break;
	case 'K':	/* erase in the row */
		if (esc->params[0] <= LINEDISP_ERASE_ALL)
			linedisp_erase_in_row(linedisp_edit_at_cursor(draft), esc->params[0]);
		break;
	case 'X':	/* erase characters */
		linedisp_erase_chars(linedisp_edit_at_cursor(draft), span);
		break;
	case '@':	/* insert blanks */
	case 'P':	/* delete characters */
		return linedisp_insert_chars(linedisp_edit_at_cursor(draft), sign * span);
	case 'L':	/* insert rows */
	case 'M':	/* delete rows */
		edit = linedisp_edit_at_cursor(draft);
		linedisp_scroll_region(edit, linedisp_cursor_row(edit->cursor), sign * span);
		break;
	case 'S':	/* scroll up */
	case 'T':	/* scroll down */
		edit = linedisp_edit_at_cursor(draft);
		linedisp_scroll_region(edit, edit->cursor->terminal.region_top, sign * span);
		break;
	case 'b':	/* repeat the last character */
		if (!pen->last_char.code)
			break;
		return linedisp_put_char(linedisp_edit_for_text(draft), pen->last_char, span);
	case 'm':	/* attributes */
		pen->blinks = linedisp_escape_blinks(esc, pen->blinks);
		break;
	case 'r':	/* scrolling region */
		if (esc->params[1] >= count)
			linedisp_set_region(linedisp_edit_for_move(draft), count, esc->params[1]);
		else if (!esc->params[0] && !esc->params[1])
			linedisp_end_terminal(linedisp_edit_at_cursor(draft));
		break;
	}

	return 0;
}

/* ESC letter, as on a terminal. */
static void linedisp_run_short(struct linedisp_draft *draft, char letter)
{
	struct linedisp_pen *pen = &draft->stream.pen;
	struct linedisp_edit *edit;

	switch (letter) {
	case '7':	/* save the cursor */
		edit = linedisp_edit_at_cursor(draft);
		pen->saved_row = linedisp_cursor_row(edit->cursor);
		pen->saved_col = linedisp_cursor_col(edit->cursor);
		break;
	case '8':	/* restore it */
		edit = linedisp_edit_for_move(draft);
		linedisp_move_to_row(edit, pen->saved_row);
		linedisp_move_to_col(edit, 0);
		linedisp_move_right(edit, pen->saved_col);
		break;
	case 'D':	/* one row down */
	case 'M':	/* one row up */
		linedisp_move_or_scroll(linedisp_edit_for_move(draft), letter == 'D' ? 1 : -1);
		break;
	}
}

/* Gives the file a new cover, or starts a new page on the one that it has. */
static int linedisp_begin_cover(struct linedisp_draft *draft)
{
	const struct linedisp_screen *base = draft->base.screen;
	struct linedisp_stream *stream = &draft->stream;

	if (!draft->cover.screen) {
		draft->cover.screen = linedisp_screen_new(base->layout, base->now);
		if (!draft->cover.screen)
			return -ENOMEM;
		stream->saved_pen = stream->pen;
	}

	linedisp_new_page(linedisp_edit_at_cursor(draft));
	stream->pen.keeps_page = true;
	stream->pen.since_newline = LINEDISP_SENT_COMMANDS;
	draft->raises_cover = true;

	return 0;
}

static void linedisp_end_cover(struct linedisp_draft *draft)
{
	if (!draft->cover.screen)
		return;

	linedisp_screen_free(draft->cover.screen);
	draft->cover = (struct linedisp_edit){ .writer = draft->cover.writer };
	draft->stream.pen = draft->stream.saved_pen;
}

/* If nothing but commands comes before the next newline, that newline is dropped. */
static void linedisp_note_command(struct linedisp_pen *pen)
{
	if (pen->since_newline == LINEDISP_SENT_NOTHING)
		pen->since_newline = LINEDISP_SENT_COMMANDS;
}

/* ESC [ ? numbers letter. The only mode with an effect is the alternate screen, or cover. */
static int linedisp_run_mode(struct linedisp_draft *draft, const struct linedisp_escape *esc)
{
	bool is_alt_screen = false;

	for (unsigned int i = 0; i <= esc->last; i++)
		is_alt_screen |= esc->params[i] == MODE_ALT_SCREEN;
	if (!is_alt_screen || (esc->letter != 'h' && esc->letter != 'l'))
		return 0;

	if (esc->letter == 'h' && !draft->stream.is_message)
		return linedisp_begin_cover(draft);

	linedisp_end_cover(draft);
	linedisp_note_command(&draft->stream.pen);

	return 0;
}

static void linedisp_define_glyph(struct linedisp_controls *controls,
				  const struct linedisp_escape *esc)
{
	unsigned int glyph = esc->params[0];

	if (!esc->given || glyph >= controls->num_glyphs)
		return;

	for (unsigned int i = 0; i < LINEDISP_GLYPH_HEIGHT; i++)
		controls->glyphs.dots[glyph][i] = esc->params[1 + i] & GLYPH_DOTS;
	controls->glyphs.defined |= BIT(glyph);
}

/* ESC [ L letter, as on the kernel's /dev/lcd. */
static void linedisp_run_lcd(struct linedisp_draft *draft, const struct linedisp_escape *esc)
{
	struct linedisp_screen *screen = linedisp_current_edit(draft)->screen;
	struct linedisp_controls *controls = &draft->controls;
	struct linedisp_pen *pen = &draft->stream.pen;
	struct linedisp_edit *edit;

	pen->keeps_page = true;
	linedisp_note_command(pen);

	switch (esc->letter) {
	case 'x':	/* to a column, a row or both */
		edit = linedisp_edit_for_move(draft);
		if (esc->given & BIT(LINEDISP_MOVE_Y))
			linedisp_move_to_row(edit, esc->params[LINEDISP_MOVE_Y]);
		if (esc->given & BIT(LINEDISP_MOVE_X))
			linedisp_move_to_col(edit, esc->params[LINEDISP_MOVE_X]);
		break;
	case 'l':	/* cursor left */
	case 'r':	/* cursor right */
		linedisp_move_right(linedisp_edit_for_move(draft), esc->letter == 'l' ? -1 : 1);
		break;
	case 'k':	/* erase to the end of the row */
		linedisp_erase_in_row(linedisp_edit_at_cursor(draft), LINEDISP_ERASE_TO_END);
		pen->since_newline = LINEDISP_SENT_TEXT;
		break;
	case 'L':	/* scroll left */
	case 'R':	/* scroll right */
		linedisp_screen_shift(screen, esc->letter == 'L' ? 1 : -1);
		break;
	case 'C':	/* underline the cursor */
	case 'c':
		screen->visible_cursor.is_underlined = esc->letter == 'C';
		break;
	case 'B':	/* let the cursor blink */
	case 'b':
		screen->visible_cursor.blinks = esc->letter == 'B';
		break;
	case 'W':	/* exact lines */
		/* Only a cover takes them, so that they can never outlast their file. */
		if (draft->cover.screen) {
			memcpy(screen->frame.words, esc->params, sizeof(screen->frame.words));
			screen->frame.exact_grids = esc->last + 1;
		}
		break;
	case 'I':	/* initialise */
		edit = linedisp_edit_at_cursor(draft);
		linedisp_new_page(edit);
		linedisp_erase_in_page(edit, LINEDISP_ERASE_TO_END);
		screen->visible_cursor.is_underlined = false;
		screen->visible_cursor.blinks = false;
		controls->off = false;
		controls->wants_reset = true;
		break;
	case 'D':	/* display on */
	case 'd':
		controls->off = esc->letter == 'd';
		break;
	case '+':	/* light on */
	case '-':
		controls->light = esc->letter == '+' ? LINEDISP_LIGHT_ON : LINEDISP_LIGHT_OFF;
		break;
	case '*':	/* flash */
		controls->flash_ends = screen->now + FLASH_MS;
		break;
	case 'G':	/* define a glyph */
		linedisp_define_glyph(controls, esc);
		break;
	}
}

/* Acts on the sequence that the file has just completed. */
int linedisp_run_escape(struct linedisp_draft *draft, enum linedisp_token token)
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

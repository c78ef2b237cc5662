// SPDX-License-Identifier: GPL-2.0
/* Parses the escape sequences of terminals and of /dev/lcd. command.c acts on them. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../../linedisp.h"
#include "escape.h"

#define ESC		0x1b
#define CANCEL		0x18
#define SUBSTITUTE	0x1a

enum {
	SGR_NORMAL = 0,
	SGR_BLINK = 5,
	SGR_STEADY = 25,
	SGR_FOREGROUND = 38,
	SGR_BACKGROUND = 48,
	SGR_UNDERLINE_COLOUR = 58,
};

/* The parameter after one of the last three says how a colour is given. */
enum { COLOUR_RGB = 2, COLOUR_INDEX = 5 };

static bool linedisp_take_digit(struct linedisp_escape *esc, u32 ch)
{
	if (ch < '0' || ch > '9')
		return false;

	if (esc->last < LINEDISP_MAX_PARAMS) {
		u32 *param = &esc->params[esc->last];

		*param = min_t(u32, *param * 10 + ch - '0', U16_MAX);
		esc->given |= BIT(esc->last);
	}

	return true;
}

static enum linedisp_token linedisp_parse_csi(struct linedisp_escape *esc, u32 ch, bool is_terminal)
{
	bool is_bare = !esc->given && !esc->last;

	switch (ch) {
	case ';':
		esc->last = min_t(u8, esc->last + 1, LINEDISP_MAX_PARAMS);
		return LINEDISP_NOTHING;
	case ':':
		/* No parameter of ours has a colon, so this becomes one that means nothing. */
		esc->has_colon = true;
		if (esc->last < LINEDISP_MAX_PARAMS)
			esc->params[esc->last] = U16_MAX;
		return LINEDISP_NOTHING;
	case '?':
		esc->is_private = true;
		esc->ignored |= !is_bare;
		return LINEDISP_NOTHING;
	case ' ' ... '9':
	case '<' ... '>':
		esc->ignored |= !linedisp_take_digit(esc, ch);
		return LINEDISP_NOTHING;
	}

	esc->state = LINEDISP_IN_TEXT;
	esc->letter = ch;
	esc->last = min_t(u8, esc->last, LINEDISP_MAX_PARAMS - 1);
	if (esc->ignored || (esc->has_colon && ch != 'm'))
		return LINEDISP_NOTHING;
	if (esc->is_private)
		return LINEDISP_MODE;
	if (ch != 'L' || !is_bare || is_terminal)
		return LINEDISP_CSI;
	esc->state = LINEDISP_IN_LCD_COMMAND;

	return LINEDISP_NOTHING;
}

/* Each of these three returns false for a character that its command does not allow. */
static bool linedisp_parse_move(struct linedisp_escape *esc, u32 ch)
{
	if (ch != 'x' && ch != 'y')
		return linedisp_take_digit(esc, ch);

	esc->last = ch == 'x' ? LINEDISP_MOVE_X : LINEDISP_MOVE_Y;
	esc->params[esc->last] = 0;

	return true;
}

static bool linedisp_parse_glyph(struct linedisp_escape *esc, u32 ch)
{
	u32 *dots = &esc->params[1 + esc->last / 2];

	if (!esc->given)
		return linedisp_take_digit(esc, ch);

	if (hex_to_bin(ch) >= 0 && esc->last < 2 * LINEDISP_GLYPH_HEIGHT) {
		*dots = *dots << 4 | hex_to_bin(ch);
		esc->last++;
	}

	return true;
}

static bool linedisp_parse_words(struct linedisp_escape *esc, u32 ch)
{
	if (ch == ',' && esc->last + 1 < LINEDISP_MAX_GRIDS)
		esc->last++;
	else if (hex_to_bin(ch) >= 0)
		esc->params[esc->last] = esc->params[esc->last] << 4 | hex_to_bin(ch);
	else
		return false;

	return true;
}

static enum linedisp_token linedisp_parse_lcd_params(struct linedisp_escape *esc, u32 ch)
{
	if (ch == ';') {
		esc->state = LINEDISP_IN_TEXT;
		if (esc->ignored)
			esc->letter = 0;
		return LINEDISP_LCD;
	}

	if (esc->letter == 'x')
		esc->ignored |= !linedisp_parse_move(esc, ch);
	else if (esc->letter == 'G')
		esc->ignored |= !linedisp_parse_glyph(esc, ch);
	else
		esc->ignored |= !linedisp_parse_words(esc, ch);

	return LINEDISP_NOTHING;
}

/*
 * A string, such as a window title, is also ended by the ESC of its terminator. The Linux
 * console has two with none: ESC ] R, and ESC ] P with seven digits.
 */
static bool linedisp_ends_string(struct linedisp_escape *esc, u32 ch)
{
	u32 *kind = &esc->params[0], len = ++esc->params[1];

	if (len == 1 && esc->letter == ']')
		*kind = ch;

	return ch == '\a' || ch == CANCEL || ch == SUBSTITUTE || *kind == 'R' ||
	       (*kind == 'P' && len == 8);
}

/*
 * Takes the next character of a file. A newline ends any sequence, so a broken one swallows no more
 * than the text up to there. With @is_terminal, ESC[L is the terminal's "insert a row", and not the
 * start of a command of /dev/lcd.
 */
enum linedisp_token linedisp_escape_parse(struct linedisp_escape *esc, u32 ch, bool is_terminal)
{
	if (ch == ESC) {
		*esc = (struct linedisp_escape){ .state = LINEDISP_AFTER_ESC };
		return LINEDISP_NOTHING;
	}

	if (ch == '\n' || (esc->state != LINEDISP_IN_STRING && (ch < ' ' || ch > '~')))
		esc->state = LINEDISP_IN_TEXT;

	switch (esc->state) {
	case LINEDISP_IN_TEXT:
		return LINEDISP_CHARACTER;
	case LINEDISP_AFTER_ESC:
		esc->state = ch < '0' ? LINEDISP_IN_SHORT_SEQUENCE : LINEDISP_IN_TEXT;
		if (strchr("[]PX^_", ch))
			esc->state = ch == '[' ? LINEDISP_IN_CSI : LINEDISP_IN_STRING;
		esc->letter = ch;
		return esc->state == LINEDISP_IN_TEXT ? LINEDISP_SHORT : LINEDISP_NOTHING;
	case LINEDISP_IN_SHORT_SEQUENCE:
		if (ch >= '0')
			esc->state = LINEDISP_IN_TEXT;
		break;
	case LINEDISP_IN_STRING:
		if (linedisp_ends_string(esc, ch))
			esc->state = LINEDISP_IN_TEXT;
		break;
	case LINEDISP_IN_CSI:
		return linedisp_parse_csi(esc, ch, is_terminal);
	case LINEDISP_IN_LCD_COMMAND:
		/* The move may begin with either letter. Only these four take parameters. */
		esc->letter = ch == 'y' ? 'x' : ch;
		esc->last = ch == 'y' ? LINEDISP_MOVE_Y : 0;
		esc->state = strchr("xyGW", ch) ? LINEDISP_IN_LCD_PARAMS : LINEDISP_IN_TEXT;
		return esc->state == LINEDISP_IN_TEXT ? LINEDISP_LCD : LINEDISP_NOTHING;
	case LINEDISP_IN_LCD_PARAMS:
		return linedisp_parse_lcd_params(esc, ch);
	}

	return LINEDISP_NOTHING;
}

/* Whether text blinks after this ESC[m, if @blinks says whether it did before. */
bool linedisp_escape_blinks(const struct linedisp_escape *esc, bool blinks)
{
	for (unsigned int i = 0; i <= esc->last; i++) {
		u32 value = esc->params[i], next = i < esc->last ? esc->params[i + 1] : 0;

		if (value == SGR_FOREGROUND || value == SGR_BACKGROUND ||
		    value == SGR_UNDERLINE_COLOUR)
			i += 1 + (next == COLOUR_RGB ? 3 : next == COLOUR_INDEX);
		else if (value == SGR_BLINK || value == SGR_NORMAL || value == SGR_STEADY)
			blinks = value == SGR_BLINK;
	}

	return blinks;
}

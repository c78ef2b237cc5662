// SPDX-License-Identifier: GPL-2.0
/* The escape sequences of terminals and of /dev/lcd. */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "escape.h"
#include "page.h"

#define ESC		0x1b
#define CANCEL		0x18
#define SUBSTITUTE	0x1a
#define GLYPH_DOTS	GENMASK(4, 0)

#define MODE_ALT_SCREEN	1049

enum {
	SGR_NORMAL = 0,
	SGR_BLINK = 5,
	SGR_STEADY = 25,
	SGR_FOREGROUND = 38,
	SGR_BACKGROUND = 48,
	SGR_UNDERLINE_COLOUR = 58,
};

/* The parameter after one of the last three says how a colour is given. */
enum { COLOUR_RGB = 2, COLOUR_INDEX = 5, COLOUR_UNKNOWN = 0xff };

enum { MOVE_X, MOVE_Y };

static bool linedisp_esc_digit(struct linedisp_escape *esc, u32 ch)
{
	if (ch < '0' || ch > '9')
		return false;

	esc->value = min_t(u32, esc->value * 10 + ch - '0', U16_MAX);
	if (esc->index < ARRAY_SIZE(esc->params)) {
		esc->params[esc->index] = esc->value;
		esc->given |= BIT(esc->index);
	}

	return true;
}

static enum linedisp_esc_result linedisp_esc_start(struct linedisp_escape *esc, u32 ch)
{
	if (ch == '[')
		esc->state = LINEDISP_IN_CSI;
	else if (strchr("]PX^_", ch))
		esc->state = LINEDISP_IN_STRING;
	else if (ch < '0')
		esc->state = LINEDISP_IN_SHORT_SEQUENCE;
	else
		esc->state = LINEDISP_IN_TEXT;

	return LINEDISP_ESCAPE_TAKEN;
}

static enum linedisp_esc_result linedisp_csi_run(struct linedisp_escape *esc,
						 struct linedisp_page *page, u32 final)
{
	unsigned int first = esc->params[0];
	int count = max(first, 1U);

	switch (final) {
	case 'A':
	case 'B':
		linedisp_page_move_down(page, final == 'A' ? -count : count);
		return LINEDISP_ESCAPE_MOVED;
	case 'C':
	case 'D':
		linedisp_page_move_right(page, final == 'D' ? -count : count);
		return LINEDISP_ESCAPE_MOVED;
	case 'G':
		linedisp_page_move_to_col(page, count - 1);
		return LINEDISP_ESCAPE_MOVED;
	case 'H':
		linedisp_page_move_to_row(page, count - 1);
		linedisp_page_move_to_col(page, max_t(u16, esc->params[1], 1) - 1);
		return LINEDISP_ESCAPE_MOVED;
	case 'J':
		if (first <= LINEDISP_ERASE_ALL)
			linedisp_page_erase_in_page(page, first);
		return first == LINEDISP_ERASE_ALL ? LINEDISP_ESCAPE_MOVED : LINEDISP_ESCAPE_TAKEN;
	case 'K':
		if (first <= LINEDISP_ERASE_ALL)
			linedisp_page_erase_in_row(page, first);
		break;
	case 'L':
		if (!esc->given && !esc->index)
			esc->state = LINEDISP_IN_LCD_COMMAND;
		break;
	case 'm':
		return esc->effect ? esc->effect : LINEDISP_ESCAPE_TAKEN;
	}

	return LINEDISP_ESCAPE_TAKEN;
}

/* Modes and attributes come in lists of any length, so each is looked at as it ends. */
static void linedisp_csi_end_param(struct linedisp_escape *esc)
{
	unsigned int value = esc->has_subparams ? U16_MAX : esc->value;

	esc->value = 0;
	esc->has_subparams = false;
	if (esc->is_private) {
		if (value == MODE_ALT_SCREEN)
			esc->effect = LINEDISP_ESCAPE_COVER;
	} else if (esc->colour_params == COLOUR_UNKNOWN) {
		esc->colour_params = value == COLOUR_RGB ? 3 : value == COLOUR_INDEX;
	} else if (esc->colour_params) {
		esc->colour_params--;
	} else if (value == SGR_FOREGROUND || value == SGR_BACKGROUND ||
		   value == SGR_UNDERLINE_COLOUR) {
		esc->colour_params = COLOUR_UNKNOWN;
	} else if (value == SGR_BLINK) {
		esc->effect = LINEDISP_ESCAPE_BLINK;
	} else if (value == SGR_NORMAL || value == SGR_STEADY) {
		esc->effect = LINEDISP_ESCAPE_STEADY;
	}
}

static enum linedisp_esc_result linedisp_csi_parse(struct linedisp_escape *esc,
						   struct linedisp_page *page, u32 ch)
{
	if (ch == ';') {
		linedisp_csi_end_param(esc);
		esc->index = min_t(u8, esc->index + 1, ARRAY_SIZE(esc->params));
	} else if (ch == ':') {
		esc->has_subparams = true;
	} else if (ch == '?' && !esc->given && !esc->index) {
		esc->is_private = true;
	} else if (ch < '@' && !linedisp_esc_digit(esc, ch)) {
		esc->ignored = true;
	}
	if (ch < '@')
		return LINEDISP_ESCAPE_TAKEN;

	esc->state = LINEDISP_IN_TEXT;
	if (esc->ignored || (esc->has_subparams && ch != 'm'))
		return LINEDISP_ESCAPE_TAKEN;

	linedisp_csi_end_param(esc);
	if (!esc->is_private)
		return linedisp_csi_run(esc, page, ch);
	if (esc->effect && (ch == 'h' || ch == 'l'))
		return ch == 'h' ? LINEDISP_ESCAPE_COVER : LINEDISP_ESCAPE_UNCOVER;

	return LINEDISP_ESCAPE_TAKEN;
}

static void linedisp_lcd_reset(struct linedisp_page *page, struct linedisp_page *base)
{
	linedisp_page_start(page);
	linedisp_page_settle(page);
	base->off = false;
	page->cursor = false;
	page->blink = false;
	base->requests |= LINEDISP_REQ_RESET;
}

static enum linedisp_esc_result linedisp_lcd_command(struct linedisp_escape *esc,
						     struct linedisp_page *page,
						     struct linedisp_page *base, u32 ch)
{
	esc->state = LINEDISP_IN_TEXT;

	switch (ch) {
	case 'x':
	case 'y':
		esc->state = LINEDISP_IN_LCD_MOVE;
		esc->index = ch == 'x' ? MOVE_X : MOVE_Y;
		return LINEDISP_ESCAPE_TAKEN;
	case 'G':
		esc->state = LINEDISP_IN_LCD_GLYPH;
		return LINEDISP_ESCAPE_TAKEN;
	case 'W':
		esc->state = LINEDISP_IN_LCD_WORDS;
		esc->ignored = page == base;
		return LINEDISP_ESCAPE_TAKEN;
	case 'l':
		linedisp_page_move_right(page, -1);
		return LINEDISP_ESCAPE_MOVED;
	case 'r':
		linedisp_page_move_right(page, 1);
		return LINEDISP_ESCAPE_MOVED;
	case 'k':
		linedisp_page_erase_in_row(page, LINEDISP_ERASE_TO_END);
		break;
	case 'I':
		linedisp_lcd_reset(page, base);
		break;
	case 'D':
	case 'd':
		base->off = ch == 'd';
		break;
	case 'L':
	case 'R':
		linedisp_page_shift(page, ch == 'L' ? 1 : -1);
		break;
	case 'C':
	case 'c':
		page->cursor = ch == 'C';
		break;
	case 'B':
	case 'b':
		page->blink = ch == 'B';
		break;
	case '+':
	case '-':
		base->requests &= ~(LINEDISP_REQ_LIGHT_ON | LINEDISP_REQ_LIGHT_OFF);
		base->requests |= ch == '+' ? LINEDISP_REQ_LIGHT_ON : LINEDISP_REQ_LIGHT_OFF;
		break;
	case '*':
		base->requests |= LINEDISP_REQ_FLASH;
		break;
	}

	return LINEDISP_ESCAPE_COMMANDED;
}

static enum linedisp_esc_result linedisp_lcd_move(struct linedisp_escape *esc,
						  struct linedisp_page *page, u32 ch)
{
	if (ch == ';') {
		esc->state = LINEDISP_IN_TEXT;
		if (esc->ignored)
			return LINEDISP_ESCAPE_COMMANDED;
		if (esc->given & BIT(MOVE_Y))
			linedisp_page_move_to_row(page, esc->params[MOVE_Y]);
		if (esc->given & BIT(MOVE_X))
			linedisp_page_move_to_col(page, esc->params[MOVE_X]);
		return LINEDISP_ESCAPE_MOVED;
	}

	if (ch == 'x' || ch == 'y') {
		esc->index = ch == 'x' ? MOVE_X : MOVE_Y;
		esc->params[esc->index] = 0;
		esc->value = 0;
	} else if (!linedisp_esc_digit(esc, ch)) {
		esc->ignored = true;
	}

	return LINEDISP_ESCAPE_TAKEN;
}

static enum linedisp_esc_result linedisp_lcd_glyph(struct linedisp_escape *esc,
						   struct linedisp_page *page, u32 ch)
{
	unsigned int glyph = esc->params[0];
	int nibble = hex_to_bin(ch);

	if (ch == ';') {
		esc->state = LINEDISP_IN_TEXT;
		if (esc->given && !esc->ignored && glyph < page->num_glyphs) {
			memcpy(page->glyphs.dots[glyph], esc->dots, sizeof(esc->dots));
			page->glyphs.defined |= BIT(glyph);
		}
		return LINEDISP_ESCAPE_COMMANDED;
	}

	if (!esc->given) {
		if (!linedisp_esc_digit(esc, ch))
			esc->ignored = true;
	} else if (nibble >= 0 && esc->index < 2 * LINEDISP_GLYPH_HEIGHT) {
		u8 *dots = &esc->dots[esc->index++ / 2];

		*dots = (*dots << 4 | nibble) & GLYPH_DOTS;
	}

	return LINEDISP_ESCAPE_TAKEN;
}

/* Only a cover takes exact lines, so that they can never outlast their file. */
static enum linedisp_esc_result linedisp_lcd_words(struct linedisp_escape *esc,
						   struct linedisp_page *page, u32 ch)
{
	int nibble = hex_to_bin(ch);

	if (ch == ';') {
		esc->state = LINEDISP_IN_TEXT;
		if (!esc->ignored) {
			memcpy(page->frame, esc->words, sizeof(page->frame));
			page->exact_grids = esc->index + 1;
		}
		return LINEDISP_ESCAPE_COMMANDED;
	}

	if (ch == ',' && esc->index + 1 < LINEDISP_MAX_GRIDS)
		esc->index++;
	else if (nibble >= 0)
		esc->words[esc->index] = esc->words[esc->index] << 4 | nibble;
	else
		esc->ignored = true;

	return LINEDISP_ESCAPE_TAKEN;
}

/* Skips a string such as a window title. The ESC of its terminator ends it too. */
static enum linedisp_esc_result linedisp_esc_string(struct linedisp_escape *esc, u32 ch)
{
	if (ch == '\a' || ch == '\n' || ch == CANCEL || ch == SUBSTITUTE)
		esc->state = LINEDISP_IN_TEXT;

	return ch == '\n' ? LINEDISP_ESCAPE_NONE : LINEDISP_ESCAPE_TAKEN;
}

/*
 * Takes the next character of a file, and acts on @page if that completes a
 * sequence. @base is the display's own page, which @page is or covers. No
 * sequence outlives its line, so a broken one costs one line.
 */
enum linedisp_esc_result linedisp_escape_parse(struct linedisp_escape *esc,
					       struct linedisp_page *page,
					       struct linedisp_page *base, u32 ch)
{
	if (ch == ESC) {
		*esc = (struct linedisp_escape){ .state = LINEDISP_AFTER_ESC };
		return LINEDISP_ESCAPE_TAKEN;
	}

	if (esc->state != LINEDISP_IN_STRING && (ch < ' ' || ch > '~'))
		esc->state = LINEDISP_IN_TEXT;

	switch (esc->state) {
	case LINEDISP_IN_TEXT:
		break;
	case LINEDISP_AFTER_ESC:
		return linedisp_esc_start(esc, ch);
	case LINEDISP_IN_SHORT_SEQUENCE:
		if (ch >= '0')
			esc->state = LINEDISP_IN_TEXT;
		return LINEDISP_ESCAPE_TAKEN;
	case LINEDISP_IN_STRING:
		return linedisp_esc_string(esc, ch);
	case LINEDISP_IN_CSI:
		return linedisp_csi_parse(esc, page, ch);
	case LINEDISP_IN_LCD_COMMAND:
		return linedisp_lcd_command(esc, page, base, ch);
	case LINEDISP_IN_LCD_MOVE:
		return linedisp_lcd_move(esc, page, ch);
	case LINEDISP_IN_LCD_GLYPH:
		return linedisp_lcd_glyph(esc, base, ch);
	case LINEDISP_IN_LCD_WORDS:
		return linedisp_lcd_words(esc, page, ch);
	}

	return LINEDISP_ESCAPE_NONE;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * The core's three guesses at what a text means: whether it is a new one, whose scroll must start
 * again; where a time or a number goes; and whether a mu is the micro sign. Users rely on these,
 * but any other belongs in linedispctl.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "guess.h"

#define MICRO_SIGN		0x00b5
#define GREEK_FIRST		0x0386
#define GREEK_SMALL_FIRST	0x03ac
#define GREEK_SMALL_MU		0x03bc
#define GREEK_SMALL_LAST	0x03ce

/* The length of an address such as 192.168.1.27 that begins at @start, or 0. */
static unsigned int linedisp_address_len(const struct linedisp_text *text, unsigned int start)
{
	unsigned int pos = start;

	for (unsigned int part = 0; part < 4; part++) {
		unsigned int value = 0;

		if (part && linedisp_code_at(text, pos++) != '.')
			return 0;
		if (!linedisp_digit_at(text, pos))
			return 0;
		while (linedisp_digit_at(text, pos) && value <= U8_MAX)
			value = 10 * value + linedisp_code_at(text, pos++) - '0';
		if (value > U8_MAX)
			return 0;
	}

	return pos - start;
}

/* An address is a name, and so counts as letters. */
void linedisp_outline(struct linedisp_outline *outline, const struct linedisp_text *text,
		      bool scrolls)
{
	unsigned int address_end = 0;

	*outline = (struct linedisp_outline){ .len = text->len, .scrolls = scrolls };
	for (unsigned int col = 0; col < text->len; col++) {
		unsigned int entry = outline->num_letters % ARRAY_SIZE(outline->letters);
		struct linedisp_char ch = text->chars[col];

		outline->hash = outline->hash * 31 + (ch.code | ch.accent << 21 | ch.blinks << 28);
		if (col >= address_end && linedisp_digit_at(text, col) &&
		    !linedisp_digit_at(text, col - 1))
			address_end = col + linedisp_address_len(text, col);

		if (col < address_end || linedisp_is_letter(ch.code)) {
			outline->letters[entry] = outline->letters[entry] * 31 + ch.code;
			outline->num_letters++;
		}
	}
}

/* A scrolling text is told by its letters alone. One that stands is told by its length too. */
bool linedisp_is_other_text(const struct linedisp_outline *a, const struct linedisp_outline *b)
{
	unsigned int changed = 0;

	if (a->scrolls != b->scrolls || (!a->scrolls && a->len != b->len))
		return true;

	for (unsigned int i = 0; i < ARRAY_SIZE(a->letters); i++)
		changed += a->letters[i] != b->letters[i];

	return a->num_letters != b->num_letters || changed >= LINEDISP_OTHER_TEXT_LETTERS;
}

/* Whether writing @code at @col would bring, take or change a letter. */
bool linedisp_changes_letter(const struct linedisp_text *text, unsigned int col, u32 code)
{
	u32 old = linedisp_code_at(text, col);

	return old != code && (linedisp_is_letter(old) || linedisp_is_letter(code));
}

/* A space over the last text's colon is a clock that blinks, as long as the length stays. */
bool linedisp_hides_colon(struct linedisp_text *text, unsigned int col)
{
	unsigned int old_len = col < text->new_len ? text->new_len : text->prev_len;

	if (col >= old_len)
		return false;
	if (text->chars[col].code != ':')
		return text->chars[col].is_unlit_colon && old_len == text->colon_len;
	text->colon_len = old_len;

	return true;
}

/* Returns whether the text fits at @indent. Its trailing blanks need not. */
static bool linedisp_try(struct linedisp_window *window, const struct linedisp_layout *layout,
			 const struct linedisp_text *text, unsigned int indent,
			 struct linedisp_fit *fit)
{
	window->indent = indent;
	*fit = linedisp_window_place(window, layout, text, layout->num_cells);

	return fit->end >= window->ink_chars;
}

/*
 * Moves the text to the rightmost place where its marks of these @kinds all hit, as far as its
 * trailing blanks let it. Unless it @goes_right, it stays at the left if they hit there.
 */
static bool linedisp_aim(struct linedisp_window *window, const struct linedisp_layout *layout,
			 const struct linedisp_text *text, u8 kinds, bool goes_right)
{
	struct linedisp_fit fit;
	int best = -1;

	for (unsigned int indent = 0; indent < layout->num_cells; indent++) {
		if (!linedisp_try(window, layout, text, indent, &fit) ||
		    (((fit.missed & LINEDISP_MARK_COLON) | fit.missed_in_number) & kinds))
			continue;
		if (best < 0 || fit.end == text->len)
			best = indent;
		if (!indent && !goes_right)
			return true;
	}

	return best >= 0 && linedisp_try(window, layout, text, best, &fit);
}

/* Lets colons give way, and takes the place where most of them still hit. */
static bool linedisp_squeeze(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text)
{
	unsigned int best = 0, most = 0;
	struct linedisp_fit fit;

	window->squeezed = true;
	for (unsigned int indent = layout->num_cells; indent--;) {
		if (linedisp_try(window, layout, text, indent, &fit) && fit.colons_hit >= most) {
			most = fit.colons_hit;
			best = indent;
		}
	}

	return linedisp_try(window, layout, text, best, &fit);
}

/* A text is moved for any colon, and for the point of a number. False if it fits nowhere. */
static bool linedisp_find_place(struct linedisp_window *window,
				const struct linedisp_layout *layout,
				const struct linedisp_text *text)
{
	u8 everywhere = linedisp_common_marks(layout, max(layout->num_cells, 1U) - 1);
	u8 aimed = 0, in_numbers = 0;
	struct linedisp_fit fit;

	/* The first of the trailing blanks may be a colon that is unlit. */
	for (unsigned int col = 0; layout->marks && col < min(window->ink_chars + 1, text->len);
	     col++) {
		if (linedisp_is_between_digits(text, col))
			in_numbers |= linedisp_mark_kind(text, col);
		aimed |= in_numbers | (linedisp_mark_kind(text, col) & LINEDISP_MARK_COLON);
	}

	/* Both kinds if that can be, or else the colons, or else the points. */
	for (u8 kinds = aimed; kinds; kinds = (kinds - 1) & aimed)
		if (linedisp_aim(window, layout, text, kinds, in_numbers & kinds & ~everywhere))
			return true;

	return linedisp_try(window, layout, text, 0, &fit) ||
	       ((aimed & LINEDISP_MARK_COLON) && linedisp_squeeze(window, layout, text));
}

/* Lays the text out at rest in a new @window, or finds that it must scroll. */
void linedisp_align(struct linedisp_window *window, const struct linedisp_layout *layout,
		    const struct linedisp_text *text)
{
	window->ink_chars = text->len;
	while (linedisp_code_at(text, window->ink_chars - 1) == ' ')
		window->ink_chars--;

	window->scrolls = window->ink_chars > LINEDISP_CELL_MAX_CHARS * layout->num_cells ||
			  !linedisp_find_place(window, layout, text);
}

/* The code point to draw. As a Latin m, the mu of a unit would be wrong a thousandfold. */
u32 linedisp_shape_of(const struct linedisp_cell *cell, const struct linedisp_text *text)
{
	u32 before = linedisp_code_at(text, cell->col - 1);
	u32 after = linedisp_code_at(text, cell->col + 1);
	/* A capital may follow the micro sign, as in a microohm. */
	bool is_in_word = (before >= GREEK_FIRST && before <= GREEK_SMALL_LAST) ||
			  (after >= GREEK_SMALL_FIRST && after <= GREEK_SMALL_LAST);

	return cell->ch.code == GREEK_SMALL_MU && !is_in_word ? MICRO_SIGN : cell->ch.code;
}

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

/* The digits of an IP address count as letters, since another address is another text. */
void linedisp_take_fingerprint(struct linedisp_fingerprint *fingerprint,
			       const struct linedisp_text *text, bool scrolls)
{
	unsigned int address_end = 0;

	*fingerprint = (struct linedisp_fingerprint){ .len = text->len, .scrolls = scrolls };
	for (unsigned int col = 0; col < text->len; col++) {
		unsigned int entry = fingerprint->num_letters % ARRAY_SIZE(fingerprint->letters);
		struct linedisp_char ch = text->chars[col];
		u32 bits = ch.code | ch.accent << 21 | ch.blinks << 28;

		fingerprint->hash = fingerprint->hash * 31 + bits;
		if (col >= address_end && linedisp_digit_at(text, col) &&
		    !linedisp_digit_at(text, col - 1))
			address_end = col + linedisp_address_len(text, col);

		if (col < address_end || linedisp_is_letter(ch.code)) {
			fingerprint->letters[entry] = fingerprint->letters[entry] * 31 + ch.code;
			fingerprint->num_letters++;
		}
	}
}

/*
 * Two scrolling texts are compared by their letters alone, so that a title with a running time in
 * it goes on scrolling. Two that fit their cells are compared by their lengths too.
 */
bool linedisp_is_other_text(const struct linedisp_fingerprint *a,
			    const struct linedisp_fingerprint *b)
{
	unsigned int changed = 0;

	if (a->scrolls != b->scrolls || (!a->scrolls && a->len != b->len))
		return true;

	for (unsigned int i = 0; i < ARRAY_SIZE(a->letters); i++)
		changed += a->letters[i] != b->letters[i];

	return a->num_letters != b->num_letters || changed >= LINEDISP_OTHER_TEXT_LETTERS;
}

/* Whether writing @code at @col would add, remove or change a letter. */
bool linedisp_changes_letter(const struct linedisp_text *text, unsigned int col, u32 code)
{
	u32 old = linedisp_code_at(text, col);

	return old != code && (linedisp_is_letter(old) || linedisp_is_letter(code));
}

/*
 * Returns whether a blank at @col is an unlit colon, and sets &linedisp_text.colon_len for it. It
 * is one if the text before had a colon there, or an unlit one. A clock that blinks its colon in
 * this way then keeps its digits where they are.
 */
bool linedisp_note_blank_over_colon(struct linedisp_text *text, unsigned int col)
{
	unsigned int old_len = col < text->new_len ? text->new_len : text->prev_len;

	if (col >= old_len)
		return false;
	if (text->chars[col].code != ':')
		return text->chars[col].is_unlit_colon && old_len == text->colon_len;
	text->colon_len = old_len;

	return true;
}

/* Fills the window at @indent, and returns whether the text fits. Its trailing blanks need not. */
static bool linedisp_fits_at(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text, unsigned int indent,
			     struct linedisp_fit *fit)
{
	window->indent = indent;
	*fit = linedisp_window_fill(window, layout, text, layout->num_cells);

	return fit->end >= window->trimmed_len;
}

/*
 * Looks for an indent at which the text's marks of these @kinds all fold, and returns false if
 * there is none. It takes indent 0 if that will do, unless it @prefers_right. Otherwise it takes
 * the largest at which the trailing blanks still fit, or else the smallest.
 */
static bool linedisp_align_marks(struct linedisp_window *window,
				 const struct linedisp_layout *layout,
				 const struct linedisp_text *text, u8 kinds, bool prefers_right)
{
	struct linedisp_fit fit;
	int best = -1;

	for (unsigned int indent = 0; indent < layout->num_cells; indent++) {
		if (!linedisp_fits_at(window, layout, text, indent, &fit) ||
		    (((fit.missed & LINEDISP_MARK_COLON) | fit.missed_in_number) & kinds))
			continue;
		if (best < 0 || fit.end == text->len)
			best = indent;
		if (!indent && !prefers_right)
			return true;
	}

	return best >= 0 && linedisp_fits_at(window, layout, text, best, &fit);
}

/* Fits the text by dropping colons, at the smallest indent where the most of them fold. */
static bool linedisp_squeeze(struct linedisp_window *window, const struct linedisp_layout *layout,
			     const struct linedisp_text *text)
{
	unsigned int best = 0, most = 0;
	struct linedisp_fit fit;

	window->is_squeezed = true;
	for (unsigned int indent = layout->num_cells; indent--;) {
		if (linedisp_fits_at(window, layout, text, indent, &fit) &&
		    fit.colons_folded >= most) {
			most = fit.colons_folded;
			best = indent;
		}
	}

	return linedisp_fits_at(window, layout, text, best, &fit);
}

/*
 * Indents a text so that its colons, and the points in its numbers, come to digits that have such
 * marks. Returns false if it fits at no indent.
 */
static bool linedisp_find_indent(struct linedisp_window *window,
				 const struct linedisp_layout *layout,
				 const struct linedisp_text *text)
{
	u8 everywhere = linedisp_common_marks(layout, max(layout->num_cells, 1U) - 1);
	/* The first of the trailing blanks may be an unlit colon. */
	unsigned int len = min(window->trimmed_len + 1, text->len);
	u8 wanted = 0, in_numbers = 0;
	struct linedisp_fit fit;

	for (unsigned int col = 0; layout->marks && col < len; col++) {
		if (linedisp_is_between_digits(text, col))
			in_numbers |= linedisp_mark_kind(text, col);
		wanted |= in_numbers | (linedisp_mark_kind(text, col) & LINEDISP_MARK_COLON);
	}

	/* This tries both kinds of mark together, then only the colons, and then the points. */
	for (u8 kinds = wanted; kinds; kinds = (kinds - 1) & wanted) {
		bool prefers_right = in_numbers & kinds & ~everywhere;

		if (linedisp_align_marks(window, layout, text, kinds, prefers_right))
			return true;
	}

	return linedisp_fits_at(window, layout, text, 0, &fit) ||
	       ((wanted & LINEDISP_MARK_COLON) && linedisp_squeeze(window, layout, text));
}

/* Fills a new @window with the text unscrolled, or finds that the text must scroll. */
void linedisp_align(struct linedisp_window *window, const struct linedisp_layout *layout,
		    const struct linedisp_text *text)
{
	window->trimmed_len = text->len;
	while (linedisp_code_at(text, window->trimmed_len - 1) == ' ')
		window->trimmed_len--;

	window->scrolls = window->trimmed_len > LINEDISP_CELL_MAX_CHARS * layout->num_cells ||
			  !linedisp_find_indent(window, layout, text);
}

/*
 * Returns the code point to draw for a cell. A mu outside a Greek word is drawn as the micro sign,
 * since its look-alike is an m, which would turn microamperes into milliamperes.
 */
u32 linedisp_shape_of(const struct linedisp_cell *cell, const struct linedisp_text *text)
{
	u32 before = linedisp_code_at(text, cell->col - 1);
	u32 after = linedisp_code_at(text, cell->col + 1);
	/* A capital may follow the micro sign, as in a microohm. */
	bool is_in_word = (before >= GREEK_FIRST && before <= GREEK_SMALL_LAST) ||
			  (after >= GREEK_SMALL_FIRST && after <= GREEK_SMALL_LAST);

	return cell->ch.code == GREEK_SMALL_MU && !is_in_word ? MICRO_SIGN : cell->ch.code;
}

// SPDX-License-Identifier: GPL-2.0
/* What the displays need to know of Unicode: accents, spellings and look-alikes. */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/nls.h>
#include <linux/types.h>

#include "letters.h"

#define FIRST_ACCENT		0x0300

/* The wide copy of ASCII in East Asian text. */
#define FULLWIDTH_FIRST		0xff01
#define FULLWIDTH_LAST		0xff5e

static int linedisp_compare(const void *ch, const void *entry)
{
	return *(const u32 *)ch - *(const wchar_t *)entry;
}

const void *linedisp_search(u32 ch, const void *table, size_t size, size_t entry_size)
{
	/* Most characters come before a table's first entry, and need no search. */
	if (linedisp_compare(&ch, table) < 0)
		return NULL;

	return __inline_bsearch(&ch, table, size / entry_size, entry_size, linedisp_compare);
}

/* Beyond ASCII, all counts as a letter but the blocks of punctuation, symbols and pictures. */
bool linedisp_is_letter(u32 ch)
{
	if (ch < 0xc0)
		return (ch >= 'A' && ch <= 'Z') || (ch >= 'a' && ch <= 'z');

	return ch < 0x2000 || (ch >= 0x3040 && ch < 0xe000);
}

bool linedisp_is_invisible(u32 ch)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(invisibles); i++)
		if (ch <= invisibles[i].last)
			return ch >= invisibles[i].first;

	return false;
}

/* Joins a combining @accent to @ch. One that has no composed form is kept to be read back. */
void linedisp_compose(struct linedisp_char *ch, u32 accent)
{
	if (ch->accent)
		return;

	for (unsigned int i = 0; i < ARRAY_SIZE(compositions); i++) {
		const wchar_t *pair = compositions[i].pairs;

		for (; compositions[i].accent == accent && *pair; pair += 2) {
			if (pair[0] == ch->code) {
				ch->code = pair[1];
				return;
			}
		}
	}
	ch->accent = accent - FIRST_ACCENT + 1;
}

/* Returns the characters that @ch is shown as, and then a 0; or NULL if it takes one cell. */
const wchar_t *linedisp_spelling(u32 ch, enum linedisp_kind kind)
{
	const wchar_t *entry = linedisp_find(ch, spellings);

	if (!entry && kind == LINEDISP_SEGMENTS)
		entry = linedisp_find(ch, segment_spellings);

	return entry ? entry + 1 : NULL;
}

/* Returns an ASCII character or the degree sign; '?' if nothing stands in for @ch. */
u32 linedisp_lookalike(u32 ch)
{
	const wchar_t *entry;

	if (ch < 0x80 || ch == LINEDISP_DEGREE)
		return ch;
	if (ch >= FULLWIDTH_FIRST && ch <= FULLWIDTH_LAST)
		return ch - FULLWIDTH_FIRST + '!';

	for (unsigned int i = 0; i < ARRAY_SIZE(alphabets); i++)
		if (ch - alphabets[i].first < alphabets[i].count)
			return alphabets[i].latin[ch - alphabets[i].first];
	entry = linedisp_find(ch, lookalikes);

	return entry ? entry[1] : '?';
}

/*
 * Encodes the character at @ch in UTF-8, and returns its bytes, at most LINEDISP_UTF8_MAX. @ch is
 * the first of *@count entries that lie @step bytes apart, and *@count receives how many of them
 * were used. That is several for a spelled character that is whole, which is encoded as it was
 * written. If some of its cells are missing, each of the others is encoded as it is shown.
 */
unsigned int linedisp_to_utf8(const struct linedisp_char *ch, size_t step, unsigned int *count,
			      enum linedisp_kind kind, char *buf)
{
	const wchar_t *spelling = linedisp_spelling(ch->code, kind);
	const struct linedisp_char *last = ch;
	unsigned int cells = 1;
	u32 code = ch->code;
	int len;

	for (; cells < *count && linedisp_is_next_part(last, (void *)last + step); cells++)
		last = (void *)last + step;
	if (spelling && (spelling[last->part + 1] || ch->part > (*spelling == ' '))) {
		code = spelling[ch->part];
		last = ch;
		cells = 1;
	}
	*count = cells;

	len = utf32_to_utf8(code, (u8 *)buf, 4);
	if (last->accent)
		len += utf32_to_utf8(FIRST_ACCENT + last->accent - 1, (u8 *)buf + len, 2);

	return len;
}

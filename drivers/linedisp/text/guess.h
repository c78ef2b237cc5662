/* SPDX-License-Identifier: GPL-2.0 */
/* The core's guesses at what a text means. guess.c lists them. */
#ifndef _LINEDISP_GUESS_H
#define _LINEDISP_GUESS_H

#include <linux/types.h>

#include "text.h"
#include "window.h"

/* A text in which so many letters have changed counts as another text. */
#define LINEDISP_OTHER_TEXT_LETTERS	3

/**
 * struct linedisp_fingerprint - enough of a text to tell it from another, in a fixed size
 * @len: its length
 * @hash: of all its characters
 * @scrolls: it is too long for its cells
 * @num_letters: how many of its characters are letters
 * @letters: hashes of the letters. Letter n goes into entry n % 32.
 */
struct linedisp_fingerprint {
	unsigned int len;
	u32 hash;
	bool scrolls;
	unsigned int num_letters;
	u16 letters[32];
};

void linedisp_take_fingerprint(struct linedisp_fingerprint *fingerprint,
			       const struct linedisp_text *text, bool scrolls);
bool linedisp_is_other_text(const struct linedisp_fingerprint *a,
			    const struct linedisp_fingerprint *b);
bool linedisp_changes_letter(const struct linedisp_text *text, unsigned int col, u32 code);
bool linedisp_note_blank_over_colon(struct linedisp_text *text, unsigned int col);
void linedisp_align(struct linedisp_window *window, const struct linedisp_layout *layout,
		    const struct linedisp_text *text);
u32 linedisp_shape_of(const struct linedisp_cell *cell, const struct linedisp_text *text);

#endif /* _LINEDISP_GUESS_H */

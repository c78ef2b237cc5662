/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_GUESS_H
#define _LINEDISP_GUESS_H

#include <linux/types.h>

#include "text.h"
#include "window.h"

/* So many changed letters make a text another. */
#define LINEDISP_OTHER_TEXT_LETTERS	3

/* Enough of a text to tell it from another, in fixed room. */
struct linedisp_outline {
	unsigned int len;
	u32 hash;		/* of all its characters */
	bool scrolls;
	unsigned int num_letters;
	u16 letters[32];	/* hashes: letter n goes into entry n % 32 */
};

void linedisp_outline(struct linedisp_outline *outline, const struct linedisp_text *text,
		      bool scrolls);
bool linedisp_is_other_text(const struct linedisp_outline *a, const struct linedisp_outline *b);
bool linedisp_changes_letter(const struct linedisp_text *text, unsigned int col, u32 code);
bool linedisp_hides_colon(struct linedisp_text *text, unsigned int col);
void linedisp_align(struct linedisp_window *window, const struct linedisp_layout *layout,
		    const struct linedisp_text *text);
u32 linedisp_shape_of(const struct linedisp_cell *cell, const struct linedisp_text *text);

#endif /* _LINEDISP_GUESS_H */

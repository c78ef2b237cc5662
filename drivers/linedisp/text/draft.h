/* SPDX-License-Identifier: GPL-2.0 */
/* All that a write can change: its file, a screen or two, and the display's switches. */
#ifndef _LINEDISP_DRAFT_H
#define _LINEDISP_DRAFT_H

#include <linux/types.h>

#include "decode.h"
#include "escape.h"
#include "screen.h"

struct linedisp_pane;

/* What a file has sent since its last newline. Colours and the like do not count. */
enum linedisp_line_kind {
	LINEDISP_EMPTY_LINE,
	LINEDISP_COMMAND_LINE,
	LINEDISP_COMMAND_LINE_AND_RETURN,
	LINEDISP_TEXT_LINE,
};

/* How a file writes on one screen. */
struct linedisp_pen {
	bool keeps_page;	/* text does not start a new page, or has done so already */
	bool blinks;
	enum linedisp_line_kind line;
	struct linedisp_char last_char;	/* to repeat; its code is 0 if there is none */
	u32 emoji;		/* the emoji or its joiner that came last, or 0 */
	unsigned int saved_row;
	unsigned int saved_col;
};

/* Which cursor a file uses outside its cover. */
enum linedisp_place { LINEDISP_NO_PLACE, LINEDISP_SHARED_PLACE, LINEDISP_OWN_PLACE };

/* What one open file remembers between writes. */
struct linedisp_stream {
	struct linedisp_pane *pane;
	struct linedisp_decoder decoder;
	struct linedisp_escape escape;
	struct linedisp_pen pen;
	struct linedisp_pen saved_pen;	/* from before the cover */
	struct linedisp_screen *cover;	/* or NULL */
	enum linedisp_place place;
	struct linedisp_cursor cursor;	/* for a place of its own */
	bool has_text;			/* it has written text or a newline */
	bool has_changed;		/* it has written or erased, outside its cover */
	bool is_rewound;		/* its next write is a whole page, as through a new file */
	bool is_message;		/* its one write is a whole page, with no cover */
};

/* What commands change of the display, whichever screen they go to. */
struct linedisp_switches {
	bool off;
	s64 flash_ends;
	struct linedisp_glyphs glyphs;
	unsigned int num_glyphs;	/* that may be defined */

	/* Requests, which the device carries out and clears. */
	bool wants_reset;
	enum { LINEDISP_SAME_LIGHT, LINEDISP_LIGHT_ON, LINEDISP_LIGHT_OFF } light;
};

/* A write works on copies, so that it can be taken whole or not at all. */
struct linedisp_draft {
	struct linedisp_stream stream;
	struct linedisp_screen *own;
	struct linedisp_switches switches;
	bool raises_cover;
};

/* The screen that the file's text goes to. */
static inline struct linedisp_screen *linedisp_target(const struct linedisp_draft *draft)
{
	return draft->stream.cover ? draft->stream.cover : draft->own;
}

static inline struct linedisp_cursor *linedisp_cursor_of(struct linedisp_draft *draft)
{
	if (!draft->stream.cover && draft->stream.place == LINEDISP_OWN_PLACE)
		return &draft->stream.cursor;

	return &linedisp_target(draft)->shared;
}

/* place.c */
struct linedisp_screen *linedisp_take_cursor(struct linedisp_draft *draft);
struct linedisp_screen *linedisp_take_own_cursor(struct linedisp_draft *draft);
struct linedisp_screen *linedisp_begin_text(struct linedisp_draft *draft);
void linedisp_form_feed(struct linedisp_draft *draft);
void linedisp_leave_place(struct linedisp_draft *draft);

/* command.c */
int linedisp_run_command(struct linedisp_draft *draft, enum linedisp_token token);

/* stream.c */
int linedisp_stream_write(struct linedisp_draft *draft, const u8 *bytes, size_t count);
int linedisp_stream_end(struct linedisp_draft *draft);

#endif /* _LINEDISP_DRAFT_H */

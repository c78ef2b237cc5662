/* SPDX-License-Identifier: GPL-2.0 */
/* All that a write can change: its file's stream, one or two screens, and the controls. */
#ifndef _LINEDISP_DRAFT_H
#define _LINEDISP_DRAFT_H

#include <linux/types.h>

#include "decode.h"
#include "edit.h"
#include "escape.h"

struct linedisp_pane;

/**
 * enum linedisp_since_newline - what a file has sent since its last newline
 * @LINEDISP_SENT_NOTHING: none of those below. A terminal's escapes that erase, insert, scroll or
 *	set attributes do not count, so a newline after them is an ordinary one.
 * @LINEDISP_SENT_COMMANDS: only commands, which are the ESC[L escapes and those that begin or end
 *	a cover. A newline now is taken for the one that echo adds, and is dropped.
 * @LINEDISP_SENT_COMMANDS_AND_RETURN: the same and a carriage return, which is dropped too if
 *	a newline follows
 * @LINEDISP_SENT_TEXT: text or a move of the cursor
 */
enum linedisp_since_newline {
	LINEDISP_SENT_NOTHING,
	LINEDISP_SENT_COMMANDS,
	LINEDISP_SENT_COMMANDS_AND_RETURN,
	LINEDISP_SENT_TEXT,
};

/**
 * struct linedisp_pen - how a file writes on one screen
 * @keeps_page: the next text does not start a new page. Only the first text through a file
 *	does, and not even that if the file appends or has sent a move or an ESC[L command.
 * @blinks: the characters that it writes blink
 * @since_newline: decides whether the next newline counts
 * @last_char: the character that ESC[b repeats. Its code is 0 if there is none.
 * @emoji: the last character, if that was an emoji or the joiner after one; else 0
 * @saved_row: the cursor's row as ESC 7 saved it
 * @saved_col: and its column
 */
struct linedisp_pen {
	bool keeps_page;
	bool blinks;
	enum linedisp_since_newline since_newline;
	struct linedisp_char last_char;
	u32 emoji;
	unsigned int saved_row;
	unsigned int saved_col;
};

/**
 * enum linedisp_cursor_use - which cursor a file uses on the base screen
 * @LINEDISP_USES_NO_CURSOR: it has not needed one yet
 * @LINEDISP_USES_SHARED_CURSOR: &linedisp_screen.shared_cursor
 * @LINEDISP_USES_OWN_CURSOR: &linedisp_stream.cursor, from its first move on
 */
enum linedisp_cursor_use {
	LINEDISP_USES_NO_CURSOR,
	LINEDISP_USES_SHARED_CURSOR,
	LINEDISP_USES_OWN_CURSOR,
};

/**
 * struct linedisp_stream - what one open file remembers between writes
 * @pane: the pane of the node that was opened
 * @decoder: the bytes of a character that is not complete yet
 * @escape: an escape sequence that is not complete yet
 * @pen: how it writes on its cover if it has one, or else on the base screen
 * @saved_pen: while it has a cover, the pen for the base screen
 * @cover: its cover, or NULL
 * @cursor_use: which cursor it uses on the base screen
 * @cursor: its own cursor there
 * @has_text: it has written text or a newline, on either screen
 * @has_changed: it has written or erased on the base screen
 * @is_rewound: its next write follows a seek to 0, and replaces the whole page
 * @is_message: it stands for a write to the sysfs file "message". Its one write replaces the
 *	whole page, can open no cover, and also closes it.
 */
struct linedisp_stream {
	struct linedisp_pane *pane;
	struct linedisp_decoder decoder;
	struct linedisp_escape escape;
	struct linedisp_pen pen;
	struct linedisp_pen saved_pen;
	struct linedisp_screen *cover;
	enum linedisp_cursor_use cursor_use;
	struct linedisp_cursor cursor;
	bool has_text;
	bool has_changed;
	bool is_rewound;
	bool is_message;
};

/**
 * struct linedisp_controls - what escapes set for the whole display, from any screen
 * @off: the display is switched off
 * @flash_ends: until this time the display is lit, whatever its brightness
 * @glyphs: the user's glyphs
 * @num_glyphs: how many of those may be defined
 * @wants_reset: asks for the chip to be initialised. linedisp_sync() does so, and clears this.
 * @light: asks for the light to be switched. linedisp_sync() does so, and clears this.
 */
struct linedisp_controls {
	bool off;
	s64 flash_ends;
	struct linedisp_glyphs glyphs;
	unsigned int num_glyphs;
	bool wants_reset;
	enum { LINEDISP_SAME_LIGHT, LINEDISP_LIGHT_ON, LINEDISP_LIGHT_OFF } light;
};

/**
 * struct linedisp_draft - the copies on which one write works
 * @stream: a copy of the file's stream. Its &linedisp_stream.cover is not used; see @cover.
 * @base: the edit of a copy of the pane's base screen
 * @cover: the edit of a copy of the file's cover. Its screen is NULL while there is none.
 * @controls: a copy of the scene's controls
 * @raises_cover: the write has begun a cover, or begun it again, so that goes on top
 *
 * The copies replace the originals only if the whole write succeeds.
 */
struct linedisp_draft {
	struct linedisp_stream stream;
	struct linedisp_edit base;
	struct linedisp_edit cover;
	struct linedisp_controls controls;
	bool raises_cover;
};

/* The edit of the screen that the file's text goes to. It may have no cursor yet. */
static inline struct linedisp_edit *linedisp_current_edit(struct linedisp_draft *draft)
{
	return draft->cover.screen ? &draft->cover : &draft->base;
}

/* The cursor that the file would use there. Looking at it changes nothing. */
static inline struct linedisp_cursor *linedisp_current_cursor(struct linedisp_draft *draft)
{
	if (!draft->cover.screen && draft->stream.cursor_use == LINEDISP_USES_OWN_CURSOR)
		return &draft->stream.cursor;

	return &linedisp_current_edit(draft)->screen->shared_cursor;
}

/* cursor.c */
struct linedisp_edit *linedisp_edit_at_cursor(struct linedisp_draft *draft);
struct linedisp_edit *linedisp_edit_for_move(struct linedisp_draft *draft);
struct linedisp_edit *linedisp_edit_for_text(struct linedisp_draft *draft);
void linedisp_form_feed(struct linedisp_draft *draft);
void linedisp_release_cursor(struct linedisp_draft *draft);

/* command.c */
int linedisp_run_escape(struct linedisp_draft *draft, enum linedisp_token token);

/* stream.c */
int linedisp_stream_write(struct linedisp_draft *draft, const u8 *bytes, size_t count);
int linedisp_stream_end(struct linedisp_draft *draft);

#endif /* _LINEDISP_DRAFT_H */

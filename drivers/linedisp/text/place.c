// SPDX-License-Identifier: GPL-2.0
/*
 * Where each file writes in the display's own text. Files share one cursor, but one that has
 * moved it keeps its own from then on. A cover has only one file, and so needs none of this.
 */

#include <linux/types.h>

#include "draft.h"

/* Returns the file's screen, with the file's cursor in it. */
struct linedisp_screen *linedisp_take_cursor(struct linedisp_draft *draft)
{
	struct linedisp_stream *stream = &draft->stream;
	struct linedisp_screen *own = draft->own;
	const void *owner = stream->place == LINEDISP_OWN_PLACE ? own->writer : NULL;

	if (stream->cover)
		return stream->cover;

	if (stream->place == LINEDISP_NO_PLACE) {
		stream->place = LINEDISP_SHARED_PLACE;
		own->num_sharers++;
	}
	if (own->cursor_owner != owner) {
		if (!own->cursor_owner)
			own->shared = own->cursor;
		own->cursor = owner ? stream->cursor : own->shared;
		own->cursor_owner = owner;
	}

	return own;
}

/* The same, for a move. */
struct linedisp_screen *linedisp_take_own_cursor(struct linedisp_draft *draft)
{
	struct linedisp_stream *stream = &draft->stream;
	struct linedisp_screen *screen = linedisp_take_cursor(draft);

	stream->pen.keeps_page = true;
	stream->pen.line = LINEDISP_TEXT_LINE;
	if (!stream->cover && stream->place == LINEDISP_SHARED_PLACE) {
		stream->place = LINEDISP_OWN_PLACE;
		screen->num_sharers--;
		screen->shared = screen->cursor;
		screen->cursor_owner = screen->writer;
	}

	return screen;
}

/* The same, for text. The first through a new file starts a new page, unless it has a place. */
struct linedisp_screen *linedisp_begin_text(struct linedisp_draft *draft)
{
	struct linedisp_screen *screen = linedisp_take_cursor(draft);
	struct linedisp_pen *pen = &draft->stream.pen;

	if (!pen->keeps_page && (!screen->holds_place || screen->cursor_owner))
		linedisp_new_page(screen);
	if (!screen->cursor_owner)
		screen->holds_place = false;
	pen->keeps_page = true;
	pen->line = LINEDISP_TEXT_LINE;
	draft->stream.has_text = true;

	return screen;
}

void linedisp_form_feed(struct linedisp_draft *draft)
{
	linedisp_new_page(linedisp_take_cursor(draft));
	draft->stream.pen.keeps_page = true;
	draft->stream.pen.line = LINEDISP_TEXT_LINE;
}

/* Another file may use the screen's cursor before this one writes again. */
void linedisp_keep_place(struct linedisp_draft *draft)
{
	if (draft->own->cursor_owner == draft->own->writer)
		draft->stream.cursor = draft->own->cursor;
	draft->stream.has_changed |= draft->own->is_changed;
}

/*
 * A closed file's place becomes the shared one, so that a script can go on there with its next
 * command. That must not disturb an open file, unless the move was all that this one wrote.
 */
void linedisp_leave_place(struct linedisp_draft *draft)
{
	struct linedisp_stream *stream = &draft->stream;
	struct linedisp_screen *own = draft->own;

	if (stream->place == LINEDISP_SHARED_PLACE)
		own->num_sharers--;
	if (stream->place != LINEDISP_OWN_PLACE)
		return;

	if (own->cursor_owner == own->writer) {
		own->cursor = own->shared;
		own->cursor_owner = NULL;
	}
	if (stream->has_changed && own->num_sharers)
		return;

	own->cursor = stream->cursor;
	own->cursor_owner = NULL;
	own->holds_place = !stream->has_changed;
	linedisp_end_terminal(own);
}

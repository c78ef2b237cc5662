// SPDX-License-Identifier: GPL-2.0
/*
 * Where each file writes in the display's own text. Files share one cursor, but one that has
 * moved it keeps its own from then on. A cover has one file, and so only one cursor.
 */

#include <linux/types.h>

#include "draft.h"

/* Returns the file's screen, with the file's cursor in it. */
struct linedisp_screen *linedisp_take_cursor(struct linedisp_draft *draft)
{
	struct linedisp_screen *screen = linedisp_target(draft);
	struct linedisp_stream *stream = &draft->stream;

	if (!stream->cover && stream->place == LINEDISP_NO_PLACE) {
		stream->place = LINEDISP_SHARED_PLACE;
		screen->num_sharers++;
	}
	screen->cursor = linedisp_cursor_of(draft);

	return screen;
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
		stream->cursor = screen->shared;
		screen->cursor = &stream->cursor;
		screen->num_sharers--;
	}

	return screen;
}

/* The same, for text. The first through a new file starts a new page, unless it has a place. */
struct linedisp_screen *linedisp_begin_text(struct linedisp_draft *draft)
{
	struct linedisp_screen *screen = linedisp_take_cursor(draft);
	struct linedisp_pen *pen = &draft->stream.pen;
	bool is_shared = screen->cursor == &screen->shared;

	if (!pen->keeps_page && !(is_shared && screen->holds_place))
		linedisp_new_page(screen);
	if (is_shared)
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

/*
 * A closed file's place becomes the shared one, so that a script can go on there with its next
 * command. That must not disturb an open file, unless the move was all that this one wrote.
 */
void linedisp_leave_place(struct linedisp_draft *draft)
{
	struct linedisp_stream *stream = &draft->stream;
	struct linedisp_screen *own = draft->own;
	bool has_changed = stream->has_changed || own->is_changed;

	if (stream->place == LINEDISP_SHARED_PLACE)
		own->num_sharers--;
	if (stream->place != LINEDISP_OWN_PLACE)
		return;

	own->cursor = &own->shared;
	if (has_changed && own->num_sharers)
		return;

	own->shared = stream->cursor;
	own->holds_place = !has_changed;
	linedisp_end_terminal(own);
}

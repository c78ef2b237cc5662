// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses the cursor that a file writes at. On a base screen, files share one cursor until they
 * move it, and have their own from then on. A cover has one file, and so only one cursor.
 */

#include <linux/types.h>

#include "draft.h"

/* Returns the current edit with the file's cursor in it, for erasing or inserting there. */
struct linedisp_edit *linedisp_edit_at_cursor(struct linedisp_draft *draft)
{
	struct linedisp_edit *edit = linedisp_current_edit(draft);
	struct linedisp_stream *stream = &draft->stream;

	if (edit == &draft->base && stream->cursor_use == LINEDISP_USES_NO_CURSOR) {
		stream->cursor_use = LINEDISP_USES_SHARED_CURSOR;
		edit->screen->num_sharers++;
	}
	edit->cursor = linedisp_current_cursor(draft);

	return edit;
}

/* Returns the current edit for a move. A file that shared a cursor gets a copy of its own. */
struct linedisp_edit *linedisp_edit_for_move(struct linedisp_draft *draft)
{
	struct linedisp_edit *edit = linedisp_edit_at_cursor(draft);
	struct linedisp_stream *stream = &draft->stream;

	stream->pen.keeps_page = true;
	stream->pen.since_newline = LINEDISP_SENT_TEXT;
	if (edit == &draft->base && stream->cursor_use == LINEDISP_USES_SHARED_CURSOR) {
		stream->cursor_use = LINEDISP_USES_OWN_CURSOR;
		stream->cursor = edit->screen->shared_cursor;
		edit->cursor = &stream->cursor;
		edit->screen->num_sharers--;
	}

	return edit;
}

/* Returns the current edit for writing text. A file's first text usually starts a new page. */
struct linedisp_edit *linedisp_edit_for_text(struct linedisp_draft *draft)
{
	struct linedisp_edit *edit = linedisp_edit_at_cursor(draft);
	struct linedisp_screen *screen = edit->screen;
	bool is_shared = edit->cursor == &screen->shared_cursor;
	struct linedisp_pen *pen = &draft->stream.pen;

	if (!pen->keeps_page && !(is_shared && screen->continues_page))
		linedisp_new_page(edit);
	if (is_shared)
		screen->continues_page = false;
	pen->keeps_page = true;
	pen->since_newline = LINEDISP_SENT_TEXT;
	draft->stream.has_text = true;

	return edit;
}

void linedisp_form_feed(struct linedisp_draft *draft)
{
	linedisp_new_page(linedisp_edit_at_cursor(draft));
	draft->stream.pen.keeps_page = true;
	draft->stream.pen.since_newline = LINEDISP_SENT_TEXT;
}

/*
 * When a file is closed, its own cursor becomes the shared one, so that a script can move with one
 * command and write with the next. While another open file is using the shared cursor, this
 * happens only if the closed file did nothing but move.
 */
void linedisp_release_cursor(struct linedisp_draft *draft)
{
	struct linedisp_stream *stream = &draft->stream;
	bool has_changed = stream->has_changed || draft->base.has_changed;
	struct linedisp_screen *screen = draft->base.screen;

	if (stream->cursor_use == LINEDISP_USES_SHARED_CURSOR)
		screen->num_sharers--;
	if (stream->cursor_use != LINEDISP_USES_OWN_CURSOR)
		return;

	/* The visible cursor goes to the shared one, whether that moves or not. */
	draft->base.cursor = &screen->shared_cursor;
	if (has_changed && screen->num_sharers)
		return;

	screen->shared_cursor = stream->cursor;
	screen->continues_page = !has_changed;
	linedisp_end_terminal(&draft->base);
}

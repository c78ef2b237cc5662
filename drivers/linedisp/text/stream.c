// SPDX-License-Identifier: GPL-2.0
/* One file's bytes to characters, control codes and escapes. */

#include <linux/bits.h>
#include <linux/types.h>

#include "draft.h"

#define JOINER		0x200d
#define FIRST_PICTURE	0x2190
#define FLAG_A		0x1f1e6
#define FLAG_LETTERS	26

static bool linedisp_is_terminal(struct linedisp_draft *draft)
{
	return linedisp_current_cursor(draft)->terminal.height;
}

static int linedisp_stream_text(struct linedisp_draft *draft, u32 ch)
{
	struct linedisp_pen *pen = &draft->stream.pen;

	pen->last_char = (struct linedisp_char){ .code = ch, .blinks = pen->blinks };

	return linedisp_put_char(linedisp_edit_for_text(draft), pen->last_char, 1);
}

/* On a terminal these three codes only move the cursor. Returns false for any other code. */
static bool linedisp_terminal_control(struct linedisp_draft *draft, u32 ch)
{
	switch (ch) {
	case '\n':
		linedisp_move_or_scroll(linedisp_edit_at_cursor(draft), 1);
		fallthrough;
	case '\r':
		linedisp_move_to_col(linedisp_edit_at_cursor(draft), 0);
		return true;
	case '\b':
		linedisp_move_right(linedisp_edit_at_cursor(draft), -1);
		return true;
	default:
		return false;
	}
}

static int linedisp_stream_control(struct linedisp_draft *draft, u32 ch)
{
	struct linedisp_pen *pen = &draft->stream.pen;
	bool has_only_commands = pen->since_newline == LINEDISP_SENT_COMMANDS ||
				 pen->since_newline == LINEDISP_SENT_COMMANDS_AND_RETURN;

	if (linedisp_is_terminal(draft) && linedisp_terminal_control(draft, ch))
		return 0;

	/* echo adds a newline even to commands alone, and that must not change the text. */
	switch (ch) {
	case '\n':
		if (!has_only_commands)
			linedisp_newline(linedisp_edit_for_text(draft));
		pen->since_newline = LINEDISP_SENT_NOTHING;
		/* A newline on a cover counts for the base screen too, once the cover ends. */
		draft->stream.saved_pen.since_newline = LINEDISP_SENT_NOTHING;
		break;
	case '\r':
		if (has_only_commands)
			pen->since_newline = LINEDISP_SENT_COMMANDS_AND_RETURN;
		else
			linedisp_edit_at_cursor(draft)->cursor->returned = true;
		break;
	case '\t':
		/* There are no tab stops. */
		return linedisp_stream_text(draft, ' ');
	case '\b':
		pen->keeps_page = true;
		linedisp_backspace(linedisp_edit_for_text(draft));
		break;
	case '\f':
		linedisp_form_feed(draft);
		break;
	}

	return 0;
}

/* A carriage return after commands was held back. No newline has followed, so it counts. */
static void linedisp_stream_return(struct linedisp_draft *draft)
{
	if (draft->stream.pen.since_newline != LINEDISP_SENT_COMMANDS_AND_RETURN)
		return;

	linedisp_edit_at_cursor(draft)->cursor->returned = true;
	draft->stream.pen.since_newline = LINEDISP_SENT_COMMANDS;
}

/*
 * Notes @ch in &linedisp_pen.emoji, and returns whether it takes a cell. An invisible character
 * takes none, and nor does any but the first of a flag or of a joined emoji.
 */
static bool linedisp_track_emoji(struct linedisp_pen *pen, u32 ch)
{
	bool is_picture = ch >= FIRST_PICTURE && !linedisp_is_letter(ch);
	bool ends_flag = pen->emoji - FLAG_A < FLAG_LETTERS && ch - FLAG_A < FLAG_LETTERS;
	bool is_joined = pen->emoji == JOINER && is_picture;

	if (ch == JOINER && pen->emoji)
		pen->emoji = JOINER;
	if (linedisp_is_invisible(ch))
		return false;
	pen->emoji = is_picture && !ends_flag ? ch : 0;

	return !is_joined && !ends_flag;
}

/* Takes one character, which may be text, a control code or a part of an escape sequence. */
static int linedisp_stream_char(struct linedisp_draft *draft, u32 ch)
{
	enum linedisp_token token = LINEDISP_CHARACTER;
	struct linedisp_pen *pen = &draft->stream.pen;

	/* Most characters are in no escape, and begin none. */
	if (ch < ' ' || draft->stream.escape.state != LINEDISP_IN_TEXT)
		token = linedisp_escape_parse(&draft->stream.escape, ch,
					      linedisp_is_terminal(draft));
	if (ch <= '~')
		pen->emoji = 0;
	if (ch != '\n' && ch != '\r')
		linedisp_stream_return(draft);
	if (token != LINEDISP_CHARACTER)
		return linedisp_run_escape(draft, token);

	if (ch < LINEDISP_MAX_GLYPHS && (draft->controls.glyphs.defined & BIT(ch)))
		return linedisp_stream_text(draft, ch);
	if (ch < ' ')
		return linedisp_stream_control(draft, ch);

	/* Before the file's first text, an accent must not join what another file has written. */
	if (linedisp_is_accent(ch) && !pen->keeps_page)
		return 0;
	if (linedisp_is_accent(ch))
		return linedisp_put_accent(linedisp_edit_at_cursor(draft), ch);

	if (ch > '~' && !linedisp_track_emoji(pen, ch))
		return 0;

	return linedisp_stream_text(draft, ch);
}

static int linedisp_stream_chars(struct linedisp_draft *draft, const u32 *chars, unsigned int count)
{
	int ret = 0;

	for (unsigned int i = 0; i < count && !ret; i++)
		ret = linedisp_stream_char(draft, chars[i]);

	return ret;
}

/* Takes what the end of the file has left unfinished, and settles the rows that it wrote. */
int linedisp_stream_end(struct linedisp_draft *draft)
{
	u32 chars[LINEDISP_DECODE_MAX];
	int ret;

	linedisp_stream_return(draft);
	ret = linedisp_stream_chars(draft, chars,
				    linedisp_decode_end(&draft->stream.decoder, chars));
	linedisp_release_cursor(draft);
	linedisp_screen_note_close(draft->base.screen, draft->base.writer);

	return ret;
}

/* After a seek to 0 the page is whole when the write ends, so no old text stays behind it. */
static void linedisp_hide_old_text(struct linedisp_screen *screen)
{
	for (unsigned int i = 0; i < screen->layout->num_rows; i++)
		screen->rows[i]->text.len = screen->rows[i]->text.new_len;
}

/* Fails with -EFBIG or -ENOMEM if a row cannot grow. The draft is then half changed. */
int linedisp_stream_write(struct linedisp_draft *draft, const u8 *bytes, size_t count)
{
	struct linedisp_stream *stream = &draft->stream;
	u32 chars[LINEDISP_DECODE_MAX];
	int ret = 0;

	if (stream->is_message)
		linedisp_form_feed(draft);
	if (stream->is_rewound) {
		stream->pen = (struct linedisp_pen){ .blinks = stream->pen.blinks };
		stream->escape.state = LINEDISP_IN_TEXT;
		stream->decoder.num_held = 0;
	}

	for (size_t i = 0; i < count && !ret; i++) {
		if (linedisp_is_plain(&stream->decoder, bytes[i]))
			ret = linedisp_stream_char(draft, bytes[i]);
		else
			ret = linedisp_stream_chars(draft, chars, linedisp_decode(&stream->decoder,
										  bytes[i], chars));
	}

	if (stream->is_rewound)
		linedisp_hide_old_text(linedisp_current_edit(draft)->screen);

	return !ret && stream->is_message ? linedisp_stream_end(draft) : ret;
}

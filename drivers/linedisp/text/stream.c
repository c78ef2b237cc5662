// SPDX-License-Identifier: GPL-2.0
/* One file's bytes to characters, control codes and commands. */

#include <linux/bits.h>
#include <linux/types.h>

#include "charset.h"
#include "draft.h"

/* The first text through a new file starts a new page. */
static struct linedisp_screen *linedisp_begin_text(struct linedisp_draft *draft)
{
	if (!draft->stream.pen.keeps_page)
		linedisp_new_page(linedisp_target(draft));
	draft->stream.pen.keeps_page = true;
	draft->stream.pen.line = LINEDISP_TEXT_LINE;

	return linedisp_target(draft);
}

static int linedisp_stream_text(struct linedisp_draft *draft, u32 ch)
{
	return linedisp_put_char(linedisp_begin_text(draft),
				 ch | (draft->stream.pen.blinks ? LINEDISP_BLINKS : 0));
}

static int linedisp_stream_control(struct linedisp_draft *draft, u32 ch)
{
	struct linedisp_pen *pen = &draft->stream.pen;
	bool has_only_commands = pen->line == LINEDISP_COMMAND_LINE ||
				 pen->line == LINEDISP_COMMAND_LINE_AND_RETURN;

	/* The end that echo gives to a line of commands is not meant for the text. */
	switch (ch) {
	case '\n':
		if (!has_only_commands)
			linedisp_newline(linedisp_begin_text(draft));
		pen->line = LINEDISP_EMPTY_LINE;
		draft->stream.saved_pen.line = LINEDISP_EMPTY_LINE;
		break;
	case '\r':
		if (has_only_commands)
			pen->line = LINEDISP_COMMAND_LINE_AND_RETURN;
		else
			linedisp_target(draft)->cursor.returned = true;
		break;
	case '\t':
		return linedisp_stream_text(draft, ' ');
	case '\b':
		pen->keeps_page = true;
		linedisp_backspace(linedisp_begin_text(draft));
		break;
	case '\f':
		pen->keeps_page = false;
		linedisp_begin_text(draft);
		break;
	}

	return 0;
}

/* No newline has followed the carriage return after a command, so it was meant. */
static void linedisp_stream_return(struct linedisp_draft *draft)
{
	if (draft->stream.pen.line != LINEDISP_COMMAND_LINE_AND_RETURN)
		return;

	linedisp_target(draft)->cursor.returned = true;
	draft->stream.pen.line = LINEDISP_COMMAND_LINE;
}

static int linedisp_stream_char(struct linedisp_draft *draft, u32 ch)
{
	enum linedisp_token token = linedisp_escape_parse(&draft->stream.escape, ch);

	if (ch != '\n' && ch != '\r')
		linedisp_stream_return(draft);
	if (token != LINEDISP_CHARACTER)
		return linedisp_run_command(draft, token);

	if (ch < LINEDISP_MAX_GLYPHS && (draft->switches.glyphs.defined & BIT(ch)))
		return linedisp_stream_text(draft, ch);
	if (ch < ' ')
		return linedisp_stream_control(draft, ch);

	if (linedisp_is_accent(ch)) {
		if (draft->stream.pen.keeps_page)
			linedisp_put_accent(linedisp_target(draft), ch);
		return 0;
	}

	return ch > '~' && linedisp_is_invisible(ch) ? 0 : linedisp_stream_text(draft, ch);
}

static int linedisp_stream_chars(struct linedisp_draft *draft, const u32 *chars, unsigned int count)
{
	int ret = 0;

	for (unsigned int i = 0; i < count && !ret; i++)
		ret = linedisp_stream_char(draft, chars[i]);

	return ret;
}

/* Fails with -EFBIG or -ENOMEM when a row cannot grow, part of the way through. */
int linedisp_stream_write(struct linedisp_draft *draft, const u8 *bytes, size_t count)
{
	u32 chars[LINEDISP_DECODE_MAX];
	int ret = 0;

	for (size_t i = 0; i < count && !ret; i++)
		ret = linedisp_stream_chars(draft, chars, linedisp_decode(&draft->stream.decoder,
									  bytes[i], chars));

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
	linedisp_screen_end_writer(draft->own, draft->own->writer);

	return ret;
}

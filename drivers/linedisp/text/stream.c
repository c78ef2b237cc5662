// SPDX-License-Identifier: GPL-2.0
/* One file's bytes to characters and cursor moves on a page. */

#include <linux/bits.h>
#include <linux/types.h>

#include "../../compat.h"
#include "charset.h"
#include "decode.h"
#include "escape.h"
#include "page.h"
#include "stream.h"

static void begin_edit(struct linedisp_stream *stream, struct linedisp_page *page)
{
	if (!stream->keeps_page)
		linedisp_page_start(page);
	stream->keeps_page = true;
	stream->has_edited = true;
}

static int put_text(struct linedisp_stream *stream, struct linedisp_page *page, u32 ch)
{
	begin_edit(stream, page);

	return linedisp_page_put(page, ch);
}

static int put_control(struct linedisp_stream *stream, struct linedisp_page *page, u32 ch)
{
	switch (ch) {
	case '\n':
		/* The newline that echo puts after a command is not meant for the text. */
		if (stream->has_commanded && !stream->has_edited) {
			linedisp_page_leave_row(page);
		} else {
			begin_edit(stream, page);
			linedisp_page_newline(page);
		}
		stream->has_edited = true;
		return 0;
	case '\r':
		page->returned = true;
		return 0;
	case '\t':
		return put_text(stream, page, ' ');
	case '\b':
		stream->keeps_page = true;
		stream->has_edited = true;
		linedisp_page_backspace(page);
		return 0;
	case '\f':
		stream->keeps_page = false;
		begin_edit(stream, page);
		return 0;
	default:
		if (ch < LINEDISP_MAX_GLYPHS && (page->glyphs.defined & BIT(ch)))
			return put_text(stream, page, ch);
		return 0;
	}
}

static int put_char(struct linedisp_stream *stream, struct linedisp_page *page, u32 ch)
{
	switch (linedisp_escape_feed(&stream->escape, page, ch)) {
	case LINEDISP_ESCAPE_NONE:
		break;
	case LINEDISP_ESCAPE_TAKEN:
		return 0;
	case LINEDISP_ESCAPE_MOVED:
		stream->keeps_page = true;
		stream->has_edited = true;
		return 0;
	case LINEDISP_ESCAPE_COMMANDED:
		stream->keeps_page = true;
		stream->has_commanded = true;
		return 0;
	}

	if (ch < ' ')
		return put_control(stream, page, ch);

	if (linedisp_is_accent(ch)) {
		if (stream->keeps_page)
			linedisp_page_accent(page, ch);
		return 0;
	}

	if (ch > '~' && linedisp_is_invisible(ch))
		return 0;

	return put_text(stream, page, ch);
}

static int put_chars(struct linedisp_stream *stream, struct linedisp_page *page,
		     const u32 *chars, unsigned int count)
{
	int err = 0;

	for (unsigned int i = 0; i < count && !err; i++)
		err = put_char(stream, page, chars[i]);

	return err;
}

/* Fails with -EFBIG or -ENOMEM when a row cannot grow, part of the way through. */
int linedisp_stream_write(struct linedisp_stream *stream, struct linedisp_page *page,
			  const u8 *bytes, size_t count)
{
	u32 chars[LINEDISP_DECODE_MAX];
	int err = 0;

	for (size_t i = 0; i < count && !err; i++)
		err = put_chars(stream, page, chars,
				linedisp_decode(&stream->decoder, bytes[i], chars));

	return err;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_stream_write);

int linedisp_stream_end(struct linedisp_stream *stream, struct linedisp_page *page)
{
	u32 chars[LINEDISP_DECODE_MAX];
	int err;

	err = put_chars(stream, page, chars, linedisp_decode_end(&stream->decoder, chars));
	linedisp_page_settle(page);

	return err;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_stream_end);

// SPDX-License-Identifier: GPL-2.0
/* One file's bytes to characters and cursor moves on a page. */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/types.h>

#include "charset.h"
#include "decode.h"
#include "escape.h"
#include "page.h"
#include "stream.h"

static void linedisp_stream_begin_edit(struct linedisp_stream *stream, struct linedisp_page *page)
{
	if (!stream->keeps_page)
		linedisp_page_start(page);
	stream->keeps_page = true;
	stream->has_edited = true;
}

static int linedisp_stream_text(struct linedisp_stream *stream, struct linedisp_page *page, u32 ch)
{
	linedisp_stream_begin_edit(stream, page);

	return linedisp_page_put(page, ch | (stream->blinks ? LINEDISP_BLINKS : 0));
}

static int linedisp_stream_control(struct linedisp_stream *stream, struct linedisp_page *page,
				   u32 ch)
{
	switch (ch) {
	case '\n':
		/* The newline that echo puts after a command is not meant for the text. */
		if (stream->has_commanded && !stream->has_edited) {
			linedisp_page_leave_row(page);
		} else {
			linedisp_stream_begin_edit(stream, page);
			linedisp_page_newline(page);
		}
		stream->has_edited = true;
		return 0;
	case '\r':
		page->returned = true;
		return 0;
	case '\t':
		return linedisp_stream_text(stream, page, ' ');
	case '\b':
		stream->keeps_page = true;
		stream->has_edited = true;
		linedisp_page_backspace(page);
		return 0;
	case '\f':
		stream->keeps_page = false;
		linedisp_stream_begin_edit(stream, page);
		return 0;
	default:
		return 0;
	}
}

static int linedisp_stream_cover(struct linedisp_stream *stream, const struct linedisp_page *base)
{
	if (!stream->may_cover)
		return 0;

	if (!stream->cover) {
		stream->cover = kzalloc(sizeof(*stream->cover), GFP_KERNEL);
		if (!stream->cover)
			return -ENOMEM;
		stream->cover->num_rows = base->num_rows;
		stream->cover->num_cols = base->num_cols;
		stream->kept_page = stream->keeps_page;
		stream->had_edited = stream->has_edited;
	}

	linedisp_page_start(stream->cover);
	stream->cover->exact_grids = 0;
	stream->cover_is_new = true;
	stream->has_commanded = true;
	stream->has_edited = false;

	return 0;
}

void linedisp_stream_uncover(struct linedisp_stream *stream)
{
	if (!stream->cover)
		return;

	linedisp_page_free(stream->cover);
	kfree(stream->cover);
	stream->cover = NULL;
	stream->keeps_page = stream->kept_page;
	stream->has_edited = stream->had_edited;
}

/* The copy has a cover of its own, which linedisp_stream_uncover() frees. */
int linedisp_stream_copy(struct linedisp_stream *copy, const struct linedisp_stream *stream)
{
	*copy = *stream;
	if (!stream->cover)
		return 0;

	copy->cover = kmalloc(sizeof(*copy->cover), GFP_KERNEL);
	if (copy->cover && !linedisp_page_copy(copy->cover, stream->cover))
		return 0;
	kfree(copy->cover);

	return -ENOMEM;
}

static int linedisp_stream_char(struct linedisp_stream *stream, struct linedisp_page *base, u32 ch)
{
	struct linedisp_page *page = stream->cover ? stream->cover : base;

	switch (linedisp_escape_parse(&stream->escape, page, base, ch)) {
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
	case LINEDISP_ESCAPE_BLINK:
		stream->blinks = true;
		return 0;
	case LINEDISP_ESCAPE_STEADY:
		stream->blinks = false;
		return 0;
	case LINEDISP_ESCAPE_COVER:
		return linedisp_stream_cover(stream, base);
	case LINEDISP_ESCAPE_UNCOVER:
		linedisp_stream_uncover(stream);
		stream->has_commanded = true;
		return 0;
	}

	if (ch < LINEDISP_MAX_GLYPHS && (base->glyphs.defined & BIT(ch)))
		return linedisp_stream_text(stream, page, ch);
	if (ch < ' ')
		return linedisp_stream_control(stream, page, ch);

	if (linedisp_is_accent(ch)) {
		if (stream->keeps_page)
			linedisp_page_accent(page, ch);
		return 0;
	}

	if (ch > '~' && linedisp_is_invisible(ch))
		return 0;

	return linedisp_stream_text(stream, page, ch);
}

static int linedisp_stream_chars(struct linedisp_stream *stream, struct linedisp_page *page,
				 const u32 *chars, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		int ret = linedisp_stream_char(stream, page, chars[i]);

		if (ret)
			return ret;
	}

	return 0;
}

/* Fails with -EFBIG or -ENOMEM when a row cannot grow, part of the way through. */
int linedisp_stream_write(struct linedisp_stream *stream, struct linedisp_page *page,
			  const u8 *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		u32 chars[LINEDISP_DECODE_MAX];
		unsigned int num_chars = linedisp_decode(&stream->decoder, bytes[i], chars);
		int ret = linedisp_stream_chars(stream, page, chars, num_chars);

		if (ret)
			return ret;
	}

	return 0;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_stream_write);

int linedisp_stream_end(struct linedisp_stream *stream, struct linedisp_page *page)
{
	u32 chars[LINEDISP_DECODE_MAX];
	unsigned int num_chars = linedisp_decode_end(&stream->decoder, chars);
	int ret = linedisp_stream_chars(stream, page, chars, num_chars);

	linedisp_page_end(page);
	linedisp_stream_uncover(stream);

	return ret;
}
EXPORT_SYMBOL_FOR_TESTS(linedisp_stream_end);

/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_STREAM_H
#define _LINEDISP_STREAM_H

#include <linux/types.h>

#include "decode.h"
#include "escape.h"

struct linedisp_page;

/**
 * struct linedisp_stream - what one open file remembers between writes
 * @decoder: an unfinished character
 * @escape: an unfinished escape sequence
 * @keeps_page: text does not start a new page, or has done so already
 * @has_edited: the file has sent text, a newline or a cursor move
 * @has_commanded: the file has sent an ESC[L command, or changed screens
 * @blinks: the characters to come blink
 * @may_cover: the file may have a page of its own
 * @cover: that page, which its text now goes to; or NULL
 * @cover_is_new: @cover was begun since the stream's owner cleared this
 * @kept_page: @keeps_page from before @cover
 * @had_edited: @has_edited from before @cover
 */
struct linedisp_stream {
	struct linedisp_decoder decoder;
	struct linedisp_escape escape;
	bool keeps_page;
	bool has_edited;
	bool has_commanded;
	bool blinks;
	bool may_cover;
	struct linedisp_page *cover;
	bool cover_is_new;
	bool kept_page;
	bool had_edited;
};

int linedisp_stream_write(struct linedisp_stream *stream, struct linedisp_page *page,
			  const u8 *bytes, size_t count);
int linedisp_stream_copy(struct linedisp_stream *copy, const struct linedisp_stream *stream);
void linedisp_stream_uncover(struct linedisp_stream *stream);
int linedisp_stream_end(struct linedisp_stream *stream, struct linedisp_page *page);

#endif /* _LINEDISP_STREAM_H */

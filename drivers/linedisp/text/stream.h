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
 * @has_commanded: the file has sent an ESC[L command
 */
struct linedisp_stream {
	struct linedisp_decoder decoder;
	struct linedisp_escape escape;
	bool keeps_page;
	bool has_edited;
	bool has_commanded;
};

int linedisp_stream_write(struct linedisp_stream *stream, struct linedisp_page *page,
			  const u8 *bytes, size_t count);
int linedisp_stream_end(struct linedisp_stream *stream, struct linedisp_page *page);

#endif /* _LINEDISP_STREAM_H */

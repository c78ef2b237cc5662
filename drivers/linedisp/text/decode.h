/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_DECODE_H
#define _LINEDISP_DECODE_H

#include <linux/types.h>

/* The most characters that one byte can yield. */
#define LINEDISP_DECODE_MAX	4

enum linedisp_encoding {
	LINEDISP_UTF8,
	LINEDISP_UTF16_LE,
	LINEDISP_UTF16_BE,
};

/* All zeroes at the start of a file. */
struct linedisp_decoder {
	enum linedisp_encoding encoding;
	u8 held[LINEDISP_DECODE_MAX];
	u8 num_held;
	u8 num_seen;	/* stops counting after the place of a byte-order mark */
	u8 last_byte;
	u16 high_surrogate;
};

/* True for a byte that is its own character, and that the decoder need not see. */
static inline bool linedisp_is_plain(const struct linedisp_decoder *dec, u8 byte)
{
	return byte < 0x80 && dec->encoding == LINEDISP_UTF8 && !dec->num_held && dec->num_seen > 2;
}

unsigned int linedisp_decode(struct linedisp_decoder *dec, u8 byte, u32 *chars);
unsigned int linedisp_decode_end(struct linedisp_decoder *dec, u32 *chars);

#endif /* _LINEDISP_DECODE_H */

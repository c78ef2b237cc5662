/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes to characters. */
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

/**
 * struct linedisp_decoder - turns a file's bytes into characters
 * @encoding: UTF-8, unless the file began with a byte-order mark of UTF-16
 * @held: in UTF-8, the bytes of a character that is not complete yet
 * @num_held: how many of those there are. In UTF-16 it is 1 after the first byte of a unit.
 * @num_seen: how many bytes have come, up to 3, since only the first two can be such a mark
 * @last_byte: the byte before this one
 * @high_surrogate: in UTF-16, the first unit of a pair, or 0
 *
 * It is all zeroes at the start of a file.
 */
struct linedisp_decoder {
	enum linedisp_encoding encoding;
	u8 held[LINEDISP_DECODE_MAX];
	u8 num_held;
	u8 num_seen;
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

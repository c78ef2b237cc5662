// SPDX-License-Identifier: GPL-2.0
/* Bytes to characters: UTF-8, Windows-1252 where that fails, UTF-16 if a file starts so. */

#include <linux/nls.h>
#include <linux/types.h>

#include "decode.h"

#define REPLACEMENT_CHAR	0xfffd
#define MARK_UTF16_LE		0xfffe
#define MARK_UTF16_BE		0xfeff
#define SURROGATE_MASK		0xfc00
#define SURROGATE_HIGH		0xd800
#define SURROGATE_LOW		0xdc00

/* Where Windows-1252 differs from Latin-1. Its five gaps stay control codes. */
static const u16 cp1252_from_0x80[32] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static u32 linedisp_from_cp1252(u8 byte)
{
	return byte >= 0x80 && byte < 0xa0 ? cp1252_from_0x80[byte - 0x80] : byte;
}

static unsigned int linedisp_flush_cp1252(struct linedisp_decoder *dec, u32 *chars)
{
	unsigned int count = dec->num_held;

	for (unsigned int i = 0; i < count; i++)
		chars[i] = linedisp_from_cp1252(dec->held[i]);
	dec->num_held = 0;

	return count;
}

static unsigned int linedisp_utf8_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;
	if (lead < 0xe0)
		return 2;

	return lead < 0xf0 ? 3 : 4;
}

static unsigned int linedisp_continue_utf8(struct linedisp_decoder *dec, u8 byte, u32 *chars)
{
	dec->held[dec->num_held++] = byte;
	if (dec->num_held < linedisp_utf8_length(dec->held[0]))
		return 0;

	if (utf8_to_utf32(dec->held, dec->num_held, chars) != dec->num_held)
		return linedisp_flush_cp1252(dec, chars);
	dec->num_held = 0;

	return 1;
}

static unsigned int linedisp_decode_utf8(struct linedisp_decoder *dec, u8 byte, u32 *chars)
{
	unsigned int count = 0;

	if (dec->num_held) {
		if (dec->held[0] < 0xfe && (byte & 0xc0) == 0x80)
			return linedisp_continue_utf8(dec, byte, chars);

		count = linedisp_flush_cp1252(dec, chars);
	}

	/* 0xfe and 0xff may begin a byte-order mark. */
	if (linedisp_utf8_length(byte) > 1 || (byte >= 0xfe && dec->num_seen == 1))
		dec->held[dec->num_held++] = byte;
	else
		chars[count++] = linedisp_from_cp1252(byte);

	return count;
}

static unsigned int linedisp_decode_utf16(struct linedisp_decoder *dec, u8 byte, u32 *chars)
{
	u16 high = dec->high_surrogate;
	unsigned int count = 0;
	u16 unit;

	if (dec->encoding == LINEDISP_UTF16_LE)
		unit = byte << 8 | dec->last_byte;
	else
		unit = dec->last_byte << 8 | byte;

	/* A newline counts at an odd offset too, so that a stray byte spoils only one row. */
	if (!dec->num_held && unit != '\n') {
		dec->num_held = 1;
		return 0;
	}
	dec->num_held = 0;
	dec->high_surrogate = 0;

	if ((unit & SURROGATE_MASK) == SURROGATE_LOW) {
		chars[0] = REPLACEMENT_CHAR;
		if (high)
			chars[0] = 0x10000 + ((high - SURROGATE_HIGH) << 10) + unit - SURROGATE_LOW;
		return 1;
	}

	if (high)
		chars[count++] = REPLACEMENT_CHAR;
	if ((unit & SURROGATE_MASK) == SURROGATE_HIGH)
		dec->high_surrogate = unit;
	else
		chars[count++] = unit;

	return count;
}

/* Takes one byte, and returns how many characters it stored in @chars. */
unsigned int linedisp_decode(struct linedisp_decoder *dec, u8 byte, u32 *chars)
{
	u16 pair = dec->last_byte << 8 | byte;
	unsigned int count = 0;

	if (dec->num_seen <= sizeof(pair))
		dec->num_seen++;

	if (dec->num_seen == sizeof(pair) && (pair == MARK_UTF16_LE || pair == MARK_UTF16_BE)) {
		dec->encoding = pair == MARK_UTF16_LE ? LINEDISP_UTF16_LE : LINEDISP_UTF16_BE;
		dec->num_held = 0;
	} else if (dec->encoding == LINEDISP_UTF8) {
		count = linedisp_decode_utf8(dec, byte, chars);
	} else {
		count = linedisp_decode_utf16(dec, byte, chars);
	}
	dec->last_byte = byte;

	return count;
}

/* Yields the characters of a sequence that the end of the file left unfinished. */
unsigned int linedisp_decode_end(struct linedisp_decoder *dec, u32 *chars)
{
	if (dec->encoding == LINEDISP_UTF8)
		return linedisp_flush_cp1252(dec, chars);

	/* An odd byte is most likely a newline that a shell added: drop it. */
	chars[0] = REPLACEMENT_CHAR;

	return dec->high_surrogate ? 1 : 0;
}

// SPDX-License-Identifier: GPL-2.0
/*
 * Reads bytes with the driver's own decoder and escape parser. Of the escapes only blinking and
 * a new page have an effect, since others would upset the layout, end a cover or outlast it.
 */

#include "text.h"
#include "text/decode.h"
#include "text/escape.h"

#define ERASE_ALL	2

_Static_assert(MAX_PARSED >= LINEDISP_DECODE_MAX, "a byte can yield more characters");

struct parser {
	struct linedisp_decoder decoder;
	struct linedisp_escape escape;
	bool blinks;
};

/* The caller frees the parser with free(). Returns NULL if there is no memory. */
struct parser *parser_new(void)
{
	return calloc(1, sizeof(struct parser));
}

static int drop_escapes(struct parser *parser, uint32_t *chars, unsigned int count)
{
	struct linedisp_escape *escape = &parser->escape;
	int kept = 0;

	for (unsigned int i = 0; i < count; i++) {
		enum linedisp_token token = linedisp_escape_parse(escape, chars[i], false);

		if (token == LINEDISP_CHARACTER)
			chars[kept++] = chars[i] | (parser->blinks && chars[i] > ' ' ? BLINKS : 0);
		else if (token != LINEDISP_CSI)
			continue;
		else if (escape->letter == 'm')
			parser->blinks = linedisp_escape_blinks(escape, parser->blinks);
		else if (escape->letter == 'J' && escape->params[0] == ERASE_ALL)
			chars[kept++] = '\f';
	}

	return kept;
}

/* Stores up to MAX_PARSED characters, and returns how many. Only the last can be a control. */
int parse_byte(struct parser *parser, unsigned char byte, uint32_t *chars)
{
	return drop_escapes(parser, chars, linedisp_decode(&parser->decoder, byte, chars));
}

/* Like parse_byte(), for a character that the end of the input has left unfinished. */
int parse_end(struct parser *parser, uint32_t *chars)
{
	return drop_escapes(parser, chars, linedisp_decode_end(&parser->decoder, chars));
}

void parser_stop_blinking(struct parser *parser)
{
	parser->blinks = false;
}

/* Returns the number of bytes stored, which is 0 if they do not fit in @room. */
int encode_char(uint32_t ch, char *utf8, size_t room)
{
	u8 bytes[4];
	int len = utf32_to_utf8(ch & ~BLINKS, bytes, sizeof(bytes));

	if (len < 0 || (size_t)len > room)
		return 0;
	memcpy(utf8, bytes, len);

	return len;
}

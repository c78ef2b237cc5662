/* SPDX-License-Identifier: GPL-2.0 */
/* The syntax of escape sequences. */
#ifndef _LINEDISP_ESCAPE_H
#define _LINEDISP_ESCAPE_H

#include <linux/types.h>

/* As many as terminals take. Any more are dropped. */
#define LINEDISP_MAX_PARAMS	32

/**
 * enum linedisp_escape_state - how far into a sequence the parser is
 * @LINEDISP_IN_TEXT: in none
 * @LINEDISP_AFTER_ESC: just after the ESC
 * @LINEDISP_IN_SHORT_SEQUENCE: in one such as ESC ( B, which is skipped
 * @LINEDISP_IN_STRING: in a string such as a window title, which is skipped
 * @LINEDISP_IN_CSI: after ESC [
 * @LINEDISP_IN_LCD_COMMAND: after ESC [ L
 * @LINEDISP_IN_LCD_PARAMS: after the letter of such a command that goes on to a semicolon
 */
enum linedisp_escape_state {
	LINEDISP_IN_TEXT,
	LINEDISP_AFTER_ESC,
	LINEDISP_IN_SHORT_SEQUENCE,
	LINEDISP_IN_STRING,
	LINEDISP_IN_CSI,
	LINEDISP_IN_LCD_COMMAND,
	LINEDISP_IN_LCD_PARAMS,
};

/**
 * enum linedisp_token - what a character turned out to be
 * @LINEDISP_CHARACTER: text or a control code
 * @LINEDISP_NOTHING: a part of a sequence, with nothing to act on
 * @LINEDISP_SHORT: the end of ESC letter
 * @LINEDISP_CSI: the end of ESC [ numbers letter
 * @LINEDISP_MODE: the end of ESC [ ? numbers letter
 * @LINEDISP_LCD: the end of ESC [ L letter, or of its parameters at a semicolon
 */
enum linedisp_token {
	LINEDISP_CHARACTER,
	LINEDISP_NOTHING,
	LINEDISP_SHORT,
	LINEDISP_CSI,
	LINEDISP_MODE,
	LINEDISP_LCD,
};

/* The parameters of ESC[Lx, which also stands for ESC[Ly. */
enum { LINEDISP_MOVE_X, LINEDISP_MOVE_Y };

/**
 * struct linedisp_escape - the sequence so far, in a fixed size however long it gets
 * @state: how far the parser is
 * @letter: the letter that says what it does, or 0 for a malformed ESC[L command
 * @params: its numbers, each 0 if it was left out. A glyph has its number, and then its dot rows.
 * @given: one bit for each of @params that has had a decimal digit
 * @last: the index of the parameter being read; for a glyph, its hexadecimal digits so far
 * @is_private: the parameters began with a question mark
 * @has_colon: a parameter has a colon in it
 * @ignored: it is malformed or not one of ours, and is only read to its end
 */
struct linedisp_escape {
	enum linedisp_escape_state state;
	char letter;
	u32 params[LINEDISP_MAX_PARAMS];
	u32 given;
	u8 last;
	bool is_private;
	bool has_colon;
	bool ignored;
};

enum linedisp_token linedisp_escape_parse(struct linedisp_escape *esc, u32 ch, bool is_terminal);
bool linedisp_escape_blinks(const struct linedisp_escape *esc, bool blinks);

#endif /* _LINEDISP_ESCAPE_H */

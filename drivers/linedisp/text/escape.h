/* SPDX-License-Identifier: GPL-2.0 */
#ifndef _LINEDISP_ESCAPE_H
#define _LINEDISP_ESCAPE_H

#include <linux/types.h>

/* As many as terminals take. Any more are dropped. */
#define LINEDISP_MAX_PARAMS	32

enum linedisp_escape_state {
	LINEDISP_IN_TEXT,
	LINEDISP_AFTER_ESC,
	LINEDISP_IN_SHORT_SEQUENCE,
	LINEDISP_IN_STRING,
	LINEDISP_IN_CSI,
	LINEDISP_IN_LCD_COMMAND,
	LINEDISP_IN_LCD_PARAMS,
};

/* What a character turned out to be. The last four are the end of a sequence. */
enum linedisp_token {
	LINEDISP_CHARACTER,
	LINEDISP_NOTHING,
	LINEDISP_SHORT,		/* ESC letter */
	LINEDISP_CSI,		/* ESC [ numbers letter */
	LINEDISP_MODE,		/* ESC [ ? numbers letter */
	LINEDISP_LCD,		/* ESC [ L letter, and perhaps more as far as a semicolon */
};

/* The parameters of ESC[Lx, which also stands for ESC[Ly. */
enum { LINEDISP_MOVE_X, LINEDISP_MOVE_Y };

/* A sequence so far, in fixed room however long it gets. */
struct linedisp_escape {
	enum linedisp_escape_state state;
	char letter;				/* 0 for a malformed ESC[L command */
	u32 params[LINEDISP_MAX_PARAMS];	/* a glyph has its number, and then its dot rows */
	u32 given;				/* a bit for each parameter that has a digit */
	u8 last;				/* the one being read, or a glyph's digits so far */
	bool is_private;			/* they began with a question mark */
	bool has_parts;				/* one has colons in it */
	bool ignored;				/* it is not ours, and is only read to its end */
};

enum linedisp_token linedisp_escape_parse(struct linedisp_escape *esc, u32 ch, bool is_terminal);
bool linedisp_escape_blinks(const struct linedisp_escape *esc, bool blinks);

#endif /* _LINEDISP_ESCAPE_H */

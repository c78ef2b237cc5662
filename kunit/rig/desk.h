/* SPDX-License-Identifier: GPL-2.0 */
/* A display's text with no device and no chip, on a clock that the test moves. */
#ifndef _LINEDISP_DESK_H
#define _LINEDISP_DESK_H

#include <kunit/test.h>

#include "../../drivers/linedisp/text/scene.h"
#include "escapes.h"

#define LCD		ESC "[L"

#define DESK_MAX_CELLS	16
#define DESK_FILES	4
#define DESK_TEXT	512

struct desk {
	struct kunit *test;
	struct linedisp_scene scene;
	struct linedisp_stream files[DESK_FILES];
	bool is_open[DESK_FILES];
	bool bytewise;
	s64 now;
	u8 marks[DESK_MAX_CELLS];
	char text[DESK_TEXT];
};

/*
 * A story is played once with each text in one call, and once a byte at a time. Its steps:
 *
 *   A:text    writes through the file A, B or C, which is opened if need be; a: is to append
 *   A<text    seeks to 0 first
 *   A.        closes it
 *   A read    is what poll() must say of its text; or "A unread"
 *   A=1       makes the file that of the first field, until it is closed
 *   A?text    is what read() must give through it
 *   >text     opens, writes and closes
 *   +50       lets so many milliseconds pass
 *   =one|two  is what the glass must show, without blank rows and cells at the end
 *   ?one|two  is what the file "message" must hold
 *   @3        is what the file "shift" must hold
 *   idle      requires that no timer is needed
 *
 * "message text" and "shift 3" are stores, as are "step", "pause", "gap" and "digits".
 */
struct desk_story {
	const char *desc;
	unsigned int rows;
	const char *steps[24];
	const char *glass;	/* as for desk_new() */
	u8 width;		/* of the display's own text; 0 for all of the glass */
	u8 fields[3][2];	/* the first cell, and how many */
};

struct desk *desk_new(struct kunit *test, unsigned int rows, const char *glass);
void desk_divide(struct desk *desk, unsigned int width, const u8 fields[3][2]);
int desk_write(struct desk *desk, unsigned int file, const char *bytes, size_t count);
void desk_close(struct desk *desk, unsigned int file);
void desk_wait(struct desk *desk, s64 ms);
const char *desk_glass(struct desk *desk);
const char *desk_read(struct desk *desk, unsigned int file);
const char *desk_message(struct desk *desk);
unsigned int desk_shift(struct desk *desk);
void desk_do(struct desk *desk, const char *step);
void desk_play_story(struct kunit *test);

static inline struct linedisp_screen *desk_top(struct desk *desk)
{
	return list_first_entry(&desk->scene.display.screens, struct linedisp_screen, node);
}

#endif /* _LINEDISP_DESK_H */

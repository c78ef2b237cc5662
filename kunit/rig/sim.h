/* SPDX-License-Identifier: GPL-2.0 */
/* Simulates the text layer of a display with no device and no chip, on a clock that tests move. */
#ifndef _LINEDISP_STORY_H
#define _LINEDISP_STORY_H

#include <kunit/test.h>

#include "../../drivers/linedisp/text/scene.h"
#include "escapes.h"

#define LCD		ESC "[L"

#define SIM_MAX_CELLS	16
#define SIM_FILES	4
#define SIM_TEXT	512

struct sim {
	struct kunit *test;
	struct linedisp_scene scene;
	struct linedisp_stream files[SIM_FILES];
	bool is_open[SIM_FILES];
	bool bytewise;
	s64 now;
	u8 marks[SIM_MAX_CELLS];
	char text[SIM_TEXT];
};

/*
 * A story is played once with each text in one call, and once a byte at a time. Its steps:
 *
 *   A:text    writes through the file A, B or C, which is opened if need be; a: is to append
 *   A<text    seeks to 0 first
 *   A.        closes it
 *   A shown   is what poll() must say of its text; or "A unshown"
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
 * "cells 8" leaves the row so many cells, as a lower duty does.
 */
struct story {
	const char *desc;
	unsigned int rows;
	const char *steps[24];
	const char *glass;	/* as for sim_new() */
	u8 width;		/* of the display's own text; 0 for all of the glass */
	u8 fields[3][2];	/* the first cell, and how many */
};

struct sim *sim_new(struct kunit *test, unsigned int rows, const char *glass);
void sim_divide(struct sim *sim, unsigned int width, const u8 fields[3][2]);
int sim_write(struct sim *sim, unsigned int file, const char *bytes, size_t count);
void sim_close(struct sim *sim, unsigned int file);
void sim_wait(struct sim *sim, s64 ms);
const char *sim_glass(struct sim *sim);
const char *sim_read(struct sim *sim, unsigned int file);
const char *sim_message(struct sim *sim);
unsigned int sim_shift(struct sim *sim);
void sim_step(struct sim *sim, const char *step);
void story_play(struct kunit *test);

static inline struct linedisp_screen *sim_top(struct sim *sim)
{
	return list_first_entry(&sim->scene.display.screens, struct linedisp_screen, node);
}

#endif /* _LINEDISP_STORY_H */

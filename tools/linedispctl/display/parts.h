/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARTS_H
#define PARTS_H

#include <stdint.h>
#include <stdio.h>

#define SEG7_STROKES	7
#define SEG14_STROKES	14

/*
 * The parts of a digit. The first fourteen are its strokes a to m, in the kernel's order. A set
 * of parts has one bit for each.
 */
enum {
	PART_G1 = 6,
	PART_G = SEG14_STROKES,
	PART_CENTER,
	PART_DP,
	PART_COMMA,
	PART_COLON,
	NUM_PARTS
};

#define PARTS_MARKS	(1U << PART_DP | 1U << PART_COMMA | 1U << PART_COLON)

extern const char *const part_names[NUM_PARTS];
extern const char digit_drawing[];

int find_part(const char *name);
void print_parts(FILE *out, uint32_t parts);

#endif /* PARTS_H */

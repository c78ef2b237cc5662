// SPDX-License-Identifier: GPL-2.0
/*
 * key-latency KEYS: closes those contacts of the model forty times. It prints the mean and the
 * longest time until the chip lights another picture, in milliseconds.
 */

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "guest.h"

#define PRESSES		40
#define LOOK_EVERY_US	500
#define PAUSE_US	100000
/* Each pause is this much longer than the last, so that the presses fall all over a poll. */
#define PAUSE_STEP_US	700
#define GIVE_UP_MS	1000

static double time_press(const char *socket, const char *command)
{
	unsigned int before[MAX_GRIDS], after[MAX_GRIDS];
	double start, ms;

	model_lit(socket, before);
	start = seconds();
	model_do(socket, command);
	do {
		usleep(LOOK_EVERY_US);
		model_lit(socket, after);
		ms = 1000 * (seconds() - start);
		if (ms > GIVE_UP_MS)
			errx(1, "the picture does not change");
	} while (!memcmp(before, after, sizeof(before)));
	model_do(socket, "keys 0");

	return ms;
}

int main(int argc, char **argv)
{
	double sum = 0, longest = 0;
	char command[32];

	if (argc != 2)
		errx(2, "usage: key-latency KEYS");
	snprintf(command, sizeof(command), "keys %s", argv[1]);

	for (int i = 0; i < PRESSES; i++) {
		double ms = time_press(model_first_socket(), command);

		sum += ms;
		longest = ms > longest ? ms : longest;
		usleep(PAUSE_US + i * PAUSE_STEP_US);
	}
	printf("%.0f %.0f\n", sum / PRESSES, longest);

	return 0;
}

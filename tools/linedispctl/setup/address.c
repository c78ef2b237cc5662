// SPDX-License-Identifier: GPL-2.0
/* Finds a board on an I2C bus. It only reads, since a relay board looks like a backpack. */

#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "setup.h"

#define ADDRESSES	128
#define UNCONFIRMED	0

struct bus {
	int fd;
	char *const *ranges;
};

struct found {
	bool answers[ADDRESSES];
	bool is_owned[ADDRESSES];
	int count;
	int last;
};

static bool answers(int fd)
{
	union i2c_smbus_data byte;
	struct i2c_smbus_ioctl_data transfer = {
		.read_write = I2C_SMBUS_READ, .size = I2C_SMBUS_BYTE, .data = &byte,
	};

	return !ioctl(fd, I2C_SMBUS, &transfer);
}

static struct found scan(const struct bus *bus)
{
	struct found found = { };
	long address, last;

	for (char *const *range = bus->ranges; *range; range++) {
		for (parse_range(*range, &address, &last); address <= last; address++) {
			if (ioctl(bus->fd, I2C_SLAVE, address) < 0) {
				found.is_owned[address] = errno == EBUSY;
			} else if (answers(bus->fd)) {
				found.answers[address] = true;
				found.last = address;
				found.count++;
			}
		}
	}

	return found;
}

/* The one address that goes with the plug, and comes back with it. */
static int tell_by_unplugging(const struct bus *bus, const struct found *before)
{
	struct found without, after;
	int count = 0, gone = UNCONFIRMED;

	puts("Pull the wire SDA off the small board on the display's back, and leave the other\n"
	     "three. If the four share one plug, pull that plug. Then press Enter.");
	if (wait_for_enter())
		return FAILED;
	without = scan(bus);
	puts("Plug it in again, just as it was. Then press Enter.");
	if (wait_for_enter())
		return FAILED;
	after = scan(bus);

	for (int address = 0; address < ADDRESSES; address++) {
		if (before->answers[address] && !without.answers[address] &&
		    after.answers[address]) {
			gone = address;
			count++;
		}
	}
	if (count == 1) {
		printf("The display is at 0x%02x.\n\n", gone);
		return gone;
	}
	printf("That did not tell, since %s went away and came back.\n\n",
	       count ? "more than one board" : "no board");

	return UNCONFIRMED;
}

/* A yes comes too easily for a choice among several, so then the address must be typed. */
static int confirm(const struct bus *bus, const struct found *found)
{
	char answer[MAX_ANSWER], *end;
	long address;

	fputs("Something answers at", stdout);
	for (int i = 0; i < ADDRESSES; i++)
		if (found->answers[i])
			printf(" 0x%02x%s", i, i == found->last ? ".\n" : ",");
	puts("A relay board looks the same from here, and a test would switch its relays.");
	puts(found->count == 1 ? "Is that the display? If nothing else is on these pins, it is." :
				 "Which is the display?");
	puts("If you are not sure, type u, and we will tell by unplugging it.");
	if (ask_word(found->count == 1 ? "y, n, u" : "the address, u", answer))
		return FAILED;

	if (!strcmp(answer, "u"))
		return tell_by_unplugging(bus, found);
	if (!strcmp(answer, "y") && found->count == 1)
		return found->last;
	address = strtol(answer, &end, 16);
	if (!*end && address > 0 && address < ADDRESSES && found->answers[address])
		return address;

	puts(strcmp(answer, "n") ? NOT_AN_ANSWER :
	     "Then the display does not answer. Check its wires and its power.");

	return UNCONFIRMED;
}

static int search_once(const struct bus *bus)
{
	struct found found = scan(bus);

	for (int address = 0; address < ADDRESSES; address++)
		if (found.is_owned[address])
			printf("A driver owns 0x%02x, so I leave that alone.\n", address);
	if (found.count)
		return confirm(bus, &found);

	puts("Nothing answers. Check the power, and that SDA and SCL are not swapped.\n"
	     "Press Enter to look again. To move a wire, type \"quit\" and shut down first.");

	return wait_for_enter() ? FAILED : UNCONFIRMED;
}

int find_address(int number, char *const *ranges)
{
	struct bus bus = { .ranges = ranges };
	char path[MAX_NAME];
	int address;

	if (start_i2c(number))
		return FAILED;
	snprintf(path, sizeof(path), "/dev/i2c-%d", number);
	bus.fd = open(path, O_RDONLY);
	if (bus.fd < 0)
		return fail_with_errno("cannot open %s", path);

	do
		address = search_once(&bus);
	while (address == UNCONFIRMED);
	close(bus.fd);

	return address;
}

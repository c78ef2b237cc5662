// SPDX-License-Identifier: GPL-2.0
/* Finds a backpack's bus and address. It only reads, since a relay board looks like a backpack. */

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "address.h"
#include "boards.h"
#include "buses.h"
#include "questions.h"
#include "wiring.h"

#define ADDRESSES	128

/* Besides a negative result, the functions here return an address or one of these. */
enum { NOT_ON_THIS_BUS = 0, ASK_AGAIN = ADDRESSES };

/**
 * struct search - the state of the step
 * @trial: notes what is done to get at a bus
 * @ranges: the addresses to read, as in dts/boards
 * @bus: the bus that was read last
 * @fd: its device
 * @has_answer: a question of this step has been answered, so "back" stays within the step
 */
struct search {
	struct trial *trial;
	char *const *ranges;
	struct i2c_bus bus;
	int fd;
	bool has_answer;
};

struct scan {
	bool answers[ADDRESSES];
	bool has_driver[ADDRESSES];
	int count;
	int last;
};

static bool chip_answers(int fd)
{
	union i2c_smbus_data byte;
	struct i2c_smbus_ioctl_data transfer = {
		.read_write = I2C_SMBUS_READ, .size = I2C_SMBUS_BYTE, .data = &byte,
	};

	return !ioctl(fd, I2C_SMBUS, &transfer);
}

static struct scan scan_bus(const struct search *search)
{
	struct scan scan = { };
	long address, last;

	for (char *const *range = search->ranges; *range; range++) {
		for (parse_range(*range, &address, &last); address <= last; address++) {
			if (ioctl(search->fd, I2C_SLAVE, address) < 0) {
				scan.has_driver[address] = errno == EBUSY;
			} else if (chip_answers(search->fd)) {
				scan.answers[address] = true;
				scan.last = address;
				scan.count++;
			}
		}
	}

	return scan;
}

/* Finds the one address that stops answering without the plug, and answers again with it. */
static int tell_by_unplugging(const struct search *search, const struct scan *before)
{
	static const char help[] = "The board that stops answering meanwhile is the display.";
	struct scan without, after;
	int count = 0, found = 0, ret;

	puts("Pull the wire SDA off the small board on the display's back, and leave the other\n"
	     "three. If the four share one plug, pull that plug. Then press Enter.");
	ret = wait_for_enter(help);
	if (ret)
		return ret == UNDONE ? ASK_AGAIN : ret;
	without = scan_bus(search);
	puts("Plug it in again, just as it was. Then press Enter.");
	ret = wait_for_enter(help);
	if (ret)
		return ret == UNDONE ? ASK_AGAIN : ret;
	after = scan_bus(search);

	for (int address = 0; address < ADDRESSES; address++) {
		if (before->answers[address] && !without.answers[address] &&
		    after.answers[address]) {
			found = address;
			count++;
		}
	}
	if (count == 1) {
		printf("The display is at 0x%02x.\n\n", found);
		return found;
	}
	printf("That did not tell, since %s went away and came back.\n\n",
	       count ? "more than one board" : "no board");

	return ASK_AGAIN;
}

/* Returns the address that @answer names, or 0. Among several boards, a yes names none. */
static int parse_address(char *answer, const struct scan *scan)
{
	char *end;
	long address = strtol(answer, &end, 16);
	bool yes;

	if (take_yes_or_no(answer, &yes))
		return yes && scan->count == 1 ? scan->last : 0;

	return !*end && address > 0 && address < ADDRESSES && scan->answers[address] ? address : 0;
}

static bool take_address(char *answer, void *scan)
{
	bool yes;

	return parse_address(answer, scan) || !strcmp(answer, "u") ||
	       (take_yes_or_no(answer, &yes) && !yes);
}

static int confirm_address(struct search *search, struct scan *scan)
{
	char answer[MAX_ANSWER];
	int ret;

	printf("On I2C bus %d, something answers at", search->bus.number);
	for (int i = 0; i < ADDRESSES; i++)
		if (scan->answers[i])
			printf(" 0x%02x%s", i, i == scan->last ? ".\n" : ",");
	puts("A relay board looks the same from here, and a test would switch its relays.");
	puts(scan->count == 1 ? "Is that the display? If nothing else is on these pins, it is." :
				"Which is the display?");
	puts("If you are not sure, type u, and we will tell by unplugging it.");
	ret = ask_user((struct prompt){
		.choices = scan->count == 1 ? "y, n, u" : "the address, n, u",
		.help = "So far I have only read, which harms no board. Type n if the display is\n"
			"not among these.",
		.take = take_address, .context = scan,
	}, answer);
	if (ret)
		return ret;

	search->has_answer = true;

	return strcmp(answer, "u") ? parse_address(answer, scan) : tell_by_unplugging(search, scan);
}

static int search_bus(struct search *search, const struct i2c_bus *bus)
{
	int ret;

	search->bus = *bus;
	search->fd = trial_open_i2c(search->trial, bus->number);
	if (search->fd < 0)
		return FAILED;

	do {
		struct scan scan = scan_bus(search);

		for (int address = 0; address < ADDRESSES; address++)
			if (scan.has_driver[address])
				printf("A driver owns 0x%02x, so I leave that alone.\n", address);
		if (!scan.count)
			printf("Nothing answers on I2C bus %d.\n", bus->number);
		ret = scan.count ? confirm_address(search, &scan) : NOT_ON_THIS_BUS;
	} while (ret == ASK_AGAIN);
	close(search->fd);

	return ret;
}

static bool take_enter_or_others(char *answer, void *count)
{
	return !*answer || (!strcmp(answer, "o") && *(int *)count);
}

static int offer_other_buses(struct search *search, int usual)
{
	struct i2c_bus buses[MAX_BUSES];
	int count = find_other_buses(usual, buses), ret;
	char answer[MAX_ANSWER];

	puts("Check the display's power, and that SDA and SCL are not swapped.\n"
	     "Press Enter to look again. To move a wire, type \"quit\" and shut down first.");
	for (int i = 0; i < count; i++)
		printf("%s %d%s", i ? "," : "Or type o to look on the other I2C buses:",
		       buses[i].number, i + 1 < count ? "" : ". I will only read there too.\n");
	ret = ask_user((struct prompt){
		.choices = count ? "Enter, o" : "Enter",
		.help = "A backpack answers even if its LCD is faulty, so look at its four wires.\n"
			"Another bus is offered only once config.txt has enabled it.",
		.take = take_enter_or_others, .context = &count,
	}, answer);
	if (ret)
		return ret;

	search->has_answer = true;
	for (int i = 0; i < count && *answer && ret == NOT_ON_THIS_BUS; i++)
		ret = search_bus(search, &buses[i]);

	return ret;
}

/* Sets the parameters for the bus and the address that the user has confirmed. */
int find_backpack(const struct step *step, struct trial *trial, const struct pins *pins,
		  struct choice *choice)
{
	struct search search = { .trial = trial, .ranges = step->words + 1 };
	struct i2c_bus usual = { .number = atoi(step->words[0]) };
	/* Starting the bus would take its pins from their user. */
	bool can_use_usual = pins->bus[SDA_GPIO] ||
			     (!*pins->user[SDA_GPIO] && !*pins->user[SCL_GPIO]);
	int address;

	if (can_use_usual && trial_start_i2c(trial, usual.number))
		return FAILED;

	do {
		search.has_answer = false;
		address = can_use_usual ? search_bus(&search, &usual) : NOT_ON_THIS_BUS;
		if (address == NOT_ON_THIS_BUS)
			address = offer_other_buses(&search, usual.number);
	} while (address == NOT_ON_THIS_BUS || (address == UNDONE && search.has_answer));
	if (address < 0)
		return address;

	if (*search.bus.parameter && choice_set_lasting(choice, "%s", search.bus.parameter))
		return FAILED;

	return choice_set_lasting(choice, "addr=0x%02x", address);
}

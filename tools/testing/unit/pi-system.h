/* SPDX-License-Identifier: GPL-2.0 */
/* Stands in for the kernel, the programs and the user around linedispctl setup. */
#ifndef PI_SYSTEM_H
#define PI_SYSTEM_H

#include "pi-files.h"

#define NUM_BUSES	32
#define NUM_ADDRESSES	128

enum i2c_chip { NO_CHIP, CHIP_ANSWERS, CHIP_HAS_DRIVER };

/**
 * struct pi_system - how the stand-ins behave, and what they have seen
 * @i2c: what is at each address of each bus
 * @i2c_writes: how many transfers were not reads
 * @gpio_consumers: who has requested each GPIO, or NULL
 * @writes_need: if not NULL, a write to the display fails unless its overlay's line contains this
 * @failing_command: if not NULL, each command that begins with this fails
 * @leaves_refused_node: dtoverlay fails, and the display's node stays in the tree
 * @fails_probe: dtoverlay succeeds, but no display comes
 * @ignores_blank: the display has digits in spite of the parameter blank
 * @has_status_unit: linedisp-status is enabled
 * @next_answer: if not NULL, it gives each answer, and NULL at the end of the input
 * @status: the result of the last run
 */
struct pi_system {
	enum i2c_chip i2c[NUM_BUSES][NUM_ADDRESSES];
	int i2c_writes;
	const char *gpio_consumers[28];
	const char *writes_need;
	const char *failing_command;
	bool leaves_refused_node;
	bool fails_probe;
	bool ignores_blank;
	bool has_status_unit;
	const char *(*next_answer)(void);
	int status;
};

extern struct pi_system pi;

#define PI_TEST(name)	cmocka_unit_test_setup(name, pi_switch_on)

int pi_switch_on(void **state);
void pi_add_i2c_bus(int number, const char *path, bool has_alias);
void pi_reboot_with_overlays(void);
int pi_count_loaded(void);

/*
 * Each answer ends in a |. The answers "<unplug>" and "<plug>" are an Enter after doing that to
 * the board at 0x27. Returns all that was printed, with each answer, command and picture.
 */
const char *run_setup_with(const char *answers);

#endif /* PI_SYSTEM_H */

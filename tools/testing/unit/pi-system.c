// SPDX-License-Identifier: GPL-2.0
/* Stands in for the kernel, the programs and the user around linedispctl setup. */

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "pi-system.h"

#include "commands/commands.h"
#include "machine/machine.h"

#define MAX_OVERLAYS	8
#define MAX_COMMAND	1024

/* An overlay that has been loaded. Its index is its number in configfs, and its display's. */
static struct overlay {
	char name[MAX_SETTING];
	char line[MAX_COMMAND];
	char node[MAX_SETTING];
} overlays[MAX_OVERLAYS];

struct pi_system pi;

static const char *script;
static bool is_removable[MAX_OVERLAYS];
static int i2c_address;

/* Returns a path relative to the Pi's root. It stays valid until the next call. */
static PRINTF(1, 2) const char *path_of(const char *fmt, ...)
{
	static char path[PATH_MAX];
	va_list args;

	va_start(args, fmt);
	vsnprintf(path, sizeof(path), fmt, args);
	va_end(args);

	return path;
}

int pi_switch_on(void **state)
{
	pi_create();
	pi = (struct pi_system){ .i2c[1][0x27] = CHIP_ANSWERS };
	memset(overlays, 0, sizeof(overlays));
	memset(is_removable, 0, sizeof(is_removable));
	pi_write("dev/gpiochip0", "");
	pi_link("sys/bus/gpio/devices/gpiochip0/of_node", pi_path(GPIO_NODE));

	return 0;
}

/* The device file holds the bus's number, so that an ioctl can tell which bus it is for. */
void pi_add_i2c_bus(int number, const char *path, bool has_alias)
{
	pi_write_string(path_of(TREE "%s/status", path + 1), "okay");
	pi_link(path_of("sys/bus/i2c/devices/i2c-%d/of_node", number),
		pi_path(TREE "%s", path + 1));
	pi_write_bytes(path_of("dev/i2c-%d", number), &number, sizeof(number));
	if (has_alias)
		pi_write_string(path_of(TREE "aliases/i2c%d", number), path);
}

/* The displays stay, but nothing can unload them any more. */
void pi_reboot_with_overlays(void)
{
	for (int i = 0; i < MAX_OVERLAYS; i++) {
		pi_remove(path_of(LOADED "%d_%s", i, overlays[i].name));
		is_removable[i] = false;
	}
}

int pi_count_loaded(void)
{
	int count = 0;

	for (int i = 0; i < MAX_OVERLAYS; i++)
		count += is_removable[i];

	return count;
}

static int parameter_or(const char *line, const char *name, int otherwise)
{
	const char *found = strstr(line, name);

	return found ? strtol(found + strlen(name), NULL, 0) : otherwise;
}

static void add_node(struct overlay *overlay, const struct blob *blob, int index)
{
	const char *name = NULL, *compatible = NULL, *label = strstr(overlay->line, "label=");
	const char *built_in;
	char given[MAX_SETTING];

	for (const struct chip *chip = chips; chip->compatible && !name; chip++) {
		compatible = chip->compatible;
		name = blob_find_node(blob, compatible);
	}

	if (!strncmp(name, "display@", strlen("display@"))) {
		int select = strstr(overlay->line, "spi0-1") || !strcmp(name, "display@1");

		sprintf(overlay->node, SPI_NODE "display@%d", select);
		PI_CELLS(path_of("%s/reg", overlay->node), select);
	} else {
		sprintf(overlay->node, TREE "%s", name);
		if (file_exists("%s", pi_path("%s", overlay->node)))
			sprintf(overlay->node, TREE "%s-%d", name, index);
	}
	pi_write_string(path_of("%s/compatible", overlay->node), compatible);

	built_in = blob_string(blob, name, "label");
	if (label && sscanf(label, "label=%255s", given) == 1)
		pi_write_string(path_of("%s/label", overlay->node), given);
	else if (built_in)
		pi_write_string(path_of("%s/label", overlay->node), built_in);

	if (!strcmp(overlay->name, "tm1637")) {
		PI_CELLS(path_of("%s/clk-gpios", overlay->node), GPIO_PHANDLE,
			 parameter_or(overlay->line, "pin_clk=", 23), 0);
		PI_CELLS(path_of("%s/dio-gpios", overlay->node), GPIO_PHANDLE,
			 parameter_or(overlay->line, "pin_dio=", 24), 0);
	}
}

static bool load_overlay(const char *const *words, const char *line)
{
	static struct blob blob;
	struct overlay *overlay = overlays;
	int index;

	while (*overlay->name)
		overlay++;
	index = overlay - overlays;

	blob.len = read_file(blob.bytes, MAX_BLOB, "%s", *words[0] == '/' ? words[0] :
			     pi_path(BOOT "overlays/%s.dtbo", words[0]));
	for (int i = 1; words[i]; i++) {
		if (!blob_has_parameter(&blob, words[i])) {
			printf("unknown parameter %s\n", words[i]);
			return false;
		}
	}

	sprintf(overlay->name, "%.*s", (int)strcspn(basename(words[0]), "."), basename(words[0]));
	strcpy(overlay->line, line);
	add_node(overlay, &blob, index);
	if (pi.leaves_refused_node)
		return false;

	is_removable[index] = true;
	pi_write_bytes(path_of(LOADED "%d_%s/dtbo", index, overlay->name), blob.bytes, blob.len);
	if (!pi.fails_probe) {
		pi_link(path_of("sys/class/linedisp/linedisp%d/device/of_node", index),
			pi_path("%s", overlay->node));
		pi_write(path_of("dev/linedisp%d", index), "");
	}

	return true;
}

/* Given a name, this removes the first overlay that has it, which is the harder case for setup. */
static bool remove_overlay(const char *handle)
{
	for (int i = 0; i < MAX_OVERLAYS; i++) {
		if (!is_removable[i] ||
		    (strcmp(handle, overlays[i].name) && strcmp(handle, path_of("%d", i))))
			continue;
		pi_remove(overlays[i].node);
		pi_remove(path_of(LOADED "%d_%s", i, overlays[i].name));
		pi_remove(path_of("sys/class/linedisp/linedisp%d", i));
		*overlays[i].name = '\0';
		is_removable[i] = false;
		return true;
	}

	return false;
}

/* Prints the command, and returns it as one line. */
static const char *log_command(const char *const *words)
{
	static char line[MAX_COMMAND];
	char *end = stpcpy(line, basename(words[0]));

	while (*++words)
		end += sprintf(end, " %s", *words);
	printf("$ %s\n", line);

	return line;
}

bool __wrap_run_uninterrupted(const char *const *words)
{
	const char *line = log_command(words);

	if (pi.failing_command && strstr(line, pi.failing_command) == line)
		return false;

	if (!strcmp(line, "dtparam i2c_arm=on")) {
		pi_add_i2c_bus(1, "/soc/i2c@7e804000", true);
	} else if (!strcmp(line, "dtoverlay -r dtparam")) {
		pi_remove("sys/bus/i2c/devices/i2c-1");
		pi_write_string(I2C_NODE "status", "disabled");
	} else if (!strcmp(words[0], "dtoverlay")) {
		return strcmp(words[1], "-r") ? load_overlay(words + 1, line) :
						remove_overlay(words[2]);
	} else if (strstr(line, "is-enabled")) {
		return pi.has_status_unit;
	} else if (!strcmp(words[0], "systemctl")) {
		pi.has_status_unit = !strcmp(words[2], "enable");
	}

	return true;
}

bool __wrap_run_interactively(const char *const *words)
{
	log_command(words);

	return true;
}

bool __wrap_is_installed(const char *program)
{
	return true;
}

int __wrap_find_self(char *path)
{
	strcpy(path, pi_path("bin/linedispctl"));

	return 0;
}

int __wrap_display_open(struct display *display, const char *name)
{
	const struct overlay *overlay = &overlays[atoi(name + strlen("linedisp"))];
	bool is_nju6427 = !strcmp(overlay->name, "nju6427"), is_lcd = strstr(overlay->name, "lcd");

	*display = (struct display){
		.cols = parameter_or(overlay->line, "display_width=",
				     is_lcd ? 16 : is_nju6427 ? 10 : 7),
		.rows = parameter_or(overlay->line, "display_height=",
				     is_lcd ? 2 : is_nju6427 ? 3 : 1),
		.duty = parameter_or(overlay->line, "duty=", 6),
	};
	if (!strcmp(overlay->name, "nju3426"))
		display->cols = 14;
	if (!strcmp(overlay->name, "nju3427"))
		display->cols = parameter_or(overlay->line, "duty=", 16);
	if (strstr(overlay->line, " blank") && !pi.ignores_blank)
		display->cols = 0;
	sprintf(display->node, "/dev/%s", name);
	strcpy(display->tree_node, pi_path("%s", overlay->node));
	read_file(display->label, sizeof(display->label), "%s/label", display->tree_node);

	return 0;
}

/* A picture goes among the other output. */
int __wrap_display_open_node(const struct display *display)
{
	const struct overlay *overlay = &overlays[atoi(display->node + strlen("/dev/linedisp"))];

	fflush(stdout);

	return pi.writes_need && !strstr(overlay->line, pi.writes_need) ?
	       open("/dev/full", O_WRONLY) : dup(STDOUT_FILENO);
}

static int read_i2c(int bus, const struct i2c_smbus_ioctl_data *transfer)
{
	pi.i2c_writes += transfer->read_write != I2C_SMBUS_READ || transfer->size != I2C_SMBUS_BYTE;

	return pi.i2c[bus][i2c_address] == CHIP_ANSWERS ? 0 : -1;
}

int __wrap_ioctl(int fd, unsigned long request, void *argument)
{
	struct gpio_v2_line_info *info = argument;
	int bus = 0;

	if (request == GPIO_V2_GET_LINEINFO_IOCTL) {
		info->flags = pi.gpio_consumers[info->offset] ? GPIO_V2_LINE_FLAG_USED : 0;
		strcpy(info->consumer, pi.gpio_consumers[info->offset] ?: "");
		return 0;
	}

	if (pread(fd, &bus, sizeof(bus), 0) != sizeof(bus))
		return -1;
	if (request == I2C_SMBUS)
		return read_i2c(bus, argument);
	i2c_address = (long)argument;
	errno = EBUSY;

	return pi.i2c[bus][i2c_address] == CHIP_HAS_DRIVER ? -1 : 0;
}

/* The user looks at a moving picture for two steps. */
int __wrap_wait_for(const int *fds, unsigned int count, int timeout_ms)
{
	static unsigned int steps;

	return timeout_ms >= 0 && ++steps % 3 ? WAIT_TIMED_OUT : 0;
}

bool __wrap_read_answer(char *answer)
{
	const char *given = pi.next_answer ? pi.next_answer() : *script ? script : NULL;

	*answer = '\0';
	if (!given)
		return false;
	sprintf(answer, "%.*s", (int)strcspn(given, "|"), given);
	if (!pi.next_answer)
		script += strlen(answer) + 1;
	puts(answer);

	if (*answer == '<') {
		pi.i2c[1][0x27] = strcmp(answer, "<plug>") ? NO_CHIP : CHIP_ANSWERS;
		*answer = '\0';
	}

	return true;
}

void __wrap_print_log(void)
{
	puts("The kernel's messages");
}

uid_t __wrap_geteuid(void)
{
	return 0;
}

int __wrap_usleep(useconds_t us)
{
	return 0;
}

int __wrap_fsync(int fd)
{
	return 0;
}

const char *run_setup_with(const char *answers)
{
	const struct options options = { .output = "my-panel.dts", .delay_ms = -1 };
	const char *said;

	script = answers;
	start_capture();
	pi.status = setup_command.run(&options);
	said = end_capture();

	if (*script)
		fprintf(stderr, "%s\nSetup has not asked for \"%s\".\n", said, script);
	assert_false(*script);
	assert_lacks(said, "unknown parameter");

	return said;
}

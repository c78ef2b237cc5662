// SPDX-License-Identifier: GPL-2.0
/* The files of a Raspberry Pi. The nodes and their values are those of a Pi 4's own device tree. */

#include <arpa/inet.h>
#include <fcntl.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "pi-files.h"

#include "machine/machine.h"

#define MAX_FILE	(1 << 19)

static char root[PATH_MAX];
static int real_stdout, real_stderr;

/* Returns the whole path. It stays valid for the next few calls. */
const char *pi_path(const char *fmt, ...)
{
	static char paths[8][2 * PATH_MAX];
	static unsigned int next;
	char *path = paths[next++ % ARRAY_SIZE(paths)];
	int len = sprintf(path, "%s/", root);
	va_list args;

	va_start(args, fmt);
	vsnprintf(path + len, PATH_MAX, fmt, args);
	va_end(args);

	return path;
}

/* Returns the whole path, after making the folders that lead to it. */
static const char *prepare(const char *path)
{
	char *whole = (char *)pi_path("%s", path);

	if (file_exists("%.*s", (int)(strrchr(whole, '/') - whole), whole))
		return whole;
	for (char *slash = whole + strlen(root); (slash = strchr(slash, '/')); *slash++ = '/') {
		*slash = '\0';
		mkdir(whole, 0755);
	}

	return whole;
}

void pi_write_bytes(const char *path, const void *bytes, size_t len)
{
	int fd = open(prepare(path), O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW, 0644);

	assert_int_equal(write(fd, bytes, len), len);
	close(fd);
}

void pi_write(const char *path, const char *text)
{
	pi_write_bytes(path, text, strlen(text));
}

/* A string in a device tree has a NUL at its end. */
void pi_write_string(const char *path, const char *text)
{
	pi_write_bytes(path, text, strlen(text) + 1);
}

void pi_write_cells(const char *path, const uint32_t *cells, size_t count)
{
	uint32_t swapped[count];

	for (size_t i = 0; i < count; i++)
		swapped[i] = htonl(cells[i]);
	pi_write_bytes(path, swapped, sizeof(swapped));
}

/* @target is a whole path. */
void pi_link(const char *path, const char *target)
{
	assert_int_equal(symlink(target, prepare(path)), 0);
}

static int remove_one(const char *path, const struct stat *status, int type, struct FTW *ftw)
{
	return remove(path);
}

void pi_remove(const char *path)
{
	nftw(pi_path("%s", path), remove_one, 16, FTW_DEPTH | FTW_PHYS);
}

/* Returns the file's text until the next call, or an empty one if the file is missing. */
const char *pi_read(const char *path)
{
	static char text[MAX_FILE];

	read_file(text, sizeof(text), "%s", pi_path("%s", path));

	return text;
}

static void add_pin_group(const char *name, uint32_t phandle, const uint32_t *pins, size_t count)
{
	char path[PATH_MAX];

	sprintf(path, GPIO_NODE "%s/phandle", name);
	PI_CELLS(path, phandle);
	sprintf(path, GPIO_NODE "%s/brcm,function", name);
	PI_CELLS(path, 4);
	sprintf(path, GPIO_NODE "%s/brcm,pins", name);
	pi_write_cells(path, pins, count);
}

static void create_tree(void)
{
	pi_write_string(TREE "__symbols__/gpio", "/soc/gpio@7e200000");
	pi_write_string(TREE "__symbols__/spi0", "/soc/spi@7e204000");
	pi_write_string(TREE "__symbols__/i2c1", "/soc/i2c@7e804000");
	PI_CELLS(GPIO_NODE "phandle", GPIO_PHANDLE);

	add_pin_group("i2s", 13, (uint32_t[]){ 18, 19, 20, 21 }, 4);
	PI_CELLS(I2S_NODE "pinctrl-0", 13);
	pi_write_string(I2S_NODE "status", "disabled");

	add_pin_group("spi0_pins", 14, (uint32_t[]){ 9, 10, 11 }, 3);
	PI_CELLS(SPI_NODE "pinctrl-0", 14);
	PI_CELLS(SPI_NODE "cs-gpios", GPIO_PHANDLE, 8, 1, GPIO_PHANDLE, 7, 1);
	PI_CELLS(SPI_NODE "spidev@0/reg", 0);
	PI_CELLS(SPI_NODE "spidev@1/reg", 1);
	pi_write_string(SPI_NODE "status", "disabled");

	add_pin_group("i2c1", 21, (uint32_t[]){ 2, 3 }, 2);
	PI_CELLS(I2C_NODE "pinctrl-0", 21);
	pi_write_string(I2C_NODE "status", "disabled");
}

static void remove_root(void)
{
	pi_remove("");
}

/* The tests make thousands of small files, which is far quicker in memory than on a disk. */
static void choose_root(void)
{
	char in_memory[] = "/dev/shm/linedisp-test.XXXXXX", on_disk[] = "pi.XXXXXX";

	assert_non_null(realpath(mkdtemp(in_memory) ?: mkdtemp(on_disk), root));
	system_root = root;
	atexit(remove_root);
}

/* Makes a Pi with this project installed, an empty config.txt, and no display. */
void pi_create(void)
{
	char path[2 * PATH_MAX], overlays[PATH_MAX];
	glob_t blobs;

	if (!*root)
		choose_root();
	remove_root();

	create_tree();
	pi_write(CONFIG, "");
	prepare(LOADED);
	prepare("run/systemd/system/");
	prepare("bin/");

	assert_non_null(realpath("../overlays", overlays));
	assert_int_equal(glob("../overlays/*.dtbo", 0, NULL, &blobs), 0);
	prepare(BOOT "overlays/");
	prepare(SHARED);
	for (size_t i = 0; i < blobs.gl_pathc; i++) {
		const char *name = basename(blobs.gl_pathv[i]);

		sprintf(path, "%s/%s", overlays, name);
		assert_int_equal(symlink(path, pi_path(BOOT "overlays/%s", name)), 0);
		assert_int_equal(symlink(path, pi_path(SHARED "%s", name)), 0);
	}
	globfree(&blobs);
	sprintf(path, "%s/dts/boards", getenv("TOP"));
	pi_link(SHARED "boards", path);
}

/* This is what the overlay of a DAC does to the pins. */
void pi_add_sound_card(void)
{
	pi_write_string(I2S_NODE "status", "okay");
}

void pi_add_spi_device(const char *name, uint32_t select)
{
	char path[PATH_MAX];

	pi_write_string(SPI_NODE "status", "okay");
	sprintf(path, SPI_NODE "%s/reg", name);
	PI_CELLS(path, select);
}

/* Installs an overlay with no parameters, as map writes them. */
void pi_compile_overlay(const char *name, const char *display_node)
{
	char command[3 * PATH_MAX];
	FILE *dtc;

	sprintf(command, "dtc -q -@ -O dtb -o '%s'", pi_path(BOOT "overlays/%s.dtbo", name));
	dtc = popen(command, "w");
	assert_non_null(dtc);
	fprintf(dtc, "/dts-v1/; /plugin/; &spi0 { %s };", display_node);
	assert_int_equal(pclose(dtc), 0);
}

void start_capture(void)
{
	int file = open(pi_path("captured"), O_WRONLY | O_CREAT | O_TRUNC | O_APPEND, 0644);

	fflush(stdout);
	setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
	real_stdout = dup(STDOUT_FILENO);
	real_stderr = dup(STDERR_FILENO);
	dup2(file, STDOUT_FILENO);
	dup2(file, STDERR_FILENO);
	close(file);
}

const char *end_capture(void)
{
	static char text[MAX_FILE];

	fflush(stdout);
	dup2(real_stdout, STDOUT_FILENO);
	dup2(real_stderr, STDERR_FILENO);
	close(real_stdout);
	close(real_stderr);

	return strcpy(text, pi_read("captured"));
}

void expect_text(const char *text, const char *part, bool is_wanted, const char *file, int line)
{
	if (!strstr(text, part) != is_wanted)
		return;

	fprintf(stderr, "%s\n\"%s\" is %s that.\n", text, part, is_wanted ? "not in" : "in");
	_fail(file, line);
}

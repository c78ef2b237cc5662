// SPDX-License-Identifier: GPL-2.0
/* What setup changes in the running system. Each change is noted, so that it can be undone. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "pictures.h"
#include "programs.h"
#include "questions.h"
#include "trial.h"

#define PATIENCE_MS	10000
#define LOOK_AGAIN_MS	50

#define TRY_A_NEWER_ONE	"The Pi's dtoverlay may be too old. Upgrade it, and try again:\n\n" \
			"  sudo apt update && sudo apt full-upgrade\n"

/**
 * struct node_search - finds the node that an overlay has added
 * @before: each node of a display before the overlay was loaded, between newlines
 * @added: the node that is not among them, or empty
 */
struct node_search {
	char *before;
	char added[PATH_MAX];
};

bool can_load_overlays(void)
{
	return find_configfs() && is_installed("dtoverlay");
}

static bool path_exists(const char *path)
{
	return file_exists("%s%s", system_root, path);
}

static bool has_display(const char *node)
{
	char folder[PATH_MAX];

	return find_display_folder(node, folder) &&
	       file_exists("%s/dev/%s", system_root, basename(folder));
}

/* A driver comes a moment after its overlay, since udev has to load it. */
static bool wait_until(bool (*is_ready)(const char *name), const char *name)
{
	for (int ms = 0; ms < PATIENCE_MS && !stopping_signal(); ms += LOOK_AGAIN_MS) {
		if (is_ready(name))
			return true;
		usleep(LOOK_AGAIN_MS * 1000);
	}

	return false;
}

int trial_remove_replaced(struct trial *trial, const struct loaded *loaded)
{
	if (!RUN("dtoverlay", "-r", loaded->handle))
		return fail("cannot remove the overlay %s", loaded->name);
	trial->replaced = *loaded;

	return 0;
}

/* dtoverlay names an overlay after its file, and takes one whose parameters are already set. */
int trial_restore_replaced(struct trial *trial)
{
	char folder[] = "/tmp/linedisp.XXXXXX", path[PATH_MAX];
	struct loaded *replaced = &trial->replaced;
	bool is_back;

	if (!*replaced->name)
		return 0;
	if (!mkdtemp(folder))
		return fail_with_errno("cannot load the overlay %s again", replaced->name);

	snprintf(path, sizeof(path), "%s/%s.dtbo", folder, replaced->name);
	is_back = !write_whole(path, replaced->blob.bytes, replaced->blob.len, 0400) &&
		  RUN("dtoverlay", path);
	unlink(path);
	rmdir(folder);
	if (!is_back)
		return fail("cannot load the overlay %s again", replaced->name);
	*replaced->name = '\0';

	return 0;
}

/* Switches the Pi's usual I2C bus on if it is off. @bus is its number. */
int trial_start_i2c(struct trial *trial, int bus)
{
	char path[MAX_SETTING];

	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/i2c-%d", bus);
	if (path_exists(path))
		return 0;

	trial->started_i2c = can_load_overlays() && RUN("dtparam", "i2c_arm=on");
	if (!trial->started_i2c || !wait_until(path_exists, path))
		return fail("I2C is off, and this system cannot switch it on now.\n"
			    "Add dtparam=i2c_arm=on to config.txt, reboot, and run this again.");

	return 0;
}

/* Returns the open device of a bus that is running. */
int trial_open_i2c(struct trial *trial, int bus)
{
	char device[MAX_NAME], path[PATH_MAX];
	int fd;

	snprintf(device, sizeof(device), "/dev/i2c-%d", bus);
	if (!path_exists(device) && !path_exists("/sys/module/i2c_dev"))
		trial->loaded_i2c_dev = RUN("modprobe", "i2c-dev");
	if (!wait_until(path_exists, device))
		return fail("there is no %s. It needs the module i2c-dev", device);

	snprintf(path, sizeof(path), "%s%s", system_root, device);
	fd = open(path, O_RDONLY | O_CLOEXEC);

	return fd < 0 ? fail_with_errno("cannot open %s", device) : fd;
}

static void close_cover(struct trial *trial)
{
	if (trial->cover >= 0)
		close(trial->cover);
	trial->cover = -1;
}

/* Another display may have the same overlay. Setup's is the later, with the higher number. */
static void find_handle(const char *overlay, char *handle)
{
	glob_t folders = find_loaded_overlays();
	int count = 0, number = 0;

	for (size_t i = 0; i < folders.gl_pathc; i++) {
		const char *entry = basename(folders.gl_pathv[i]);

		if (strcmp(strchr(entry, '_') + 1, overlay))
			continue;
		count++;
		number = atoi(entry) > number ? atoi(entry) : number;
	}
	globfree(&folders);

	if (count > 1)
		sprintf(handle, "%d", number);
	else
		strcpy(handle, overlay);
}

int trial_unload(struct trial *trial)
{
	char handle[MAX_WORD];

	close_cover(trial);
	if (!*trial->tried.overlay)
		return 0;

	find_handle(trial->tried.overlay, handle);
	if (!RUN("dtoverlay", "-r", handle))
		return fail("cannot remove the overlay %s, so it stays until a reboot",
			    trial->tried.overlay);
	trial->tried = (struct choice){ };

	return 0;
}

static void list_node(const char *node, void *out)
{
	fprintf(out, "\n%s\n", node);
}

static void note_if_added(const char *node, void *context)
{
	struct node_search *search = context;
	char item[PATH_MAX + 2];

	snprintf(item, sizeof(item), "\n%s\n", node);
	if (!strstr(search->before, item))
		snprintf(search->added, sizeof(search->added), "%s", node);
}

/* The parameters are words of their own, since an older dtoverlay takes no commas. */
static bool run_dtoverlay(const struct choice *choice, struct node_search *search)
{
	const char *words[2 + MAX_PARAMETERS + 1] = { "dtoverlay", choice->overlay };
	size_t size;
	FILE *list = open_memstream(&search->before, &size);
	bool is_loaded;

	if (!list)
		return false;
	visit_chips(list_node, list);
	if (fclose(list))
		return false;

	for (int i = 0; i < choice->count; i++)
		words[2 + i] = choice->parameters[i].text;
	is_loaded = run_uninterrupted(words);
	visit_chips(note_if_added, search);
	free(search->before);

	return is_loaded;
}

/* @node is empty if the overlay has added none. */
static int explain_failed_load(const char *overlay, const char *node, const char *what_happened)
{
	bool is_pin_taken = *node && explain_if_missing(node);

	if (is_pin_taken)
		return fail("the overlay %s %s", overlay, what_happened);
	print_log();

	return fail("the overlay %s %s.\n" TRY_A_NEWER_ONE, overlay, what_happened);
}

static int load_and_wait(struct trial *trial, const struct choice *choice)
{
	struct node_search search = { };
	struct firmware firmware;
	char folder[PATH_MAX];

	find_firmware(&firmware);
	if (!file_exists("%s/%s.dtbo", firmware.overlays, choice->overlay))
		return fail("%s lacks %s.dtbo. Install this project again", firmware.overlays,
			    choice->overlay);

	if (!run_dtoverlay(choice, &search)) {
		/* If the SPI core refuses a device, its node stays, and nothing can remove it. */
		if (*search.added)
			strcpy(trial->stuck_overlay, choice->overlay);
		return explain_failed_load(choice->overlay, search.added, "does not load");
	}
	trial->tried = *choice;

	if (*search.added && wait_until(has_display, search.added) &&
	    find_display_folder(search.added, folder))
		return display_open(&trial->display, basename(folder));

	return stopping_signal() ? FAILED :
	       explain_failed_load(choice->overlay, search.added, "gave no display");
}

/* Loads the overlay in the place of the one tried before, unless they are the same. */
int trial_load(struct trial *trial, const struct choice *choice)
{
	char wanted[MAX_CHOICE_TEXT], tried[MAX_CHOICE_TEXT];

	choice_join(choice, wanted);
	choice_join(&trial->tried, tried);
	if (stopping_signal() ||
	    (strcmp(wanted, tried) && (trial_unload(trial) || load_and_wait(trial, choice))))
		return FAILED;
	if (choice_value(choice, "blank") && trial->display.cols)
		return fail("the parameter blank had no effect.\n" TRY_A_NEWER_ONE);

	return 0;
}

static int open_cover(struct trial *trial)
{
	/* udev may still be putting the node in the place of a plain file. */
	if ((is_plain_file(trial->display.node) || is_plain_file(ANY_DISPLAY)) &&
	    is_installed("udevadm"))
		RUN("udevadm", "settle");
	if (is_plain_file(ANY_DISPLAY)) {
		explain_plain_files();
		return fail("cure that, and run this again");
	}

	close_cover(trial);
	trial->cover = display_open_node(&trial->display);

	return trial->cover < 0 ? FAILED : 0;
}

/*
 * The picture goes on a cover, so that a program which was waiting for a display cannot hide it.
 * @step is 0 for a new picture. Returns 0, FAILED, or WRITE_FAILED with errno set.
 */
int trial_show(struct trial *trial, const char *picture, long step)
{
	char bytes[MAX_PICTURE];

	if (!step && open_cover(trial))
		return FAILED;
	draw_picture(picture, &trial->display, step, bytes);

	return dprintf(trial->cover, "\033[?1049h%s", bytes) < 0 ? WRITE_FAILED : 0;
}

/* Call this directly after WRITE_FAILED. It returns FAILED. */
int trial_explain_failed_write(const struct trial *trial)
{
	int ret = fail_with_errno("cannot write %s", trial->display.node);

	explain_if_silent(&trial->display);
	print_log();

	return ret;
}

void trial_end(struct trial *trial, bool is_kept)
{
	/* By then map may have saved its answers, so not everything is as it was. */
	const char *undone = *trial->tried.overlay ? "unloaded the overlay that it tried" :
						     "left the machine as it was";
	bool is_undone = true;

	close_cover(trial);
	if (trial->loaded_i2c_dev)
		is_undone &= RUN("modprobe", "-r", "i2c-dev");
	if (is_kept)
		return;

	is_undone &= !trial_unload(trial);
	if (trial->started_i2c)
		is_undone &= RUN("dtoverlay", "-r", "dtparam");
	is_undone &= !trial_restore_replaced(trial);

	if (*trial->stuck_overlay)
		fprintf(stderr, "Setup has stopped. The kernel refused the overlay %s but left it\n"
			"applied, and only a reboot removes it. Reboot before you run setup again.\n",
			trial->stuck_overlay);
	else if (is_undone)
		fprintf(stderr, "Setup has stopped, and %s.\n", undone);
	else
		fputs("Setup has stopped. A reboot will undo what it could not.\n", stderr);
}

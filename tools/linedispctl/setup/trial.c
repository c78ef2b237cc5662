// SPDX-License-Identifier: GPL-2.0
/* What setup changes in the running system. Each change is noted, so that it can be undone. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

#define PATIENCE_MS	10000
#define LOOK_AGAIN_MS	50

#define TRY_A_NEWER_ONE	"The Pi's dtoverlay may be too old. Upgrade it, and try again:\n\n" \
			"  sudo apt update && sudo apt full-upgrade\n"

static struct {
	struct loaded earlier;		/* its name is empty if none was taken away */
	bool started_i2c;
	bool loaded_i2c_dev;
	struct choice tried;
	int cover;
} changes = { .cover = -1 };

static char running[PATH_MAX];

bool can_load_overlays(void)
{
	return find_configfs() && is_installed("dtoverlay");
}

/* A driver comes a moment after its overlay, since udev has to load it. */
static bool appears(const char *path)
{
	for (int ms = 0; ms < PATIENCE_MS && !stopping_signal(); ms += LOOK_AGAIN_MS) {
		if (file_exists("%s", path))
			return true;
		usleep(LOOK_AGAIN_MS * 1000);
	}

	return false;
}

static void note_running(const char *node, void *unused)
{
	snprintf(running, sizeof(running), "%s", node);
}

/* Two overlays on the same pins can leave both stuck, so setup works with no other display. */
int make_room(void)
{
	unsigned int count = visit_chips(note_running, NULL);
	static struct loaded loaded;
	struct firmware firmware;
	int answer;

	if (!count)
		return 0;
	if (count > 1)
		return fail("this machine has %u displays, and setup is for one.\n"
			    "%s says how to load several.", count, find_readme());

	find_firmware(&firmware);
	if (!can_load_overlays() || !find_loaded(running, &loaded))
		return fail("a display is set up already, and 'linedispctl list' shows it.\n"
			    "It was loaded at boot, and cannot be swapped. To set it up anew, put a # before\n"
			    "its dtoverlay line in %s/config.txt, reboot, and run this again.",
			    firmware.boot);

	printf("A display is running already, with the overlay %s.\n"
	       "Shall I take it away, and start anew?\n", loaded.name);
	answer = ask_letter("y, n");
	if (answer != 'y')
		return FAILED;
	if (!RUN("dtoverlay", "-r", loaded.handle))
		return fail("cannot remove the overlay %s", loaded.name);
	changes.earlier = loaded;

	return 0;
}

/* Returns with /dev/i2c-@bus there. */
int start_i2c(int bus)
{
	char path[MAX_SETTING];

	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/i2c-%d", bus);
	if (!file_exists("%s", path)) {
		changes.started_i2c = can_load_overlays() && RUN("dtparam", "i2c_arm=on");
		if (!changes.started_i2c || !appears(path))
			return fail("I2C is off, and this system cannot switch it on now.\n"
				    "Add dtparam=i2c_arm=on to config.txt, reboot, and run this again.");
	}

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	if (!file_exists("%s", path) && !file_exists("/sys/module/i2c_dev"))
		changes.loaded_i2c_dev = RUN("modprobe", "i2c-dev");

	return appears(path) ? 0 : fail("there is no %s. It needs the module i2c-dev", path);
}

static void uncover(void)
{
	if (changes.cover >= 0)
		close(changes.cover);
	changes.cover = -1;
}

static int unload(void)
{
	uncover();
	if (changes.tried.count && !RUN("dtoverlay", "-r", changes.tried.words[0]))
		return fail("cannot remove the overlay %s, so it stays until a reboot",
			    changes.tried.words[0]);
	changes.tried.count = 0;

	return 0;
}

static void explain_node(const char *node, void *unused)
{
	explain_if_missing(node);
}

/* The parameters are words of their own, since an older dtoverlay takes no commas. */
static int load_and_wait(const struct choice *choice)
{
	const char *words[1 + MAX_WORDS + 1] = { "dtoverlay" }, *name = choice->words[0];
	struct firmware firmware;

	find_firmware(&firmware);
	if (!file_exists("%s/%s.dtbo", firmware.overlays, name))
		return fail("%s lacks %s.dtbo. Install this project again", firmware.overlays,
			    name);

	for (int i = 0; i < choice->count; i++)
		words[1 + i] = choice->words[i];
	if (!run_to_its_end(words))
		return fail("the overlay %s does not load. Another may have taken its pins.\n"
			    TRY_A_NEWER_ONE, name);
	changes.tried = *choice;

	if (appears(CLASS_DIR "/linedisp0") && appears("/dev/linedisp0"))
		return 0;
	if (stopping_signal())
		return FAILED;
	visit_chips(explain_node, NULL);
	print_log();

	return fail("the overlay %s gave no display.\n" TRY_A_NEWER_ONE, name);
}

static bool has_blank(const struct choice *choice)
{
	for (int i = 1; i < choice->count; i++)
		if (!strcmp(choice->words[i], "blank"))
			return true;

	return false;
}

int try_overlay(const struct choice *choice, struct display *display)
{
	char wanted[MAX_CHOICE_TEXT], tried[MAX_CHOICE_TEXT];

	choice_join(choice, wanted);
	choice_join(&changes.tried, tried);
	if (stopping_signal() || (strcmp(wanted, tried) && (unload() || load_and_wait(choice))) ||
	    display_open(display, "0"))
		return FAILED;
	if (has_blank(choice) && display->cols)
		return fail("the parameter blank had no effect.\n" TRY_A_NEWER_ONE);

	return 0;
}

/* It goes on a cover, so that a program which is waiting for a display cannot hide it. */
int try_text(const struct display *display, const char *text)
{
	int ret;

	/* udev may still be putting the node in the place of a plain file. */
	if ((is_plain_file(display->node) || is_plain_file(ANY_DISPLAY)) && is_installed("udevadm"))
		RUN("udevadm", "settle");
	if (is_plain_file(ANY_DISPLAY)) {
		explain_plain_files();
		return fail("cure that, and run this again");
	}

	uncover();
	changes.cover = display_open_node(display);
	if (changes.cover < 0)
		return FAILED;
	if (dprintf(changes.cover, "\033[?1049h%s\n", text) >= 0)
		return 0;

	ret = fail_with_errno("cannot write %s", display->node);
	explain_if_silent(display);
	print_log();

	return ret;
}

/* dtoverlay calls an overlay after its file, and takes one whose parameters are already set. */
static bool restore(const struct loaded *loaded)
{
	char folder[] = "/tmp/linedisp.XXXXXX", path[PATH_MAX];
	bool is_back;

	if (!mkdtemp(folder))
		return false;
	snprintf(path, sizeof(path), "%s/%s.dtbo", folder, loaded->name);
	is_back = !write_whole(path, loaded->blob.bytes, loaded->blob.len, 0400) &&
		  RUN("dtoverlay", path);
	unlink(path);
	rmdir(folder);

	return is_back;
}

void end_trial(bool keeps)
{
	/* By then map may have saved its answers, so not everything is as it was. */
	const char *undone = changes.tried.count ? "unloaded the overlay that it tried" :
						   "left the machine as it was";
	bool is_undone = true;

	uncover();
	if (changes.loaded_i2c_dev)
		is_undone &= RUN("modprobe", "-r", "i2c-dev");
	if (keeps)
		return;

	is_undone &= !unload();
	if (changes.started_i2c)
		is_undone &= RUN("dtoverlay", "-r", "dtparam");
	if (*changes.earlier.name)
		is_undone &= restore(&changes.earlier);
	if (is_undone)
		fprintf(stderr, "Setup has stopped, and %s.\n", undone);
	else
		fputs("Setup has stopped. A reboot will undo what it could not.\n", stderr);
}

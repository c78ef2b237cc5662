// SPDX-License-Identifier: GPL-2.0
/* The end of setup: having the display at every boot. */

#include "machine/config.h"
#include "setup.h"

#define STATUS_UNIT	"linedisp-status"

/* Stores the path of config.txt, in PATH_MAX bytes. */
static void print_line(const struct choice *choice, char *config)
{
	char value[MAX_CHOICE_TEXT];

	find_config_to_edit(config);
	choice_join(choice, value);
	printf("This line in %s gives you the display at every boot:\n\n"
	       "  dtoverlay=%s\n\n", config, value);
}

/* The unit comes first, since it is the one that can be taken back. */
static int keep_with_status(const char *config, const struct choice *choice)
{
	bool was_enabled = RUN("systemctl", "--quiet", "is-enabled", STATUS_UNIT);
	int ret;

	ret = RUN("systemctl", "--quiet", "enable", "--now", STATUS_UNIT) ?
	      write_config(config, choice) : fail("cannot start " STATUS_UNIT);
	if (!ret)
		puts("The status screen is on. 'sudo systemctl disable --now " STATUS_UNIT "'\n"
		     "gives you the display for your own text.");
	else if (!was_enabled)
		RUN("systemctl", "--quiet", "disable", "--now", STATUS_UNIT);

	return ret;
}

/* @check tells the user what to look for on the glass first, and may be empty. */
int offer_to_keep(const struct choice *choice, const char *check)
{
	bool has_systemd = file_exists("/run/systemd/system");
	char config[PATH_MAX];
	int answer = 'n';

	print_line(choice, config);
	if (file_exists("%s", config)) {
		review_config(choice);
		printf("%sShall I add the new line?\n  y  Yes\n", check);
		if (has_systemd)
			puts("  s  Yes, and show the status screen, with this Pi's address");
		puts("  n  No, so the display works only until the next reboot");
		answer = ask_letter(has_systemd ? "y, s, n" : "y, n");
	} else {
		puts("There is no such file here, so add it to your own.");
	}

	if (answer == 's')
		return keep_with_status(config, choice);
	if (answer < 0 || (answer == 'y' && write_config(config, choice)))
		return FAILED;
	printf("%s: echo Hello > " ANY_DISPLAY "\n",
	       answer == 'y' ? "The display is ready. Try" : "Until the next reboot, you can try");

	return 0;
}

/* For a system where nothing can be tried, and so nothing more can be asked. */
int advise_rebooting(const struct choice *choice)
{
	char config[PATH_MAX];

	print_line(choice, config);
	printf("Add it, and reboot. 'linedispctl test' then checks the display. With blank in the\n"
	       "line, run 'linedispctl map' instead. If the picture is wrong, the parameters for\n"
	       "other sizes and wirings are in %s.\n", find_readme());
	if (flush_output())
		return FAILED;

	return fail("%s, so I cannot try it for you",
		    find_configfs() ? "the Pi's program dtoverlay is not installed" :
				      "this kernel cannot load an overlay while it runs");
}

// SPDX-License-Identifier: GPL-2.0
/* The end of setup: having the display at every boot. */

#include "boards.h"
#include "config-advice.h"
#include "keep.h"
#include "programs.h"
#include "questions.h"
#include "trial.h"

#define STATUS_UNIT	"linedisp-status"

/* Returns false if there is no config.txt. */
static bool print_new_lines(const struct choice *choice)
{
	struct firmware firmware;
	char path[PATH_MAX];

	find_config_to_edit(path);
	printf("This in %s gives you the display at every boot:\n\n", path);
	print_choice_lines(stdout, choice, "  ", "\n");
	putchar('\n');
	find_firmware(&firmware);

	return file_exists("%s/config.txt", firmware.boot);
}

/* The unit is enabled first, since that is the change that can be taken back. */
static int keep_with_status(const struct config_plan *plan, const struct choice *choice)
{
	bool was_enabled = RUN("systemctl", "--quiet", "is-enabled", STATUS_UNIT);
	int ret;

	ret = RUN("systemctl", "--quiet", "enable", "--now", STATUS_UNIT) ?
	      edit_config(plan, choice) : fail("cannot start " STATUS_UNIT);
	if (!ret)
		puts("The status screen is on. 'sudo systemctl disable --now " STATUS_UNIT "'\n"
		     "gives you the display for your own text.");
	else if (!was_enabled)
		RUN("systemctl", "--quiet", "disable", "--now", STATUS_UNIT);

	return ret;
}

static int ask_whether_to_keep(const struct config_plan *plan)
{
	/* The unit writes to display 0, which among several may be another one. */
	bool offers_status = !plan->keeps_others &&
			     file_exists("%s/run/systemd/system", system_root);

	puts("Shall I keep it?\n  y  Yes, add it to that file");
	if (offers_status)
		puts("  s  Yes, and show the status screen, with this Pi's address");
	puts("  n  No, so the display works only until the next reboot");

	return ask_letter(offers_status ? "y, s, n" : "y, n",
			  "The Pi reads that file at boot. I save a copy of it first, and you can\n"
			  "change your mind later by running setup again.");
}

int offer_to_keep(const struct config_plan *plan, const struct choice *choice,
		  const struct display *display)
{
	int answer = 'n';

	if (print_new_lines(choice)) {
		review_config(plan, choice);
		answer = ask_whether_to_keep(plan);
	} else {
		puts("There is no such file here, so add it to your own.");
	}

	if (answer < 0)
		return answer;
	if (answer == 's')
		return keep_with_status(plan, choice);
	if (answer == 'y' && edit_config(plan, choice))
		return FAILED;
	printf("%s: echo Hello > " ANY_DISPLAY "%s%s\n",
	       answer == 'y' ? "The display is ready. Try" : "Until the next reboot, you can try",
	       plan->keeps_others ? "-" : "", plan->keeps_others ? display->label : "");

	return 0;
}

/* This is for a system where nothing can be tried, and so nothing more can be asked. */
int advise_rebooting(const struct choice *choice)
{
	print_new_lines(choice);
	printf("Add it, and reboot. 'linedispctl test' then checks the display. With blank in the\n"
	       "line, run 'linedispctl map' instead. If the picture is wrong, the parameters for\n"
	       "other sizes and wirings are in %s.\n", find_readme());
	if (flush_output())
		return FAILED;

	return fail("%s, so I cannot try it for you",
		    find_configfs() ? "the Pi's program dtoverlay is not installed" :
				      "this kernel cannot load an overlay while it runs");
}

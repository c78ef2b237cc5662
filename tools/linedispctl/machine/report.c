// SPDX-License-Identifier: GPL-2.0
/* The facts that somebody else needs to make sense of a report. They go to the standard error. */

#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "config.h"
#include "facts.inc"
#include "machine.h"

#define SYSLOG_ACTION_READ_ALL		3
#define SYSLOG_ACTION_SIZE_BUFFER	10
/* A failing bus fills the log. The first messages show the probe, and the last the present. */
#define MESSAGES_AT_EACH_END		20

static const char *const modules[] = { MODULES };

static void print_system(void)
{
	static const char key[] = "PRETTY_NAME=";
	char text[4096], *name;

	read_file(text, sizeof(text), "/etc/os-release");
	name = strstr(text, key);
	name = name ? strtok(name + strlen(key), "\"\n") : NULL;
	fprintf(stderr, "System:   %s\n", name ? name : "unknown");

	if (read_file(text, sizeof(text), TREE_DIR "/model") <= 0)
		read_file(text, sizeof(text), TREE_DIR "/compatible");
	fprintf(stderr, "Board:    %s\n", *text ? text : "unknown, since it has no device tree");
}

/* A Pi's kernel has a checksum of each module's source, which shows if an old one is loaded. */
static void print_if_loaded(const char *module)
{
	char checksum[MAX_NAME];

	if (read_file(checksum, sizeof(checksum), "/sys/module/%s/srcversion", module) > 0)
		fprintf(stderr, " %s (%.*s)", module, (int)strcspn(checksum, "\n"), checksum);
	else if (file_exists("/sys/module/%s", module))
		fprintf(stderr, " %s", module);
}

static void print_modules(const char *release)
{
	char pattern[MAX_SETTING], target[MAX_SETTING] = "";
	glob_t links = { };

	/* DKMS links this name to VERSION/RELEASE/ARCHITECTURE. */
	snprintf(pattern, sizeof(pattern), "/var/lib/dkms/linedisp/kernel-%s-*", release);
	if (!glob(pattern, 0, NULL, &links) &&
	    readlink(links.gl_pathv[0], target, sizeof(target) - 1) > 0)
		fprintf(stderr, "Modules:  %.*s, from DKMS\n", (int)strcspn(target, "/"), target);
	else
		fputs("Modules:  DKMS has installed none for this kernel\n", stderr);
	globfree(&links);

	fputs("Loaded:  ", stderr);
	if (!file_exists("/sys/module/linedisp"))
		fputs(" none", stderr);
	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		print_if_loaded(modules[i]);
	fputc('\n', stderr);
}

/* Other overlays are listed too, since they may want the same pins. So are sections, as [pi5]. */
static void print_config(void)
{
	struct config config;

	if (config_read(&config))
		return;

	if (config.files[0].error)
		fprintf(stderr, "\n%s cannot be read: %s.\n", config.files[0].path,
			strerror(config.files[0].error));
	else
		fprintf(stderr, "\nOverlays in %s:\n", config.files[0].path);
	for (int i = 0; i < config.num_lines; i++) {
		const char *text = config.lines[i].text;

		/* The lines of an included file are indented further. */
		if (*text == '[' || config_overlay(text) || config_parameters(text) ||
		    config_include(text))
			fprintf(stderr, "  %s%s\n", config.lines[i].file ? "  " : "", text);
	}
	config_free(&config);
}

static void print_loaded_overlays(void)
{
	glob_t folders = find_loaded_overlays();

	if (folders.gl_pathc)
		fputs("\nOverlays loaded since the boot:\n", stderr);
	for (size_t i = 0; i < folders.gl_pathc; i++)
		fprintf(stderr, "  %s\n", strchr(basename(folders.gl_pathv[i]), '_') + 1);
	globfree(&folders);
}

/* Nothing else records the parameters that an overlay was loaded with. */
static void print_node(const char *node, void *unused)
{
	static uint32_t cells[MAX_VALUE / 4];
	char pattern[PATH_MAX];
	glob_t files = { };

	fprintf(stderr, "\nWhat the overlay set in %s:\n", node_path(node));
	snprintf(pattern, sizeof(pattern), "%s/*", node);
	glob(pattern, 0, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		const char *name = basename(files.gl_pathv[i]);
		long len = read_file(cells, sizeof(cells), "%s", files.gl_pathv[i]);

		if (len < 0 || !strcmp(name, "name") || !strcmp(name, "phandle"))
			continue;
		fprintf(stderr, "  %s", name);
		write_value(stderr, cells, len);
		fputc('\n', stderr);
	}
	globfree(&files);
}

/* If a bus or a backpack does not work, the message comes from one of the kernel's own drivers. */
static bool is_about_displays(const char *message)
{
	static const char *const words[] = { "linedisp", "pcf857x", "spi0", "spi_master", ".spi:" };

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (strstr(message, words[i]))
			return true;
	/* A driver is called after its module, or after a chip. */
	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		if (strstr(message, modules[i]))
			return true;
	for (const struct chip *chip = chips; chip->compatible; chip++)
		if (strstr(message, strchr(chip->compatible, ',') + 1))
			return true;

	return false;
}

static void print_messages(char *log)
{
	const char *last[MESSAGES_AT_EACH_END];
	unsigned int count = 0, next = MESSAGES_AT_EACH_END;

	for (char *line = strtok(log, "\n"); line; line = strtok(NULL, "\n")) {
		/* Each begins with its priority, as in <6>. */
		line += *line == '<' && strchr(line, '>') ? strcspn(line, ">") + 1 : 0;
		if (!is_about_displays(line))
			continue;
		if (count < MESSAGES_AT_EACH_END)
			fprintf(stderr, "  %s\n", line);
		last[count++ % MESSAGES_AT_EACH_END] = line;
	}

	if (!count)
		fputs("  There are none.\n", stderr);
	if (count > 2 * MESSAGES_AT_EACH_END) {
		next = count - MESSAGES_AT_EACH_END;
		fprintf(stderr, "  (%u more are left out here.)\n", next - MESSAGES_AT_EACH_END);
	}
	for (; next < count; next++)
		fprintf(stderr, "  %s\n", last[next % MESSAGES_AT_EACH_END]);
}

void print_log(void)
{
	/* As text the log is longer than in the kernel, where it has no times or priorities. */
	int size = 2 * klogctl(SYSLOG_ACTION_SIZE_BUFFER, NULL, 0);
	char *log = size > 0 ? calloc(size + 1, 1) : NULL;
	int error = log && klogctl(SYSLOG_ACTION_READ_ALL, log, size) >= 0 ? 0 : errno;

	fputs("\nThe kernel's messages about displays:\n", stderr);
	if (!error && log)
		print_messages(log);
	else if (error == EPERM && geteuid())
		fputs("  Only root may read them here. Run 'sudo linedispctl list'.\n", stderr);
	else
		fprintf(stderr, "  They cannot be read: %s.\n", strerror(error));
	free(log);
}

void print_report(void)
{
	struct utsname kernel;

	uname(&kernel);
	fputs("\nIf you report a problem or a success, please send all of this output.\n", stderr);
	fputs("Tool:     linedispctl " VERSION "\n", stderr);
	print_modules(kernel.release);
	fprintf(stderr, "Kernel:   %s %s %s\n", kernel.release, kernel.version, kernel.machine);
	print_system();
	print_config();
	print_loaded_overlays();
	visit_chips(print_node, NULL);
	print_log();
}

// SPDX-License-Identifier: GPL-2.0
/* A display and a clock for the tests of show, say and status. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "command-line/command-line.h"
#include "display/display.h"
#include "fake-display.h"
#include "unit.h"

#define DIR		"./linedisp0"
#define MAX_FILES	256
#define MAX_PICTURE	512
/* The machine has been up for this long when a test begins. */
#define BOOT_MS		1000000
#define BEGIN_COVER	"\033[?1049h"
#define END_COVER	"\033[?1049l"

typeof(poll) __real_poll;
typeof(write) __real_write;
typeof(close) __real_close;

static const char *const node_names[] = { "0", "row1", "row2" };

/* An open node. A cover with a higher number lies on top, and 0 is no cover. */
static struct file {
	bool is_open, is_gone, is_read;
	enum fake_node node;
	int cover;
	long long ms_in_view;
	char picture[MAX_PICTURE];
} files[MAX_FILES];

static struct {
	int cols, rows, last_cover, last_fd, write_error;
	bool has_segments, is_gone, was_resized;
	long long now;
	char own_text[MAX_PICTURE];
} glass;

/* What a story's process leaves for the test. */
static struct {
	char pictures[1 << 16], bytes[1 << 12];
	int wakeups;
} *record;

static const struct event *next_event;
static int story_ends_at, input_fd;

void fake_set(const char *file, int value)
{
	char path[PATH_MAX];
	FILE *out;

	snprintf(path, sizeof(path), DIR "/%s", file);
	out = fopen(path, "w");
	assert_non_null(out);
	fprintf(out, "%d\n", value);
	fclose(out);
}

void fake_reset(int cols, int rows, bool has_segments)
{
	for (int fd = 0; fd <= glass.last_fd; fd++)
		if (files[fd].is_open)
			close(fd);
	memset(&glass, 0, sizeof(glass));
	glass.cols = cols;
	glass.rows = rows;
	glass.has_segments = has_segments;

	mkdir(DIR, 0700);
	fake_set("num_chars", cols);
	fake_set("scroll_step_ms", FAKE_STEP_MS);
	fake_set("scroll_pause_ms", 0);
	fake_set("brightness", 8);
	fake_set("enabled", 1);
	fake_set("responding", 1);
}

long long fake_now(void)
{
	return glass.now;
}

static const struct file *top_cover(enum fake_node node)
{
	const struct file *top = NULL;

	for (const struct file *file = files; file <= files + glass.last_fd; file++)
		if (file->is_open && !file->is_gone && file->node == node &&
		    file->cover > (top ? top->cover : 0))
			top = file;

	return top;
}

/* Returns the rows that are in view on that node, with a | between them. */
const char *fake_shows(enum fake_node node)
{
	const struct file *top = top_cover(WHOLE) ?: top_cover(node);

	return top ? top->picture : glass.own_text;
}

static bool is_in_view(const struct file *file)
{
	return (top_cover(WHOLE) ?: top_cover(file->node)) == (file->cover ? file : NULL);
}

/* Returns how much longer the text must be in view before it has been seen to its end. */
static long long ms_until_read(const struct file *file)
{
	int cells = 0;

	for (const char *ch = file->picture; *ch; ch++)
		cells += (*ch & 0xc0) != 0x80;
	if (file->is_read || (glass.rows > 1 && file->node == WHOLE))
		return 0;

	return MAX((cells - glass.cols) * FAKE_STEP_MS - file->ms_in_view, 0);
}

static bool is_read(struct file *file)
{
	file->is_read |= is_in_view(file) && !ms_until_read(file);

	return file->is_read;
}

void fake_pass_time(long long ms)
{
	for (struct file *file = files; file <= files + glass.last_fd; file++) {
		if (!file->is_open || file->is_read)
			continue;
		file->ms_in_view = is_in_view(file) ? file->ms_in_view + ms : 0;
		is_read(file);
	}
	glass.now += ms;
}

PRINTF(1, 2) static void note(const char *fmt, ...)
{
	size_t len = strlen(record->pictures);
	va_list args;

	len += snprintf(record->pictures + len, sizeof(record->pictures) - len, "%s%lld:",
			len ? " / " : "", glass.now);
	va_start(args, fmt);
	if (len < sizeof(record->pictures))
		vsnprintf(record->pictures + len, sizeof(record->pictures) - len, fmt, args);
	va_end(args);
}

static void note_picture(void)
{
	static char last[MAX_PICTURE];

	if (!next_event || !strcmp(last, fake_shows(WHOLE)))
		return;
	strcpy(last, fake_shows(WHOLE));
	note("%s", last);
}

/* Drops the escapes, and the blanks at the end of each row. */
static void draw(char *picture, const char *bytes)
{
	size_t len = 0;

	for (; *bytes && len < MAX_PICTURE - 1; bytes++) {
		if (*bytes == '\033') {
			bytes += strcspn(bytes, bytes[2] == 'L' ? ";*" : "hlm");
			continue;
		}
		while (*bytes == '\n' && len && picture[len - 1] == ' ')
			len--;
		picture[len++] = *bytes == '\n' ? '|' : *bytes;
	}
	while (len && picture[len - 1] == '|')
		len--;
	picture[len] = '\0';
}

ssize_t __wrap_write(int fd, const void *data, size_t len)
{
	struct file *file = &files[fd];
	char *bytes, *page;

	if (!file->is_open)
		return __real_write(fd, data, len);
	errno = file->is_gone ? ENODEV : glass.write_error;
	if (errno && errno != EIO)
		return -1;

	bytes = strndup(data, len);
	if (next_event)
		strncat(record->bytes, bytes, sizeof(record->bytes) - 1 - strlen(record->bytes));
	if (strstr(bytes, END_COVER))
		file->cover = 0;
	if (strstr(bytes, BEGIN_COVER))
		file->cover = ++glass.last_cover;
	page = strchr(bytes, '\f');
	if (page) {
		draw(file->picture, page + 1);
		file->is_read = false;
		file->ms_in_view = 0;
		if (!file->cover)
			strcpy(glass.own_text, file->picture);
	}
	free(bytes);
	note_picture();
	errno = glass.write_error;

	return errno ? -1 : (ssize_t)len;
}

int __wrap_close(int fd)
{
	if (fd >= 0 && files[fd].is_open) {
		files[fd].is_open = false;
		note_picture();
	}

	return __real_close(fd);
}

int __wrap_fsync(int fd)
{
	return 0;
}

/* No two readings are the same, as with a real clock. */
int __wrap_clock_gettime(clockid_t clock, struct timespec *time)
{
	static long long last_us;
	long long us = (BOOT_MS + glass.now) * 1000;

	if (last_us / 1000 == us / 1000)
		us = MIN(last_us + 1, us + 999);
	last_us = us;
	*time = (struct timespec){ us / 1000000, us % 1000000 * 1000 };

	return 0;
}

int __wrap_display_open_field(struct display *display, const char *name)
{
	bool is_field = !strncmp(name, "row", 3);

	if (glass.is_gone)
		return fail("there is no display");

	*display = (struct display){
		.dir = DIR, .cols = glass.cols, .rows = is_field ? 1 : glass.rows,
		.duty = glass.cols, .is_field = is_field, .has_segments = glass.has_segments,
	};
	snprintf(display->node, sizeof(display->node), "%s", is_field ? name : node_names[WHOLE]);

	return 0;
}

int __wrap_display_open_node(const struct display *display)
{
	int fd = open(display->node, O_WRONLY | O_CREAT, 0600);

	assert_in_range(fd, 0, MAX_FILES - 1);
	files[fd] = (struct file){ .is_open = true };
	while (strcmp(display->node, node_names[files[fd].node]))
		files[fd].node++;
	glass.last_fd = MAX(glass.last_fd, fd);

	return fd;
}

/* Covers the whole display, as another program would. Closing the result ends the cover. */
int fake_cover(const char *text)
{
	int fd = __wrap_display_open_node(&(struct display){ .node = "0" });
	char bytes[MAX_PICTURE];

	__wrap_write(fd, bytes, snprintf(bytes, sizeof(bytes), BEGIN_COVER "\f%s\n", text));

	return fd;
}

void fake_resize(int cols)
{
	glass.cols = cols;
	glass.was_resized = true;
	fake_set("num_chars", cols);
}

void fake_remove(void)
{
	glass.is_gone = true;
	*glass.own_text = '\0';
	for (int fd = 0; fd <= glass.last_fd; fd++)
		files[fd].is_gone = true;
	note_picture();
}

void fake_bring_back(void)
{
	glass.is_gone = false;
}

/* After EIO the driver keeps the text. Any other error refuses it. */
void fake_fail_writes(int error)
{
	glass.write_error = error;
	fake_set("responding", error != EIO);
}

/* Sets revents, and brings *@wake_at forward to when a text will have been read. */
static bool poll_one(struct pollfd *polled, long long *wake_at)
{
	struct file *file = polled->fd < 0 ? NULL : &files[polled->fd];

	polled->revents = 0;
	if (!file)
		return false;

	if (file->is_open && file->is_gone) {
		polled->revents = POLLHUP;
	} else if (file->is_open) {
		if (polled->events && is_read(file))
			polled->revents = POLLPRI;
		else if (polled->events && is_in_view(file))
			*wake_at = MIN(*wake_at, glass.now + ms_until_read(file));
	} else if (polled->events == POLLPRI) {
		polled->revents = glass.was_resized ? POLLPRI : 0;
		glass.was_resized = false;
	} else {
		__real_poll(polled, 1, 0);
	}

	return polled->revents;
}

static void run_due_events(void)
{
	for (; next_event && next_event->at >= 0 && next_event->at <= glass.now; next_event++) {
		if (next_event->input)
			dprintf(input_fd, "%s", next_event->input);
		else if (next_event->action)
			next_event->action();
		else
			__real_close(input_fd);
	}
}

/* Skips the time until something happens. A story's process ends here when its time is up. */
int __wrap_poll(struct pollfd *polled, nfds_t count, int timeout)
{
	long long ends_at = timeout < 0 ? LLONG_MAX : glass.now + timeout;

	if (next_event && timeout)
		record->wakeups++;
	for (;;) {
		long long wake_at = ends_at;
		int ready = 0;

		run_due_events();
		for (nfds_t i = 0; i < count; i++)
			ready += poll_one(&polled[i], &wake_at);
		if (ready || glass.now >= ends_at)
			return ready;

		if (next_event && next_event->at >= 0)
			wake_at = MIN(wake_at, next_event->at);
		if (next_event && wake_at > story_ends_at)
			exit(0);
		fake_pass_time(wake_at - glass.now);
	}
}

static int run_command(const char *arguments)
{
	static const struct command *const commands[] = {
		&show_command, &say_command, &status_command, NULL
	};
	char *args[64] = { }, *rest = strdup(arguments);
	struct command_line line;

	for (size_t i = 0; rest && i < ARRAY_SIZE(args) - 1;) {
		char *word = strsep(&rest, " ");

		if (*word == '<')
			dup2(open(word + 1, O_RDONLY), STDIN_FILENO);
		else
			args[i++] = word;
	}

	return parse_command_line(&line, commands, args) ?: line.command->run(&line.options);
}

static void play_in_child(const char *arguments)
{
	int ends[2], ret;

	/* A command that spins never lets the fake time pass. */
	alarm(20);
	if (pipe(ends) || fcntl(ends[1], F_SETPIPE_SZ, 1 << 17) < 0)
		abort();
	dup2(ends[0], STDIN_FILENO);
	dup2(open("errors", O_WRONLY | O_CREAT | O_TRUNC, 0600), STDERR_FILENO);
	input_fd = ends[1];

	ret = run_command(arguments);
	note("exit %d", ret == MISUSED ? 2 : ret < 0);
	exit(0);
}

/*
 * Runs a command for at most @until milliseconds, and returns each picture with its time, as in
 * "0:one|two / 2000:three / 4000:exit 0". An argument "<FILE" redirects the standard input.
 */
const char *play(const char *arguments, const struct event *events, int until)
{
	int status;

	if (!record)
		record = mmap(NULL, sizeof(*record), PROT_READ | PROT_WRITE,
			      MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	memset(record, 0, sizeof(*record));

	fflush(NULL);
	if (!fork()) {
		next_event = events;
		story_ends_at = until;
		play_in_child(arguments);
	}
	wait(&status);
	if (status)
		fail_msg("\"%s\" crashed: %s", arguments, story_errors());

	return record->pictures;
}

/* Returns what the last story printed on its standard error. */
const char *story_errors(void)
{
	static char errors[4096];

	read_file(errors, sizeof(errors), "errors");

	return errors;
}

/* Returns the first bytes that the last story wrote to the display. */
const char *story_bytes(void)
{
	return record->bytes;
}

int story_wakeups(void)
{
	return record->wakeups;
}

int count_in(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;

	return count;
}

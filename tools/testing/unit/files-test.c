// SPDX-License-Identifier: GPL-2.0
/* The tool writes a file whole or not at all, and never through a link. */
/* wraps: getrandom renameat2 write */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "unit.h"

#include "common/common.h"

/* The temporary file's name when the random bytes are all zero. */
#define TEMPORARY	".linedisp-0000000000000000"

static bool lacks_noreplace;
static size_t free_bytes;

ssize_t __wrap_getrandom(void *buf, size_t len, unsigned int flags)
{
	memset(buf, 0, len);

	return len;
}

int __real_renameat2(int from_dir, const char *from, int to_dir, const char *to,
		     unsigned int flags);

int __wrap_renameat2(int from_dir, const char *from, int to_dir, const char *to, unsigned int flags)
{
	errno = EINVAL;

	return lacks_noreplace ? -1 : __real_renameat2(from_dir, from, to_dir, to, flags);
}

ssize_t __real_write(int fd, const void *buf, size_t len);

/* This disk takes one byte at a time, until it is full. */
ssize_t __wrap_write(int fd, const void *buf, size_t len)
{
	errno = ENOSPC;
	if (!free_bytes)
		return -1;
	free_bytes--;

	return __real_write(fd, buf, 1);
}

static int enter_new_folder(void **state)
{
	char folder[] = "XXXXXX";

	lacks_noreplace = false;
	free_bytes = SIZE_MAX;
	mute_failures(true);

	return !mkdtemp(folder) || chdir(folder) || write_whole("victim", "safe", 4, 0644);
}

static void assert_holds(const char *path, const char *expected)
{
	char text[64];

	read_file(text, sizeof(text), "%s", path);
	assert_string_equal(text, expected);
}

static void replaces_a_file_with_the_given_mode(void **state)
{
	struct stat file;

	assert_int_equal(mkdir("folder", 0755), 0);
	assert_int_equal(write_whole("folder/file", "a longer text", 13, 0644), 0);
	assert_int_equal(write_whole("folder/file", "new", 3, 0400), 0);
	assert_holds("folder/file", "new");
	assert_int_equal(stat("folder/file", &file), 0);
	assert_int_equal(file.st_mode & 0777, 0400);
	assert_false(file_exists("folder/" TEMPORARY));
}

static void replaces_a_link_and_not_its_target(void **state)
{
	assert_int_equal(symlink("victim", "file"), 0);
	assert_int_equal(write_whole("file", "new", 3, 0644), 0);
	assert_holds("file", "new");
	assert_holds("victim", "safe");
}

static void refuses_a_link_at_the_temporary_name(void **state)
{
	assert_int_equal(symlink("victim", TEMPORARY), 0);
	assert_int_equal(write_whole("file", "new", 3, 0644), FAILED);
	assert_int_equal(unlink(TEMPORARY), 0);
	assert_int_equal(link("victim", TEMPORARY), 0);
	assert_int_equal(write_whole("file", "new", 3, 0644), FAILED);
	assert_holds("victim", "safe");
	assert_false(file_exists("file"));
}

static void keeps_the_old_file_when_the_disk_is_full(void **state)
{
	free_bytes = 2;
	assert_int_equal(write_whole("victim", "new", 3, 0644), FAILED);
	assert_holds("victim", "safe");
	assert_false(file_exists(TEMPORARY));
}

static void creates_only_what_is_not_there(void **state)
{
	assert_int_equal(symlink("nowhere", "link"), 0);
	assert_int_equal(create_whole("link", "new", 3, 0644), FAILED);
	assert_false(file_exists("nowhere"));
	assert_int_equal(create_whole("victim", "new", 3, 0644), FAILED);
	assert_holds("victim", "safe");
	assert_int_equal(create_whole("file", "new", 3, 0644), 0);
	assert_holds("file", "new");
	assert_false(file_exists(TEMPORARY));
}

static void creates_on_a_network_file_system(void **state)
{
	lacks_noreplace = true;
	creates_only_what_is_not_there(state);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test_setup(replaces_a_file_with_the_given_mode, enter_new_folder),
		cmocka_unit_test_setup(replaces_a_link_and_not_its_target, enter_new_folder),
		cmocka_unit_test_setup(refuses_a_link_at_the_temporary_name, enter_new_folder),
		cmocka_unit_test_setup(keeps_the_old_file_when_the_disk_is_full, enter_new_folder),
		cmocka_unit_test_setup(creates_only_what_is_not_there, enter_new_folder),
		cmocka_unit_test_setup(creates_on_a_network_file_system, enter_new_folder),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}

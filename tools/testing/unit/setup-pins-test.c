// SPDX-License-Identifier: GPL-2.0
/* Setup and list on a Pi whose pins are in use, and with several displays. */
/* wraps: run_uninterrupted run_interactively is_installed find_self display_open */
/* wraps: display_open_node ioctl wait_for read_answer print_log geteuid usleep fsync */
/* wraps: fstat */

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>

#include "pi-system.h"

#include "machine/machine.h"
#include "machine/pins.h"

#define TM1637		"3||4|1|y|y|"
#define FUTABA		"5|1||y|"
#define COPY		"tmp/.dtoverlays/0_tm1637.dtbo"

static uid_t file_owner, folder_owner;

/* The test may run as any user. */
int __wrap_fstat(int fd, struct stat *status)
{
	int ret = fstatat(fd, "", status, AT_EMPTY_PATH);

	status->st_uid = S_ISDIR(status->st_mode) ? folder_owner : file_owner;

	return ret;
}

static uint32_t gpios_in_use(void)
{
	struct pins pins;
	uint32_t gpios = 0;

	find_pins_in_tree(&pins, "");
	for (int gpio = 0; gpio < NUM_GPIOS; gpio++)
		gpios |= gpio_user(&pins, gpio) ? 1U << gpio : 0;

	return gpios;
}

static void each_way_of_taking_a_pin_is_seen(void **state)
{
	assert_int_equal(gpios_in_use(), 0);

	/* A Pi 5 names its pins, has groups within groups, and has more than one controller. */
	PI_CELLS(GPIO_NODE "uart0/phandle", 42);
	pi_write_string(GPIO_NODE "uart0/pin_txd/function", "uart0");
	pi_write_bytes(GPIO_NODE "uart0/pin_txd/pins", "gpio14\0gpio15\0gpio40", 21);
	PI_CELLS(TREE "pinctrl/other/phandle", 43);
	pi_write_string(TREE "pinctrl/other/function", "uart");
	pi_write_string(TREE "pinctrl/other/pins", "gpio24");
	PI_CELLS(GPIO_NODE "pull-up/phandle", 44);
	pi_write_string(GPIO_NODE "pull-up/pins", "gpio9");
	PI_CELLS(TREE "serial/pinctrl-0", 43, 42, 44);
	assert_int_equal(gpios_in_use(), 1 << 14 | 1 << 15);
	pi_remove(TREE "serial");

	PI_CELLS(TREE "leds/led/gpios", 99, 1, 0, 0, GPIO_PHANDLE, 4, 0);
	PI_CELLS(TREE "regulator/gpio", GPIO_PHANDLE, 5, 0);
	PI_CELLS(TREE "can/interrupt-parent", GPIO_PHANDLE);
	PI_CELLS(TREE "can/interrupts", 25, 8);
	PI_CELLS(GPIO_NODE "hog/gpios", GPIO_PHANDLE, 0);
	pi_write(GPIO_NODE "hog/gpio-hog", "");
	PI_CELLS(I2C_NODE "sensor/reset-gpios", GPIO_PHANDLE, 6, 0);
	assert_int_equal(gpios_in_use(), 1 << 4 | 1 << 5 | 1 << 25 | 1 << GPIO_PHANDLE);
}

static void an_lcd_avoids_the_pins_of_a_sound_card(void **state)
{
	const char *said;

	pi_add_sound_card();
	pi.gpio_consumers[12] = "fan.py";
	said = run_setup_with("2||2|2|3|y|y|");
	assert_has(said, "GPIO19 is in use by the sound card (i2s@7e203000), so I take GPIO5");
	assert_true(strstr(said, "GPIO21 is in use") < strstr(said, "WARNING: tie R/W"));
	assert_has(said, "RS       GPIO16, pin 36      13  DB6      GPIO5,  pin 29\n");
	assert_has(said, "E        GPIO25, pin 22\n");
	/* This line has the 98 characters that the firmware reads. */
	assert_has(pi_read(CONFIG),
		   "\ndtoverlay=linedisp-lcd,pin_rs=16,pin_d6=5,pin_en=25,display_width=20,display_height=4,rom=cyrillic\n");
}

static void a_moved_pin_avoids_the_others_of_its_drawing(void **state)
{
	pi.gpio_consumers[16] = "a";
	pi.gpio_consumers[12] = "b";
	pi.gpio_consumers[17] = "lirc";
	assert_has(run_setup_with("7|2|"),
		   "GPIO17 is in use by the program or driver \"lirc\", so I take GPIO25");

	for (int gpio = 0; gpio < NUM_GPIOS; gpio++)
		pi.gpio_consumers[gpio] = "c";
	assert_has(run_setup_with("3|"), "and no other is free");
}

static void a_taken_chip_select_gives_way_to_the_other(void **state)
{
	const char *said;

	pi_add_spi_device("mcp2515@0", 0);
	pi.gpio_consumers[7] = "spi0 CS1";
	said = run_setup_with("6|1||3|n|4|y|quit|");
	assert_has(said, "CE0 is in use by the device mcp2515@0.\nCE1 is free");
	assert_has(said, "GPIO7,  pin 26  --[ 74AHCT125 on 5 V ]-  STB");
	assert_has(said, "  dtoverlay=dvp630,spi0-1\n");

	pi_add_spi_device("tft@1", 1);
	said = run_setup_with("4|");
	assert_has(said, "none is free");
	assert_lacks(said, "STB");

	pi_write_string(SPI_NODE "tft@1/status", "disabled");
	assert_has(run_setup_with("4|"), "CE1 is free");
	PI_CELLS(SPI_NODE "cs-gpios", GPIO_PHANDLE, 8, 1, GPIO_PHANDLE, 22, 1);
	pi.gpio_consumers[7] = NULL;
	assert_has(run_setup_with("4|"), "GPIO22, pin 15  ------------------  STB");
	PI_CELLS(SPI_NODE "cs-gpios", GPIO_PHANDLE, 8, 1);
	assert_has(run_setup_with("4|"), "without the chip select CE1");
}

static void a_bus_whose_pins_are_taken_is_not_started(void **state)
{
	const char *said;

	PI_CELLS(TREE "button/gpios", GPIO_PHANDLE, 3, 1, GPIO_PHANDLE, 11, 0);
	assert_has(run_setup_with("5|1|"), "GPIO11 is in use by the device button");
	said = run_setup_with("1||");
	assert_has(said, "GPIO3 is in use by the device button");
	assert_lacks(said, "$ dtparam");
}

static void a_mapped_overlay_needs_its_own_chip_select(void **state)
{
	const char *said;

	pi_compile_overlay("a", "display@0 { reg = <0>; compatible = \"nec,upd16312\"; };");
	pi_compile_overlay("b", "display@1 { reg = <1>; compatible = \"nec,upd16312\"; };");
	assert_has(run_setup_with("6|1||8|"), "b is for the chip select CE1, so the panel must");

	pi_add_spi_device("mcp2515@0", 0);
	said = run_setup_with("6|1||7|8|n|3|");
	assert_has(said, "a is for the chip select CE0, which is in use by the device mcp2515@0");
	assert_lacks(said, "$ dtoverlay a");
	assert_has(said, "$ dtoverlay b\n");
	assert_has(said, "$ dtoverlay dv500 spi0-1\n");
}

static const char *explain(const char *node)
{
	char path[PATH_MAX];

	strcpy(path, pi_path("%s", node));
	start_capture();
	explain_if_missing(path);

	return end_capture();
}

static void a_failed_probe_is_explained_by_its_pin(void **state)
{
	const char *said;

	/* Only the overlay names these pins, so the drawing cannot have avoided them. */
	pi_remove(SHARED "boards");
	pi_write(SHARED "boards", "overlay tm1637 pin_clk=18\nkeep\n");
	pi_add_sound_card();
	pi.fails_probe = true;
	said = run_setup_with("");
	assert_has(said, "GPIO18 is in use by the sound card");
	assert_lacks(said, "GPIO24");
	assert_lacks(said, "too old");

	pi_write_string(SPI_NODE "display@0/compatible", "nec,upd16312");
	pi_add_spi_device("display@0", 0);
	assert_lacks(explain(SPI_NODE "display@0"), "is in use");
	pi_add_spi_device("mcp2515@0", 0);
	assert_has(explain(SPI_NODE "display@0"), "CE0, is in use by the device mcp2515@0");
}

static void a_second_display_gets_its_own_pins_and_both_get_labels(void **state)
{
	const char *said;

	run_setup_with(TM1637 "y|");
	pi_reboot_with_overlays();
	said = run_setup_with("1|clock|clock|2nd|a b|back|help|tm1637|tm1637|clock|"
			      TM1637 "s|y|");
	assert_has(said, "GPIO23 is in use by the display \"tm1637\", so I take GPIO16");
	assert_has(said, "echo Hello > /dev/linedisp-clock\n");
	assert_string_equal(pi_read(CONFIG),
			    OUR_MARK "tm1637\ndtoverlay=tm1637\ndtparam=label=tm1637\n"
			    OUR_MARK "tm1637\n"
			    "dtoverlay=tm1637,label=clock,pin_clk=16,pin_dio=12\n");
}

static void a_label_has_at_most_20_characters(void **state)
{
	run_setup_with(TM1637 "n|");
	assert_has(run_setup_with("1|a23456789012345678901|b2345678901234567890|5|1||"),
		   "futaba8 label=b2345678901234567890\n");
}

static void setup_unloads_only_its_own_of_two_equal_overlays(void **state)
{
	run_setup_with(TM1637 "y|");
	assert_has(run_setup_with("1|||" TM1637), "$ dtoverlay -r 1\n");
	assert_true(file_exists("%s", pi_path(LOADED "0_tm1637")));
	assert_int_equal(pi_count_loaded(), 1);
}

static void replacing_one_display_keeps_the_other(void **state)
{
	const char *said;

	run_setup_with(TM1637 "y|");
	run_setup_with("1|clock|tube|" FUTABA "y|");
	said = run_setup_with("3||6|1||3|y|y|");
	assert_has(said, "2  Replace \"tm1637\", which is /dev/linedisp0\n  3  Replace \"tube\"");
	assert_has(said, "It would replace what setup added earlier.");
	assert_string_equal(pi_read(CONFIG),
			    OUR_MARK "tm1637\ndtoverlay=tm1637\ndtparam=label=clock\n"
			    OUR_MARK "dv500\ndtoverlay=dv500,label=tube\n");

	/* The first display has its new label only in config.txt so far. */
	run_setup_with("2||2||1|4|y|y|");
	assert_string_equal(pi_read(CONFIG),
			    OUR_MARK "linedisp-lcd\ndtoverlay=linedisp-lcd,label=clock\n"
			    OUR_MARK "dv500\ndtoverlay=dv500,label=tube\n");
}

static void the_label_tells_whose_entry_it_is(void **state)
{
	run_setup_with(FUTABA "y|");
	run_setup_with("1||b|" FUTABA "y|");
	pi_reboot_with_overlays();
	pi_write(CONFIG, OUR_MARK "futaba8\ndtoverlay=futaba8,label=b,spi0-1\n"
		 OUR_MARK "futaba8\ndtoverlay=futaba8\ndtparam=keep\n");

	assert_has(run_setup_with("2|n|2|y|"), "  dtoverlay=futaba8\n  dtparam=keep\n");
	assert_int_equal(pi.status, 0);
	assert_string_equal(pi_read(CONFIG),
			    OUR_MARK "futaba8\ndtoverlay=futaba8,label=b,spi0-1\n");
}

static void an_entry_belongs_to_one_display_only(void **state)
{
	run_setup_with(FUTABA "y|");
	run_setup_with("1||b|" FUTABA "n|");
	run_setup_with("1|c||" TM1637 "y|");
	assert_has(pi_read(CONFIG), "\ndtoverlay=futaba8\ndtparam=label=c\n");
	assert_has(pi_read(CONFIG), "\ndtoverlay=tm1637,label=display3\n");
}

static void the_only_display_passes_its_label_on(void **state)
{
	run_setup_with(TM1637 "y|");
	pi_write(CONFIG, OUR_MARK "tm1637\ndtoverlay=tm1637,label=hall\n");
	assert_lacks(run_setup_with("2|" TM1637 "y|"), "is in use");
	assert_string_equal(pi_read(CONFIG), OUR_MARK "tm1637\ndtoverlay=tm1637,label=hall\n");
}

static void a_replaced_display_comes_back(void **state)
{
	run_setup_with(TM1637 "y|");
	assert_has(run_setup_with("2|back|1|||3|"), "GPIO23 is in use");
	run_setup_with("2|" FUTABA "quit|");
	assert_true(file_exists("%s", pi_path(LOADED "0_tm1637")));
	assert_int_equal(pi_count_loaded(), 1);
	assert_has(run_setup_with("2|6|1||1|"), "Then remove what setup added earlier");
}

static void the_users_own_line_is_left_to_the_user(void **state)
{
	const char *said;

	run_setup_with(TM1637 "n|");
	pi_reboot_with_overlays();
	pi_write(CONFIG, "include more.txt\n");
	pi_write(BOOT "more.txt", "dtoverlay=tm1637,dp\n");
	said = run_setup_with("2|");
	assert_has(said, "more.txt:\n  dtoverlay=tm1637,dp\n");
	assert_has(said, "Put a # before its line");
}

static void a_blob_in_tmp_must_be_roots(void **state)
{
	static struct loaded loaded;
	char node[PATH_MAX];

	run_setup_with(TM1637 "n|");
	strcpy(node, pi_path(TREE "linedisp-tm1637"));
	pi_write(COPY, "");
	assert_int_equal(rename(pi_path(LOADED "0_tm1637/dtbo"), pi_path(COPY)), 0);
	assert_true(find_loaded(node, &loaded));

	file_owner = 1000;
	assert_false(find_loaded(node, &loaded));
	file_owner = 0;
	folder_owner = 1000;
	assert_false(find_loaded(node, &loaded));
	folder_owner = 0;
	chmod(pi_path(COPY), 0666);
	assert_false(find_loaded(node, &loaded));

	pi_remove(COPY);
	pi_link(COPY, pi_path(BOOT "overlays/tm1637.dtbo"));
	assert_false(find_loaded(node, &loaded));
}

static void a_damaged_blob_is_read_within_its_bounds(void **state)
{
	static struct blob blob;
	long whole;

	blob = *read_installed_overlay("tm1637,dp");
	assert_true(blob_has_parameter(&blob, "digits=6"));
	assert_false(blob_has_parameter(&blob, "digit"));
	assert_false(blob_has_parameter(&blob, "compatible"));

	/* The names of the properties are at the end. */
	whole = blob.len;
	for (blob.len = 0; blob.len < whole / 2; blob.len += 61)
		assert_null(blob_find_node(&blob, "titanmec,tm1637"));
	blob.len = whole;
	for (long i = 8; i < 400; i++) {
		blob.bytes[i] ^= 0xff;
		assert_null(blob_find_node(&blob, "nec,upd16312"));
		blob.bytes[i] ^= 0xff;
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		PI_TEST(each_way_of_taking_a_pin_is_seen),
		PI_TEST(an_lcd_avoids_the_pins_of_a_sound_card),
		PI_TEST(a_moved_pin_avoids_the_others_of_its_drawing),
		PI_TEST(a_taken_chip_select_gives_way_to_the_other),
		PI_TEST(a_bus_whose_pins_are_taken_is_not_started),
		PI_TEST(a_mapped_overlay_needs_its_own_chip_select),
		PI_TEST(a_failed_probe_is_explained_by_its_pin),
		PI_TEST(a_second_display_gets_its_own_pins_and_both_get_labels),
		PI_TEST(a_label_has_at_most_20_characters),
		PI_TEST(setup_unloads_only_its_own_of_two_equal_overlays),
		PI_TEST(replacing_one_display_keeps_the_other),
		PI_TEST(the_label_tells_whose_entry_it_is),
		PI_TEST(an_entry_belongs_to_one_display_only),
		PI_TEST(the_only_display_passes_its_label_on),
		PI_TEST(a_replaced_display_comes_back),
		PI_TEST(the_users_own_line_is_left_to_the_user),
		PI_TEST(a_blob_in_tmp_must_be_roots),
		PI_TEST(a_damaged_blob_is_read_within_its_bounds),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}

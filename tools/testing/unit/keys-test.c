// SPDX-License-Identifier: GPL-2.0
/* The names of keys, and how a device's events become presses. */

#include <string.h>

#include "keys/keypad.h"
#include "keys/names.h"
#include "unit.h"

static struct key_decoder decoder;
static uint8_t codes_down[KEY_CNT / 8];
static char log_text[1024];

static int plug_in(void **state)
{
	decoder = (struct key_decoder){ };
	decoder_reset(&decoder);
	memset(codes_down, 0, sizeof(codes_down));
	*log_text = '\0';

	return 0;
}

static void collect(void)
{
	static const char *const actions[] = {
		[ACTION_PRESS] = "press", [ACTION_REPEAT] = "repeat", [ACTION_SHORT] = "short",
		[ACTION_LONG] = "long",
	};
	struct key_event event;

	while (decoder_next(&decoder, &event)) {
		sprintf(log_text + strlen(log_text), "%s %s;", event.name, actions[event.action]);
		assert_int_equal(event.has_name, strncmp(event.name, "0x", 2) != 0);
	}
}

static void feed(long long time, int type, int code, int value)
{
	decoder_feed(&decoder, &(struct input_event){ .type = type, .code = code, .value = value },
		     time);
	collect();
}

static void key(long long time, int code, int value)
{
	codes_down[code / 8] &= ~(1 << code % 8);
	codes_down[code / 8] |= !!value << code % 8;
	feed(time, EV_KEY, code, value);
	feed(time, EV_SYN, SYN_REPORT, 0);
}

static void lone_scan(long long time, int scan_code)
{
	feed(time, EV_MSC, MSC_SCAN, scan_code);
	feed(time, EV_SYN, SYN_REPORT, 0);
}

static void advance(long long time)
{
	decoder_advance(&decoder, time, codes_down);
	collect();
}

#define expect(text) do { assert_string_equal(log_text, text); *log_text = '\0'; } while (0)

static void names_are_the_kernels(void **state)
{
	assert_string_equal(kernel_key_name(200), "playcd");
	assert_string_equal(kernel_key_name(59), "f1");
	assert_string_equal(kernel_key_name(2), "1");
	assert_string_equal(kernel_key_name(0x100), "btn_0");
	assert_string_equal(kernel_key_name(113), "mute");
	assert_string_equal(kernel_key_name(152), "coffee");
	assert_null(kernel_key_name(0));
	assert_null(kernel_key_name(KEY_MAX));

	assert_int_equal(kernel_key_code("KEY_Power"), 116);
	assert_int_equal(kernel_key_code("screenlock"), 152);
	assert_int_equal(kernel_key_code("max"), -1);
	assert_int_equal(kernel_key_code(""), -1);
	for (int code = 0; code <= KEY_MAX; code++)
		if (kernel_key_name(code))
			assert_int_equal(kernel_key_code(kernel_key_name(code)), code);
}

static void options_name_keys_as_they_are_printed(void **state)
{
	struct key_list list = { };

	assert_int_equal(key_list_add(&list, "KEY_F1,screenlock,0x5,0x00AB"), 0);
	assert_true(key_list_has(&list, "f1") && key_list_has(&list, "coffee"));
	assert_true(key_list_has(&list, "0x05") && key_list_has(&list, "0xab"));
	assert_false(key_list_has(&list, "f11"));

	assert_int_equal(key_list_add(&list, "f2,"), MISUSED);
	assert_int_equal(key_list_add(&list, "0x"), MISUSED);
	assert_int_equal(key_list_add(&list, "0x5g"), MISUSED);
	assert_int_equal(key_list_add(&list, "0x100000000"), MISUSED);
	assert_int_equal(key_list_add(&list, "a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p"), MISUSED);

	for (int i = 0; i < MAX_INPUTS; i++)
		assert_int_equal(take_input_option("device"), 0);
	assert_int_equal(take_input_option("device"), MISUSED);
	assert_null(input_paths[MAX_INPUTS]);
}

static void a_press_is_short_until_a_second_has_passed(void **state)
{
	key(5000, KEY_POWER, 1);
	assert_int_equal(decoder_deadline(&decoder), 6000);
	advance(5999);
	key(5999, KEY_POWER, 0);
	expect("power press;power short;");
	assert_int_equal(decoder_deadline(&decoder), NEVER);

	key(7000, KEY_POWER, 1);
	key(7250, KEY_POWER, 2);
	advance(8000);
	expect("power press;power repeat;power long;");
	assert_int_equal(decoder_deadline(&decoder), NEVER);
	advance(99000);
	key(99000, KEY_POWER, 0);
	expect("");
}

static void a_reader_that_was_held_up_goes_by_the_events_times(void **state)
{
	key(0, KEY_POWER, 1);
	key(1000, KEY_POWER, 0);
	expect("power press;power long;");
}

static void keys_are_timed_each_by_itself(void **state)
{
	key(0, KEY_A, 1);
	key(600, KEY_B, 1);
	advance(1000);
	assert_int_equal(decoder_deadline(&decoder), 1600);
	key(1100, KEY_A, 0);
	key(1200, KEY_B, 0);
	expect("a press;b press;a long;b short;");

	for (int code = KEY_1; code <= KEY_0; code++)
		key(2000, code, 1);
	*log_text = '\0';
	key(2100, KEY_1, 0);
	key(2100, KEY_0, 0);
	expect("0 short;");
}

static void half_of_a_press_is_no_press(void **state)
{
	key(0, KEY_ENTER, 2);
	key(10, KEY_ENTER, 0);
	expect("");

	/* Another program grabs the device, and gets the release. */
	key(100, KEY_POWER, 1);
	memset(codes_down, 0, sizeof(codes_down));
	advance(1100);
	expect("power press;");

	key(2000, KEY_POWER, 1);
	key(2900, KEY_POWER, 1);
	advance(3000);
	key(3100, KEY_POWER, 0);
	expect("power press;power press;power short;");
}

static void lost_events_end_every_press(void **state)
{
	key(0, KEY_POWER, 1);
	feed(10, EV_SYN, SYN_DROPPED, 0);
	key(10, KEY_A, 1);
	advance(2000);
	key(2000, KEY_B, 1);
	expect("power press;b press;");
}

static void a_panels_nameless_key_gives_its_scan_code(void **state)
{
	decoder.scans_releases = true;
	feed(0, EV_MSC, MSC_SCAN, 0);
	feed(0, EV_MSC, MSC_SCAN, 4);
	key(0, KEY_EJECTCD, 1);
	lone_scan(50, 9);
	lone_scan(60, 9);
	lone_scan(100, 0);
	feed(200, EV_MSC, MSC_SCAN, 4);
	key(200, KEY_EJECTCD, 0);
	expect("0x00 press;ejectcd press;0x09 press;0x09 short;0x00 short;ejectcd short;");

	/* This was a release whose press was missed. The next press must not be taken for one. */
	lone_scan(1000, 23);
	advance(2000);
	advance(11000);
	expect("0x17 press;0x17 long;");
	lone_scan(12000, 23);
	lone_scan(12100, 23);
	expect("0x17 press;0x17 short;");
}

static void a_remote_repeats_its_scan_codes(void **state)
{
	for (int time = 0; time < 1000; time += 110)
		lone_scan(time, 0x80ff4512);
	lone_scan(1500, 0x80ff4512);
	lone_scan(1510, 7);
	expect("0x80ff4512 press;0x80ff4512 short;0x80ff4512 press;0x80ff4512 short;"
	       "0x07 press;0x07 short;");

	feed(2000, EV_MSC, MSC_SCAN, 9);
	key(2000, KEY_OK, 1);
	lone_scan(2110, 9);
	key(2400, KEY_OK, 0);
	expect("ok press;ok short;");

	feed(3000, EV_MSC, MSC_SCAN, 0x700a5);
	key(3000, KEY_UNKNOWN, 1);
	key(3000, 0x2fe, 1);
	expect("0x700a5 press;0x2fe press;");
}

static void a_knob_gives_left_and_right(void **state)
{
	feed(0, EV_REL, REL_X, 2);
	feed(0, EV_REL, REL_WHEEL, -1);
	feed(0, EV_REL, REL_WHEEL_HI_RES, -120);
	expect("right press;right short;right press;right short;left press;left short;");
	feed(0, EV_REL, REL_DIAL, INT_MIN);
	assert_int_equal(strlen(log_text), MAX_KNOB_STEPS * strlen("left press;left short;"));
	*log_text = '\0';

	feed(0, EV_ABS, ABS_X, 5);
	expect("");
	decoder.knob = (struct input_absinfo){ .value = 22, .maximum = 24 };
	feed(0, EV_ABS, ABS_X, 23);
	feed(0, EV_ABS, ABS_X, 0);
	feed(0, EV_ABS, ABS_X, 23);
	expect("right press;right short;right press;right short;left press;left short;");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(names_are_the_kernels),
		cmocka_unit_test(options_name_keys_as_they_are_printed),
		cmocka_unit_test_setup(a_press_is_short_until_a_second_has_passed, plug_in),
		cmocka_unit_test_setup(a_reader_that_was_held_up_goes_by_the_events_times, plug_in),
		cmocka_unit_test_setup(keys_are_timed_each_by_itself, plug_in),
		cmocka_unit_test_setup(half_of_a_press_is_no_press, plug_in),
		cmocka_unit_test_setup(lost_events_end_every_press, plug_in),
		cmocka_unit_test_setup(a_panels_nameless_key_gives_its_scan_code, plug_in),
		cmocka_unit_test_setup(a_remote_repeats_its_scan_codes, plug_in),
		cmocka_unit_test_setup(a_knob_gives_left_and_right, plug_in),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}

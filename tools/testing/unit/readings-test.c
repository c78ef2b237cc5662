// SPDX-License-Identifier: GPL-2.0
/* What status makes of the machine's interfaces, clock and files in /proc and /sys. */
/* wraps: getifaddrs freeifaddrs fopen read_file statvfs64 gethostname time */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>

#include "machine/readings.h"
#include "unit.h"

#define ROUTES_HEAD	"Iface\tDestination\tGateway\tFlags\tRefCnt\tUse\tMetric\tMask\n"

static struct ifaddrs *interfaces;
static const char *routes, *host_name, *file_path, *file_text;

int __wrap_getifaddrs(struct ifaddrs **list)
{
	*list = interfaces;

	return 0;
}

void __wrap_freeifaddrs(struct ifaddrs *list)
{
}

FILE *__real_fopen(const char *path, const char *mode);

FILE *__wrap_fopen(const char *path, const char *mode)
{
	if (strcmp(path, "/proc/net/route"))
		return __real_fopen(path, mode);

	return routes ? fmemopen((char *)routes, strlen(routes), mode) : NULL;
}

long __wrap_read_file(void *buf, size_t size, const char *path, ...)
{
	bool exists = !strcmp(path, file_path);

	snprintf(buf, size, "%s", exists ? file_text : "");

	return exists ? (long)strlen(buf) : -1;
}

/* Of 1000 blocks, 50 are kept for root. */
int __wrap_statvfs64(const char *path, struct statvfs64 *disk)
{
	*disk = (struct statvfs64){ };
	if (!strcmp(path, "/"))
		*disk = (struct statvfs64){ .f_blocks = 1000, .f_bfree = 600, .f_bavail = 550 };

	return strcmp(path, "/missing") ? 0 : -1;
}

int __wrap_gethostname(char *name, size_t size)
{
	strcpy(name, host_name);

	return 0;
}

/* This is 23:30 UTC on 31 December 2025. */
time_t __wrap_time(time_t *now)
{
	return 1767223800;
}

static const char *reading(bool (*read)(char *value))
{
	static char value[MAX_READING];

	return read(value) ? value : "none";
}

static const char *from_file(bool (*read)(char *value), const char *path, const char *text)
{
	file_path = path;
	file_text = text;

	return reading(read);
}

/* The new interface comes first in the list. */
static void add_interface(char *name, const char *address, unsigned int flags)
{
	struct sockaddr_in6 *ipv6 = calloc(1, sizeof(*ipv6));
	struct sockaddr_in *ipv4 = (void *)ipv6;
	struct ifaddrs *entry = malloc(sizeof(*entry));

	*entry = (struct ifaddrs){ interfaces, name, flags, address ? (void *)ipv6 : NULL };
	interfaces = entry;
	if (address && inet_pton(AF_INET, address, &ipv4->sin_addr))
		ipv4->sin_family = AF_INET;
	else if (address && inet_pton(AF_INET6, address, &ipv6->sin6_addr))
		ipv6->sin6_family = AF_INET6;
}

static void the_most_useful_address_wins(void **state)
{
	interfaces = NULL;
	routes = NULL;
	add_interface("lo", "127.0.0.1", IFF_RUNNING);
	add_interface("lo", "::1", IFF_RUNNING);
	add_interface("eth0", "fe80::1", IFF_RUNNING);
	add_interface("eth0", "a link-layer address", IFF_RUNNING);
	add_interface("eth1", "192.168.7.7", IFF_UP);
	add_interface("tun0", NULL, IFF_RUNNING);
	assert_string_equal(reading(read_address), "none");

	add_interface("eth0", "169.254.3.4", IFF_RUNNING);
	assert_string_equal(reading(read_address), "169.254.3.4");
	add_interface("eth0", "2001:db8::5", IFF_RUNNING);
	add_interface("eth0", "169.254.3.5", IFF_RUNNING);
	assert_string_equal(reading(read_address), "2001:db8::5");
	add_interface("eth0", "192.168.1.27", IFF_RUNNING);
	add_interface("eth0", "2001:db8::6", IFF_RUNNING);
	assert_string_equal(reading(read_address), "192.168.1.27");
}

static void the_best_default_route_chooses_the_interface(void **state)
{
	interfaces = NULL;
	add_interface("tun0", "10.8.0.2", IFF_RUNNING);
	add_interface("eth0", "192.168.1.27", IFF_RUNNING);
	add_interface("wlan0", "192.168.1.28", IFF_RUNNING);
	add_interface("docker0", "172.17.0.1", IFF_RUNNING);
	routes = ROUTES_HEAD
		 "tun0\t00000000\t0100080A\t0003\t0\t0\t0\t00000080\n"
		 "eth0\t00000000\t0101A8C0\t0003\t0\t0\t100\t00000000\n"
		 "wlan0\t00000000\t0101A8C0\t0003\t0\t0\t600\t00000000\n"
		 "docker0\t000011AC\t00000000\t0001\t0\t0\t0\t0000FFFF\n";
	assert_string_equal(reading(read_address), "192.168.1.27");
}

static void the_clock_is_local(void **state)
{
	setenv("TZ", "UTC0", 1);
	assert_string_equal(reading(read_time), "23:30");
	assert_string_equal(reading(read_date), "2025-12-31");
	setenv("TZ", "CET-1", 1);
	assert_string_equal(reading(read_time), "00:30");
	assert_string_equal(reading(read_date), "2026-01-01");
}

static void the_uptime_has_two_units(void **state)
{
	assert_string_equal(from_file(read_uptime, "/proc/uptime", "3599.99 9.00\n"), "59m");
	assert_string_equal(from_file(read_uptime, "/proc/uptime", "3600.00 9.00\n"), "1h 0m");
	assert_string_equal(from_file(read_uptime, "/proc/uptime", "86399.00 9.00\n"), "23h 59m");
	assert_string_equal(from_file(read_uptime, "/proc/uptime", "86400.00 9.00\n"), "1d 0h");
	assert_string_equal(from_file(read_uptime, "/proc/uptime", "277199.00 9.00\n"), "3d 4h");
	assert_string_equal(from_file(read_uptime, "", ""), "none");
}

static void the_temperature_is_rounded(void **state)
{
	const char *zone = "/sys/class/thermal/thermal_zone0/temp";
	const char *sensor = "/sys/class/hwmon/hwmon0/temp1_input";

	assert_string_equal(from_file(read_temperature, zone, "47500\n"), "48°C");
	assert_string_equal(from_file(read_temperature, zone, "-400\n"), "0°C");
	assert_string_equal(from_file(read_temperature, sensor, "-2600\n"), "-3°C");
	assert_string_equal(from_file(read_temperature, "", ""), "none");
}

static void shares_are_rounded_up_as_df_does(void **state)
{
	const char *info = "MemTotal: 1000 kB\nMemFree: 100 kB\nMemAvailable: 639 kB\n";
	char value[MAX_READING];

	assert_string_equal(from_file(read_memory, "/proc/meminfo", info), "37%");
	assert_string_equal(from_file(read_memory, "", ""), "none");
	assert_string_equal(reading(read_disk), "43%");
	assert_false(read_disk_at(value, "/missing"));
	assert_false(read_disk_at(value, "/proc"));
}

static void the_load_and_the_name_are_as_given(void **state)
{
	assert_string_equal(from_file(read_load, "/proc/loadavg", "0.42 0.30 0.20 1/80 9"), "0.42");
	assert_string_equal(from_file(read_load, "", ""), "none");
	host_name = "pi";
	assert_string_equal(reading(read_host_name), "pi");
	host_name = "(none)";
	assert_string_equal(reading(read_host_name), "none");
}

int main(void)
{
	const struct CMUnitTest tests[] = {
		cmocka_unit_test(the_most_useful_address_wins),
		cmocka_unit_test(the_best_default_route_chooses_the_interface),
		cmocka_unit_test(the_clock_is_local),
		cmocka_unit_test(the_uptime_has_two_units),
		cmocka_unit_test(the_temperature_is_rounded),
		cmocka_unit_test(shares_are_rounded_up_as_df_does),
		cmocka_unit_test(the_load_and_the_name_are_as_given),
	};

	return cmocka_run_group_tests(tests, NULL, NULL);
}

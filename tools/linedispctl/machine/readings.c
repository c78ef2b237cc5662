// SPDX-License-Identifier: GPL-2.0
/* What status shows of the machine. Each function returns false if the machine lacks it. */

/* A 32-bit Pi needs this for a disk of over 16 TB. */
#define _FILE_OFFSET_BITS 64

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <time.h>
#include <unistd.h>

#include "readings.h"

#define SELF_ASSIGNED_NET	0xa9fe	/* 169.254 */
#define MINUTES_A_DAY		(24 * 60)

bool read_host_name(char *value)
{
	return !gethostname(value, MAX_READING) && *value && strcmp(value, "(none)");
}

static bool read_clock(char *value, bool wants_date)
{
	time_t now = time(NULL);
	struct tm local;

	/* The zone may have been changed. */
	tzset();

	return localtime_r(&now, &local) &&
	       strftime(value, MAX_READING, wants_date ? "%Y-%m-%d" : "%H:%M", &local);
}

bool read_time(char *value)
{
	return read_clock(value, false);
}

bool read_date(char *value)
{
	return read_clock(value, true);
}

/* Gives the two largest units, as in "3d 4h" or "4h 12m". */
bool read_uptime(char *value)
{
	long minutes;

	if (read_file(value, MAX_READING, "/proc/uptime") <= 0)
		return false;

	minutes = atol(value) / 60;
	if (minutes >= MINUTES_A_DAY)
		sprintf(value, "%ldd %ldh", minutes / MINUTES_A_DAY, minutes % MINUTES_A_DAY / 60);
	else if (minutes >= 60)
		sprintf(value, "%ldh %ldm", minutes / 60, minutes % 60);
	else
		sprintf(value, "%ldm", minutes);

	return true;
}

/* Stores the interface of the best default route in IF_NAMESIZE bytes, or an empty name. */
static void find_default_interface(char *best)
{
	unsigned int destination, metric, mask, least = UINT_MAX;
	FILE *routes = fopen("/proc/net/route", "r");
	char line[256], name[IF_NAMESIZE];

	*best = '\0';
	if (!routes)
		return;
	while (fgets(line, sizeof(line), routes)) {
		if (sscanf(line, "%15s %x %*x %*x %*d %*d %u %x", name, &destination, &metric,
			   &mask) == 4 && !destination && !mask && metric < least) {
			least = metric;
			strcpy(best, name);
		}
	}
	fclose(routes);
}

/* A user is more likely to reach the machine at an address of a higher rank. */
enum rank { USELESS, SELF_ASSIGNED, IPV6, IPV4, IPV4_ON_DEFAULT_ROUTE };

static enum rank rank_address(const struct ifaddrs *entry, const char *default_interface,
			      const void **bytes)
{
	const struct sockaddr_in6 *ipv6 = (const void *)entry->ifa_addr;
	const struct sockaddr_in *ipv4 = (const void *)entry->ifa_addr;

	if (!entry->ifa_addr || !(entry->ifa_flags & IFF_RUNNING))
		return USELESS;

	if (entry->ifa_addr->sa_family == AF_INET6) {
		*bytes = &ipv6->sin6_addr;
		return IN6_IS_ADDR_LINKLOCAL(&ipv6->sin6_addr) ||
		       IN6_IS_ADDR_LOOPBACK(&ipv6->sin6_addr) ? USELESS : IPV6;
	}
	if (entry->ifa_addr->sa_family != AF_INET ||
	    ntohl(ipv4->sin_addr.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET)
		return USELESS;

	*bytes = &ipv4->sin_addr;
	if (ntohl(ipv4->sin_addr.s_addr) >> 16 == SELF_ASSIGNED_NET)
		return SELF_ASSIGNED;

	return strcmp(entry->ifa_name, default_interface) ? IPV4 : IPV4_ON_DEFAULT_ROUTE;
}

bool read_address(char *value)
{
	char default_interface[IF_NAMESIZE];
	enum rank best = USELESS;
	struct ifaddrs *entries;

	if (getifaddrs(&entries))
		return false;

	find_default_interface(default_interface);
	for (const struct ifaddrs *entry = entries; entry; entry = entry->ifa_next) {
		const void *bytes = NULL;
		enum rank rank = rank_address(entry, default_interface, &bytes);

		if (rank > best && inet_ntop(entry->ifa_addr->sa_family, bytes, value, MAX_READING))
			best = rank;
	}
	freeifaddrs(entries);

	return best != USELESS;
}

bool read_temperature(char *value)
{
	long millidegrees;

	if (read_file(value, MAX_READING, "/sys/class/thermal/thermal_zone0/temp") <= 0 &&
	    read_file(value, MAX_READING, "/sys/class/hwmon/hwmon0/temp1_input") <= 0)
		return false;

	millidegrees = atol(value);
	sprintf(value, "%ld°C", (millidegrees + (millidegrees < 0 ? -500 : 500)) / 1000);

	return true;
}

bool read_load(char *value)
{
	read_file(value, MAX_READING, "/proc/loadavg");
	value[strcspn(value, " ")] = '\0';

	return *value;
}

/* Rounds up, as df does. */
static bool print_share(char *value, unsigned long long used, unsigned long long total)
{
	if (total)
		sprintf(value, "%llu%%", (100 * used + total - 1) / total);

	return total;
}

bool read_memory(char *value)
{
	unsigned long long total, available;
	char info[256];

	read_file(info, sizeof(info), "/proc/meminfo");

	return sscanf(info, "MemTotal: %llu kB MemFree: %*u kB MemAvailable: %llu", &total,
		      &available) == 2 && print_share(value, total - available, total);
}

/* Gives the share in use of the file system that holds @path. */
bool read_disk_at(char *value, const char *path)
{
	unsigned long long used;
	struct statvfs disk;

	if (statvfs(path, &disk))
		return false;
	used = disk.f_blocks - disk.f_bfree;

	return print_share(value, used, used + disk.f_bavail);
}

bool read_disk(char *value)
{
	return read_disk_at(value, "/");
}

// SPDX-License-Identifier: GPL-2.0
/* What status shows of the machine. Each function returns false if the machine lacks it. */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <time.h>
#include <unistd.h>

#include "machine.h"

#define SELF_ASSIGNED_NET	0xa9fe	/* 169.254 */

bool read_host_name(char *value)
{
	return !gethostname(value, MAX_READING) && *value && strcmp(value, "(none)");
}

bool read_time(char *value)
{
	time_t now = time(NULL);
	struct tm local;

	/* The zone may have been changed. */
	tzset();

	return localtime_r(&now, &local) && strftime(value, MAX_READING, "%H:%M", &local);
}

/* Stores the interface of the best default route in IF_NAMESIZE bytes, or an empty name. */
static void find_way_out(char *best)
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

/* The higher, the likelier it is that a user can reach the machine there. */
enum rank { USELESS, SELF_ASSIGNED, IPV6, IPV4, IPV4_WITH_WAY_OUT };

static enum rank rank_address(const struct ifaddrs *entry, const char *way_out, const void **bytes)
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

	return strcmp(entry->ifa_name, way_out) ? IPV4 : IPV4_WITH_WAY_OUT;
}

bool read_address(char *value)
{
	char way_out[IF_NAMESIZE];
	enum rank best = USELESS;
	struct ifaddrs *entries;

	if (getifaddrs(&entries))
		return false;

	find_way_out(way_out);
	for (const struct ifaddrs *entry = entries; entry; entry = entry->ifa_next) {
		const void *bytes = NULL;
		enum rank rank = rank_address(entry, way_out, &bytes);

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

bool read_disk(char *value)
{
	struct statvfs root;

	return !statvfs("/", &root) && print_share(value, root.f_blocks - root.f_bfree,
						   root.f_blocks - root.f_bfree + root.f_bavail);
}

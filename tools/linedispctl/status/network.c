// SPDX-License-Identifier: GPL-2.0
/* Tells when the address must be read again. Reading it costs as much as all other readings. */

#include <errno.h>
#include <sys/socket.h>
#include <unistd.h>

#include <linux/rtnetlink.h>

#include "network.h"

static int listen_for_changes(void)
{
	struct sockaddr_nl groups = {
		.nl_family = AF_NETLINK,
		.nl_groups = RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV6_IFADDR |
			     RTMGRP_IPV4_ROUTE,
	};
	int fd = socket(AF_NETLINK, SOCK_RAW | SOCK_NONBLOCK, NETLINK_ROUTE);

	if (fd >= 0 && bind(fd, (struct sockaddr *)&groups, sizeof(groups))) {
		close(fd);
		return -1;
	}

	return fd;
}

/* Returns false only if no link, address or route has changed since the last call. */
bool network_may_have_changed(void)
{
	static int fd = -1;
	bool has_changed = false;

	if (fd < 0) {
		fd = listen_for_changes();
		return true;
	}

	while (recv(fd, NULL, 0, MSG_TRUNC) >= 0)
		has_changed = true;

	/* Any other error may mean that announcements were lost. */
	return has_changed || errno != EAGAIN;
}

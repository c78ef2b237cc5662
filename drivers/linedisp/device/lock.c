// SPDX-License-Identifier: GPL-2.0
/* How users take a display's lock: in turns, and so that they can be killed meanwhile. */

#include <linux/errno.h>
#include <linux/mutex.h>

#include "core.h"

/* A mutex lets its last holder back in ahead of a waiter, so the waiter holds a second one. */
int linedisp_lock(struct linedisp *ld)
{
	int ret;

	ret = mutex_lock_killable(&ld->turn);
	if (ret)
		return ret;

	ret = mutex_lock_killable(&ld->lock);
	mutex_unlock(&ld->turn);
	if (ret)
		return ret;

	if (READ_ONCE(ld->gone)) {
		mutex_unlock(&ld->lock);
		return -ENODEV;
	}

	return 0;
}

// SPDX-License-Identifier: GPL-2.0
/* How users take a display's lock: in turns, and so that they can be killed meanwhile. */

#include <linux/errno.h>
#include <linux/mutex.h>

#include "core.h"

/*
 * A mutex lets the task that has just released it take it again ahead of a waiter, so a fast
 * writer could keep others out. The waiter prevents that by holding queue_lock while it waits.
 */
int linedisp_lock(struct linedisp_device *ld)
{
	int ret;

	ret = mutex_lock_killable(&ld->queue_lock);
	if (ret)
		return ret;

	ret = mutex_lock_killable(&ld->lock);
	mutex_unlock(&ld->queue_lock);
	if (ret)
		return ret;

	if (READ_ONCE(ld->gone)) {
		mutex_unlock(&ld->lock);
		return -ENODEV;
	}

	return 0;
}

/* Takes the lock only if nobody has it or waits for it. The display may be gone. */
bool linedisp_trylock(struct linedisp_device *ld)
{
	bool is_locked;

	if (!mutex_trylock(&ld->queue_lock))
		return false;

	is_locked = mutex_trylock(&ld->lock);
	mutex_unlock(&ld->queue_lock);

	return is_locked;
}

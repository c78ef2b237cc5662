// SPDX-License-Identifier: GPL-2.0
/* Decides when an unused display goes dark, and for how long its keys are hidden. */

#include "schedule.h"

void idle_update(struct idle *idle, const struct activity *activity, long long now)
{
	bool key_was_released = idle->key_was_down && !activity->key_is_down;
	bool has_timed_out;

	/* A menu hides its keys from light, so the time counts from the menu's end. */
	if (activity->key_was_used || key_was_released || activity->is_in_use || idle->was_in_use)
		idle->last_use_at = now;
	idle->was_in_use = activity->is_in_use;
	idle->key_was_down = activity->key_is_down;

	has_timed_out = idle->timeout_ms && now - idle->last_use_at >= idle->timeout_ms;
	idle->is_dark = has_timed_out && !activity->has_notice;

	/* The key that woke the display stays hidden until its release, unless a menu needs it. */
	idle->hides_keys = idle->is_dark ||
			   (idle->hides_keys && activity->key_is_down && !activity->is_in_use);

	if (!idle->timeout_ms || has_timed_out || activity->is_in_use)
		idle->deadline = NEVER;
	else
		idle->deadline = idle->last_use_at + idle->timeout_ms;
}

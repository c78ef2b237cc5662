/* SPDX-License-Identifier: GPL-2.0 */
/* The queue in which the notices of all processes wait for a display. */
#ifndef QUEUE_H
#define QUEUE_H

#include <stdbool.h>

/* A notice waits for every notice of a higher rank. */
enum rank {
	RANK_OVERTIME,	/* its own time is over, but it is held or has not been seen yet */
	RANK_WAITING,
	RANK_SHOWING,
	RANK_URGENT,
};

/**
 * struct queue_entry - what a notice tells the other notices about itself
 * @arrived_us: when it came, on the clock of now_us(); this never changes
 * @expires_at: from this time on, in milliseconds, the others ignore the entry
 * @rank: its rank
 * @is_for_field: this is the display's queue, and the notice needs only one field of it
 */
struct queue_entry {
	long long arrived_us;
	long long expires_at;
	enum rank rank;
	bool is_for_field;
};

/* Returns true to end the search. */
typedef bool (*queue_visitor)(const struct queue_entry *other, void *context);

/* @fd is an open node. *@slot is 0 while the notice has no entry in that node's queue. */
bool queue_publish(int fd, int *slot, const struct queue_entry *entry);
void queue_leave(int fd, int *slot);
bool queue_find(int fd, queue_visitor visit, void *context);
bool queue_is_covering(int fd, long long now);
bool queue_has_urgent(int fd, long long now);
bool queue_goes_first(const struct queue_entry *entry, const struct queue_entry *other);

#endif /* QUEUE_H */

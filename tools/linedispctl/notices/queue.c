// SPDX-License-Identifier: GPL-2.0
/*
 * The queue in which the notices of all processes wait for a display.
 *
 * Each entry is stored as a byte-range lock on the node. So everyone who may write to the display
 * shares the queue, no file or daemon is needed, and the kernel removes the entry of a process
 * that dies. Nobody ever waits for one of these locks; they are only set and read. An entry also
 * expires unless its owner renews it, which takes care of a process that has been stopped.
 *
 * The offsets are divided into slots, and each notice has one lock in a slot of its own. The lock's
 * start within the slot is the time of arrival, and its length holds the other members.
 */

/* The offsets need 64 bits on a 32-bit Pi too. */
#define _FILE_OFFSET_BITS 64

#include <errno.h>
#include <fcntl.h>

#include "queue.h"

/* Slot 0 is not used, so a program that locks the start of the node disturbs nothing. */
#define SLOT_SIZE	(1LL << 52)
#define LAST_SLOT	2046

/* From its lowest bit up, a lock's length holds a 1, is_for_field, rank and expires_at. */
#define FIELD_SHIFT	1
#define RANK_SHIFT	2
#define RANK_MASK	3
#define EXPIRY_SHIFT	4

static bool set_lock(int fd, short type, off_t start, off_t end)
{
	struct flock lock = { .l_type = type, .l_start = start, .l_len = end - start };

	return !fcntl(fd, F_OFD_SETLK, &lock);
}

/* Locks the whole of the first free slot. Returns 0 if there is none. */
static int claim_slot(int fd)
{
	for (int slot = 1; slot <= LAST_SLOT; slot++) {
		if (set_lock(fd, F_WRLCK, slot * SLOT_SIZE, (slot + 1) * SLOT_SIZE))
			return slot;
		if (errno != EAGAIN)
			break;
	}

	return 0;
}

/* Adds the entry or updates it. Returns false if the queue is full. */
bool queue_publish(int fd, int *slot, const struct queue_entry *entry)
{
	off_t len = entry->expires_at << EXPIRY_SHIFT | entry->rank << RANK_SHIFT |
		    entry->is_for_field << FIELD_SHIFT | 1;
	bool is_new = !*slot;
	off_t start;

	if (is_new)
		*slot = claim_slot(fd);
	if (!*slot)
		return false;

	start = *slot * SLOT_SIZE + entry->arrived_us;
	if (is_new)
		set_lock(fd, F_UNLCK, *slot * SLOT_SIZE, start);
	/* Only one of these two changes the lock, so a reader never sees half of an update. */
	set_lock(fd, F_WRLCK, start, start + len);
	set_lock(fd, F_UNLCK, start + len, (*slot + 1) * SLOT_SIZE);

	return true;
}

void queue_leave(int fd, int *slot)
{
	if (*slot)
		set_lock(fd, F_UNLCK, *slot * SLOT_SIZE, (*slot + 1) * SLOT_SIZE);
	*slot = 0;
}

/* The kernel reports any one lock in a range, so the slots on both sides of it are searched too. */
static bool find_in_slots(int fd, int first, int last, queue_visitor visit, void *context)
{
	struct flock lock = {
		.l_type = F_WRLCK, .l_start = first * SLOT_SIZE,
		.l_len = (last + 1 - first) * SLOT_SIZE,
	};
	struct queue_entry other;
	int slot;

	if (first > last || fcntl(fd, F_OFD_GETLK, &lock) || lock.l_type == F_UNLCK)
		return false;
	slot = lock.l_start / SLOT_SIZE;
	/* Some other program has locked the whole node. */
	if (slot < first)
		return false;

	other = (struct queue_entry){
		.arrived_us = lock.l_start % SLOT_SIZE,
		.expires_at = lock.l_len >> EXPIRY_SHIFT,
		.rank = lock.l_len >> RANK_SHIFT & RANK_MASK,
		.is_for_field = lock.l_len >> FIELD_SHIFT & 1,
	};
	/* A lock that reaches the end of its slot is one that is just being claimed. */
	if (other.arrived_us + lock.l_len < SLOT_SIZE && visit(&other, context))
		return true;

	return find_in_slots(fd, first, slot - 1, visit, context) ||
	       find_in_slots(fd, slot + 1, last, visit, context);
}

/* Calls @visit for the entries of other open files, even expired ones, until it returns true. */
bool queue_find(int fd, queue_visitor visit, void *context)
{
	return find_in_slots(fd, 1, LAST_SLOT, visit, context);
}

static bool is_covering(const struct queue_entry *other, void *now)
{
	return !other->is_for_field && other->rank != RANK_WAITING &&
	       other->expires_at > *(long long *)now;
}

/* Returns whether a notice for the whole of this node has its turn at the time @now. */
bool queue_is_covering(int fd, long long now)
{
	return queue_find(fd, is_covering, &now);
}

static bool is_urgent(const struct queue_entry *other, void *now)
{
	return other->rank == RANK_URGENT && is_covering(other, now);
}

/* The same, for an urgent notice. */
bool queue_has_urgent(int fd, long long now)
{
	return queue_find(fd, is_urgent, &now);
}

/*
 * Returns whether @other has to wait for @entry. Within a rank the older notice goes first, except
 * that a new urgent or held notice must be seen at once, and so goes before the older ones.
 */
bool queue_goes_first(const struct queue_entry *entry, const struct queue_entry *other)
{
	if (entry->is_for_field && other->is_for_field)
		return false;
	if (entry->rank != other->rank)
		return entry->rank > other->rank;
	if (entry->rank == RANK_URGENT || entry->rank == RANK_OVERTIME)
		return entry->arrived_us > other->arrived_us;

	return entry->arrived_us < other->arrived_us;
}

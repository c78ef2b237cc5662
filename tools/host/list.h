/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel's lists as the screens use. Their node comes first in them. */
#ifndef HOST_LIST_H
#define HOST_LIST_H

struct list_head {
	struct list_head *next;
	struct list_head *prev;
};

static inline void INIT_LIST_HEAD(struct list_head *head)
{
	*head = (struct list_head){ head, head };
}

static inline void list_del(struct list_head *node)
{
	node->prev->next = node->next;
	node->next->prev = node->prev;
}

static inline void list_add(struct list_head *node, struct list_head *after)
{
	*node = (struct list_head){ after->next, after };
	node->prev->next = node;
	node->next->prev = node;
}

static inline void list_replace(struct list_head *old, struct list_head *node)
{
	list_add(node, old);
	list_del(old);
}

static inline bool list_empty(const struct list_head *head)
{
	return head->next == head;
}

static inline bool list_is_singular(const struct list_head *head)
{
	return head->next != head && head->next == head->prev;
}

#define list_first_entry(head, type, ...)	((type *)(head)->next)
#define list_last_entry(head, type, ...)	((type *)(head)->prev)

/* Stores the next entry in @entry, having read its link first. */
static inline bool list_step(struct list_head **next, const struct list_head *head, void *entry)
{
	struct list_head *node = *next ? *next : head->next;

	*next = node->next;
	memcpy(entry, &node, sizeof(node));

	return node != head;
}

#define list_for_each_entry(entry, head, ...) \
	for (struct list_head *ahead = NULL; list_step(&ahead, head, &(entry));)

#define list_for_each_entry_safe(entry, spare, head, ...) \
	for (struct list_head *ahead = (void *)((spare) = NULL); list_step(&ahead, head, &(entry));)

#endif /* HOST_LIST_H */

// SPDX-License-Identifier: GPL-2.0
/*
 * Looks into a compiled overlay, which is a flattened device tree. A node is identified by the
 * address of its name in the blob. A damaged blob seems to end where the damage begins.
 */

#include <arpa/inet.h>
#include <string.h>

#include "blob.h"

#define FDT_MAGIC		0xd00dfeed
#define FDT_STRUCT_OFFSET_AT	8
#define FDT_STRINGS_OFFSET_AT	12
#define CELL			4

enum { FDT_BEGIN_NODE = 1, FDT_END_NODE, FDT_PROP, FDT_NOP };

/* One property. Zeroed, it stands before the first. */
struct property {
	uint64_t next_offset;
	const char *node;
	const char *name;
	const char *value;
	uint32_t len;
};

/* Returns 0 beyond the end. */
static uint32_t cell_at(const struct blob *blob, uint64_t offset)
{
	uint32_t cell = 0;

	if ((int64_t)offset + CELL <= blob->len)
		memcpy(&cell, blob->bytes + offset, CELL);

	return ntohl(cell);
}

/* Returns NULL if the string does not end within the blob. */
static const char *string_at(const struct blob *blob, uint64_t offset)
{
	if ((int64_t)offset >= blob->len || !memchr(blob->bytes + offset, 0, blob->len - offset))
		return NULL;

	return blob->bytes + offset;
}

static uint64_t padded(uint64_t len)
{
	return (len + CELL - 1) / CELL * CELL;
}

/* Reads the property whose length is at @offset, which is just after its token. */
static bool read_property(const struct blob *blob, uint64_t offset, struct property *property)
{
	uint64_t strings = cell_at(blob, FDT_STRINGS_OFFSET_AT), value = offset + 2 * CELL;

	property->len = cell_at(blob, offset);
	property->name = string_at(blob, strings + cell_at(blob, offset + CELL));
	property->next_offset = value + padded(property->len);
	if (!property->node || !property->name || (int64_t)property->next_offset > blob->len)
		return false;
	property->value = blob->bytes + value;

	return true;
}

/* A node's properties come before its children, so each belongs to the node that began last. */
static bool next_property(const struct blob *blob, struct property *property)
{
	uint64_t offset = property->next_offset ?: cell_at(blob, FDT_STRUCT_OFFSET_AT);

	if (cell_at(blob, 0) != FDT_MAGIC)
		return false;

	for (;;) {
		uint32_t token = cell_at(blob, offset);

		offset += CELL;
		if (token == FDT_PROP)
			return read_property(blob, offset, property);
		if (token == FDT_END_NODE || token == FDT_NOP)
			continue;

		property->node = string_at(blob, offset);
		if (token != FDT_BEGIN_NODE || !property->node)
			return false;
		offset += padded(strlen(property->node) + 1);
	}
}

static bool holds_strings(const struct property *property)
{
	return property->len && !property->value[property->len - 1];
}

/* @parameter may have a value, as in "digits=6". */
bool blob_has_parameter(const struct blob *blob, const char *parameter)
{
	size_t len = strcspn(parameter, "=");

	for (struct property property = { }; next_property(blob, &property);)
		if (!strcmp(property.node, "__overrides__") && strlen(property.name) == len &&
		    !strncmp(property.name, parameter, len))
			return true;

	return false;
}

/* Only a node that has a property is found. */
bool blob_has_node(const struct blob *blob, const char *name)
{
	for (struct property property = { }; next_property(blob, &property);)
		if (!strcmp(property.node, name))
			return true;

	return false;
}

/* Returns the first node that has @compatible, or NULL. */
const char *blob_find_node(const struct blob *blob, const char *compatible)
{
	for (struct property property = { }; next_property(blob, &property);) {
		if (strcmp(property.name, "compatible") || !holds_strings(&property))
			continue;
		for (uint32_t i = 0; i < property.len; i += strlen(property.value + i) + 1)
			if (!strcmp(property.value + i, compatible))
				return property.node;
	}

	return NULL;
}

static bool find_property(const struct blob *blob, const char *node, const char *name,
			  struct property *property)
{
	while (next_property(blob, property))
		if (property->node == node && !strcmp(property->name, name))
			return true;

	return false;
}

/* Returns the first string of a property, or NULL. */
const char *blob_string(const struct blob *blob, const char *node, const char *name)
{
	struct property property = { };

	return find_property(blob, node, name, &property) && holds_strings(&property) ?
	       property.value : NULL;
}

/* Returns the first cell of a property, or -1. */
long blob_cell(const struct blob *blob, const char *node, const char *name)
{
	struct property property = { };

	if (!find_property(blob, node, name, &property) || property.len < CELL)
		return -1;

	return cell_at(blob, property.value - blob->bytes);
}

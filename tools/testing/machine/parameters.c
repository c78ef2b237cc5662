// SPDX-License-Identifier: GPL-2.0
/*
 * parameters [NAME[=VALUE]...] <IN.dtbo >OUT.dtbo: sets an overlay's parameters,
 * as a Raspberry Pi's firmware does for a line of config.txt. It knows only the
 * kinds of parameter that this project's overlays use.
 *
 * The name "--running" makes the overlay fit for a running kernel, as the Pi's dtoverlay does.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define ROOM		(1 << 18)
#define MAX_TEXT	512

static uint64_t tree[ROOM / sizeof(uint64_t)];

static int check(int result)
{
	if (result < 0)
		errx(1, "%s", fdt_strerror(result));

	return result;
}

static bool is_true(const char *value)
{
	char word[MAX_TEXT];

	snprintf(word, sizeof(word), " %s ", value);
	if (strstr(" y yes on true okay ", word))
		return true;
	if (strstr(" n no off false disabled ", word))
		return false;
	if (!*value || value[strspn(value, "0123456789")])
		errx(1, "\"%s\" is neither on nor off", value);

	return atoi(value);
}

static uint32_t to_number(const char *value)
{
	char *end;
	uint32_t number = strtoul(value, &end, 0);

	return end != value && !*end ? number : is_true(value);
}

/* The properties of @holder are lists of paths, which must follow a renamed node. */
static void repoint(const char *holder, const char *from, const char *to)
{
	int node = fdt_path_offset(tree, holder), property;

	if (node < 0)
		return;

	fdt_for_each_property_offset(property, tree, node) {
		char *paths, name[MAX_TEXT];
		const char *old, *old_name;
		size_t size, len = strlen(from);
		FILE *out = open_memstream(&paths, &size);
		int old_size;

		old = fdt_getprop_by_offset(tree, property, &old_name, &old_size);
		for (const char *path = old; path < old + old_size; path += strlen(path) + 1) {
			bool moved = !strncmp(path, from, len) && strchr("/:", path[len]);

			fprintf(out, "%s%s%c", moved ? to : "", path + (moved ? len : 0), '\0');
		}
		fclose(out);
		snprintf(name, sizeof(name), "%s", old_name);
		check(fdt_setprop(tree, node, name, paths, size));
		free(paths);
	}
}

static void rename_node(int node, const char *name)
{
	char from[MAX_TEXT], to[MAX_TEXT], twin[2 * MAX_TEXT];

	check(fdt_get_path(tree, node, from, sizeof(from)));
	check(fdt_set_name(tree, node, name));
	check(fdt_get_path(tree, node, to, sizeof(to)));

	snprintf(twin, sizeof(twin), "/__local_fixups__%s", from);
	node = fdt_path_offset(tree, twin);
	if (node >= 0)
		check(fdt_set_name(tree, node, name));
	repoint("/__fixups__", from, to);
	repoint("/__symbols__", from, to);
}

/* +N wakes fragment N, -N makes it dormant, =N does as the value says, and !N not. */
static void switch_fragments(char *rule, const char *value)
{
	while (*rule) {
		bool on = strchr("=!", *rule) ? is_true(value) == (*rule == '=') : *rule == '+';
		char path[MAX_TEXT];
		int fragment;

		snprintf(path, sizeof(path), "/fragment@%ld", strtol(rule + 1, &rule, 10));
		fragment = check(fdt_path_offset(tree, path));
		rename_node(check(fdt_first_subnode(tree, fragment)),
			    on ? "__overlay__" : "__dormant__");
	}
}

/* @table is "key,key=result,=default}". An empty entry lets any other value through. */
static const char *look_up(char *table, const char *value)
{
	const char *fallback = NULL;
	char *entry;

	*strchr(table, '}') = '\0';
	while ((entry = strsep(&table, ","))) {
		const char *key = strsep(&entry, "=");

		if (!strcmp(key, value))
			return entry ? entry : value;
		if (!*key)
			fallback = entry ? entry : value;
	}
	if (!fallback)
		errx(1, "\"%s\" is not among the choices", value);

	return fallback;
}

static void set_cell(int node, const char *name, int offset, uint32_t number)
{
	char cells[MAX_TEXT] = "", unit[MAX_TEXT];
	const char *old_name = fdt_get_name(tree, node, NULL);
	int size;
	const void *old = fdt_getprop(tree, node, name, &size);

	snprintf(unit, sizeof(unit), "%.*s@%x", (int)strcspn(old_name, "@"), old_name, number);
	if (old)
		memcpy(cells, old, size);
	fdt32_st(cells + offset, number);
	check(fdt_setprop(tree, node, name, cells, size > offset ? size : offset + 4));
	if (!strcmp(name, "reg"))
		rename_node(node, unit);
}

/* A label must no longer be looked for on behalf of this property. */
static void delete_property(int node, const char *name)
{
	char path[MAX_TEXT], use[2 * MAX_TEXT], others[4 * MAX_TEXT];
	int fixups, property, size;

	check(fdt_get_path(tree, node, path, sizeof(path)));
	snprintf(use, sizeof(use), "%s:%s:0", path, name);
	fdt_delprop(tree, node, name);

	fixups = fdt_path_offset(tree, "/__fixups__");
	fdt_for_each_property_offset(property, tree, fixups) {
		const char *label, *uses = fdt_getprop_by_offset(tree, property, &label, &size);
		char *end = others;

		if (!fdt_stringlist_contains(uses, size, use))
			continue;
		if (size > (int)sizeof(others))
			errx(1, "the label %s has too many uses", label);

		for (const char *other = uses; other < uses + size; other += strlen(other) + 1)
			if (strcmp(other, use))
				end = stpcpy(end, other) + 1;
		check(end == others ? fdt_delprop(tree, fixups, label) :
				      fdt_setprop(tree, fixups, label, others, end - others));
		return;
	}
}

/* @rule is a property, then "?" or ":OFFSET" unless it is a string, then "=FIXED" or "{TABLE}". */
static void set_property(int node, char *rule, const char *value)
{
	char *choice = rule + strcspn(rule, "={"), *type = rule + strcspn(rule, "?:={");
	char kind = *type;

	if (*choice)
		value = *choice == '=' ? choice + 1 : look_up(choice + 1, value);
	*type = '\0';

	if (kind == ':')
		set_cell(node, rule, atoi(type + 1), to_number(value));
	else if (kind == '?' && is_true(value))
		check(fdt_setprop_empty(tree, node, rule));
	else if (kind == '?')
		delete_property(node, rule);
	else if (!strcmp(rule, "name"))
		rename_node(node, value);
	else if (!strcmp(rule, "status"))
		check(fdt_setprop_string(tree, node, rule, is_true(value) ? "okay" : "disabled"));
	else
		check(fdt_setprop_string(tree, node, rule, value));
}

/* A parameter is a list of targets: a node's phandle, or 0 for fragments, and a rule. */
static void set_parameter(const char *name, const char *value)
{
	int size, node = check(fdt_path_offset(tree, "/__overrides__"));
	const char *found = fdt_getprop(tree, node, name, &size);
	char *targets, *next;

	if (!found)
		errx(1, "there is no parameter %s", name);
	targets = memcpy(malloc(size), found, size);

	for (char *target = targets; target < targets + size; target = next) {
		uint32_t phandle = fdt32_ld((const fdt32_t *)target);
		char *rule = target + sizeof(phandle);

		next = rule + strlen(rule) + 1;
		if (phandle)
			set_property(check(fdt_node_offset_by_phandle(tree, phandle)), rule, value);
		else
			switch_fragments(rule, value);
	}
	free(targets);
}

/* Parameters find a fragment by its phandle, which fdtoverlay would give to the target. */
static void drop_phandles_of_fragments(void)
{
	int fragment;

	fdt_for_each_subnode(fragment, tree, 0) {
		int content = fdt_subnode_offset(tree, fragment, "__overlay__");

		if (content >= 0)
			fdt_delprop(tree, content, "phandle");
	}
}

static int find_or_add_child(int node, const char *name)
{
	int child = fdt_subnode_offset(tree, node, name);

	return child >= 0 ? child : check(fdt_add_subnode(tree, node, name));
}

/* Copies the properties and the children of @source in @old to @node. */
static void copy_node(const void *old, int source, int node)
{
	int property, child;

	fdt_for_each_property_offset(property, old, source) {
		const char *key;
		int size;
		const void *value = fdt_getprop_by_offset(old, property, &key, &size);

		check(fdt_setprop(tree, node, key, value, size));
	}

	fdt_for_each_subnode(child, old, source)
		copy_node(old, child, find_or_add_child(node, fdt_get_name(old, child, NULL)));
}

static void copy_contents(const char *holder, const char *from, const char *to)
{
	static uint64_t old[ROOM / sizeof(uint64_t)];
	char path[2 * MAX_TEXT], *rest = path + 1, *name;
	int source, node = 0;

	memcpy(old, tree, sizeof(old));
	snprintf(path, sizeof(path), "%s%s", holder, from);
	source = fdt_path_offset(old, path);
	if (source < 0)
		return;

	snprintf(path, sizeof(path), "%s%s", holder, to);
	while ((name = strsep(&rest, "/")))
		node = find_or_add_child(node, name);
	copy_node(old, source, node);
}

/* The kernel takes no fragment whose target is in the overlay itself. Returns if there was one. */
static bool merge_inner_fragment(void)
{
	char from[MAX_TEXT], to[MAX_TEXT];
	int fragment;

	fdt_for_each_subnode(fragment, tree, 0) {
		const fdt32_t *phandle = fdt_getprop(tree, fragment, "target", NULL);
		int target = phandle ? fdt_node_offset_by_phandle(tree, fdt32_ld(phandle)) : -1;
		int content = fdt_subnode_offset(tree, fragment, "__overlay__");

		if (target < 0 || content < 0)
			continue;
		check(fdt_get_path(tree, content, from, sizeof(from)));
		check(fdt_get_path(tree, target, to, sizeof(to)));
		copy_contents("", from, to);
		copy_contents("/__local_fixups__", from, to);
		repoint("/__fixups__", from, to);
		rename_node(check(fdt_path_offset(tree, from)), "__dormant__");
		return true;
	}

	return false;
}

static void fit_for_running_kernel(void)
{
	drop_phandles_of_fragments();
	while (merge_inner_fragment())
		;
	fdt_del_node(tree, fdt_path_offset(tree, "/__symbols__"));
}

int main(int argc, char **argv)
{
	if (!fread(tree, 1, sizeof(tree), stdin))
		errx(1, "usage: parameters [NAME[=VALUE]...] <IN.dtbo >OUT.dtbo");
	check(fdt_open_into(tree, tree, sizeof(tree)));

	for (int i = 1; i < argc; i++) {
		const char *name = strsep(&argv[i], "=");

		if (!strcmp(name, "--running"))
			fit_for_running_kernel();
		else
			set_parameter(name, argv[i] ? argv[i] : "true");
	}
	drop_phandles_of_fragments();
	check(fdt_pack(tree));

	return !fwrite(tree, fdt_totalsize(tree), 1, stdout);
}

// SPDX-License-Identifier: GPL-2.0
/* Finds the overlays that the user has mapped or written, and installed, for a chip. */

#include <string.h>

#include "boards.h"
#include "machine/machine.h"
#include "own-overlays.h"
#include "wiring.h"

/* Returns the node in @blob that shares a compatible with a node in @plain, or NULL. */
static const char *find_same_chip(const struct blob *plain, const struct blob *blob)
{
	for (const struct chip *chip = chips; chip->compatible; chip++)
		if (blob_find_node(plain, chip->compatible) &&
		    blob_find_node(blob, chip->compatible))
			return blob_find_node(blob, chip->compatible);

	return NULL;
}

/* Stores up to MAX_OWN_OVERLAYS that are for the chip of @plain_overlay, and returns how many. */
int find_own_overlays(const char *plain_overlay, struct own_overlay *overlays)
{
	static struct blob plain;
	struct firmware firmware;
	char pattern[PATH_MAX];
	glob_t files = { };
	int count = 0;

	plain = *read_installed_overlay(plain_overlay);
	find_firmware(&firmware);
	snprintf(pattern, sizeof(pattern), "%s/*.dtbo", firmware.overlays);
	glob(pattern, 0, NULL, &files);

	for (size_t i = 0; i < files.gl_pathc && count < MAX_OWN_OVERLAYS; i++) {
		const char *file = basename(files.gl_pathv[i]), *node;
		struct own_overlay *overlay = &overlays[count];
		const struct blob *blob;

		snprintf(overlay->name, sizeof(overlay->name), "%.*s",
			 (int)(strlen(file) - strlen(".dtbo")), file);
		if (is_beside_boards(overlay->name))
			continue;
		blob = read_installed_overlay(overlay->name);
		node = find_same_chip(&plain, blob);
		if (!node)
			continue;
		/* One with the parameter goes wherever setup has drawn it. */
		overlay->select = blob_has_parameter(blob, SECOND_SELECT) ? -1 :
				  blob_cell(blob, node, "reg");
		count++;
	}
	globfree(&files);

	return count;
}

/* Says so if the overlay is not for the chip select in the drawing. False if its own is taken. */
bool check_own_select(const struct own_overlay *overlay, const struct pins *pins,
		      const struct choice *choice)
{
	int select = overlay->select;

	if (select < 0 || select >= NUM_SELECTS)
		return true;
	if (*pins->select_user[select]) {
		printf("%s is for the chip select CE%d, which is in use by %s.\n", overlay->name,
		       select, pins->select_user[select]);
		return false;
	}
	if (select != !!choice_value(choice, SECOND_SELECT))
		printf("%s is for the chip select CE%d, so the panel must be wired to that.\n",
		       overlay->name, select);

	return true;
}

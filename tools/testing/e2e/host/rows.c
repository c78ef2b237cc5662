// SPDX-License-Identifier: GPL-2.0
/*
 * rows FILE...: for the host. Writes each file in turn to the text code of an LCD of 10 by 3,
 * and after each prints the whole text of its rows.
 */

#include <err.h>
#include <stdio.h>

#include "text/scene.h"

#define ROWS	3
#define COLS	10

int main(int argc, char **argv)
{
	struct linedisp_scene scene = {
		.num_cols = COLS,
		.display.layout = { .num_rows = ROWS, .num_cells = COLS, .shift_digits = COLS },
	};
	struct linedisp_stream stream = { .pane = &scene.display };
	static char bytes[65536];

	if (linedisp_scene_init(&scene, "OLD TEXT", 0))
		errx(1, "no memory");

	for (int i = 1; i < argc; i++) {
		FILE *file = fopen(argv[i], "r");
		int rows = 0;
		size_t len;

		if (!file)
			err(1, "%s", argv[i]);
		len = fread(bytes, 1, sizeof(bytes), file);
		fclose(file);
		if (linedisp_scene_write(&scene, &stream, (u8 *)bytes, len))
			errx(1, "%s was refused", argv[i]);
		linedisp_scene_advance(&scene, 1000 * i);

		len = linedisp_screen_text(stream.cover ?: linedisp_base_screen(stream.pane),
					   bytes, sizeof(bytes));
		fwrite(bytes, len, 1, stdout);
		while (len)
			rows += bytes[--len] == '\n';
		while (rows++ < ROWS)
			putchar('\n');
	}

	return 0;
}
